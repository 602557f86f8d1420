package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.kind.flood.Flood.YIELD_LINES;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Collapse;
import org.wythe.method.shared.yieldline.Mechanism;
import org.wythe.method.shared.yieldline.Pattern;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.method.shared.yieldline.Roof;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Quantity;

/** The work equation of one leaf's critical pattern at one stage, worked in the open. */
record Balance(Panel panel, PatternSearch bending, Moments moments, WaterLoad load) {
    static final List<Stage> STAGES = List.of(
            Stage.DESIGN,
            Stage.FAILURE,
            Stage.BENDING,
            Stage.UNBONDED,
            Stage.LOWER_DESIGN,
            Stage.LOWER,
            Stage.LOWER_UNBONDED);

    /** Above this α, fans of cracks weaken a panel noticeably. */
    private static final double NARROW = 0.43;

    private static final Map<Stage, Columns> COLUMNS = new EnumMap<>(Stage.class);

    static {
        STAGES.forEach(stage -> COLUMNS.put(
                stage,
                new Columns(
                        stage.column(
                                "alpha",
                                "α",
                                RATIO,
                                0.5,
                                "distance of the central line from the sides, over the length"),
                        stage.column("beta", "β", RATIO, 1, "height of the central line, over the panel's"),
                        stage.column(
                                "beta_top",
                                "β_2",
                                RATIO,
                                1,
                                "height of an upright central line's top, over the panel's"),
                        stage.column("M_1", "M_1", KNM_PER_M, 2000, "moment of resistance of a level crack"),
                        stage.column("W_int", "W_int", KN, 1e5, "internal work"),
                        stage.column("u_water", "u", RATIO, 1, "central deflection at the water line"),
                        stage.column("W_low", "W_1", KN, 1e5, "external work below the central line"),
                        stage.column("W_mid", "W_2", KN, 1e5, "external work beside the central line"),
                        stage.column("W_high", "W_3", KN, 1e5, "external work above the central line"),
                        stage.column("W_ext", "W_ext", KN, 1e5, "external work"))));
    }

    private record Columns(
            NumberColumn alpha,
            NumberColumn beta,
            NumberColumn top,
            NumberColumn moment,
            NumberColumn internal,
            NumberColumn deflection,
            NumberColumn low,
            NumberColumn middle,
            NumberColumn high,
            NumberColumn external) {}

    /** The two works, and the pattern to draw. */
    record Worked(Step internal, Step external, Collapse collapse) {}

