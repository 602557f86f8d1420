package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.kind.retaining.Actions.total;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MM2_PER_M;
import static org.wythe.units.Unit.MPA;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.retaining.ConcreteSlab;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The toe and the heel, as cantilevers from the stem's faces under the net design pressure. */
record Base(Working w, Actions actions) {
    static final Topic TOPIC = new Topic(Part.CAPACITY, "Concrete base");
    static final Topic EFFECTS = new Topic(Part.ANALYSIS, "Moment and shear in the base");
    private static final Expr LIKELY_BAR = of(16, MM);
    private static final int WIDEST = 300;
    static final NumberColumn STRENGTH = SCHEDULE.number(
                    "Concrete strength", "f_c", MPA, 12, 50, "characteristic cylinder strength of the base")
            .orElse(20);
    static final NumberColumn COVER = SCHEDULE.number("Base cover", "c_b", MM, 20, 150, "cover to the bars in the base")
            .orElse(75);
    static final NumberColumn DIAMETER = SCHEDULE.number(
                    "Base bar diameter",
                    "d_bb",
                    MM,
                    6,
                    40,
                    "diameter of the bars across the base, in its top and bottom")
            .advising("If blank, the steel needed is stated.");
    static final NumberColumn SPACING =
            SCHEDULE.number("Base bar spacing", "s_b", MM, 50, 1000, "spacing of the bars across the base");
    static final NumberColumn TOE_MOMENT =
            result(EFFECTS, "M_toe", "M_toe", KNM_PER_M, 0, 1e5, "design moment in the toe");
    static final NumberColumn TOE_SHEAR =
            result(EFFECTS, "V_toe", "V_toe", KN_PER_M, 0, 1e5, "design shear in the toe");
    static final NumberColumn HEEL_MOMENT =
            result(EFFECTS, "M_heel", "M_heel", KNM_PER_M, 0, 1e5, "design moment in the heel");
    static final NumberColumn HEEL_SHEAR =
            result(EFFECTS, "V_heel", "V_heel", KN_PER_M, 0, 1e5, "design shear in the heel");
    static final NumberColumn DEPTH = result(TOPIC, "d_base", "d_c", MM, 10, 2000, "effective depth of the base");
    static final NumberColumn AREA =
            result(TOPIC, "A_base", "A_s", MM2_PER_M, 1, 30_000, "area of the bars in each face of the base");
    static final NumberColumn LEAST =
            result(TOPIC, "A_base_least", "A_s,min", MM2_PER_M, 0, 30_000, "least area of steel allowed in the base");
    static final NumberColumn FOR_BENDING = result(
            TOPIC, "A_base_bending", "A_s,M", MM2_PER_M, 0, 50_000, "area of steel that the base's moment needs");
    static final NumberColumn M_RD =
            result(TOPIC, "M_Rd_base", "M_Rd,c", KNM_PER_M, 0, 1e5, "moment of resistance of the base");
    static final NumberColumn V_RD =
            result(TOPIC, "V_Rd_base", "V_Rd,c", KN_PER_M, 0, 1e5, "shear resistance of the base");
    static final NumberColumn NEEDED = result(
            new Topic(Part.RESULTS, "Steel in the base"),
            "A_base_needed",
            "A_s,req",
            MM2_PER_M,
            0,
            50_000,
            "area of steel needed in each face of the base");

    /** The shear and the moment at a cantilever's root. */
    private record Effect(Expr shear, Expr moment) {
        Effect minus(Effect other) {
            return new Effect(shear.minus(other.shear), moment.minus(other.moment));
        }

        Effect plus(Optional<Effect> other) {
            return new Effect(total(shear, other.map(Effect::shear)), total(moment, other.map(Effect::moment)));
        }

        static Effect ofForce(Expr force, Expr arm) {
            return new Effect(force, force.times(arm));
        }
    }

    /** The greatest effect of one sort, and the forces that cause it. */
    private record Demand(String subject, Resultant forces, Step action) {}

