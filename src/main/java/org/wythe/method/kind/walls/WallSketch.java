package org.wythe.method.kind.walls;

import java.util.List;
import java.util.Optional;
import org.wythe.method.shared.Sketch;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.Working;

/** The dimensioned elevation and section of a wall. */
final class WallSketch {
    private WallSketch() {}

    static void add(Working w, Layout layout) {
        of(w, layout).add();
    }

    static Sketch of(Working w, Layout layout) {
        return new Sketch(
                w,
                w.has(WallInputs.LENGTH) ? Optional.of(w.input(WallInputs.LENGTH)) : Optional.empty(),
                w.input(WallInputs.HEIGHT),
                layout.edges(),
                layout.spans(),
                layout.openings(),
                List.of(w.input(WallInputs.THICKNESS)));
    }
}
