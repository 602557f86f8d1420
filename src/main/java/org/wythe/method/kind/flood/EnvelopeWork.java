package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.kind.flood.Flood.YIELD_LINES;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Collapse;
import org.wythe.method.shared.yieldline.Mechanism;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Roof;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.schedule.NumberColumn;

/**
 * The work of the envelope pattern, a step to a method, as Herbert et al. set it out in their Section 4.1. The central
 * line is at βH, and its ends are αL from the sides. External work is the integral of p·u·L·(1 − αu) up the wall, where
 * u is the central deflection.
 */
record EnvelopeWork(Panel panel, Moments moments, WaterLoad load, Envelope found) {
    private static final NumberColumn ALPHA =
            Stage.repeated("alpha", "α", RATIO, 0.5, "distance of the central line from the sides, over the length");
    private static final NumberColumn BETA =
            Stage.repeated("beta", "β", RATIO, 1, "height of the central line, over the panel's");
    private static final NumberColumn BETA_TOP =
            Stage.repeated("beta_top", "β_2", RATIO, 1, "height of an upright central line's top, over the panel's");
    private static final NumberColumn AT_WATER =
            Stage.repeated("u_water", "u", RATIO, 1, "central deflection at the water line");
    private static final NumberColumn BELOW =
            Stage.repeated("W_low", "W_1", KN, 1e5, "external work below the central line");
    private static final NumberColumn BESIDE =
            Stage.repeated("W_mid", "W_2", KN, 1e5, "external work beside the central line");
    private static final NumberColumn ABOVE =
            Stage.repeated("W_high", "W_3", KN, 1e5, "external work above the central line");

    static final List<NumberColumn> COLUMNS = List.of(
            ALPHA, BETA, BETA_TOP, Balance.MOMENT, Balance.INTERNAL, AT_WATER, BELOW, BESIDE, ABOVE, Balance.EXTERNAL);

    /** Above this α, fans of cracks weaken a panel noticeably. */
    private static final double NARROW = 0.43;

    Balance balance() {
        if (found.alpha() > NARROW && load.stage() == Stage.BENDING) {
            leaf().w()
                    .warn("This panel is narrow for the envelope pattern, so D_u and D_bend may be overestimates."
                            + " The other results allow for its lower part folding alone."
                            + " The general method would estimate them better.");
        }
        double side = alpha().value() * panel.length().value();
        Mechanism pattern =
                Roof.of(Plate.of(panel), upperHeight().value(), lowerHeight().value(), side, side);
        return new Balance(
                internalWork(),
                externalWork(),
                new Collapse(
                        panel,
                        leaf(),
                        pattern,
                        Strength.uniform(
                                levelMoment().value(), moments.horizontal().value()),
                        load.pressure()));
    }

    private Step alpha() {
        return leaf().step(
                        ALPHA,
                        () -> YIELD_LINES.found(
                                found.alpha(),
                                RATIO,
                                found.isLevel()
                                        ? "the critical pattern"
                                        : "the critical pattern, whose central line is upright"));
    }

    private Step beta() {
        return leaf().step(
                        BETA,
                        () -> YIELD_LINES.found(found.lower() / panel.height().value(), RATIO, ""));
    }

    /** The same as β, where the central line is level. */
    private Step betaTop() {
        return found.isLevel()
                ? beta()
                : leaf().step(
                                BETA_TOP,
                                () -> YIELD_LINES.found(
                                        found.upper() / panel.height().value(), RATIO, ""));
    }

    /** βH. */
    private Expr lowerHeight() {
        return beta().times(panel.height());
    }

    private Expr centralTop() {
        return betaTop().times(panel.height());
    }

    /** H − βH. */
    private Expr upperHeight() {
        return panel.height().minus(centralTop());
    }

    private Step levelMoment() {
        Step h = panel.height();
        Expr belowTop = found.isLevel()
                ? upperHeight()
                : h.minus(beta().plus(betaTop()).times(h).over(2));
        return leaf().step(
                        Balance.MOMENT,
                        () -> YIELD_LINES
                                .formula(moments.vertical(belowTop))
                                .because("at the central line" + (moments.bonded() ? "" : ", with no bond")));
    }