    void check(List<Contact> contacts, Function<ConcreteSlab.Section, ConcreteSlab> code) {
        List<Demand> moments = new ArrayList<>();
        List<Demand> shears = new ArrayList<>();
        List<Contact.Spread> spreads = contacts.stream().map(Contact::spread).toList();
        if (actions.wall().toe().value() > 0) {
            List<Effect> effects = IntStream.range(0, contacts.size())
                    .mapToObj(i -> onToe(contacts.get(i).forces(), spreads.get(i)))
                    .toList();
            moments.add(worst("Base, toe in bending", TOE_MOMENT, contacts, effects, Effect::moment));
            shears.add(worst("Base, toe in shear", TOE_SHEAR, contacts, effects, Effect::shear));
        }
        if (actions.wall().heel().value() > 0) {
            List<Effect> effects = IntStream.range(0, contacts.size())
                    .mapToObj(i -> onHeel(contacts.get(i).forces(), spreads.get(i)))
                    .toList();
            moments.add(worst("Base, heel in bending", HEEL_MOMENT, contacts, effects, Effect::moment));
            shears.add(worst("Base, heel in shear", HEEL_SHEAR, contacts, effects, Effect::shear));
        }
        if (!moments.isEmpty()) {
            checkSlab(code.apply(section()), moments, shears);
        }
    }

    private void checkSlab(ConcreteSlab slab, List<Demand> moments, List<Demand> shears) {
        Step least = w.step(LEAST, slab::leastSteel);
        Step steel;
        Derivation bending;
        if (w.has(DIAMETER) || w.has(AREA)) {
            steel = w.step(AREA, () -> GEOMETRY.formula(Bars.areaOf(w.input(DIAMETER), w.input(SPACING))));
            bending = slab.moment(steel);
            w.taken(SPACING)
                    .filter(spacing -> spacing.exceeds(of(WIDEST, MM)))
                    .ifPresent(spacing -> w.warn(
                            SPACING,
                            "The base's bars are over " + WIDEST
                                    + " mm apart. Confirm that the concrete code allows it."));
            w.limit("Base, least steel", least, steel, least.derivation().citation());
        } else {
            bending = slab.greatestMoment().because("the most that any steel can give");
            Expr moment = max(moments.stream().map(Demand::action).toArray(Expr[]::new));
            Step forBending =
                    w.step(FOR_BENDING, () -> slab.steelFor(moment.exceeds(bending.expr()) ? bending.expr() : moment));
            steel = w.step(NEEDED, () -> STATICS.formula(max(forBending, least)));
            w.assume("No Base bar diameter is given. The base must have the steel stated, in bars of at most 16 mm.");
        }
        Step resistance = w.step(M_RD, () -> bending);
        Derivation shear = slab.shear(steel);
        Step shearResistance = w.step(V_RD, () -> shear);
        String basis = w.taken(NEEDED).isPresent() ? ", with the most steel allowed" : "";
        moments.forEach(each ->
                Contact.named(w, each.forces).check(each.subject + basis, each.action, resistance, bending.citation()));
        shears.forEach(each ->
                Contact.named(w, each.forces).check(each.subject, each.action, shearResistance, shear.citation()));
        w.assume("The base has the same bars in its top and bottom, each fully anchored. The engineer is to"
                + " confirm their cover.");
    }

    /** Usual bars that give an area, if any do. */
    static Optional<String> barsFor(Step area) {
        for (int diameter : new int[] {12, 16}) {
            for (int spacing = WIDEST; spacing >= 100; spacing -= 25) {
                if (!area.exceeds(Bars.areaOf(of(diameter, MM), of(spacing, MM)))) {
                    return Optional.of(diameter + " mm bars at " + spacing + " mm");
                }
            }
        }
        return Optional.empty();
    }

