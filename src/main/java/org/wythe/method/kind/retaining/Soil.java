package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.DEG;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KN_PER_M3;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.retaining.EarthCode;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/**
 * The retained soil, and its unfactored thrusts by Rankine on the vertical plane through the heel's end.
 *
 * @param plane that plane's height
 * @param slope empty for level ground
 */
record Soil(
        Step weight,
        Optional<Step> slope,
        Step surcharge,
        Step plane,
        Step coefficient,
        Step thrust,
        Step ofSurcharge) {
    static final Topic TOPIC = new Topic(Part.ACTIONS, "Earth pressure");
    static final Citation RANKINE =
            new Source("Rankine", "On the stability of loose earth (1857)").at("Active and passive pressure");
    static final NumberColumn WEIGHT = SITES.number(
                    "Soil weight", "γ_s", KN_PER_M3, 10, 26, "unit weight of the retained soil")
            .advising("Saturated, where there is water.")
            .alsoCalled("Soil unit weight", "Soil density (kg/m3)");
    static final NumberColumn ANGLE = SITES.number(
                    "Soil angle", "φ_s", DEG, 10, 50, "angle of friction of the retained soil")
            .advising("Characteristic, and without any factor.");
    static final NumberColumn SLOPE = SCHEDULE.number(
                    "Slope", "β", DEG, 0, 60, "slope at which the ground rises behind the wall")
            .advising("Enter 0 for ground that falls away.")
            .orElse(0);
    static final NumberColumn SURCHARGE = SCHEDULE.number(
                    "Surcharge", "q", KPA, 0, 200, "imposed load on the ground behind the wall")
            .advising("If blank, 5 kPa under AS 3700 and 10 kPa under Eurocode 6.")
            .alsoCalled("Surcharge, unfactored");
    static final NumberColumn PLANE =
            result(TOPIC, "H_v", "H_v", M, 0.1, 50, "height of the plane through the heel's end");
    static final NumberColumn K_A =
            result(TOPIC, "K_a", "K_a", RATIO, 0.1, 1.5, "coefficient of active pressure, unfactored");
    static final NumberColumn P_A = result(TOPIC, "P_a", "P_a", KN_PER_M, 0, 1e4, "thrust of the soil, unfactored");
    static final NumberColumn P_Q =
            result(TOPIC, "P_q", "P_q", KN_PER_M, 0, 1e4, "thrust of the surcharge, unfactored");

    static Soil work(Working w, Profile wall, EarthCode code) {
        Step weight = w.input(WEIGHT);
        Optional<Step> slope = Optional.of(w.relyOn(w.input(SLOPE))).filter(angle -> angle.value() > 0);
        Step surcharge = w.input(SURCHARGE, code.usualSurcharge());
        if (code.usualSurcharge().exceeds(surcharge)) {
            w.warn(
                    SURCHARGE,
                    "The Surcharge is below the usual least of "
                            + new Quantity(code.usualSurcharge().value(), KPA)
                            + ". Nothing heavier may ever stand behind the wall.");
        }
        Expr level = wall.depth().plus(wall.retained());
        Step plane = w.step(
                PLANE,
                () -> GEOMETRY.formula(slope.map(angle -> level.plus(wall.heel().times(angle.tan())))
                        .orElse(level)));
        Step coefficient = w.step(K_A, () -> RANKINE.formula(active(w.input(ANGLE), slope)));
        return new Soil(
                weight,
                slope,
                surcharge,
                plane,
                coefficient,
                w.step(
                        P_A,
                        () -> RANKINE.formula(
                                coefficient.times(weight).times(plane.squared()).over(2))),
                w.step(P_Q, () -> RANKINE.formula(coefficient.times(surcharge).times(plane))));
    }

    /** Stops for a slope that the soil could not stand at. */
    static Expr active(Step angle, Optional<Step> slope) {
        if (slope.isEmpty()) {
            return of(1).minus(angle.sin()).over(of(1).plus(angle.sin()));
        }
        if (!angle.exceeds(slope.get())) {
            throw new OutsideMethod("The Slope of " + slope.get().quantity() + " is not below the "
                    + angle.term().meaning() + ", " + angle.quantity()
                    + ", so the ground could not stand. Flatten it, or raise the wall.");
        }
        Expr cosine = slope.get().cos();
        Expr root = cosine.squared().minus(angle.cos().squared()).sqrt();
        return cosine.times(cosine.minus(root).over(cosine.plus(root)));
    }

    static Expr passive(Step angle) {
        return of(1).plus(angle.sin()).over(of(1).minus(angle.sin()));
    }

    /** That part of something parallel to the slope. */
    Expr horizontal(Expr thrust) {
        return slope.map(angle -> thrust.times(angle.cos())).orElse(thrust);
    }

    Optional<Expr> vertical(Expr thrust) {
        return slope.map(angle -> thrust.times(angle.sin()));
    }
}
