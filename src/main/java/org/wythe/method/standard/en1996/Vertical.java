package org.wythe.method.standard.en1996;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M2;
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
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Gap;
import org.wythe.method.shared.Panel;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/**
 * Vertical load on the inner leaf, at its top, middle and base.
 *
 * @param wind the wind's moment, if there is any
 */
public record Vertical(Working w, Panel panel, Optional<Step> wind) {
    static final Topic TOPIC = Buckling.TOPIC;

    private static final Topic LOADS = new Topic(Part.ACTIONS, "Vertical load");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.1.2");
    private static final Citation COMBINATION = En1990.VERTICAL.citation();
    private static final int MOST_SLENDER = 27;

    static final NumberColumn PIER =
            result(LOADS, "k_pier", "k_pier", RATIO, 1, 100, "length loaded for each metre of the worst pier");
    static final NumberColumn N_ED = load(LOADS, "N_Ed", "N_Ed", "design load at the top");
    static final NumberColumn N_MID = load(LOADS, "N_Ed_mid", "N_Ed,m", "design load at mid-height");
    static final NumberColumn N_BASE = load(LOADS, "N_Ed_base", "N_Ed,b", "design load at the base");
    static final NumberColumn E_HM = result(TOPIC, "e_hm", "e_hm", MM, 0, 1e5, "eccentricity from wind at mid-height");
    static final NumberColumn E_M = Buckling.E_MID;
    static final NumberColumn E_MK = Buckling.E_MK;
    static final NumberColumn U = Buckling.U;
    static final NumberColumn PHI_M = Buckling.PHI;
    static final NumberColumn PHI_TOP = result(TOPIC, "Phi_top", "Φ_t", RATIO, 0, 1, "reduction factor at the top");
    static final NumberColumn PHI_BASE = result(TOPIC, "Phi_base", "Φ_b", RATIO, 0, 1, "reduction factor at the base");
    static final NumberColumn SMALL =
            result(TOPIC, "k_area", "k_A", RATIO, 0.7, 1, "factor for a section under 0.1 m²");
    static final NumberColumn R_TOP = load(TOPIC, "N_Rd_top", "N_Rd,t", "design resistance at the top");
    static final NumberColumn R_MID = load(TOPIC, "N_Rd_mid", "N_Rd,m", "design resistance at mid-height");
    static final NumberColumn R_BASE = load(TOPIC, "N_Rd_base", "N_Rd,b", "design resistance at the base");
    public static final NumberColumn N_RD = load(TOPIC, "N_Rd", "N_Rd", "least design resistance to vertical load");

    /** A length of wall beside openings, and the widths of those next to it. */
    private record Pier(Expr width, List<Expr> beside) {}

    public static boolean isLoaded(Working w) {
        return Stream.of(DEAD_LOAD, LIVE_LOAD, N_ED, Bearing.LOAD)
                .anyMatch(column -> w.has(column) && w.input(column).value() > 0);
    }

    /** That of the load on the wall, or of a bearing if that is greater. Empty where both are central. */
    static List<Expr> eccentricity(Working w) {
        List<Expr> all = new ArrayList<>(w.has(ECCENTRICITY) ? List.of(w.input(ECCENTRICITY)) : List.of());
        Bearing.eccentricity(w).ifPresent(all::add);
        return all.isEmpty() ? all : List.of(max(all.toArray(Expr[]::new)));
    }

    public void check() {
        if (panel.edges().heldLevel() == 0) {
            throw new OutsideMethod("A wall under vertical load must be held along its top or its bottom.");
        }
        Step slenderness = new Slenderness(w, panel).ratio();
        if (slenderness.exceeds(MOST_SLENDER)) {
            throw new OutsideMethod("The slenderness is " + slenderness.quantity() + ", above the limit of "
                    + MOST_SLENDER + " for vertical load in " + Slenderness.LIMIT + ". Thicken or lower the wall.");
        }
        if (!w.has(ECCENTRICITY)) {
            w.warn("With no Eccentricity, the vertical load is taken as concentric."
                    + " A floor that bears at t/6 can halve N_Rd.");
        }
        Bearing bearing = new Bearing(w, panel);
        Step top = w.step(
                N_ED,
                () -> COMBINATION.formula(onPier(En1990.VERTICAL.vertical(w.input(DEAD_LOAD), w.input(LIVE_LOAD)))));
        Step middle = w.step(N_MID, () -> below(top, panel.height().over(2), bearing));
        Step base = w.step(N_BASE, () -> below(top, panel.height(), bearing));
        List<Step> resistances = new ArrayList<>();
        if (!w.has(N_RD)) {
            resistances.add(resistance(
                    R_TOP, () -> endFactor(PHI_TOP, panel.edges().top(), top.value() > 0 ? top : middle)));
            resistances.add(resistance(R_MID, () -> middleFactor(middle)));
            resistances.add(
                    resistance(R_BASE, () -> endFactor(PHI_BASE, panel.edges().bottom(), base)));
            w.check("Vertical load at the top", top, resistances.get(0), CLAUSE);
            w.check("Vertical load at mid-height", middle, resistances.get(1), CLAUSE);
        }
        Step least = w.step(N_RD, () -> CLAUSE.formula(min(resistances.toArray(Expr[]::new))));
        w.check("Vertical load at the base", base, resistances.isEmpty() ? least : resistances.get(2), CLAUSE);
        bearing.check(top);
    }

