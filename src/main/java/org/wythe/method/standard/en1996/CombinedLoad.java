package org.wythe.method.standard.en1996;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.MM;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Panel;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/**
 * Vertical and lateral load together. Each combination may pass by the factor Φ, which needs no flexural strength, or
 * by lateral bending of the uncracked section.
 *
 * @param vertical of the whole wall
 * @param lateral of the panel or bay that takes the pressure
 * @param pressure the design pressure of wind or water
 */
public record CombinedLoad(Vertical vertical, Bent lateral, Step pressure) {
    private static final Topic TOPIC = UncrackedSection.TOPIC;
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.4");

    private static final NumberColumn TOP = Vertical.load(Vertical.LOADS, "N_top", "N_t", "design load at the top");
    private static final NumberColumn WHOLE =
            Vertical.load(Vertical.LOADS, "N_section", "N", "whole design load where the lateral moment is greatest");
    private static final NumberColumn PRESSURE =
            result(TOPIC, "W_with", "W", KPA, 0, 50, "design pressure that accompanies the load");
    private static final NumberColumn E_HM =
            result(TOPIC, "e_hm", "e_hm", MM, 0, 1e6, "eccentricity from the lateral load");

    private static final NumberColumn UNCRACKED = result(
            TOPIC,
            "M_uncracked",
            "M_u",
            KNM_PER_M,
            -1e4,
            1e4,
            "moment of resistance of a level crack, less that of the vertical load");

    /** A panel in lateral bending. */
    public interface Bent {
        Panel panel();

        /** What presses on it, as "wind". */
        String action();

        Step resistance();

        /** The same when a level crack in the inner leaf has another moment, in the scope of a load case. */
        Step resistance(Scope scope, Step moment);

        /** That on a level crack of the inner leaf, under a pressure. */
        Step moment(Step pressure);

        /** Whether working the panel again takes a linear programme. */
        boolean isCostly();
    }

    /**
     * Its steps, with their copies for each combination in each way of standing.
     *
     * @param reworked those of the lateral resistance that a load case works again
     */
    public static List<Column> columns(String action, List<Scope> ways, List<Column> reworked) {
        List<Scope> cases =
                combinations(En1990.UK, action).stream().map(LoadCase::scope).toList();
        List<Column> perWay = Scope.each(
                ways,
                Column.all(
                        List.of(WHOLE, UNCRACKED, Vertical.N_BASE, Vertical.PHI_BASE, Vertical.R_MID, Vertical.R_BASE),
                        Buckling.REPEATED,
                        reworked));
        // The bare key e_hm is that with wind leading.
        List<Column> eccentricities = Scope.each(List.of(cases.get(0), cases.get(2)), Scope.each(ways, List.of(E_HM)));
        return Column.all(
                List.of(PRESSURE, UncrackedSection.CRITICAL),
                eccentricities,
                cases.stream()
                        .flatMap(each -> each.copies(Column.all(List.of(TOP), perWay)).stream())
                        .toList());
    }

    private static List<LoadCase> combinations(LoadCombinations code, String action) {
        return code.lateral().stream()
                .map(each -> new LoadCase(
                        each.scope().saying(action, "wind"),
                        each.permanent(),
                        each.imposed(),
                        each.lateral(),
                        each.citation()))
                .toList();
    }

    public void check() {
        if (lateral.resistance().value() == 0) {
            return;
        }

        for (LoadCase combination : combinations(w().choice(Annex.COLUMN).combinations(), lateral.action())) {
            List<Runnable> routes = List.of(() -> byThrust(combination), () -> uncracked(combination));
            if (lateral.isCostly()) {
                w().firstPassing(routes);
            } else {
                w().best(routes);
            }
        }
    }

