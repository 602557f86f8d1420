package org.wythe.method.standard.en1996;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.min;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Bearing;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Panel;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** Vertical load on the inner leaf without wind: at its top, middle and base, and under its bearings. */
public record Vertical(Panel panel) {
    static final Citation CLAUSE = En1996.STANDARD.clause("6.1.2");
    static final Topic LOADS = new Topic(Part.ACTIONS, "Vertical load");
    private static final Topic TOPIC = Buckling.TOPIC;

    static final NumberColumn MID = SCHEDULE.number(
                    "Mid eccentricity", "e_mid", MM, 0, 1000, "eccentricity of the vertical load at mid-height")
            .advising("If blank, the Eccentricity.")
            .adverseUnless(0)
            .hidden();
    static final NumberColumn BASE = SCHEDULE.number(
                    "Base eccentricity", "e_base", MM, 0, 1000, "eccentricity of the vertical load at the base")
            .advising("If blank, the Eccentricity.")
            .adverseUnless(0)
            .hidden();
    static final NumberColumn PIER =
            result(LOADS, "k_pier", "k_pier", RATIO, 1, 100, "length loaded for each metre of the worst pier");
    public static final NumberColumn N_ED = load(LOADS, "N_Ed", "N_Ed", "design load at the top");
    static final NumberColumn N_TOP = load(LOADS, "N_Ed_top", "N_Ed,t", "design load at the top of the worst pier");
    static final NumberColumn N_MID = load(LOADS, "N_Ed_mid", "N_Ed,m", "design load at mid-height");
    static final NumberColumn N_BASE = load(LOADS, "N_Ed_base", "N_Ed,b", "design load at the base");
    static final NumberColumn PHI_TOP = result(TOPIC, "Phi_top", "Φ_t", RATIO, 0, 1, "reduction factor at the top");
    static final NumberColumn PHI_BASE = result(TOPIC, "Phi_base", "Φ_b", RATIO, 0, 1, "reduction factor at the base");
    static final NumberColumn R_TOP = load(TOPIC, "N_Rd_top", "N_Rd,t", "design resistance at the top");
    static final NumberColumn R_MID = load(TOPIC, "N_Rd_mid", "N_Rd,m", "design resistance at mid-height");
    static final NumberColumn R_BASE = load(TOPIC, "N_Rd_base", "N_Rd,b", "design resistance at the base");
    public static final NumberColumn N_RD = load(TOPIC, "N_Rd", "N_Rd", "least design resistance to vertical load");

    public static List<Column> columns() {
        return Column.all(Column.declaredIn(Vertical.class), Buckling.REPEATED, List.of(Buckling.SMALL));
    }

    public static boolean isLoaded(Working w) {
        return Stream.of(DEAD_LOAD, LIVE_LOAD, N_ED).anyMatch(w::isPositive)
                || !Bearing.entered(w).isEmpty();
    }

    /** Says why a wall without vertical load has no need of its eccentricities. */
    public static void excuse(Working w, String reason) {
        Stream.of(ECCENTRICITY, MID, BASE).forEach(column -> w.notNeeded(column, reason));
    }

    /** That of the load at a level, or of a bearing if that is greater. Empty where both are central. */
    static List<Expr> eccentricity(Working w, NumberColumn level) {
        Stream<Expr> entered =
                Stream.of(level, ECCENTRICITY).filter(w::has).limit(1).map(w::input);
        return Stream.concat(entered, Bearing.eccentricity(w).stream()).reduce(Expr::max).stream()
                .toList();
    }

