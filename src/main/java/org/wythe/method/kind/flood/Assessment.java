package org.wythe.method.kind.flood;

import static org.wythe.method.kind.flood.Flood.YIELD_LINES;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.PA;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.method.standard.bs5628.LimitingDimensions;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1996.Compressive;
import org.wythe.method.standard.en1996.Factors;
import org.wythe.method.standard.en1996.Ties;
import org.wythe.method.standard.en1996.Vertical;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** One wall's checks at its design depth, and what it says of its safe depths.
 *
 * @param panel the leaves that are counted on to hold the water
 * @param lower the patterns of its lower part alone, which the envelope lacks and the general method has
 */
record Assessment(
        Working w, Panel whole, Panel panel, Water water, PatternSearch bending, Optional<PatternSearch> lower) {
    /** The depths to which published guidance lets a house be sealed. */
    static final List<Double> RULES_OF_THUMB = List.of(0.6, 0.9);

    static final NumberColumn P_ED = result(
                    Stage.DESIGN.topic(), "p_Ed", "p_Ed", KPA, 0, 1000, "design pressure at the base")
            .adverseUnless(0);
    static final NumberColumn P_RD = result(
            Stage.DESIGN.topic(),
            "p_Rd",
            "p_Rd",
            KPA,
            0,
            1000,
            "pressure at the base that the wall resists, at this depth");

    static List<Column> columns() {
        return Column.all(
                Column.declaredIn(Assessment.class, SafeDepths.class),
                Stage.LOWER_DESIGN.scope().copies(List.of(P_RD)),
                Stream.of(Stage.BENDING, Stage.UNBONDED, Stage.LOWER, Stage.LOWER_UNBONDED)
                        .<Column>map(stage -> stage.scope().copy(SafeDepths.BALANCE))
                        .toList());
    }

    /** The outer leaf of a cavity wall holds the water alone, unless ties of a known strength let the two hold more. */
    static Assessment of(Working w) {
        Code.EUROCODE_6.require(w);
        Panel whole = Panel.of(w);
        return of(w, whole, !whole.isCavityWall() || (new Ties(w).areKnown() && isBetterTogether(w)));
    }

    private static boolean isBetterTogether(Working w) {
        Function<Boolean, Double> merit = together -> w.isTrial()
                ? -w.trial(trial -> of(trial, Panel.of(trial), together).check())
                        .utilisation()
                : w.trial(trial -> new SafeDepths(trial, of(trial, Panel.of(trial), together)).find())
                        .step(SafeDepths.D_SAFE.key())
                        .map(Step::value)
                        .orElse(0.0);
        return !(merit.apply(false) > merit.apply(true));
    }

    private static Assessment of(Working w, Panel whole, boolean together) {
        Panel panel =
                together ? whole : Panel.of(whole.face(), List.of(whole.leaves().get(1)));
        Water water = new Water(w);
        return new Assessment(
                w,
                whole,
                panel,
                water,
                new PatternSearch(water, panel, false),
                PatternSearch.isGeneral(w) ? Optional.empty() : Optional.of(new PatternSearch(water, panel, true)));
    }

    /** Makes the checks at the design depth, and returns the patterns behind them. */
    List<Balance> check() {
        WaterLoad load = WaterLoad.of(water, Stage.DESIGN, designDepth());
        List<Balance> balances = balances(load);
        Step action = w.step(
                P_ED, () -> En1990.FUNDAMENTAL.formula(w.input(Water.GAMMA_F).times(load.base())));
        Expr resisted = resistance(balances, Optional.empty()).times(load.base());
        Step least = w.step(P_RD, () -> YIELD_LINES.formula(resisted));
        w.check("Bending", action, least, YIELD_LINES);
        Expr tied = action.times(resistance(balances.subList(0, 1), Optional.empty()))
                .over(resistance(balances, Optional.empty()));
        if (foldsLower(Stage.DESIGN, load.depth())) {
            WaterLoad same = WaterLoad.of(water, Stage.LOWER_DESIGN, load.depth());
            balances = balances(same);
            Expr resistance = resistance(balances, Optional.empty()).times(same.base());
            Working part = w.in(Stage.LOWER_DESIGN.scope());
            Step folded = part.step(P_RD, () -> LowerPart.SOURCE.formula(resistance));
            part.check("Bending", action, folded, LowerPart.SOURCE);
            least = least.exceeds(folded) ? folded : least;
        }
        BaseShear shear = new BaseShear(water, panel);
        w.check(shear.name(), shear.action(load), shear.resistance(), BaseShear.CLAUSE);
        if (panel.isCavityWall()) {
            new Ties(w).check(tied);
        }
        new LimitingDimensions(whole).check(true);
        checkVerticalLoad(action, least);
        return balances;
    }

    /** Not where the outer leaf holds the water alone, as the load is on the inner. */
    boolean isLoadedLeafWet() {
        return !panel.inner().outer();
    }

    private void checkVerticalLoad(Step pressure, Step resistance) {
        if (!Vertical.isLoaded(w)) {
            Vertical.excuse(w, "There is no load on top.");
        } else if (TopLoad.canBeChecked(whole)) {
            new Vertical(whole).check();
            if (isLoadedLeafWet()) {
                new TopLoad(whole, resistance).check(pressure);
            }
        } else {
            leaveTopLoad();
            if (isHeavilyLoaded()) {
                w.ifNothingFails(() -> {
                    throw w.lacks(
                            Compressive.F_K,
                            "The load on top is over 0.3 MPa, and cannot be checked without f_k. Enter it, or"
                                    + " the Unit strength and Unit height.");
                });
            }
        }
    }

    private void leaveTopLoad() {
        w.notChecked("Vertical load: f_k is not known.");
        w.caveat(
                Compressive.F_K,
                "the load on top is not checked",
                "The load on top is not checked, as f_k is not known.");
    }

    private boolean isHeavilyLoaded() {
        return w.relyOn(w.input(DEAD_LOAD))
                .plus(w.relyOn(w.input(LIVE_LOAD)))
                .over(w.input(THICKNESS))
                .exceeds(Expr.of(0.3, MPA));
    }

    /** With no Flood depth there is no verdict, but no depth is called safe that would fail if it were entered. */
    private boolean isSoundWhenDry() {
        boolean unchecked = Vertical.isLoaded(w) && !TopLoad.canBeChecked(whole);
        if (unchecked) {
            leaveTopLoad();
        }
        boolean tooLarge = w.trial(trial -> new LimitingDimensions(Panel.of(trial)).check(true))
                        .verdict()
                == Verdict.NOT_SUITABLE;
        if (tooLarge) {
            w.caveat(
                    THICKNESS,
                    "it is beyond the limiting dimensions",
                    "The panel is beyond the limiting dimensions of BS 5628, so it fails under any Flood depth.");
        }
        return !tooLarge && !(unchecked && isHeavilyLoaded());
    }

    void makeInFull() {
        boolean loaded = w.has(Water.DEPTH);
        if (loaded) {
            designDepth();
        } else {
            Stream.of(DEAD_LOAD, LIVE_LOAD, ECCENTRICITY)
                    .forEach(column -> w.notNeeded(column, "With no Flood depth, only the safe depth is found."));
        }
        boolean sound = loaded || isSoundWhenDry();
        listLimits();
        SafeDepths.Depths depths = new SafeDepths(w, this).find();
        Step safe = depths.safe();
        Step bent = depths.bent();
        Step bonded = depths.bonded();
        if (loaded && designDepth().exceeds(depths.standing()) && !designDepth().exceeds(safe)) {
            w.warn("The Flood depth is above D_unbonded: the wall relies on bond, so the water must not stand.");
        }
        if (loaded && Stream.of(safe, bent, bonded).anyMatch(depth -> depth.origin() == Origin.GIVEN)) {
            w.check("Given safe depth", designDepth(), safe, SafeDepths.SAFE);
        } else if (loaded && w.hasAny(column -> column.key().matches("(alpha|beta|beta_top)_design.*"))) {
            // A given pattern is only an upper bound, so the critical one must hold too.
            w.check("Safe depth", designDepth(), safe, SafeDepths.SAFE);
        }
        Stream.concat(Stream.of(depths.failure(), bent, depths.bare()), depths.others().stream())
                .filter(depth -> !panel.height().exceeds(depth))
                .forEach(depth -> w.warn(
                        depth.key() + " is not reached below the panel's top, so it is given as the panel's height."));
        for (double rule : RULES_OF_THUMB) {
            w.conclude(rule + " m is "
                    + (Expr.of(rule, M).exceeds(safe) ? "NOT safe" : sound ? "safe" : "not shown to be safe"));
        }
        WaterLoad shown = loaded
                ? WaterLoad.of(water, Stage.DESIGN, designDepth())
                : WaterLoad.of(water, bonded.equals(bent) ? Stage.BENDING : Stage.LOWER, bonded);
        (loaded ? check() : balances(shown))
                .forEach(worked -> worked.collapse()
                        .show(
                                "at " + shown.stage().depth() + ", unfactored",
                                shown.base(),
                                Optional.of(shown.depth())));
        new BaseShear(water, panel).describeBond(safe);
        if (loaded) {
            WaterReactions.add(w, panel, shown);
        }
        DepthChart.add(this, safe);
    }

    /** Each leaf's strength over its partial factor, if the stage has factors. */
    List<Strength> strengths(Stage stage) {
        return panel.leaves().stream()
                .map(leaf -> new Moments(leaf, stage.isBonded())
                        .strength(panel)
                        .over(
                                stage == Stage.FAILURE
                                        ? 1
                                        : new Factors(leaf).flexure().value()))
                .toList();
    }

    private Step designDepth() {
        Step depth = w.input(Water.DEPTH);
        if (depth.exceeds(panel.height())) {
            throw new OutsideMethod("The Flood depth of " + depth.quantity() + " is above the panel's top, at "
                    + panel.height().quantity() + ".");
        }
        return depth;
    }

    List<Balance> balances(WaterLoad load) {
        return panel.leaves().stream()
                .map(leaf -> Balance.of(panel, patterns(load.stage()), leaf, load))
                .toList();
    }

    /** The leaves' design internal work over the external, which may be factored too. */
    Expr resistance(List<Balance> balances, Optional<Step> loadFactor) {
        return Expr.sum(balances.stream()
                .map(worked -> {
                    Step material = new Factors(worked.collapse().leaf()).flexure();
                    return worked.internal()
                            .over(loadFactor
                                    .map(material::times)
                                    .orElse(material)
                                    .times(worked.external()));
                })
                .toList());
    }

    PatternSearch patterns(Stage stage) {
        return stage.isLower() ? lower.orElseThrow() : bending;
    }

    /** Whether the lower part alone is weaker than the envelope at a depth. */
    boolean foldsLower(Stage stage, Step depth) {
        return lower.filter(part -> part.loadFactor(strengths(stage), depth.value())
                        < 0.999 * bending.loadFactor(strengths(stage), depth.value()))
                .isPresent();
    }

    double tieUtilisation(double depth) {
        Ties ties = new Ties(w);
        List<Strength> leaves = strengths(Stage.BENDING);
        double share = bending.loadFactors(leaves.subList(0, 1)).applyAsDouble(depth)
                / bending.loadFactors(leaves).applyAsDouble(depth);
        return share
                * ties.force(w.input(Water.GAMMA_F)
                                .times(Expr.of(water.at(depth).at(0), PA)))
                        .value()
                / ties.resistance().value();
    }

    /** On a membrane it takes weight away, and with a sill under water it narrows a joint that is not checked. */
    private boolean weakensAJoint(Opening opening) {
        double sill = opening.sill().value();
        return sill > 0
                && (BaseJoint.isMembrane(w)
                        || (w.has(Water.DEPTH) && w.input(Water.DEPTH).value() > sill));
    }

    private void listLimits() {
        w.assume("The wall is sealed, and dry inside. Like the source, D_safe and the checks"
                + " rely on bond, because a flood is short-lived."
                + " Eurocode 6 bars f_xk1 under permanent lateral load, so D_unbonded is"
                + " the safe depth for water that stands.");
        w.assume("Failure is sudden: the wall gives little warning.");
        w.notChecked("Debris, waves, scour, seepage and uplift of the floor.");
        w.notChecked("Wind, the supports themselves, and shear at the top"
                + (panel.edges().bottom().isHeld() ? " and sides." : "."));
        if (!water.flows()) {
            w.assume("The water is still.");
        }
        if (panel.openings().stream().anyMatch(this::weakensAJoint)) {
            w.caveat(
                    BaseJoint.COLUMN,
                    "check shear beside the openings",
                    "Shear is checked at the base alone, on the weight of an unbroken wall. Check the joint at"
                            + " a low sill, and the friction on a membrane, separately.");
        }
        if (whole.isCavityWall()) {
            w.conclude(panel.isCavityWall() ? "both leaves, through their ties" : "the outer leaf alone");
            w.assume("The outer leaf holds the water and the cavity stays dry. If"
                    + " it fills, check the inner leaf alone.");
        }
        if (panel.openings().stream().anyMatch(opening -> opening.spans() == Opening.Spans.NONE)) {
            w.warn("An opening that spans to none puts no load on the wall. The results hold only if water"
                    + " stays below its sill, or is held back by something that does not bear on this wall.");
        }
    }
}
