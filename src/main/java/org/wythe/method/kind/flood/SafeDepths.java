package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.min;
import static org.wythe.method.kind.flood.Flood.YIELD_LINES;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.standard.en1996.Ties;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** The depths at which a wall fails and is safe, each found by a search and then shown to balance. */
record SafeDepths(Working w, Assessment wall) {
    private static final Topic ANSWERS = new Topic(Part.RESULTS, "Safe depth");
    static final Citation SAFE = Flood.HERBERT.at("Section 4.2");

    static final NumberColumn D_U =
            depth(Stage.FAILURE.topic(), "D_u", "depth at which the wall fails, with no factors");
    static final NumberColumn D_BEND = depth(Stage.BENDING.topic(), "D_bend", "safe depth in bending");
    static final NumberColumn D_BARE =
            depth(Stage.UNBONDED.topic(), "D_bend_unbonded", "safe depth in bending with no bond");

    static final NumberColumn D_LOWER =
            depth(Stage.LOWER.topic(), "D_lower", "safe depth for the lower part folding alone");
    static final NumberColumn D_LOWER_BARE =
            depth(Stage.LOWER_UNBONDED.topic(), "D_lower_unbonded", "safe depth for the lower part with no bond");

    static final NumberColumn D_TIES = depth(Stage.TIES.topic(), "D_ties", "depth at which the ties are used up");
    static final NumberColumn D_LOADED = depth(ANSWERS, "D_loaded", "safe depth under the load on top");
    static final NumberColumn D_SAFE = depth(ANSWERS, "D_safe", "safe depth for a short flood");
    static final NumberColumn D_UNBONDED = depth(ANSWERS, "D_unbonded", "safe depth for water that stands");
    static final NumberColumn BALANCE = Stage.repeated("balance", "λ", RATIO, 1000, "resistance over load");

    /** The depths in bending, and the other limits on the safe depth. */
    record Depths(Step failure, Step bent, Step bonded, Step bare, List<Step> others, Step safe, Step standing) {}

    Depths find() {
        Step failure = solve(Stage.FAILURE, D_U);
        Step bent = solve(Stage.BENDING, D_BEND);
        Step bare = solve(Stage.UNBONDED, D_BARE);
        List<Step> others = otherLimits();
        Step bonded = wall.foldsLower(Stage.BENDING, bent) ? solve(Stage.LOWER, D_LOWER) : bent;
        Step unbonded = wall.foldsLower(Stage.UNBONDED, bare) ? solve(Stage.LOWER_UNBONDED, D_LOWER_BARE) : bare;
        return new Depths(
                failure,
                bent,
                bonded,
                bare,
                others,
                w.step(D_SAFE, () -> least(bent, bonded, others)),
                w.step(D_UNBONDED, () -> least(bare, unbonded, others)));
    }

    /** Finds a depth, and shows that the work balances there. */
    private Step solve(Stage stage, NumberColumn column) {
        boolean factored = stage != Stage.FAILURE;
        Step depth = w.step(
                column,
                () -> YIELD_LINES.found(
                        wall.patterns(stage)
                                .depth(
                                        wall.strengths(stage),
                                        factored ? w.input(Water.GAMMA_F).value() : 1),
                        M,
                        "checked below"));
        if (depth.exceeds(wall.panel().height())) {
            throw w.fault(column, column.name() + " is above the panel's top. Enter at most the Height.");
        }
        Step balance = w.in(stage.scope()).step(BALANCE, () -> {
            List<Balance> balances = wall.balances(WaterLoad.of(wall.water(), stage, depth));
            return YIELD_LINES
                    .formula(
                            factored
                                    ? wall.resistance(balances, Optional.of(w.input(Water.GAMMA_F)))
                                    : Expr.sum(balances.stream()
                                            .map(each -> each.internal().over(each.external()))
                                            .toList()))
                    .because(
                            wall.panel().height().exceeds(depth)
                                    ? "1 at the depth sought"
                                    : "over 1, as the water reaches the top first");
        });
        w.answer(depth);
        w.answer(balance);
        if (balance.value() < 0.99
                || (balance.value() > 1.01 && wall.panel().height().exceeds(depth))) {
            w.warn("The work does not balance at " + depth.key() + ": resistance over load is " + balance.quantity()
                    + ". Do not rely on that depth; check any given values.");
        }
        return depth;
    }

    private List<Step> otherLimits() {
        List<Step> limits = new ArrayList<>(List.of(new BaseShear(wall.water(), wall.panel()).depth()));
        Ties ties = new Ties(w);
        if (wall.panel().isCavityWall()) {
            limits.add(w.step(
                    D_TIES,
                    () -> STATICS.found(
                            PatternSearch.root(wall.panel().height().value(), depth -> wall.tieUtilisation(depth) > 1),
                            M,
                            "where the inner leaf's share of the design pressure at the base, over the number"
                                    + " of ties, is "
                                    + ties.resistance().shown())));
        }
        double share = TopLoad.canBeChecked(wall.whole()) ? TopLoad.share(w, wall.isLoadedLeafWet()) : 1;
        if (share < 1 || w.has(D_LOADED)) {
            limits.add(w.step(D_LOADED, () -> underLoad(share)));
        }
        return limits;
    }

    private Derivation underLoad(double share) {
        Stream.of(DEAD_LOAD, LIVE_LOAD, ECCENTRICITY)
                .filter(w::has)
                .map(w::input)
                .forEach(w::relyOn);
        if (share == 0) {
            return Citation.OURS.found(0, M, "the wall does not pass under that load alone");
        }
        double factor = w.input(Water.GAMMA_F).value() / share;
        return Citation.OURS.found(
                Stream.concat(Stream.of(wall.bending()), wall.lower().stream())
                        .mapToDouble(patterns -> patterns.depth(wall.strengths(Stage.BENDING), factor))
                        .min()
                        .orElseThrow(),
                M,
                "where the utilisation in bending is " + Numbers.brief(share)
                        + ", the most with which the wall also carries its load");
    }

    private static Derivation least(Step whole, Step lower, List<Step> others) {
        Step[] depths = Stream.concat(Stream.of(whole, lower), others.stream())
                .distinct()
                .toArray(Step[]::new);
        Step least = Collections.min(List.of(depths), Comparator.comparingDouble(Step::value));
        return SAFE.formula(min(depths)).because("the " + least.term().meaning() + " governs");
    }

    private static NumberColumn depth(Topic topic, String key, String meaning) {
        return result(topic, key, key.replace("d_unbonded", "d,0").replace("r_unbonded", "r,0"), M, 0.001, 30, meaning);
    }
}