    private ConcreteSlab.Section section() {
        Step whole = actions.wall().depth();
        Step depth = w.step(
                DEPTH,
                () -> GEOMETRY.formula(
                        whole.minus(w.input(COVER)).minus((w.has(DIAMETER) ? w.input(DIAMETER) : LIKELY_BAR).over(2))));
        if (depth.value() < DEPTH.unit().toSi(DEPTH.range().least())) {
            throw w.fault(
                    Profile.DEPTH, "The bars lie outside the base. Increase the Base depth, or check the Base cover.");
        }
        if (of(2).times(whole.minus(depth)).exceeds(whole)) {
            w.warn(
                    Profile.DEPTH,
                    "The base is too thin for bars to have their cover from both faces. Deepen it, or lay it on"
                            + " blinding and reduce the Base cover.");
        }
        return new ConcreteSlab.Section(whole, depth, w.input(STRENGTH), w.input(Bars.YIELD));
    }

    private Demand worst(
            String subject,
            NumberColumn column,
            List<Contact> contacts,
            List<Effect> effects,
            Function<Effect, Expr> sort) {
        int worst = IntStream.range(0, effects.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        i -> Math.abs(sort.apply(effects.get(i)).value())))
                .orElseThrow();
        Resultant forces = contacts.get(worst).forces();
        Expr effect = sort.apply(effects.get(worst));
        return new Demand(
                subject,
                forces,
                w.step(
                        column,
                        () -> STATICS.formula(effect.value() < 0 ? effect.abs() : effect)
                                .because("greatest in " + forces.name())));
    }

    /** Upwards. */
    private Effect onToe(Resultant forces, Contact.Spread spread) {
        Step toe = actions.wall().toe();
        Step width = actions.wall().width();
        return ofSoil(spread, toe, spread.peaksAtToe())
                .plus(forces.pressures()
                        .uplift()
                        .map(uplift ->
                                Effect.ofForce(uplift.times(toe.over(width).squared()), toe.over(3))))
                .minus(ofSlab(forces, toe));
    }

    /** Downwards. */
    private Effect onHeel(Resultant forces, Contact.Spread spread) {
        Step heel = actions.wall().heel();
        Step width = actions.wall().width();
        Optional<Effect> uplift = forces.pressures()
                .uplift()
                .map(force -> new Effect(
                        force.times(heel).times(of(2).times(width).minus(heel)).over(width.squared()),
                        force.times(heel.over(width).squared()).times(width.minus(heel.over(3)))));
        Expr weight = forces.ofWeight(slab(heel).plus(w.input(Weights.SOIL)));
        return Effect.ofForce(total(weight, forces.onHeel()), heel.over(2))
                .plus(w.taken(Weights.WEDGE)
                        .map(wedge -> Effect.ofForce(
                                forces.ofWeight(wedge), of(2).times(heel).over(3))))
                .plus(actions.soil().vertical(forces.thrust()).map(down -> Effect.ofForce(down, heel)))
                .minus(ofSoil(spread, heel, !spread.peaksAtToe()).plus(uplift));
    }

    private Effect ofSlab(Resultant forces, Step length) {
        return Effect.ofForce(forces.ofWeight(slab(length)), length.over(2));
    }

    private Expr slab(Step length) {
        return w.input(Weights.CONCRETE).times(actions.wall().depth()).times(length);
    }

    /** Of the soil's pressure under a cantilever, which is at the end where that peaks or at the other. */
    private Effect ofSoil(Contact.Spread spread, Step length, boolean atPeak) {
        Step width = actions.wall().width();
        Expr gradient = spread.peak().minus(spread.least()).over(spread.length());
        if (atPeak) {
            return length.exceeds(spread.length())
                    ? Effect.ofForce(
                            spread.peak().times(spread.length()).over(2),
                            length.minus(spread.length().over(3)))
                    : Effect.ofForce(spread.peak().times(length), length.over(2))
                            .minus(Effect.ofForce(
                                    gradient.times(length.squared()).over(2), length.over(3)));
        }
        if (width.exceeds(spread.length())) {
            Expr pressed = max(length.plus(spread.length()).minus(width), of(0, M));
            return Effect.ofForce(
                    spread.peak().times(pressed.squared()).over(of(2).times(spread.length())), pressed.over(3));
        }
        return Effect.ofForce(spread.least().times(length), length.over(2))
                .plus(Optional.of(
                        Effect.ofForce(gradient.times(length.squared()).over(2), length.over(3))));
    }
}
