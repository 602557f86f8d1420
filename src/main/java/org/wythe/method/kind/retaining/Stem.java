package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.kind.retaining.Actions.factored;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Unreinforced;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.shared.retaining.EarthCase;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The masonry above the base. Its moment and shear at each joint are the worst of the cases. */
record Stem(Working w, Actions actions, Rules rules, List<Pressures> cases) {
    private static final Topic EFFECTS = ReinforcedSection.M_ED.term().topic();
    private static final Topic GRAVITY = new Topic(Part.CAPACITY, "Gravity stem");
    private static final Scope FROM_FRONT = Arrangement.LIGHT_FROM_FRONT.scope();
    private static final String BENDING = "Stem bending";
    private static final String SHEARING = "Stem shear";
    private static final Scope PLAIN = Scope.of("_plain", "u", ", without the bars");
    static final ChoiceColumn<Form> FORM =
            SCHEDULE.choice("Stem", Form.class, "way in which the stem resists the soil");
    private static final NumberColumn MOMENT =
            result(EFFECTS, "M_stem", "M", KNM_PER_M, 0, 1e4, "design moment in the stem");
    private static final NumberColumn SHEAR =
            result(EFFECTS, "V_stem", "V", KN_PER_M, 0, 1e4, "design shear in the stem");
    private static final NumberColumn OFF_CENTRE = result(
            EFFECTS, "M_offset", "M_g", KNM_PER_M, 0, 1e4, "moment of the weight above about the joint's middle");
    private static final NumberColumn TURNING = result(
            EFFECTS,
            "z_turning",
            "z_0",
            M,
            0,
            30,
            "depth in the soil at which wind from the front bends the stem most");
    private static final NumberColumn LOAD =
            result(GRAVITY, "N_joint", "N_j", KN_PER_M, 0, 1e4, "least design weight on the joint");
    private static final NumberColumn COMPRESSED =
            result(GRAVITY, "t_compressed", "t_c", MM, 0, 2000, "thickness of the joint that is in compression");
    private static final NumberColumn STRESS =
            result(GRAVITY, "sigma_joint", "σ_j", MPA, 0, 50, "mean stress on that thickness");

    enum Form implements Choice {
        REINFORCED,
        GRAVITY;

        @Override
        public List<String> spellings() {
            return this == GRAVITY ? List.of("mass", "unreinforced") : List.of();
        }
    }

    static List<Column> columns() {
        List<Column> effects = Rules.scopes(each -> !each.isForOverturningOnly()).stream()
                .flatMap(each -> each.copies(List.of(MOMENT, SHEAR)).stream())
                .toList();
        List<Column> resistances = List.of(ReinforcedSection.M_RD, ReinforcedSection.V_RD);
        return Column.all(
                Scope.each(
                        Profile.STEPS,
                        Column.all(
                                effects,
                                List.of(
                                        OFF_CENTRE,
                                        ReinforcedSection.M_ED,
                                        ReinforcedSection.V_ED,
                                        LOAD,
                                        COMPRESSED,
                                        STRESS),
                                resistances)),
                Column.declaredIn(ReinforcedSection.class),
                List.of(TURNING),
                FROM_FRONT.copies(Column.all(
                        List.of(ReinforcedSection.M_ED, ReinforcedSection.V_ED), ReinforcedSection.repeated())),
                PLAIN.copies(resistances));
    }

    /** A stem that stands without its bars passes. */
    void checkReinforced(ReinforcedSection section, BooleanSupplier standsWithout) {
        if (w.firstPassing(List.of(() -> withBars(section), () -> {
                    if (!standsWithout.getAsBoolean()) {
                        throw new OutsideMethod("The stem does not stand without its bars.");
                    }
                    checkWithoutBars();
                }))
                > 0) {
            w.conclude("stands without its bars");
        }
    }

    void checkWithoutBars() {
        checkJoint(0, w.in(PLAIN));
    }

    void checkGravity() {
        List<Profile.Tier> tiers = actions.wall().tiers();
        IntStream.range(0, tiers.size())
                .forEach(i -> checkJoint(i, w.in(tiers.get(i).scope())));
    }

    private void withBars(ReinforcedSection section) {
        Profile.Tier foot = actions.wall().foot();
        section.checkBending(BENDING, governing(foot, Pressures::momentAt), moment(0));
        section.checkShear(SHEARING, governing(foot, Pressures::shearAt), shear(foot), rules.masonry(), () -> load(0));
        actions.parapet().ifPresent(this::checkFromFront);
        section.checkDetailing(false);
    }