    static List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        COLUMNS.forEach((stage, c) -> {
            columns.addAll(WaterLoad.columns(stage));
            columns.addAll(Leaf.both(
                    stage.isLower()
                            ? List.of(c.moment, c.internal, c.external)
                            : List.of(
                                    c.alpha,
                                    c.beta,
                                    c.top,
                                    c.moment,
                                    c.internal,
                                    c.deflection,
                                    c.low,
                                    c.middle,
                                    c.high,
                                    c.external)));
        });
        return columns;
    }

    Worked work() {
        Strength strength = moments.strength();
        Pressure pressure = load.pressure();
        Columns c = Objects.requireNonNull(COLUMNS.get(load.stage()));
        Pattern pattern =
                load.stage() == Stage.DESIGN ? bending.search(strength, pressure) : bending.recall(strength, pressure);
        if (pattern instanceof Envelope envelope) {
            return envelope(c, envelope);
        }
        Leaf leaf = moments.leaf();
        Mechanism mechanism = (Mechanism) pattern;
        Citation source = load.stage().isLower() ? LowerPart.SOURCE : Collapse.OPTIMISATION;
        leaf.step(
                c.moment,
                () -> YIELD_LINES
                        .formula(moments.vertical(panel.height()))
                        .because("at the base; each line takes the weight above its own middle"));
        Step internal = leaf.step(
                c.internal,
                () -> source.found(
                        pattern.internalWork(strength),
                        KN,
                        load.stage().isLower()
                                ? "an envelope under a hogging crack "
                                        + new Quantity(mechanism.plate().height(), M) + " above the base"
                                : Collapse.evidence(leaf.w(), bending.best(strength, pressure))));
        Step external =
                leaf.step(c.external, () -> source.found(pattern.externalWork(pressure), KN, "of the same pattern"));
        return new Worked(internal, external, new Collapse(panel, leaf, mechanism, strength, pressure));
    }

    private Worked envelope(Columns c, Envelope found) {
        Leaf leaf = moments.leaf();
        Step l = panel.length();
        Step h = panel.height();
        if (found.alpha() > NARROW && load.stage() == Stage.BENDING) {
            leaf.w()
                    .warn("This panel is narrow for the envelope pattern, so D_u and D_bend may be overestimates."
                            + " The other results allow for its lower part folding alone. Set"
                            + " Method to general for the best estimate.");
        }
        String basis = found.isLevel() ? "the critical pattern" : "the critical pattern, whose central line is upright";
        Step alpha = leaf.step(c.alpha, () -> YIELD_LINES.found(found.alpha(), RATIO, basis));
        Step beta = leaf.step(c.beta, () -> YIELD_LINES.found(found.lower() / h.value(), RATIO, ""));
        Step top = found.isLevel()
                ? beta
                : leaf.step(c.top, () -> YIELD_LINES.found(found.upper() / h.value(), RATIO, ""));
        Expr lower = beta.times(h);
        Expr above = h.minus(top.times(h));
        Step moment = leaf.step(
                c.moment,
                () -> YIELD_LINES
                        .formula(moments.vertical(
                                found.isLevel()
                                        ? above
                                        : h.minus(beta.plus(top).times(h).over(2))))
                        .because("at the central line" + (moments.bonded() ? "" : ", with no bond")));
        Step internal = leaf.step(
                c.internal,
                () -> YIELD_LINES.formula(moment.times(l)
                        .times(of(1).over(lower).plus(of(1).over(above)))
                        .plus(of(2).times(moments.horizontal()).times(h).over(alpha.times(l)))));
        Step external = leaf.step(c.external, () -> external(c, alpha, lower, top.times(h), above));
        double side = alpha.value() * l.value();
        return new Worked(
                internal,
                external,
                new Collapse(
                        panel,
                        leaf,
                        Roof.of(bending.plate(), above.value(), lower.value(), side, side),
                        Strength.uniform(moment.value(), moments.horizontal().value()),
                        load.pressure()));
    }

    /** The integral of p·u·L·(1 − αu) up each zone of the pattern that the water reaches. */
    private Derivation external(Columns c, Step alpha, Expr lower, Expr upper, Expr above) {
        Leaf leaf = moments.leaf();
        Step l = panel.length();
        Step depth = load.depth();
        Step base = load.base();
        Step weight = load.weight();
        BiFunction<Expr, Integer, Expr> upTo =
                (u, n) -> u.pow(n).over(n).minus(alpha.times(u.pow(n + 1)).over(n + 1));
        IntFunction<Expr> whole = n -> of(1).over(n).minus(alpha.over(n + 1));
        Function<IntFunction<Expr>, Expr> low = shape -> l.times(lower)
                .times(base.times(shape.apply(2)).minus(weight.times(lower).times(shape.apply(3))));
        if (!depth.exceeds(lower)) {
            Step u = leaf.step(c.deflection, () -> GEOMETRY.formula(depth.over(lower)));
            return YIELD_LINES.formula(low.apply(n -> upTo.apply(u, n))).because("the water is below the central line");
        }
        List<Step> zones = new ArrayList<>(List.of(leaf.step(c.low, () -> YIELD_LINES.formula(low.apply(whole)))));
        if (upper.exceeds(lower)) {
            Expr wet = depth.exceeds(upper) ? upper : depth;
            zones.add(leaf.step(
                    c.middle,
                    () -> YIELD_LINES.formula(l.times(of(1).minus(alpha))
                            .times(wet.minus(lower))
                            .times(base.minus(weight.times(lower.plus(wet)).over(2))))));
        }
        if (depth.exceeds(upper)) {
            Step u = leaf.step(
                    c.deflection,
                    () -> GEOMETRY.formula(panel.height().minus(depth).over(above)));
            IntFunction<Expr> shape = n -> of(1).minus(u.pow(n))
                    .over(n)
                    .minus(alpha.times(of(1).minus(u.pow(n + 1))).over(n + 1));
            zones.add(leaf.step(
                    c.high,
                    () -> YIELD_LINES.formula(l.times(above)
                            .times(base.minus(weight.times(panel.height()))
                                    .times(shape.apply(2))
                                    .plus(weight.times(above).times(shape.apply(3)))))));
        }
        return YIELD_LINES.formula(Expr.sum(zones));
    }
}
