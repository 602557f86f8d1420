package org.wythe.method.kind.walls;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Bays;
import org.wythe.method.shared.Face;
import org.wythe.method.shared.Gable;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Section;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** Bending and shear of a wall in one way of standing. */
record LateralChecks(Analysis analysis) {
    static final Scope ONE_WAY = Scope.of("_span", "1", ", spanning one way").sharingGivens();
    private static final Scope ABOVE =
            Scope.of("_above", "a", ", in the bonded joint above the membrane").sharingGivens();

    private static final NumberColumn M_LATERAL = result(
            Analysis.FORCES,
            "M_lateral",
            "M_l",
            KNM_PER_M,
            0,
            5000,
            "vertical moment that the lateral load causes in the panel");
    private static final NumberColumn M_BOTH = result(
            Analysis.FORCES,
            "M_eccentric",
            "M_e",
            KNM_PER_M,
            0,
            5000,
            "moment of the lateral load and the eccentric load together");

    /** Its own steps, with their copies for each way of standing and each load case. */
    static List<Column> columns() {
        List<Scope> ways = List.of(ONE_WAY, Bays.SCOPE);
        return Column.all(
                Scope.each(ways, List.of(Analysis.PIER, Analysis.NET, Analysis.F_BASE, M_LATERAL)),
                Scope.each(
                        AustralianWind.CASES,
                        Scope.each(ways, List.of(Analysis.M_DV, Analysis.V_D, Analysis.M_NET, Analysis.V_NET))),
                AustralianCombinations.HEAVY
                        .scope()
                        .beside(Scope.each(ways, List.of(Analysis.F_D, M_BOTH, Bending.M_UNCRACKED))),
                ABOVE.beside(Column.all(Scope.each(ways, List.of(Bending.M_CV, Shear.V_CAP)), Shear.repeated())),
                Bays.SCOPE.copies(Column.all(Bending.horizontalSteps(), TwoWayBending.repeated())));
    }

    void check() {
        if (layout().isPanel()) {
            checkPanel();
        } else {
            checkOneWay();
        }
    }

    /** A panel bends as its whole leaves do, each alone. */
    Bending horizontal() {
        return layout().isPanel()
                ? new Bending(w(), analysis::stress, new Section(w())::modulusOfLeaves)
                : bending(w());
    }

    /** Says what the verdict owes to bond that nobody has vouched for. */
    void describeBond() {
        Working w = w();
        if (w.taken(Material.F_MT).isEmpty() || w.taken(Analysis.F_D).isEmpty() || BaseJoint.isMembrane(w)) {
            return;
        }
        if (!new Material(w).hasBond()) {
            if (layout().edges().top().isHeld()) {
                w.warn("With no bond, shear is checked with the stress at mid-height. Just under the top"
                        + " support only the Dead load gives friction, so tie the wall there or check that joint.");
            }
        } else if (w.has(BaseJoint.COLUMN)) {
            BaseJoint.assumeBonded(w, false, "");
        } else if (layout().isFreeStanding()) {
            Expr left = bending(w).unbonded();
            BaseJoint.assumeBonded(
                    w,
                    worst(Analysis.Forces::moment).exceeds(left),
                    "M_cv would fall to " + new Quantity(left.value(), KNM_PER_M).brief());
        } else if (w.has(UNIT_WEIGHT)) {
            Expr left = new Shear(w, analysis::baseStress, false).friction();
            BaseJoint.assumeBonded(
                    w,
                    analysis.shear().exceeds(left),
                    "V_cap would fall to " + new Quantity(left.value(), KN_PER_M).brief());
        }
    }

    /** Over the cases of a wall that spans one way. */
    Step worst(Function<Analysis.Forces, Step> force) {
        return analysis.cases().stream()
                .map(force)
                .max(Comparator.comparingDouble(Step::value))
                .orElseThrow();
    }

