package org.wythe.method.shared.reinforced;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MM2_PER_M;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** One layer of vertical bars, in a metre of wall. */
public record Bars(Working w, Tension tension) {
    public static final Topic TOPIC = new Topic(Part.ANALYSIS, "Reinforced section");
    private static final Expr CORE = of(150, MM);
    private static final Expr THINNEST_SHELL = of(20, MM);

    public static final ChoiceColumn<Grout> GROUT = SCHEDULE.choice("Grout", Grout.class, "cores that are grouted")
            .advising("Partial means only those that hold a bar.");
    public static final NumberColumn DIAMETER =
            SCHEDULE.number("Bar diameter", "d_b", MM, 6, 40, "diameter of the vertical bars");
    public static final NumberColumn SPACING =
            SCHEDULE.number("Bar spacing", "s", MM, 100, 6000, "spacing of the vertical bars");
    public static final NumberColumn DEPTH = SCHEDULE.number(
                    "Effective depth", "d_0", MM, 20, 2000, "distance from a face to the bars' centres")
            .advising("If blank, half the Thickness. In a retaining wall, measure it from the exposed face.");
    public static final NumberColumn YIELD = SCHEDULE.number(
                    "Bar yield", "f_y", MPA, 200, 700, "yield strength of the bars")
            .orElse(500);
    public static final NumberColumn FACE_SHELL = MASONRY.number(
                    "Face shell thickness", "t_s", MM, 10, 100, "thickness of a hollow unit's face shell")
            .alsoCalled("Face shell");

    public static final NumberColumn AREA =
            result(TOPIC, "A_st", "A_st", MM2_PER_M, 1, 15_000, "area of the vertical bars");
    static final NumberColumn WORKING_DEPTH =
            result(TOPIC, "d_eff", "d", MM, 10, 2000, "depth from the compressed face to the bars");
    static final NumberColumn BENDING_SHARE =
            result(TOPIC, "k_width", "k_b", RATIO, 0.01, 1, "share of the wall that bends with the bars");
    static final NumberColumn SHEAR_SHARE =
            result(TOPIC, "k_web", "k_w", RATIO, 0.01, 1, "share of the wall that resists shear");
    static final NumberColumn COVER =
            result(TOPIC, "c_bar", "c", MM, 0, 1000, "distance from a bar's surface to the nearer face");

    /** Which cores are filled. */
    public enum Grout implements Choice {
        FULL,
        PARTIAL;

        @Override
        public List<String> spellings() {
            return this == FULL ? List.of("fully grouted", "solid") : List.of("partly grouted", "partially grouted");
        }
    }

    /** The face that bending stretches. Effective depth is measured from the front. */
    public enum Tension {
        BACK,
        FRONT,
        EITHER
    }

    /** Stops for bars that do not lie in the wall's cores. */
    public void requireInside() {
        w.require(List.of(GROUT, DIAMETER, SPACING));
        Step cover = cover();
        NumberColumn culprit = w.has(DEPTH) ? DEPTH : DIAMETER;
        if (cover.value() <= 0) {
            throw w.fault(
                    culprit,
                    "The bars lie outside the wall. Check the Effective depth and Bar diameter against the Thickness.");
        }
        if (!cover.exceeds(w.has(FACE_SHELL) ? w.input(FACE_SHELL) : THINNEST_SHELL)) {
            throw w.fault(
                    culprit,
                    "The bars lie in a face shell, and not in the cores. Check the Effective depth, Bar"
                            + " diameter and Face shell thickness.");
        }
    }

    /** Warns where under 15 mm of grout would lie between a bar and a face shell. */
    public void warnOfCover() {
        if (of(15, MM)
                .plus(w.has(FACE_SHELL) ? w.input(FACE_SHELL) : of(25, MM))
                .exceeds(cover())) {
            w.warn(DEPTH, "The bars are within 15 mm of a face shell, so grout may not surround them.");
        }
    }

    public boolean isPartlyGrouted() {
        return w.choice(GROUT) == Grout.PARTIAL;
    }

    public Step area() {
        return w.step(AREA, () -> GEOMETRY.formula(areaOf(w.input(DIAMETER), w.input(SPACING))));
    }

    /** For each metre. */
    public static Expr areaOf(Expr diameter, Expr spacing) {
        return Expr.pi().times(diameter.squared()).over(of(4).times(spacing));
    }

    public Step fromFront() {
        return w.input(DEPTH, w.input(THICKNESS).over(2));
    }

    public Step depth() {
        return w.step(WORKING_DEPTH, () -> switch (tension) {
            case BACK -> GEOMETRY.formula(fromFront());
            case FRONT -> GEOMETRY.formula(fromBack());
            case EITHER -> GEOMETRY.formula(min(fromFront(), fromBack())).because("the load reverses");
        });
    }

    public Step cover() {
        return w.step(
                COVER,
                () -> GEOMETRY.formula(
                        min(fromFront(), fromBack()).minus(w.input(DIAMETER).over(2))));
    }

    /** The width that works with a bar, over its spacing. */
    public Step bendingShare(int thicknesses, Citation clause) {
        return w.step(
                BENDING_SHARE,
                () -> clause.formula(
                        min(of(1), of(thicknesses).times(w.input(THICKNESS)).over(w.input(SPACING)))));
    }

    public Step shearShare(Step bending) {
        return isPartlyGrouted()
                ? w.step(
                        SHEAR_SHARE,
                        () -> Citation.OURS
                                .formula(min(bending, CORE.over(w.input(SPACING))))
                                .because("the grouted cores alone"))
                : bending;
    }

    private Expr fromBack() {
        return w.input(THICKNESS).minus(fromFront());
    }
}
