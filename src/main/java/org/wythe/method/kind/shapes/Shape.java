package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;

import java.util.List;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Working;

/** The plans that a wall may have. */
enum Shape implements Choice {
    PLAIN,
    BUTTRESSED,
    CRENELATED,
    WAVY;

    static final ChoiceColumn<Shape> COLUMN = SCHEDULE.choice("Shape", Shape.class, "shape of the wall in plan");

    @Override
    public List<String> spellings() {
        return switch (this) {
            case PLAIN -> List.of("plane", "straight");
            case BUTTRESSED -> List.of("buttress");
            case CRENELATED -> List.of("crenellated");
            case WAVY -> List.of("serpentine", "crinkle-crankle");
        };
    }

    /** The plan as the row has it. */
    static Plan entered(Working w) {
        w.require(List.of(COLUMN, THICKNESS));
        Dimensions dimensions = new Dimensions(w);
        return switch (w.choice(COLUMN)) {
            case PLAIN ->
                new Plain(
                        w.input(THICKNESS),
                        w.has(Dimensions.DEPTH)
                                ? dimensions.depth()
                                : w.step(
                                        Dimensions.DEPTH,
                                        () -> GEOMETRY.formula(w.input(THICKNESS))
                                                .because("a default: one leaf")));
            case BUTTRESSED -> Buttressed.sized(w, dimensions.depth(), w.input(Dimensions.SPACING));
            case CRENELATED -> Crenelated.sized(w, dimensions.depth(), w.input(Dimensions.SPACING));
            case WAVY -> Wavy.entered(w);
        };
    }
}