    private void checkOneWay() {
        List<Analysis.Forces> cases = analysis.cases();
        boolean onMembrane = BaseJoint.isMembrane(w()) && layout().isFreeStanding();
        for (Analysis.Forces forces : cases) {
            Working named = forces.w().in(Scope.ofCase(AustralianCombinations.LIGHT.name()));
            named.check("Vertical bending", forces.moment(), bending(w()).vertical(onMembrane), Bending.VERTICAL);
            if (onMembrane && new Material(w()).hasBond()) {
                named.in(ABOVE)
                        .check(
                                "Vertical bending",
                                forces.moment(),
                                bending(w().in(ABOVE)).vertical(false),
                                Bending.VERTICAL);
            }
            checkShear(named, forces.shear());
        }
        checkEccentricLoad(() -> worst(Analysis.Forces::moment), onMembrane);
        MomentDiagram.add(w(), layout(), analysis);
    }

    private void checkPanel() {
        Working named = w().in(Scope.ofCase(AustralianCombinations.LIGHT.name()));
        Face face = Gable.bending(w(), layout().face(w()));
        Step pressure = analysis.load().worst(layout().height());
        Step capacity = new TwoWayBending(w(), horizontal(), face).capacity();
        named.check("Two-way bending", pressure, capacity, TwoWayBending.CLAUSE);
        boolean upright = face.gaps().size() > 1 || w().has(Analysis.M_DV);
        if (upright) {
            named.check(
                    "Vertical bending", analysis.verticalMoment(), bending(w()).vertical(false), Bending.VERTICAL);
        }
        checkShear(named, analysis.shear());
        if (capacity.value() > 0) {
            checkEccentricLoad(
                    () -> w().step(M_LATERAL, () -> {
                        Expr share =
                                bending(w()).vertical(false).times(pressure).over(capacity);
                        return TwoWayBending.CLAUSE.formula(upright ? max(share, analysis.verticalMoment()) : share);
                    }),
                    false);
        }
        CrackPattern.add(w(), face);
    }

    private void checkShear(Working named, Step shear) {
        boolean onMembrane = BaseJoint.isMembrane(w());
        named.check(
                "Shear",
                shear,
                new Shear(w(), onMembrane ? analysis::baseStress : analysis::stress, onMembrane).capacity(),
                Shear.CLAUSE);
        if (onMembrane && !layout().isFreeStanding()) {
            named.in(ABOVE)
                    .check("Shear", shear, new Shear(w().in(ABOVE), analysis::stress, false).capacity(), Shear.CLAUSE);
        }
    }

    /** The load's moment acts in full under a free top, and by half at mid-height under a held one. */
    private void checkEccentricLoad(Supplier<Step> lateral, boolean onMembrane) {
        Working w = w();
        VerticalLoad vertical = new VerticalLoad(analysis);
        for (LoadCase combination : AustralianCombinations.ALL.lateral()) {
            Working scoped = w.in(combination.scope());
            Optional<Expr> further = combination.imposed() > 0 ? vertical.furtherMoment() : Optional.empty();
            Optional<Expr> pressing = further.flatMap(any -> vertical.further());
            Stream.concat(vertical.moment(combination).stream(), further.stream())
                    .reduce(Expr::plus)
                    .ifPresent(top -> {
                        Expr here = layout().edges().top().isHeld() ? top.over(2) : top;
                        Step moment = scoped.step(
                                M_BOTH,
                                () -> STATICS.formula(lateral.get()
                                        .plus(
                                                layout().isPanel()
                                                                || layout().openings()
                                                                        .isEmpty()
                                                        ? here
                                                        : analysis.concentration()
                                                                .times(here))));
                        scoped.check(
                                "Bending with the eccentric load",
                                moment,
                                new Bending(scoped, () -> analysis.stress(combination, pressing)).uncracked(onMembrane),
                                Bending.VERTICAL);
                    });
        }
    }

    private Bending bending(Working scoped) {
        return new Bending(scoped, analysis::stress);
    }

    private Working w() {
        return analysis.w();
    }

    private Layout layout() {
        return analysis.layout();
    }
}
