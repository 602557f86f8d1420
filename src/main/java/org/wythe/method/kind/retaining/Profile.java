package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A wall's cross-section. The stem's front is plumb, and its tiers are listed from the base upwards. */
record Profile(Step height, Step retained, Step toe, Step heel, Step depth, Step width, List<Tier> tiers) {
    static final int MOST_STEPS = 4;
    static final NumberColumn RETAINED = SCHEDULE.number(
                    "Retained height", "h", M, 0, 30, "height of the soil at the stem, above the top of the base")
            .advising("If blank, the Height.")
            .adverseUnless(0);
    static final NumberColumn TOE = SCHEDULE.number(
                    "Toe", "b_t", MM, 0, 6000, "projection of the base in front of the stem")
            .alsoCalled("Toe length", "Toe width");
    static final NumberColumn HEEL = SCHEDULE.number(
                    "Heel", "b_h", MM, 0, 6000, "projection of the base behind the stem")
            .alsoCalled("Heel length", "Heel width");
    static final NumberColumn DEPTH = SCHEDULE.number(
                    "Base depth", "D", MM, 100, 2000, "thickness of the concrete base")
            .alsoCalled("Base thickness");
    static final NumberColumn WIDTH = result(Weights.TOPIC, "B_base", "B", M, 0.1, 15, "width of the base");
    private static final List<NumberColumn> LEVELS = IntStream.rangeClosed(1, MOST_STEPS)
            .mapToObj(n -> SCHEDULE.number(
                            "Step " + n + " height",
                            "y_" + n,
                            M,
                            0.05,
                            30,
                            "height of a step in a gravity stem, above the top of the base")
                    .advising("Number the steps from the lowest.")
                    .adverseUnless(0))
            .toList();
    private static final List<NumberColumn> THICKNESSES = IntStream.rangeClosed(1, MOST_STEPS)
            .mapToObj(n -> SCHEDULE.number(
                            "Step " + n + " thickness", "t_" + n, MM, 90, 2000, "thickness of the stem above that step")
                    .advising("Thickness is that at the base.")
                    .adverseUnless(0))
            .toList();
    static final List<Scope> STEPS = IntStream.rangeClosed(1, MOST_STEPS)
            .mapToObj(n -> Scope.of("_step" + n, "s" + n, ", at step " + n))
            .toList();

    /** A part of the stem that has one thickness, from a level that is empty at the base. */
    record Tier(Scope scope, Optional<Step> level, Step thickness) {
        /** How far a height is above its foot. */
        Expr upTo(Expr height) {
            return level.map(height::minus).orElse(height);
        }
    }

    static List<Column> columns() {
        return Column.all(
                Column.declaredIn(Profile.class),
                IntStream.range(0, MOST_STEPS)
                        .boxed()
                        .flatMap(i -> Stream.of(LEVELS.get(i), THICKNESSES.get(i)))
                        .toList());
    }

    static Profile read(Working w, boolean stepped) {
        Step height = w.input(HEIGHT);
        Step retained = w.input(RETAINED, height);
        if (retained.exceeds(height)) {
            throw w.fault(
                    RETAINED,
                    "The soil is above the stem: Retained height is more than Height. Raise the stem, or enter"
                            + " ground that rises behind it as a Slope.");
        }
        Step toe = w.input(TOE);
        Step heel = w.input(HEEL);
        List<Tier> tiers = new ArrayList<>(List.of(new Tier(Scope.ofCase(""), Optional.empty(), w.input(THICKNESS))));
        for (int i = 0; stepped && i < MOST_STEPS; i++) {
            if (w.has(LEVELS.get(i)) || w.has(THICKNESSES.get(i))) {
                tiers.add(step(w, i, tiers.get(tiers.size() - 1)));
            }
        }
        return new Profile(
                height,
                retained,
                toe,
                heel,
                w.input(DEPTH),
                w.step(
                        WIDTH,
                        () -> GEOMETRY.formula(toe.plus(w.input(THICKNESS)).plus(heel))),
                List.copyOf(tiers));
    }

    Tier foot() {
        return tiers.get(0);
    }

    /** The height of one tier. */
    Expr rise(int tier) {
        return tiers.get(tier)
                .upTo(tier + 1 < tiers.size() ? tiers.get(tier + 1).level.orElseThrow() : height);
    }

    /** The depth of soil above a tier's foot, if there is any. */
    Optional<Expr> soilAbove(Tier tier) {
        return Optional.of(tier.upTo(retained)).filter(soil -> soil.value() > 1e-9);
    }

    private static Tier step(Working w, int index, Tier below) {
        NumberColumn level = LEVELS.get(index);
        NumberColumn thickness = THICKNESSES.get(index);
        w.require(List.of(level, thickness));
        if (!w.input(HEIGHT).exceeds(w.input(level))
                || below.level.filter(lower -> !w.input(level).exceeds(lower)).isPresent()) {
            throw w.fault(
                    level,
                    level.name()
                            + " must be above the step before it, and below the Height. Measure each step from"
                            + " the top of the base, and number them from the lowest.");
        }
        if (w.input(thickness).exceeds(below.thickness)) {
            throw w.fault(
                    thickness,
                    "The stem is thicker above this step than below it. Enter the Thickness at the base, and"
                            + " for each step the thickness above it.");
        }
        return new Tier(STEPS.get(index), Optional.of(w.input(level)), w.input(thickness));
    }
}
