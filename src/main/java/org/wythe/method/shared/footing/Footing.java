package org.wythe.method.shared.footing;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Draughting.at;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KN_PER_M3;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Search;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** A straight concrete strip, centred under its wall, that resists by its weight and friction alone. */
public record Footing(Working w, LoadCombinations code, Loads loads) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Footing");

    private static final int WIDEST = 6000;
    private static final int STEP = 10;

    public static final NumberColumn WIDTH = SCHEDULE.number(
                    "Footing width", "B", MM, 100, WIDEST, "width of a free-standing wall's strip footing")
            .advising("Leave it blank, and fill Footing depth, to work the least width that passes.")
            .adverseUnless(0);
    static final NumberColumn DEPTH = SCHEDULE.number(
                    "Footing depth",
                    "d_f",
                    MM,
                    100,
                    3000,
                    "thickness of the footing, from the wall's base to its underside")
            .adverseUnless(0);
    static final NumberColumn CONCRETE = SCHEDULE.number(
                    "Footing unit weight", "γ_c", KN_PER_M3, 10, 26, "unit weight of the footing")
            .advising("Reduce it below the water table.")
            .orElse(23)
            .hidden();
    static final NumberColumn BEARING = SITES.number(
                    "Soil bearing", "q_d", KPA, 10, 5000, "design bearing capacity of the soil")
            .advising("For the ultimate limit state, with its reduction factor.")
            .harmless();
    static final NumberColumn FRICTION =
            SITES.number("Soil friction", "μ_d", RATIO, 0.05, 1, "design coefficient of friction under the footing");
    static final NumberColumn PERMANENT =
            result(TOPIC, "G_footing", "G_f", KN_PER_M, 0, 1e4, "permanent load on the soil");
    static final NumberColumn LEAST =
            result(TOPIC, "N_least", "N_min", KN_PER_M, 0, 1e4, "least design load on the soil");
    static final NumberColumn GREATEST =
            result(TOPIC, "N_greatest", "N_max", KN_PER_M, 0, 1e4, "greatest design load on the soil");
    static final NumberColumn OVERTURNING =
            result(TOPIC, "M_overturning", "M_o", KNM_PER_M, 0, 1e4, "design moment about the middle of the underside");
    static final NumberColumn RESTORING =
            result(TOPIC, "M_restoring", "M_r", KNM_PER_M, 0, 1e4, "restoring moment about the toe");
    static final NumberColumn GRIP = result(TOPIC, "V_sliding", "V_r", KN_PER_M, 0, 1e4, "resistance to sliding");
    static final NumberColumn UNDER_LEAST = result(
            TOPIC,
            "N_bearing_least",
            "R_min",
            KN_PER_M,
            0,
            1e5,
            "bearing resistance of the width centred under the least load");
    static final NumberColumn UNDER_GREATEST = result(
            TOPIC,
            "N_bearing_greatest",
            "R_max",
            KN_PER_M,
            0,
            1e5,
            "bearing resistance of the width centred under the greatest load");
    static final NumberColumn B_MIN =
            result(Search.SEARCHES, "B_min", "B_min", MM, 100, WIDEST, "least width of footing that passes");

    /**
     * What a metre of wall puts on its footing. The moment and shear are design values.
     *
     * @param depth the wall's, from front to back
     * @param offCentre the unfactored moment of any vertical load that is not central
     */
    public record Loads(
            Step depth, Step permanent, Optional<Step> imposed, Step moment, Step shear, Optional<Expr> offCentre) {}

    public static boolean isGiven(Working w) {
        return w.has(WIDTH) || w.has(DEPTH);
    }

    /** Checks the footing if the row has one, and otherwise lists it as not checked. */
    public static void check(Working w, LoadCombinations code, Supplier<Loads> loads) {
        if (!isGiven(w)) {
            w.notChecked("The footing: overturning, sliding and bearing. No Footing depth is given.");
            return;
        }
        w.require(List.of(DEPTH, BEARING, FRICTION));
        w.assume("The footing is a straight strip, centred under the wall and joined to it."
                + " The soil beside and over it is not counted on.");
        w.notChecked("The footing's own strength, settlement, frost and the stability of any slope.");
        Footing footing = new Footing(w, code, loads.get());
        if (!w.isTrial() || !w.has(WIDTH)) {
            footing.findLeastWidth();
        }
        footing.checkStability();
        Step width = w.input(WIDTH);
        Step depth = w.input(DEPTH);
        w.figure(Part.CAPACITY, "the footing, in section.", () -> footing.draw(width, depth));
    }

    private void checkStability() {
        Step width = w.input(WIDTH);
        if (loads.depth.exceeds(width)) {
            throw new OutsideMethod("The Footing width of " + width.quantity() + " is less than the wall's depth of "
                    + loads.depth.quantity() + ". Only a straight strip under the whole wall is covered.");
        }
        Step permanent = w.step(
                PERMANENT,
                () -> STATICS.formula(
                        loads.permanent.plus(w.input(CONCRETE).times(width).times(w.input(DEPTH)))));
        Step least = w.step(
                LEAST,
                () -> code.overturning().citation().formula(code.overturning().dead(permanent)));
        Step greatest = w.step(
                GREATEST,
                () -> loads.imposed
                        .filter(load -> load.value() > 0)
                        .map(load -> code.greatest(permanent, load))
                        .orElse(code.greatest(permanent)));
        Expr lateral = loads.moment.plus(loads.shear.times(w.input(DEPTH)));
        Step moment = w.step(
                OVERTURNING,
                () -> STATICS.formula(loads.offCentre
                        .map(extra -> lateral.plus(of(1.5).times(extra)))
                        .orElse(lateral)));
        w.check(
                "Footing overturning",
                moment,
                w.step(RESTORING, () -> STATICS.formula(least.times(width).over(2))),
                STATICS);
        w.check(
                "Footing sliding",
                loads.shear,
                w.step(GRIP, () -> STATICS.formula(w.input(FRICTION).times(least))),
                STATICS);
        BiFunction<NumberColumn, Step, Step> bearing = (column, load) -> w.step(
                column,
                () -> STATICS.formula(w.input(BEARING)
                        .times(max(width.minus(of(2).times(moment).over(load)), of(0, M)))));
        w.check("Footing bearing, least load", least, bearing.apply(UNDER_LEAST, least), STATICS);
        w.check("Footing bearing, greatest load", greatest, bearing.apply(UNDER_GREATEST, greatest), STATICS);
    }

    /** Bisects, as a wider strip is better in every check on any soil that can carry the concrete. */
    private void findLeastWidth() {
        IntFunction<Calculation> at = steps -> w.trial(
                WIDTH, Quantity.of(steps * STEP, MM), trial -> new Footing(trial, code, loads).checkStability());
        int fails = (int) WIDTH.range().least() / STEP - 1;
        int passes = WIDEST / STEP;
        Calculation widest = at.apply(passes);
        if (widest.verdict() != Verdict.SUITABLE) {
            w.warn("No footing up to " + Quantity.of(WIDEST, MM) + " wide passes. It is stopped by: " + widest.reason()
                    + ".");
        } else {
            while (passes - fails > 1) {
                int middle = (passes + fails) / 2;
                if (at.apply(middle).verdict() == Verdict.SUITABLE) {
                    passes = middle;
                } else {
                    fails = middle;
                }
            }
            String narrower = at.apply(fails)
                    .governing()
                    .filter(check -> check.verdict().isAdverse())
                    .map(check -> "At " + STEP + " mm less it fails in "
                            + check.name().toLowerCase(Locale.ROOT) + ".")
                    .orElse("It can be no narrower than the wall.");
            w.found(
                    B_MIN,
                    Derivation.stated(Origin.SEARCH, Quantity.of(passes * STEP, MM), "Search")
                            .because(narrower));
        }
        if (!w.has(WIDTH)) {
            w.found(WIDTH, Derivation.stated(Origin.SEARCH, Quantity.of(passes * STEP, MM), "Search"));
        }
    }

    private Drawing draw(Step width, Step depth) {
        Draughting paper = new Draughting();
        double scale = Math.min(170 / width.value(), 70 / depth.value());
        double across = width.value() * scale;
        double down = depth.value() * scale;
        double wall = loads.depth.value() * scale;
        paper.rectangle(Fill.MASONRY, at((across - wall) / 2, down), wall, 45);
        paper.rectangle(Fill.CONCRETE, at(0, 0), across, down);
        paper.hatched(at(-15, 0), at(across + 15, 0));
        paper.dimension(at(0, 0), at(across, 0), -17, width);
        paper.value(at(across + 8, down / 2 + 1), Anchor.START, depth);
        paper.arrow(at((across - wall) / 2 - 35, down + 7), at((across - wall) / 2, down + 7));
        paper.value(at((across - wall) / 2 - 38, down + 8), Anchor.END, loads.shear);
        paper.value(at((across - wall) / 2 - 38, down + 21), Anchor.END, loads.moment);
        paper.value(at(across / 2, down + 53), Anchor.MIDDLE, loads.permanent);
        return paper.finish();
    }
}
