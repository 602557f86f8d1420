package org.wythe.method.standard.as1170;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KPA;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Wind;
import org.wythe.schedule.Action;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/**
 * The design pressure on an Australian wall, and the moment and shear that it causes in a metre of it.
 *
 * @param weight of a square metre of the wall
 * @param besides a design load on its top, besides the Dead and Live load
 */
public record LateralLoad(Working w, Stance stance, Supplier<Expr> weight, Supplier<Optional<Expr>> besides) {
    private static final Topic TOPIC = new Topic(Part.ACTIONS, "Design pressure");
    private static final Citation COMBINATION = AustralianCombinations.LIGHT.citation();

    public static final NumberColumn P_MIN =
            result(TOPIC, "p_min", "p_min", KPA, 0, 5, "least pressure, for robustness");
    public static final NumberColumn P =
            result(TOPIC, "p", "p", KPA, 0.01, 50, "design pressure").replacing(Action.WIND, Action.EARTHQUAKE);
    static final NumberColumn UNIFORM = result(
            TOPIC, "p_worst", "p_w", KPA, 0.01, 100, "uniform pressure that is as harmful as the worst load case");

    public LateralLoad(Working w, Stance stance, Supplier<Expr> weight) {
        this(w, stance, weight, Optional::empty);
    }

    /** The least that any wall must resist. */
    public static Step robustness(Working w) {
        return w.step(P_MIN, () -> As1170.MASONRY.clause("4.6").toConfirm().value(0.5, KPA, ""));
    }

    /** The greatest of square wind, earthquake and robustness. */
    public Step pressure() {
        return w.step(P, () -> {
            Map<String, Step> cases = new LinkedHashMap<>();
            cases.put("wind", new AustralianWind(w, stance).design());
            new Earthquake(w, stance).pressure(weight).ifPresent(pressure -> cases.put("earthquake", pressure));
            cases.put("robustness", robustness(w));
            String governing = Collections.max(
                            cases.entrySet(),
                            Comparator.comparingDouble(each -> each.getValue().value()))
                    .getKey();
            return COMBINATION.formula(max(cases.values().toArray(Expr[]::new))).because(governing + " governs");
        });
    }

    /** The cases of wind that press harder than that. */
    public List<Wind.Case> further() {
        Step pressure = pressure();
        return pressure.origin() == Origin.GIVEN
                ? List.of()
                : new AustralianWind(w, stance)
                        .further().stream()
                                .filter(each -> w.relyOn(each.pressure()).exceeds(pressure))
                                .toList();
    }

    /** At the base of a cantilever. */
    public Derivation cantileverMoment(Step height) {
        return withTopForce(pressure -> pressure.times(height.squared()).over(2), force -> force.times(height))
                .because("at the base of a cantilever");
    }

    /** At the base, under a free top. */
    public Derivation baseShear(Step height) {
        return withTopForce(pressure -> pressure.times(height), force -> force).because("at the base");
    }

    /** For a panel, a pier or a post, which is checked under one uniform pressure. */
    public Step worst(Step height) {
        List<Expr> cases = new ArrayList<>(List.of(pressure()));
        further().forEach(each -> cases.add(each.pressure()));
        topForce().ifPresent(force -> cases.add(shaken(w.input(Earthquake.P_E), height)));
        return cases.size() == 1 ? pressure() : w.step(UNIFORM, () -> STATICS.formula(max(cases.toArray(Expr[]::new))));
    }

    /** The earthquake's pressure, and as much again as is as harmful as any mass on top. */
    public Expr shaken(Step earthquake, Step height) {
        return topForce()
                .map(force -> earthquake.plus(of(2).times(force).over(height)))
                .orElse(earthquake);
    }

    private Derivation withTopForce(UnaryOperator<Expr> ofPressure, UnaryOperator<Expr> ofForce) {
        Expr uniform = ofPressure.apply(pressure());
        return STATICS.formula(topForce()
                .map(force ->
                        max(uniform, ofPressure.apply(w.input(Earthquake.P_E)).plus(ofForce.apply(force))))
                .orElse(uniform));
    }

    /** A given design pressure says nothing of the mass on top, so the earthquake is worked for that all the same. */
    private Optional<Step> topForce() {
        Earthquake earthquake = new Earthquake(w, stance);
        if (stance == Stance.HELD_TOP || !earthquake.isGiven()) {
            return Optional.empty();
        }
        Optional<Expr> more = besides.get();
        return w.isPositive(DEAD_LOAD) || w.isPositive(LIVE_LOAD) || more.isPresent()
                ? earthquake.pressure(weight).flatMap(pressure -> earthquake.topForce(pressure, weight, more))
                : Optional.empty();
    }
}