    public void check() {
        Working w = w();
        List<Bearing> bearings = bearings();
        requireCovered(bearings);
        if (!w.has(ECCENTRICITY)) {
            w.warn(
                    ECCENTRICITY,
                    "With no Eccentricity, the vertical load is taken as concentric. A floor that bears at t/6"
                            + " can halve N_Rd.");
        }
        if (!w.has(MID)) {
            w.assume("The load's eccentricity applies over the wall's whole height.");
        }
        Working named = w.in(Scope.ofCase(En1990.VERTICAL.name()));
        Step top = panel.openings().isEmpty() ? top() : w.step(N_TOP, () -> STATICS.formula(onPier(top())));
        Step middle =
                w.step(N_MID, () -> below(En1990.VERTICAL, top(), panel.height().over(2)));
        Step base = w.step(N_BASE, () -> below(En1990.VERTICAL, top(), panel.height()));
        Buckling buckling = Buckling.ofLeaf(panel, panel.inner());
        List<Step> resistances = new ArrayList<>();
        if (!w.has(N_RD)) {
            resistances.add(resistance(
                    w, R_TOP, () -> w.step(PHI_TOP, () -> buckling.endFactor(eccentricity(w, ECCENTRICITY)))));
            resistances.add(resistance(w, R_MID, () -> buckling.factor(eccentricity(w, MID))));
            resistances.add(resistance(
                    w, R_BASE, () -> w.step(PHI_BASE, () -> buckling.endFactor(eccentricity(w, BASE)))));
            named.check("Vertical load at the top", top, resistances.get(0), CLAUSE);
            named.check("Vertical load at mid-height", middle, resistances.get(1), CLAUSE);
        } else {
            excuse(w, "N_Rd is given in its place.");
        }
        Step least =
                w.has(N_RD) ? w.input(N_RD) : w.step(N_RD, () -> CLAUSE.formula(min(resistances.toArray(Expr[]::new))));
        named.check("Vertical load at the base", base, resistances.isEmpty() ? least : resistances.get(2), CLAUSE);
        bearings.forEach(bearing -> new BearingResistance(bearing, panel.inner()).check(top));
        if (bearings.isEmpty()) {
            w.notChecked("Concentrated loads: no bearing is given.");
        }
    }

    /** On a metre of the wall's whole length. */
    Step top() {
        return w().step(
                        N_ED,
                        () -> En1990.FUNDAMENTAL.formula(
                                En1990.VERTICAL.vertical(w().input(DEAD_LOAD), w().input(LIVE_LOAD))));
    }

    /**
     * The whole load at a depth below the top. A bearing's load may all be imposed, so the lightest combination has
     * none.
     */
    Derivation below(LoadCase combination, Expr top, Expr depth) {
        Expr load = onPier(top.plus(combination
                .dead(w().input(UNIT_WEIGHT))
                .times(w().input(THICKNESS))
                .times(depth)));
        return En1990.FUNDAMENTAL.formula(
                fromBearings(combination).map(load::plus).orElse(load));
    }

    Optional<Step> fromBearings(LoadCase combination) {
        return combination.imposed() == 0 ? Optional.empty() : BearingResistance.lineLoad(w(), bearings());
    }

    Step resistance(Working scoped, NumberColumn column, Supplier<Step> factor) {
        return scoped.step(column, () -> {
            Expr resistance = factor.get().times(w().input(THICKNESS)).times(Buckling.strength(panel.inner()));
            return CLAUSE.formula(
                    smallArea().map(small -> small.times(resistance)).orElse(resistance));
        });
    }

    Expr onPier(Expr load) {
        return panel.openings().isEmpty()
                ? load
                : w().step(PIER, panel.face()::concentration).times(load);
    }

    private Optional<Step> smallArea() {
        return Buckling.smallArea(
                w(), min(panel.face().piers().toArray(Expr[]::new)).times(w().input(THICKNESS)));
    }

    private List<Bearing> bearings() {
        return Bearing.of(w(), panel.face());
    }

    private void requireCovered(List<Bearing> bearings) {
        Working w = w();
        if (panel.edges().heldLevel() == 0) {
            throw new OutsideMethod("A wall under vertical load must be held along its top or its bottom.");
        }
        if (!panel.edges().bottom().isHeld()) {
            w.caveat(
                    Edge.BOTTOM,
                    "the free base is taken to bear",
                    "The Bottom edge is free only to slide. The wall is taken to bear along it, and is not"
                            + " checked as a beam.");
        }
        if (!panel.isCavityWall()) {
            En1996.requireLoadable(w.input(THICKNESS));
        }
        smallArea();
        bearings.forEach(bearing -> new BearingResistance(bearing, panel.inner()).requireCovered());
        Expr load = w.has(N_ED)
                ? top().over(En1990.VERTICAL.permanent())
                : w.input(DEAD_LOAD).plus(w.input(LIVE_LOAD));
        Expr all = fromBearings(En1990.VERTICAL)
                .map(spread -> load.plus(spread.over(En1990.VERTICAL.permanent())))
                .orElse(load);
        Slenderness.of(w, panel).requireStockyUnder(all, panel.height());
    }

    private Working w() {
        return panel.inner().w();
    }

    static NumberColumn load(Topic topic, String key, String symbol, String meaning) {
        return result(topic, key, symbol, KN_PER_M, 0, 100_000, meaning);
    }
}
