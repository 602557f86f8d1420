package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KG;
import static org.wythe.units.Unit.M3_PER_M;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.shared.reinforced.BarSketch;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.shared.reinforced.Takeoff;
import org.wythe.schedule.Action;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The checks of one retaining wall. */
record Checks(Working w, Rules rules, Actions actions, List<Pressures> cases) {
    static final NumberColumn MASONRY =
            result(Takeoff.TOPIC, "vol_masonry", "V_m", M3_PER_M, 0, 100, "volume of masonry");
    static final NumberColumn STEEL =
            result(Takeoff.TOPIC, "m_base_steel", "m_c", KG, 0, 1e4, "mass of the bars across the base");

    static void make(Working w) {
        w.require(List.of(
                Code.COLUMN,
                Stem.FORM,
                HEIGHT,
                THICKNESS,
                Profile.TOE,
                Profile.HEEL,
                Profile.DEPTH,
                Soil.WEIGHT,
                Soil.ANGLE,
                Stability.ANGLE,
                Footing.BEARING));
        on(w).all();
    }

    private static Checks on(Working w) {
        Rules rules = Rules.of(w);
        Actions actions = Actions.work(w, Profile.read(w, w.choice(Stem.FORM) == Stem.Form.GRAVITY), rules);
        Soil soil = actions.soil();
        if (w.has(Soil.P_A)
                && actions.water()
                        .filter(water ->
                                soil.coefficient().times(water.thrust()).exceeds(soil.thrust()))
                        .isPresent()) {
            throw w.fault(
                    Soil.P_A,
                    "P_a is less than the water's buoyancy takes from it. Enter the thrust of the soil at its"
                            + " full weight.");
        }
        return new Checks(
                w,
                rules,
                actions,
                rules.earth().cases().stream()
                        .map(each -> Pressures.work(w, actions, rules.earth(), each))
                        .toList());
    }

    private void all() {
        Stability stability = new Stability(w, actions, rules.earth());
        List<Contact> contacts = Contact.check(
                w,
                actions.wall().width(),
                cases.stream().flatMap(each -> stability.check(each).stream()).toList());
        Optional<ReinforcedSection> section = checkStem();
        if (!contacts.isEmpty()) {
            new Base(w, actions).check(contacts, rules.slab());
        }
        if (!w.isTrial()) {
            state();
            takeOff(section);
            draw(section, contacts);
        }
    }

    private Optional<ReinforcedSection> checkStem() {
        if (w.choice(Stem.FORM) == Stem.Form.GRAVITY) {
            stem().checkGravity();
            return Optional.empty();
        }
        Bars bars = new Bars(w, Bars.Tension.BACK);
        bars.requireInside();
        ReinforcedSection section = rules.stem().apply(bars);
        stem().checkReinforced(
                        section,
                        () -> w.trial(trial -> on(trial).stem().checkWithoutBars())
                                        .verdict()
                                == Verdict.SUITABLE);
        return Optional.of(section);
    }

    private Stem stem() {
        return new Stem(
                w,
                actions,
                rules,
                cases.stream()
                        .filter(each -> !each.combination().isForOverturningOnly())
                        .toList());
    }

    private void draw(Optional<ReinforcedSection> section, List<Contact> contacts) {
        Optional<BarSketch> bars =
                section.map(stem -> new BarSketch(w, stem.bars().isPartlyGrouted()));
        w.figure(
                Part.INTRODUCTION,
                bars.isPresent() ? "section, and plan of the stem's bars." : "section.",
                new SectionSketch(w, actions, bars)::draw);
        PressureSketch pressures = new PressureSketch(w, actions, Contact.hardest(contacts));
        w.figure(Part.INTRODUCTION, pressures.caption(), pressures::draw);
    }

    private void state() {
        w.assume("The wall is free to lean, so the pressure is active. Cohesion and the soil over the toe are"
                + " not counted on, and the base is cast on the ground.");
        w.notChecked("Slope stability, settlement, the pressure of compaction, earthquake, and any fence or barrier"
                + " fixed to the wall.");
        Stream.of(Soil.P_A, Soil.P_Q, Groundwater.THRUST)
                .filter(w::has)
                .forEach(given -> w.caveat(
                        given,
                        "the stem is not checked for the given " + given.name(),
                        given.name()
                                + " is given, and serves for stability and the base. The stem is still"
                                + " worked from K_a: give its M_Ed and V_Ed too if they differ."));
        if (actions.soil().slope().isPresent() && actions.wall().tiers().size() > 1) {
            w.caveat(
                    Soil.SLOPE,
                    "the ground must be level over the steps",
                    "The slope starts above the back of the stem's foot. Ground that rises from the top step"
                            + " would press harder than is checked.");
        }
        if (w.choice(Stem.FORM) == Stem.Form.GRAVITY && w.isPositive(Groundwater.LEVEL)) {
            w.caveat(
                    Groundwater.LEVEL,
                    "water must not enter the stem's joints",
                    "Uplift is taken under the base, but not in the stem's bed joints. Waterproof the stem's"
                            + " back, or check that separately.");
        }
        w.leaveSite(
                Action.EARTHQUAKE, "The site has a Hazard factor, but earthquake is not checked for a retaining wall.");
    }

    private void takeOff(Optional<ReinforcedSection> section) {
        Takeoff takeoff = new Takeoff(w);
        Profile wall = actions.wall();
        section.ifPresentOrElse(
                takeoff::ofWall,
                () -> w.answer(w.step(
                        MASONRY,
                        () -> GEOMETRY.formula(Expr.sum(IntStream.range(
                                        0, wall.tiers().size())
                                .mapToObj(i -> wall.tiers().get(i).thickness().times(wall.rise(i)))
                                .toList())))));
        takeoff.ofConcrete(wall.width(), wall.depth());
        w.taken(Base.AREA)
                .or(() -> w.taken(Base.NEEDED))
                .ifPresent(area -> w.answer(w.step(
                        STEEL,
                        () -> GEOMETRY.formula(Takeoff.massOf(area, of(2).times(wall.width())))
                                .because("top and bottom"))));
    }
}
