package org.wythe.method.shared.reinforced;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MM2_PER_M;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.function.Supplier;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Unreinforced;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** One code's rules for a metre of wall with vertical bars. */
public interface ReinforcedSection {
    Topic TOPIC = new Topic(Part.CAPACITY, "Reinforced masonry");

    NumberColumn M_ED =
            result(new Topic(Part.ANALYSIS, "Moment and shear"), "M_Ed", "M_Ed", KNM_PER_M, 0, 1e4, "design moment");
    NumberColumn V_ED = result(M_ED.term().topic(), "V_Ed", "V_Ed", KN_PER_M, 0, 1e4, "design shear");
    NumberColumn COUNTED =
            result(TOPIC, "A_sd", "A_sd", MM2_PER_M, 1, 15_000, "area of steel that the masonry can balance");
    NumberColumn ARM = result(TOPIC, "z_arm", "z", MM, 5, 2000, "lever arm");
    NumberColumn M_RD = result(TOPIC, "M_Rd", "M_Rd", KNM_PER_M, 0, 1e4, "design moment of resistance");
    NumberColumn V_RD = result(TOPIC, "V_Rd", "V_Rd", KN_PER_M, 0, 1e4, "design shear resistance");
    NumberColumn ON_MEMBRANE =
            result(TOPIC, "sigma_membrane", "σ_m", MPA, 0, 50, "least design stress on the membrane");
    NumberColumn LEAST = result(TOPIC, "A_least", "A_min", MM2_PER_M, 0, 15_000, "least area of steel allowed");
    NumberColumn TALLEST = result(TOPIC, "H_span", "H_lim", M, 0.1, 100, "greatest height for this section");
    NumberColumn LAP = result(TOPIC, "l_lap", "l_lap", MM, 100, 6000, "lap of the starter bars");

    Bars bars();

    Derivation moment();

    /** On a membrane, only the bars cross the joint. */
    Derivation shear(boolean onMembrane);

    Derivation leastSteel();

    Derivation greatestHeight(boolean topHeld);

    Derivation lap();

    /** Whatever else the code asks of the bars. */
    void checkOwnRules();

    /** The steps that differ with the face that is stretched. */
    static List<NumberColumn> repeated() {
        return List.of(Bars.WORKING_DEPTH, COUNTED, ARM, M_RD, V_RD);
    }

    /** To the next 50 mm. */
    default Step starterLap() {
        return bars().w()
                .step(
                        LAP,
                        () -> lap().citation()
                                .formula(lap().expr().over(of(50, MM)).roundUp().times(of(50, MM)))
                                .because(lap().basis()));
    }

    default Step resistance() {
        return bars().w().step(M_RD, this::moment);
    }

    default void checkBending(String subject, String loadCase, Step moment) {
        bars().w().in(Scope.ofCase(loadCase)).check(subject, moment, resistance(), moment().citation());
    }

    /** Checks shear at the base, where a membrane leaves the bars and the friction under the least design load. */
    default void checkShear(String subject, String loadCase, Step shear, Unreinforced masonry, Supplier<Expr> load) {
        Working w = bars().w();
        boolean onMembrane = BaseJoint.isMembrane(w);
        Step resistance = w.step(V_RD, () -> {
            Derivation bonded = shear(false);
            if (!onMembrane) {
                return bonded;
            }
            Step thickness = w.input(THICKNESS);
            Step stress = w.step(ON_MEMBRANE, () -> STATICS.formula(load.get().over(thickness)));
            return bonded.citation()
                    .formula(min(
                            bonded.expr(),
                            shear(true)
                                    .expr()
                                    .plus(masonry.sliding(stress, thickness, true)
                                            .expr())));
        });
        w.in(Scope.ofCase(loadCase))
                .check(subject, shear, resistance, shear(false).citation());
        if (onMembrane) {
            w.ownRule(
                    "No bond crosses a membrane, so only friction and the bars' share of the shear resistance count.");
        } else if (shear.exceeds(shear(true).expr())) {
            BaseJoint.assumeBonded(w, true, "only the bars and friction would resist shear");
        }
    }

    /** Checks the least steel and the span, and states the cover and the lap. */
    default void checkDetailing(boolean topHeld) {
        Working w = bars().w();
        w.limit(
                "Least steel",
                w.step(LEAST, this::leastSteel),
                bars().area(),
                leastSteel().citation());
        w.limit(
                "Span",
                w.input(HEIGHT),
                w.step(TALLEST, () -> greatestHeight(topHeld)),
                greatestHeight(topHeld).citation());
        checkOwnRules();
        Step lap = w.answer(starterLap());
        w.assume("The grout's strength is at least 20 MPa, and at least the masonry's. Starter bars match the"
                + " wall's bars, and are fully anchored below it.");
        if (!w.isTrial()) {
            bars().warnOfCover();
            w.assume("For the engineer to confirm: starter bars lap " + lap.shown() + ", and a bar's surface is "
                    + w.answer(bars().cover()).shown() + " from the nearer face, the face shell included.");
        }
        w.notChecked("Cover for durability and fire, horizontal steel, bond beams and movement joints.");
    }
}