    /** M_1·L·(1/βH + 1/(H − βH)) + 2·M_2·H/(αL). */
    private Step internalWork() {
        Step l = panel.length();
        Expr level = levelMoment().times(l).times(of(1).over(lowerHeight()).plus(of(1).over(upperHeight())));
        Expr upright = of(2).times(moments.horizontal()).times(panel.height()).over(alpha().times(l));
        return leaf().step(Balance.INTERNAL, () -> YIELD_LINES.formula(level.plus(upright)));
    }

    /** The sum over the zones that the water reaches. */
    private Step externalWork() {
        return leaf().step(
                        Balance.EXTERNAL,
                        load.depth().exceeds(lowerHeight()) ? this::overZones : this::underShallowWater);
    }

    private Derivation overZones() {
        List<Step> zones = new ArrayList<>(List.of(workBelow()));
        if (centralTop().exceeds(lowerHeight())) {
            zones.add(workBeside());
        }
        if (load.depth().exceeds(centralTop())) {
            zones.add(workAbove());
        }
        return YIELD_LINES.formula(Expr.sum(zones));
    }

    private Derivation underShallowWater() {
        Step u = leaf().step(AT_WATER, () -> GEOMETRY.formula(load.depth().over(lowerHeight())));
        Expr first = u.pow(2).over(2).minus(alpha().times(u.pow(3)).over(3));
        Expr second = u.pow(3).over(3).minus(alpha().times(u.pow(4)).over(4));
        return YIELD_LINES.formula(inLowerZone(first, second)).because("the water is below the central line");
    }

    private Step workBelow() {
        Expr first = of(1).over(2).minus(alpha().over(3));
        Expr second = of(1).over(3).minus(alpha().over(4));
        return leaf().step(BELOW, () -> YIELD_LINES.formula(inLowerZone(first, second)));
    }

    /** Here p = p_0 − γ_w·βH·u. The two terms are the integrals of u·(1 − αu) and u²·(1 − αu). */
    private Expr inLowerZone(Expr first, Expr second) {
        return panel.length()
                .times(lowerHeight())
                .times(load.base()
                        .times(first)
                        .minus(load.weight().times(lowerHeight()).times(second)));
    }

    /** Here u = 1, so the mean pressure does the work. */
    private Step workBeside() {
        Expr wet = load.depth().exceeds(centralTop()) ? centralTop() : load.depth();
        Expr mean =
                load.base().minus(load.weight().times(lowerHeight().plus(wet)).over(2));
        return leaf().step(
                        BESIDE,
                        () -> YIELD_LINES.formula(panel.length()
                                .times(of(1).minus(alpha()))
                                .times(wet.minus(lowerHeight()))
                                .times(mean)));
    }

    /** Here p = p_0 − γ_w·H + γ_w·(H − βH)·u, and u runs from its value at the water line to 1. */
    private Step workAbove() {
        return leaf().step(ABOVE, this::inUpperZone);
    }

    private Derivation inUpperZone() {
        Step u = leaf().step(
                        AT_WATER,
                        () -> GEOMETRY.formula(
                                panel.height().minus(load.depth()).over(upperHeight())));
        Expr first = of(1).minus(u.pow(2))
                .over(2)
                .minus(alpha().times(of(1).minus(u.pow(3))).over(3));
        Expr second = of(1).minus(u.pow(3))
                .over(3)
                .minus(alpha().times(of(1).minus(u.pow(4))).over(4));
        Expr atTop = load.base().minus(load.weight().times(panel.height()));
        return YIELD_LINES.formula(panel.length()
                .times(upperHeight())
                .times(atTop.times(first)
                        .plus(load.weight().times(upperHeight()).times(second))));
    }

    private Leaf leaf() {
        return moments.leaf();
    }
}
