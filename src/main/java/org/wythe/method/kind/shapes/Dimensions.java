package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.stream.Stream;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.grid.BadInput;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The sizes that several shapes have. */
record Dimensions(Working w) {
    static final Topic TOPIC = new Topic(Part.ANALYSIS, "Plan");

    static final NumberColumn DEPTH = result(
                    TOPIC, "depth", "D", MM, 20, 5000, "overall depth of the wall, from front face to back")
            .offeredAs("Depth", SCHEDULE);
    static final NumberColumn SPACING = result(
                    TOPIC,
                    "spacing",
                    "S",
                    MM,
                    50,
                    20_000,
                    "distance from the centre of one buttress or return to the next")
            .offeredAs("Spacing", SCHEDULE);
    static final NumberColumn N = result(TOPIC, "n", "n", RATIO, 1, 1000, "spacing, in leaves");

    Step depth() {
        Step depth = w.input(DEPTH);
        if (w.input(THICKNESS).exceeds(depth)) {
            throw contradiction(DEPTH, "The depth is less than the thickness", THICKNESS);
        }
        return depth;
    }

    Step leaves(Step spacing) {
        return w.step(N, () -> GEOMETRY.formula(spacing.over(w.input(THICKNESS))));
    }

    BadInput contradiction(NumberColumn column, String cause, NumberColumn... others) {
        return w.fault(
                column,
                cause + " ("
                        + w.cells(Stream.concat(Stream.of(column), Stream.of(others))
                                .toList()) + "). Check these values and their units.");
    }
}
