package org.wythe.method.kind.walls;

import static org.wythe.method.shared.WallInputs.LENGTH;

import java.util.List;
import java.util.Optional;
import org.wythe.method.shared.Face;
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
                layout.panel()
                        .map(Face::length)
                        .or(() -> w.has(LENGTH) ? Optional.of(w.input(LENGTH)) : Optional.empty()),
                layout.height(),
                layout.edges(),
                layout.spans(),
                layout.openings(),
                List.of(w.input(WallInputs.THICKNESS)));
    }
}
