package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M2;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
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
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The uniform pressure that a panel resists. */
public final class Lateral implements CombinedLoad.Bent {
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

    private final Working w;
    private final Panel panel;
    private final Panel whole;
    private @Nullable LayoutOptimiser optimiser;

    /** @param whole the wall that the panel is part of, or the panel itself */
    public Lateral(Panel panel, Panel whole) {
        this.w = panel.inner().w();
        this.panel = panel;
        this.whole = whole;
    }

    /** The steps that depend on how the panel is held, with their copies for other ways of standing. */
    public static List<Column> columns(List<Scope> ways) {
        return Column.all(
                Leaf.OUTER.beside(Scope.each(ways, Column.all(Flexure.repeated(), Column.declaredIn(AnnexE.class)))),
                Scope.each(ways, List.of(W_RD, M_ED1)));
    }

    /** Those that hold for one shape of panel alone. */
    public static List<Column> ofShape() {
        return Leaf.OUTER.beside(Column.all(List.of(Flexure.W_INT, Flexure.SWEPT), Column.declaredIn(AnnexE.class)));
    }

    /** Those that a load case works again. */
    public static List<Column> reworked() {
        return Column.all(List.of(Flexure.MU, Flexure.W_INT, Flexure.SWEPT, W_RD), Column.declaredIn(AnnexE.class));
    }

    /** Whether the row's panel needs a linear programme. */
    public static boolean isGeneral(Working w) {
        return Opening.any(w) || !AnnexE.covers(Edges.of(w)) || w.choice(METHOD) == Method.GENERAL;
    }

    @Override
    public String action() {
        return "wind";
    }

    @Override
    public Panel panel() {
        return panel;
    }

    @Override
    public Step resistance() {
        if (w.taken(W_RD).isPresent() || w.has(W_RD)) {
            return w.input(W_RD);
        }
        List<Step> leaves = panel.leaves().stream().map(this::resistance).toList();
        return leaves.size() == 1
                ? leaves.get(0)
                : w.step(W_RD, () -> Flexure.CLAUSE.formula(Expr.sum(leaves)).because("the leaves' resistances add"));
    }

    /** The greater of the two leaves' shares of a pressure, or the whole of it where those are not known. */
    public Expr throughTies(Step pressure) {
        return w.has(W_RD) || resistance().value() == 0
                ? pressure
                : pressure.times(max(
                                panel.leaves().stream().map(this::resistance).toArray(Expr[]::new)))
                        .over(resistance());
    }

    /** In the inner leaf. Every crack is equally utilised. */
    @Override
    public Step moment(Step wind) {
        return w.step(
                M_ED1,
                () -> En1996.STANDARD
                        .clause("5.5.5")
                        .formula(flexure(panel.inner()).vertical().times(wind).over(resistance())));
    }

    Flexure flexure(Leaf leaf) {
        return new Flexure(panel, leaf, whole);
    }

    @Override
    public boolean isCostly() {
        return optimiser != null;
    }

    @Override
    public Step resistance(Scope scope, Step moment) {
        Leaf leaf = panel.inner().in(scope);
        Flexure flexure = flexure(panel.inner());
        NumberColumn each = column();
        return w.in(scope).step(W_RD, () -> {
            if (moment.value() <= 0) {
                return Flexure.CLAUSE.value(0, KPA, "the vertical load leaves no moment of resistance");
            }
            boolean given = Stream.of(W_RD, Flexure.W_LEAF, AnnexE.ALPHA, Flexure.MU, Flexure.M_RD1)
                    .anyMatch(w::has);
            if (given || (isCostly() && !flexure.vertical().exceeds(moment))) {
                return Flexure.CLAUSE
                        .formula(resistance().times(min(moment.over(flexure.vertical()), of(1))))
                        .because("no gain is counted on, and a loss in proportion");
            }
            Expr inner = !needsProgramme(panel.inner())
                    ? byFormulas(
                            leaf,
                            () -> leaf.step(
                                    Flexure.MU,
                                    () -> En1996.STANDARD.clause("5.5.5").formula(moment.over(flexure.horizontal()))))
                    : byOptimisation(
                                    leaf,
                                    flexure.strength().atMost(moment.value()),
                                    List.of(moment, flexure.horizontal()))
                            .pressure();
            return Flexure.CLAUSE.formula(
                    panel.isCavityWall() ? inner.plus(panel.leaves().get(1).input(each)) : inner);
        });
    }

