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
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Search;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** A straight concrete strip, centred under its wall, that resists by its weight and friction alone. */
public record Footing(Working w, LoadCombinations code, Loads loads) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Footing");

    private static final int WIDEST = 6000;
    private static final int STEP = 10;

    public static final NumberColumn WIDTH = SCHEDULE.number(
                    "Footing width", "B", MM, 100, WIDEST, "width of the wall's strip footing")
            .advising("Leave it blank, and fill Footing depth, to work the least width that passes.")
            .adverseUnless(0);
    public static final NumberColumn DEPTH = SCHEDULE.number(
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
    public static final NumberColumn BEARING = SITES.number(
                    "Soil bearing", "q_d", KPA, 10, 5000, "design bearing capacity of the soil")
            .advising("For the ultimate limit state, with its reduction factor.")
            .harmless();
    public static final NumberColumn FRICTION =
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

    /** The design moment and shear at the foot of a wall that stands as a cantilever. */
    public record Lateral(Step moment, Step shear) {}

    /**
     * What a metre of wall puts on its footing. Vertical loads are unfactored.
     *
     * @param depth the wall's, from front to back
     * @param lateral empty under a held top, where the footing only bears
     * @param offCentre the moments of the permanent and the imposed load, if they are not central
     * @param added a design line load besides, as from bearings
     * @param addedMoment its moment, if it is not central
     */
    public record Loads(
            Step depth,
            Step permanent,
            Expr imposed,
            Optional<Lateral> lateral,
            Optional<OffCentre> offCentre,
            Optional<? extends Expr> added,
            Optional<Expr> addedMoment) {
        public Loads(
                Step depth,
                Step permanent,
                Expr imposed,
                Optional<Lateral> lateral,
                Optional<OffCentre> offCentre,
                Optional<Step> added) {
            this(depth, permanent, imposed, lateral, offCentre, added, Optional.empty());
        }
    }

    /** Unfactored moments about the middle of the footing. */
    public record OffCentre(Expr permanent, Expr imposed) {}

    /** With the steps that a code's further load cases repeat. */
    public static List<Column> columns(List<LoadCombinations> codes) {
        return Column.all(
                Column.declaredIn(Footing.class),
                Scope.each(
                        codes.stream()
                                .flatMap(code -> code.lateral().stream().skip(1))
                                .map(LoadCase::scope)
                                .toList(),
                        List.of(GREATEST, OVERTURNING, UNDER_GREATEST)));
    }

    public static boolean isGiven(Working w) {
        return w.has(WIDTH) || w.has(DEPTH);
    }

    /** Checks the footing if the row has one, and otherwise lists it as not checked. */
    public static void check(Working w, LoadCombinations code, Supplier<Loads> loads) {
        if (!isGiven(w)) {
            w.notChecked("The footing: overturning, sliding and bearing. No Footing depth is given.");
            return;
        }
        Footing footing = new Footing(w, code, loads.get());
        w.require(footing.loads.lateral.isPresent() ? List.of(DEPTH, BEARING, FRICTION) : List.of(DEPTH, BEARING));
        w.assume("The footing is a straight strip, centred under the wall and joined to it."
                + " The soil beside and over it is not counted on.");
        w.notChecked("The footing's own strength, settlement, frost and the stability of any slope.");
        if (!w.isTrial() || !w.has(WIDTH)) {
            footing.findLeastWidth();
        }
        footing.checkStability();
        Step width = w.input(WIDTH);
        Step depth = w.input(DEPTH);
        w.figure(Part.CAPACITY, "the footing, in section.", () -> new FootingSketch(footing.loads).draw(width, depth));
    }

    private void checkStability() {
        Step width = w.input(WIDTH);
        if (loads.depth.exceeds(width)) {
            throw new OutsideMethod("The Footing width of " + width.quantity() + " is less than the wall's depth of "
                    + loads.depth.quantity() + ". Only a straight strip under the whole wall is covered.");
        }
        loads.lateral.ifPresent(lateral -> {
            checkUnderLeastLoad(lateral);
            code.lateral().stream().skip(1).forEach(heavy -> checkBearing(w.in(heavy.scope()), heavy, lateral));
        });
        Step greatest = w.step(
                GREATEST,
                () -> withAdded(
                        loads.imposed.value() > 0
                                ? code.greatest(permanent(), loads.imposed)
                                : code.greatest(permanent())));
        Optional<Expr> moment = Stream.concat(
                        loads
                                .offCentre
                                .map(offCentre -> code.greatest(offCentre.permanent, offCentre.imposed)
                                        .expr())
                                .stream(),
                        loads.addedMoment.stream())
                .reduce(Expr::plus);
        w.check("Footing bearing, greatest load", greatest, bearing(w, UNDER_GREATEST, greatest, moment), STATICS);
    }

    private void checkUnderLeastLoad(Lateral lateral) {
        LoadCase light = code.overturning();
        Working named = w.in(Scope.ofCase(light.name()));
        Step least = w.step(LEAST, () -> light.citation().formula(light.dead(permanent())));
        Step moment = moment(w, light, lateral);
        named.check(
                "Footing overturning",
                moment,
                w.step(
                        RESTORING,
                        () -> STATICS.formula(least.times(w.input(WIDTH)).over(2))),
                STATICS);
        named.check(
                "Footing sliding",
                lateral.shear,
                w.step(GRIP, () -> STATICS.formula(w.input(FRICTION).times(least))),
                STATICS);
        named.check("Footing bearing, least load", least, bearing(w, UNDER_LEAST, least, Optional.of(moment)), STATICS);
    }

    private void checkBearing(Working scoped, LoadCase heavy, Lateral lateral) {
        Step load = scoped.step(
                GREATEST,
                () -> withAdded(heavy.citation()
                        .formula(
                                loads.imposed.value() > 0
                                        ? heavy.vertical(permanent(), loads.imposed)
                                        : heavy.dead(permanent()))));
        scoped.check(
                "Footing bearing",
                load,
                bearing(scoped, UNDER_GREATEST, load, Optional.of(moment(scoped, heavy, lateral))),
                STATICS);
    }

    private Step permanent() {
        return w.step(
                PERMANENT,
                () -> STATICS.formula(loads.permanent.plus(
                        w.input(CONCRETE).times(w.input(WIDTH)).times(w.input(DEPTH)))));
    }

    private Derivation withAdded(Derivation load) {
        return loads.added
                .map(more -> load.citation().formula(load.expr().plus(more)))
                .orElse(load);
    }

    private Step moment(Working scoped, LoadCase combination, Lateral lateral) {
        Expr push = combination.lateral(lateral.moment.plus(lateral.shear.times(w.input(DEPTH))));
        Expr moment = loads.offCentre
                .map(offCentre -> push.plus(combination.vertical(offCentre.permanent, offCentre.imposed)))
                .orElse(push);
        return scoped.step(
                OVERTURNING,
                () -> STATICS.formula(loads.addedMoment
                        .filter(any -> combination.imposed() > 0)
                        .map(moment::plus)
                        .orElse(moment)));
    }

    /** The resistance of the width that is centred under a load. */
    private Step bearing(Working scoped, NumberColumn column, Step load, Optional<Expr> moment) {
        Step width = w.input(WIDTH);
        return scoped.step(
                column,
                () -> STATICS.formula(w.input(BEARING)
                        .times(moment.map(turning ->
                                        max(width.minus(of(2).times(turning).over(load)), of(0, M)))
                                .orElse(width))));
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
            w.found(B_MIN, Derivation.searched(Quantity.of(passes * STEP, MM)).because(narrower));
        }
        if (!w.has(WIDTH)) {
            w.found(WIDTH, Derivation.searched(Quantity.of(passes * STEP, MM)));
        }
    }
}
