package org.wythe.method.kind.retaining;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.kind.retaining.Actions.factored;
import static org.wythe.method.kind.retaining.Actions.less;
import static org.wythe.method.kind.retaining.Actions.total;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.DEG;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.retaining.EarthCase;
import org.wythe.method.shared.retaining.EarthCode;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The design pressures of one case, and what they do to the whole wall and to its stem. */
record Pressures(Actions actions, EarthCase combination, Step coefficient) {
    static final Topic TOPIC = new Topic(Part.ACTIONS, "Design earth pressure");
    static final NumberColumn ANGLE =
            result(TOPIC, "phi_soil", "φ_d", DEG, 5, 50, "design angle of friction of the retained soil");
    static final NumberColumn COEFFICIENT =
            result(TOPIC, "K_active", "K_d", RATIO, 0.1, 2, "design coefficient of active pressure");

    /** A given K_a rises as the calculated one would with the design angle. */
    static Pressures work(Working w, Actions actions, EarthCode code, EarthCase combination) {
        Working scoped = w.in(combination.scope());
        Soil soil = actions.soil();
        return new Pressures(actions, combination, scoped.step(COEFFICIENT, () -> {
            Step entered = w.input(Soil.ANGLE);
            Expr design = Soil.active(scoped.step(ANGLE, () -> code.backfillAngle(combination, entered)), soil.slope());
            return Soil.RANKINE.formula(
                    w.has(Soil.K_A)
                            ? soil.coefficient().times(design).over(Soil.active(entered, soil.slope()))
                            : design);
        }));
    }

    /** Of the soil and the surcharge, parallel to the slope. */
    Expr thrust() {
        Soil soil = actions.soil();
        return ofSoil(
                soil.thrust(),
                actions.water().map(water -> soil.coefficient().times(water.thrust())),
                soil.ofSurcharge(),
                coefficient.over(soil.coefficient()));
    }

    /** The horizontal force of that thrust and of any water. */
    Expr push(Step thrust) {
        return total(actions.soil().horizontal(thrust), actions.water().map(water -> ofEarth(water.thrust())));
    }

    /** Its moment about the base's underside. */
    Expr moment() {
        Soil soil = actions.soil();
        Optional<Expr> ofWater =
                actions.water().map(water -> water.thrust().times(water.head().over(3)));
        return total(
                soil.horizontal(ofSoil(
                        soil.thrust().times(soil.plane().over(3)),
                        ofWater.map(soil.coefficient()::times),
                        soil.ofSurcharge().times(soil.plane().over(2)),
                        coefficient.over(soil.coefficient()))),
                ofWater.map(this::ofEarth));
    }

    Optional<Expr> uplift() {
        return actions.water().map(water -> ofEarth(water.uplift()));
    }

    Optional<Expr> wind() {
        return actions.parapet().map(parapet -> factored(combination.wind(), parapet.force()));
    }

    /** In the stem at a tier's foot, with any wind from behind. */
    Expr shearAt(Profile.Tier tier) {
        return onStem(tier, depth -> depth.squared().over(2), depth -> depth, windShear(tier));
    }

    Expr momentAt(Profile.Tier tier) {
        return onStem(
                tier, depth -> depth.pow(3).over(6), depth -> depth.squared().over(2), windMoment(tier));
    }

    Expr ofEarth(Expr load) {
        return factored(combination.earth(), load);
    }

    private Optional<Expr> windShear(Profile.Tier tier) {
        return actions.parapet()
                .map(parapet -> actions.wall().soilAbove(tier).isPresent()
                        ? parapet.force()
                        : parapet.pressure().times(tier.upTo(actions.wall().height())));
    }

    private Optional<Expr> windMoment(Profile.Tier tier) {
        Profile wall = actions.wall();
        return windShear(tier)
                .map(shear -> shear.times(wall.soilAbove(tier)
                        .map(depth -> depth.plus(
                                actions.parapet().orElseThrow().height().over(2)))
                        .orElse(tier.upTo(wall.height()).over(2))));
    }

    /** With the effects, at some depth, of a pressure that grows by one with depth and of a uniform one. */
    private Expr onStem(
            Profile.Tier tier, UnaryOperator<Expr> growing, UnaryOperator<Expr> uniform, Optional<Expr> wind) {
        Soil soil = actions.soil();
        Optional<Expr> ofWind = wind.map(effect -> factored(combination.wind(), effect));
        Optional<Expr> ofWater = actions.water()
                .map(water -> tier.upTo(water.height()))
                .filter(depth -> depth.value() > 0)
                .map(depth -> Groundwater.WEIGHT.times(growing.apply(depth)));
        return actions.wall()
                .soilAbove(tier)
                .map(depth -> total(
                        soil.horizontal(ofSoil(
                                soil.weight().times(growing.apply(depth)),
                                ofWater,
                                soil.surcharge().times(uniform.apply(depth)),
                                coefficient)),
                        ofWater.map(this::ofEarth),
                        ofWind))
                .or(() -> ofWind)
                .orElseGet(() -> soil.surcharge().times(uniform.apply(of(0, M))));
    }

    private Expr ofSoil(Expr weight, Optional<Expr> buoyancy, Expr surcharge, Expr factor) {
        return factor.times(ofEarth(less(weight, buoyancy)).plus(factored(combination.surcharge(), surcharge)));
    }
}