    private NumberColumn column() {
        return panel.isCavityWall() ? Flexure.W_LEAF : W_RD;
    }

    private Step resistance(Leaf leaf) {
        if (leaf.has(column()) || leaf.taken(column()).isPresent()) {
            return leaf.input(column());
        }
        Flexure flexure = flexure(leaf);
        if (needsProgramme(leaf)) {
            Strength strength = flexure.strength();
            Found found = byOptimisation(leaf, strength, List.of(flexure.vertical(), flexure.horizontal()));
            Step resistance = leaf.step(column(), () -> Collapse.OPTIMISATION.formula(found.pressure));
            show(leaf, found.mechanism, strength, resistance);
            return resistance;
        }
        Step resistance =
                leaf.step(column(), () -> En1996.STANDARD.clause("5.5.5").formula(byFormulas(leaf, flexure::ratio)));
        double horizontal = flexure.horizontal().value();
        annex(leaf, flexure::ratio)
                .mechanism()
                .ifPresent(mechanism -> show(
                        leaf,
                        mechanism,
                        Strength.uniform(flexure.ratio().value() * horizontal, horizontal),
                        resistance));
        return resistance;
    }

    /** A given coefficient is one leaf's alone. */
    private boolean needsProgramme(Leaf leaf) {
        if (leaf.has(AnnexE.ALPHA)) {
            if (!panel.openings().isEmpty()) {
                w.warn(
                        AnnexE.ALPHA,
                        "alpha_2" + leaf.label() + " is given, so it must allow for the openings and the edges.");
            }
            panel.relyOnSizes();
            return false;
        }
        boolean covered = panel.openings().isEmpty() && AnnexE.covers(panel.edges());
        if (w.choice(METHOD) == Method.TABLE && !covered) {
            throw new OutsideMethod(
                    "Annex E does not cover openings, or a panel held on two adjacent edges. Set Method to auto"
                            + " or general.");
        }
        return !covered || (w.choice(METHOD) == Method.GENERAL && !w.isProbe());
    }

    private Expr byFormulas(Leaf leaf, Supplier<Step> ratio) {
        return flexure(panel.leaves().get(leaf.outer() ? 1 : 0))
                .horizontal()
                .over(annex(leaf, ratio).coefficient().times(panel.length().squared()));
    }

    /** The formulas have one strength for every level crack, so a fixed base on a membrane is taken as simple. */
    private AnnexE annex(Leaf leaf, Supplier<Step> ratio) {
        Edges edges = panel.edges();
        boolean slips = edges.bottom() == Edge.FIXED && !edges.isCantilever() && BaseJoint.isMembrane(w);
        return new AnnexE(slips ? panel.with(edges.withBottom(Edge.SIMPLE)) : panel, leaf, ratio);
    }

    private record Found(Expr pressure, Mechanism mechanism) {}

    private Found byOptimisation(Leaf leaf, Strength strength, List<Step> moments) {
        if (optimiser == null) {
            optimiser = new LayoutOptimiser(Plate.of(panel), LayoutOptimiser.TIME_LIMIT);
        }
        Pressure unit = new Pressure(panel.height().value(), 1, 0);
        Solution solution = optimiser.solve(strength, unit);
        Mechanism mechanism = solution.mechanism();
        Step internal = leaf.step(Flexure.W_INT, () -> {
            moments.forEach(w::relyOn);
            panel.relyOnSizes();
            return Collapse.OPTIMISATION.found(mechanism.internalWork(strength), KN, Collapse.evidence(w, solution));
        });
        Step swept = leaf.step(Flexure.SWEPT, () -> Collapse.OPTIMISATION.found(mechanism.externalWork(unit), M2, ""));
        return new Found(internal.over(swept), mechanism);
    }

    private void show(Leaf leaf, Mechanism mechanism, Strength strength, Step resistance) {
        if (!w.isTrial()) {
            new Collapse(
                            panel,
                            leaf,
                            mechanism,
                            strength,
                            new Pressure(panel.height().value(), resistance.value(), 0))
                    .show("at the design resistance", resistance, Optional.empty());
        }
    }
}