    /** The moment grows below the ground until the soil has taken up the wind's force. */
    private void checkFromFront(Parapet parapet) {
        Working scoped = w.in(FROM_FRONT);
        EarthCase combination = cases.get(0).combination();
        Soil soil = actions.soil();
        Expr resisting = factored(
                combination.weight(), soil.horizontal(soil.coefficient()).times(soil.weight()));
        Step depth = w.step(
                TURNING,
                () -> STATICS.formula(min(
                        actions.wall().retained(),
                        of(2).times(parapet.force()).over(resisting).sqrt())));
        ReinforcedSection section = rules.stem().apply(new Bars(scoped, Bars.Tension.FRONT));
        section.checkBending(
                BENDING,
                combination.name(),
                scoped.step(
                        ReinforcedSection.M_ED,
                        () -> STATICS.formula(parapet.force()
                                .times(parapet.height().over(2).plus(depth))
                                .minus(resisting.times(depth.pow(3)).over(6)))));
        section.checkShear(
                SHEARING,
                combination.name(),
                scoped.step(ReinforcedSection.V_ED, () -> STATICS.formula(parapet.force())),
                rules.masonry(),
                () -> load(0));
    }

    private void checkJoint(int index, Working joint) {
        Profile.Tier tier = actions.wall().tiers().get(index);
        Unreinforced masonry = rules.masonry();
        Step thickness = tier.thickness();
        Step moment = moment(index);
        Step load = load(index);
        Step bending = joint.step(ReinforcedSection.M_RD, () -> masonry.unbondedMoment(load, thickness));
        joint.in(Scope.ofCase(governing(tier, Pressures::momentAt)))
                .check(BENDING, moment, bending, bending.derivation().citation());
        Step compressed = joint.step(
                COMPRESSED,
                () -> STATICS.formula(max(
                        min(
                                masonry.beddedWidth(thickness),
                                of(3).times(thickness.over(2).minus(moment.over(load)))),
                        of(0, MM))));
        // A joint that has opened right through is left with friction.
        boolean open = compressed.value() <= 0;
        Step width = open ? thickness : compressed;
        Step stress = joint.step(STRESS, () -> STATICS.formula(load.over(width)));
        boolean onMembrane = index == 0 && BaseJoint.isMembrane(w);
        Step sliding = joint.step(ReinforcedSection.V_RD, () -> masonry.sliding(stress, width, onMembrane || open));
        Step shear = shear(tier);
        joint.in(Scope.ofCase(governing(tier, Pressures::shearAt)))
                .check(SHEARING, shear, sliding, sliding.derivation().citation());
        if (index == 0 && !onMembrane && !w.isTrial()) {
            BaseJoint.assumeBonded(
                    w,
                    shear.exceeds(masonry.sliding(stress, width, true).expr()),
                    "only friction would resist the stem's shear");
        }
    }

    private Step load(int index) {
        return w.in(actions.wall().tiers().get(index).scope())
                .step(
                        LOAD,
                        () -> least().citation()
                                .formula(factored(
                                        least().weight(),
                                        Weights.Block.weightOf(Weights.above(w, actions.wall(), index)))));
    }

    private Step moment(int index) {
        Profile.Tier tier = actions.wall().tiers().get(index);
        Working joint = w.in(tier.scope());
        return joint.step(ReinforcedSection.M_ED, () -> {
            Expr lateral = worst(tier, MOMENT, Pressures::momentAt);
            List<Weights.Block> above = Weights.above(w, actions.wall(), index);
            return STATICS.formula(
                    above.size() == 1
                            ? lateral
                            : lateral.plus(joint.step(
                                    OFF_CENTRE,
                                    () -> STATICS.formula(factored(
                                            least().weight(),
                                            max(
                                                    Weights.Block.weightOf(above)
                                                            .times(tier.thickness()
                                                                    .over(2))
                                                            .minus(Weights.Block.momentOf(above)),
                                                    of(0, KNM_PER_M)))))));
        });
    }

    private Step shear(Profile.Tier tier) {
        return w.in(tier.scope())
                .step(ReinforcedSection.V_ED, () -> STATICS.formula(worst(tier, SHEAR, Pressures::shearAt)));
    }

    private Expr worst(Profile.Tier tier, NumberColumn column, BiFunction<Pressures, Profile.Tier, Expr> effect) {
        return max(cases.stream()
                .map(each -> w.in(each.combination().scope())
                        .in(tier.scope())
                        .step(column, () -> each.combination().citation().formula(effect.apply(each, tier))))
                .toArray(Expr[]::new));
    }

    private String governing(Profile.Tier tier, BiFunction<Pressures, Profile.Tier, Expr> effect) {
        return Collections.max(
                        cases,
                        Comparator.comparingDouble(
                                each -> effect.apply(each, tier).value()))
                .combination()
                .name();
    }

    private EarthCase least() {
        return Collections.min(
                        cases,
                        Comparator.comparingDouble(each -> each.combination().weight()))
                .combination();
    }
}