    private void byThrust(LoadCase combination) {
        Working scoped = w().in(combination.scope());
        Panel whole = vertical.panel();
        Buckling buckling = Buckling.ofLeaf(whole, lateral.panel().inner().in(combination.scope()));
        Step load = load(combination);
        Expr moment = vertical.onPier(combination.lateral(lateral.moment(pressure)));
        Step eccentricity = scoped.step(E_HM, () -> CLAUSE.formula(moment.over(load)));
        scoped.check(
                subject(),
                load,
                vertical.resistance(
                        scoped,
                        Vertical.R_MID,
                        () -> buckling.factor(with(isCantilever() ? Vertical.BASE : Vertical.MID, eccentricity))),
                CLAUSE);
        if (lateral.panel().edges().bottom() == Edge.FIXED && !isCantilever()) {
            Step base =
                    scoped.step(Vertical.N_BASE, () -> vertical.below(combination, top(combination), whole.height()));
            scoped.check(
                    subject() + " at the base",
                    base,
                    vertical.resistance(
                            scoped,
                            Vertical.R_BASE,
                            () -> scoped.step(
                                    Vertical.PHI_BASE,
                                    () -> buckling.endFactor(with(Vertical.BASE, moment.over(base))))),
                    CLAUSE);
        }
    }

    private void uncracked(LoadCase combination) {
        Working scoped = w().in(combination.scope());
        Step moment = scoped.step(UNCRACKED, () -> Citation.OURS.formula(uncrackedMoment(combination)));
        Step acting = combination.lateral() == 1
                ? pressure
                : w().step(PRESSURE, () -> combination.citation().formula(combination.lateral(pressure)));
        scoped.check(subject(), acting, lateral.resistance(combination.scope(), moment), CLAUSE);
    }

    /** Beside openings it is that of the most loaded pier. */
    private Expr uncrackedMoment(LoadCase combination) {
        Leaf leaf = lateral.panel().inner();
        Expr resistance = new UncrackedSection(leaf, leaf.thickness(), Slenderness.of(w(), vertical.panel()))
                .resistance(load(combination), Flexure.isBonded(lateral.panel()));
        return topMoment(combination).map(resistance::minus).orElse(resistance);
    }

    /**
     * In full under a free top, and by half at mid-height under a held one, unless the eccentricity there is entered.
     */
    private Optional<Expr> topMoment(LoadCase combination) {
        boolean held = lateral.panel().edges().top().isHeld();
        NumberColumn level = isCantilever() ? Vertical.BASE : Vertical.MID;
        Expr line = vertical.onPier(top(combination));
        Expr load = vertical.fromBearings(combination).map(line::plus).orElse(line);
        return Vertical.eccentricity(w(), level).stream()
                .findFirst()
                .filter(e -> e.value() > 0)
                .map(load::times)
                .map(moment -> held && !w().has(level) ? moment.over(2) : moment);
    }

    private Step load(LoadCase combination) {
        Step height = vertical.panel().height();
        return w().in(combination.scope())
                .step(
                        WHOLE,
                        () -> vertical.below(combination, top(combination), isCantilever() ? height : height.over(2))
                                .because(isCantilever() ? "at the base" : "at mid-height"));
    }

    /** A given design load stands for any combination that has imposed load. */
    private Step top(LoadCase combination) {
        Working w = w();
        if (combination.imposed() > 0 && w.has(Vertical.N_ED)) {
            return vertical.top();
        }
        return w.in(combination.scope())
                .step(
                        TOP,
                        () -> combination
                                .citation()
                                .formula(
                                        combination.imposed() > 0
                                                ? combination.vertical(w.input(DEAD_LOAD), w.input(LIVE_LOAD))
                                                : w.input(DEAD_LOAD)));
    }

    private List<Expr> with(NumberColumn level, Expr fromWind) {
        return Stream.concat(Vertical.eccentricity(w(), level).stream(), Stream.of(fromWind))
                .toList();
    }

    private String subject() {
        return "Vertical load and " + lateral.action();
    }

    private boolean isCantilever() {
        return lateral.panel().edges().isCantilever();
    }

    private Working w() {
        return lateral.panel().inner().w();
    }
}
