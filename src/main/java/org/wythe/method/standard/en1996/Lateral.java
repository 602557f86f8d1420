package org.wythe.method.standard.en1996;

import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M2;

import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Collapse;
import org.wythe.method.shared.yieldline.LayoutOptimiser;
import org.wythe.method.shared.yieldline.Mechanism;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.method.shared.yieldline.Solution;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** The uniform pressure that a panel resists. */
public record Lateral(Working w, Panel panel) {
    public static final ChoiceColumn<Method> METHOD = SCHEDULE.choice("Method", Method.class, "method for lateral load")
            .advising("Auto takes the formulas behind Annex E where they cover the"
                    + " panel, and otherwise the general method.")
            .orElse(Method.AUTO);
    public static final NumberColumn W_RD =
            result(Flexure.TOPIC, "W_Rd", "W_Rd", KPA, 0, 500, "design pressure that the panel resists");
    static final NumberColumn M_ED1 = result(
                    Flexure.TOPIC, "M_Ed1", "M_Ed1", KNM_PER_M, 0, 2000, "design moment from wind on a level crack")
            .adverseUnless(0);

    enum Method implements Choice {
        AUTO,
        TABLE,
        GENERAL
    }

    public static boolean isGeneral(Working w) {
        boolean covered = w.has(AnnexE.ALPHA) || (!Opening.any(w) && AnnexE.covers(Edges.of(w)));
        if (w.choice(METHOD) == Method.TABLE && !covered) {
            throw new OutsideMethod("Annex E does not cover openings, or a panel held on two adjacent"
                    + " edges. Set Method to auto or general.");
        }
        return !covered || w.choice(METHOD) == Method.GENERAL;
    }

    public Step resistance() {
        if (w.taken(W_RD).isPresent() || w.has(W_RD)) {
            return w.input(W_RD);
        }
        Optional<LayoutOptimiser> optimiser = isGeneral(w)
                ? Optional.of(new LayoutOptimiser(Plate.of(panel), LayoutOptimiser.TIME_LIMIT))
                : Optional.empty();
        NumberColumn each = panel.isCavityWall() ? Flexure.W_LEAF : W_RD;
        Expr sum = panel.sum(leaf -> leaf.has(each)
                ? leaf.input(each)
                : optimiser
                        .map(general -> byOptimisation(new Flexure(panel, leaf), each, general))
                        .orElseGet(() -> byFormulas(new Flexure(panel, leaf), each)));
        return w.step(W_RD, () -> En1996.STANDARD.clause("6.3.1").formula(sum).because("the leaves' resistances add"));
    }

    /** In the inner leaf. Every crack is equally utilised. */
    public Step moment(Step wind) {
        return w.step(M_ED1, () -> {
            if (resistance().value() == 0) {
                throw new OutsideMethod("The panel resists no wind, so the wind's eccentricity cannot be found.");
            }
            return En1996.STANDARD
                    .clause("5.5.5")
                    .formula(new Flexure(panel, panel.inner())
                            .vertical()
                            .times(wind)
                            .over(resistance()));
        });
    }

    private Step byFormulas(Flexure flexure, NumberColumn column) {
        AnnexE annex = new AnnexE(panel, flexure);
        flexure.ratio();
        Step resistance = flexure.leaf()
                .step(
                        column,
                        () -> En1996.STANDARD
                                .clause("5.5.5")
                                .formula(flexure.horizontal()
                                        .over(annex.coefficient()
                                                .times(panel.length().squared()))));
        double horizontal = flexure.horizontal().value();
        annex.mechanism()
                .ifPresent(mechanism -> show(
                        flexure,
                        mechanism,
                        Strength.uniform(flexure.ratio().value() * horizontal, horizontal),
                        resistance));
        return resistance;
    }

    private Step byOptimisation(Flexure flexure, NumberColumn column, LayoutOptimiser optimiser) {
        Leaf leaf = flexure.leaf();
        Strength strength = flexure.strength();
        Pressure unit = new Pressure(panel.height().value(), 1, 0);
        Solution solution = optimiser.solve(strength, unit);
        Mechanism mechanism = solution.mechanism();
        Step internal = leaf.step(Flexure.W_INT, () -> {
            Stream.of(flexure.vertical(), flexure.horizontal()).forEach(w::relyOn);
            panel.relyOnSizes();
            return Collapse.OPTIMISATION.found(mechanism.internalWork(strength), KN, Collapse.evidence(w, solution));
        });
        Step swept = leaf.step(Flexure.SWEPT, () -> Collapse.OPTIMISATION.found(mechanism.externalWork(unit), M2, ""));
        Step resistance = leaf.step(column, () -> Collapse.OPTIMISATION.formula(internal.over(swept)));
        show(flexure, mechanism, strength, resistance);
        return resistance;
    }

    private void show(Flexure flexure, Mechanism mechanism, Strength strength, Step resistance) {
        new Collapse(
                        panel,
                        flexure.leaf(),
                        mechanism,
                        strength,
                        new Pressure(panel.height().value(), resistance.value(), 0))
                .show("at the design resistance", resistance, Optional.empty());
    }
}