    private Derivation below(Step top, Expr depth, Bearing bearing) {
        Expr load = top.plus(onPier(En1990.VERTICAL
                .dead(w.input(UNIT_WEIGHT))
                .times(w.input(THICKNESS))
                .times(depth)));
        return COMBINATION.formula(bearing.spread().map(load::plus).orElse(load));
    }

    private Step middleFactor(Step load) {
        List<Expr> eccentricities = new ArrayList<>(eccentricity(w));
        wind.ifPresent(moment -> eccentricities.add(
                w.step(E_HM, () -> CLAUSE.formula(onPier(moment).over(load)))));
        w.assume("The load's eccentricity applies over the wall's whole height, and wind"
                + " acts in full with the full vertical load.");
        w.assume("Wind with the least vertical load is covered by the check of lateral bending.");
        Step factor = new Buckling(panel, panel.inner()).factor(eccentricities);
        if (factor.value() == 0 && wind.isPresent()) {
            w.warn("With its own eccentricity and the wind's, the vertical load lies outside the wall. That"
                    + " check counts on no flexural strength, so it can fail a lightly"
                    + " loaded wall that passes in bending.");
        }
        return factor;
    }

    private Step endFactor(NumberColumn column, Edge edge, Step load) {
        return w.step(column, () -> {
            List<Expr> eccentricities = new ArrayList<>(eccentricity(w));
            wind.filter(any -> edge == Edge.FIXED)
                    .ifPresent(moment -> eccentricities.add(onPier(moment).over(load)));
            eccentricities.add(new Slenderness(w, panel).initialEccentricity());
            Step t = w.input(THICKNESS);
            return CLAUSE.formula(max(
                    of(1).minus(of(2).times(max(Expr.sum(eccentricities), of(0.05).times(t)))
                            .over(t)),
                    of(0)));
        });
    }

    private Step resistance(NumberColumn column, Supplier<Step> factor) {
        return w.step(column, () -> {
            Expr resistance =
                    factor.get().times(w.input(THICKNESS)).times(new Buckling(panel, panel.inner()).strength());
            Expr area =
                    min(piers().stream().map(Pier::width).toArray(Expr[]::new)).times(w.input(THICKNESS));
            return CLAUSE.formula(
                    of(0.1, M2).exceeds(area) || w.has(SMALL)
                            ? w.step(
                                            SMALL,
                                            () -> CLAUSE.formula(of(0.7).plus(
                                                            of(3).times(area).over(of(1, M2)))))
                                    .times(resistance)
                            : resistance);
        });
    }

    private Expr onPier(Expr load) {
        return panel.openings().isEmpty()
                ? load
                : w.step(
                                PIER,
                                () -> STATICS.formula(max(piers().stream()
                                                .map(pier -> of(1).plus(Expr.sum(pier.beside)
                                                        .over(of(2).times(pier.width))))
                                                .toArray(Expr[]::new)))
                                        .because("a pier takes half of each opening next to it"))
                        .times(load);
    }

    private List<Pier> piers() {
        List<Gap> gaps = Gap.of(panel.openings());
        List<Pier> piers = new ArrayList<>();
        for (int i = 0; i <= gaps.size(); i++) {
            Expr end = i == gaps.size() ? panel.length() : gaps.get(i).left();
            Expr width = i == 0 ? end : end.minus(gaps.get(i - 1).right());
            if (width.value() > 1e-6) {
                piers.add(new Pier(
                        width,
                        gaps.subList(Math.max(0, i - 1), Math.min(gaps.size(), i + 1)).stream()
                                .map(Gap::width)
                                .toList()));
            }
        }
        if (piers.isEmpty()) {
            throw new OutsideMethod(
                    "The openings leave no pier that runs the wall's full height to carry its vertical load.");
        }
        return piers;
    }

    private static NumberColumn load(Topic topic, String key, String symbol, String meaning) {
        return result(topic, key, symbol, KN_PER_M, 0, 100_000, meaning);
    }
}
