package org.wythe.method.standard.as1170;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.standard.as1170.As1170.EARTHQUAKE;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/** The earthquake pressure on a wall, by the simple method for parts of a structure. */
public record Earthquake(Working w, Stance stance) {
    static final NumberColumn HAZARD = SITES.number("Hazard factor", "Z", RATIO, 0.01, 0.6, "earthquake hazard factor")
            .advising("Without it, earthquake is listed as not checked.")
            .adverseUnless(0)
            .describing(Action.EARTHQUAKE);
    static final ChoiceColumn<Soil> SOIL = SITES.choice("Soil class", Soil.class, "site sub-soil class")
            .advising("Ae is strong rock, Be rock, Ce shallow soil, De deep or soft soil, Ee very soft soil.");
    static final NumberColumn PERIOD =
            result(EARTHQUAKE, "R_earthquake", "R_E", Unit.YEARS, 1, 10_000, "return period of the design earthquake");
    static final NumberColumn K_P = result(EARTHQUAKE, "k_probability", "k_p", RATIO, 0.2, 3, "probability factor");
    static final NumberColumn KPZ = result(EARTHQUAKE, "k_pZ", "Z_p", RATIO, 0.01, 1.5, "hazard at the return period")
            .adverseUnless(0)
            .describing(Action.EARTHQUAKE);
    static final NumberColumn C_H0 =
            result(EARTHQUAKE, "C_h0", "C_h(0)", RATIO, 0.5, 4, "spectral shape factor at zero period");
    static final NumberColumn A_X = result(EARTHQUAKE, "a_x", "a_x", RATIO, 1, 4, "height amplification factor");
    static final NumberColumn I_C = result(EARTHQUAKE, "I_c", "I_c", RATIO, 1, 2, "component importance factor");
    static final NumberColumn R_C = result(EARTHQUAKE, "R_c", "R_c", RATIO, 1, 2.5, "component ductility factor");
    static final NumberColumn C_E = result(
                    EARTHQUAKE, "C_E", "C_E", RATIO, 0.01, 5, "horizontal force for each unit of weight")
            .adverseUnless(0)
            .describing(Action.EARTHQUAKE)
            .replacing(Action.EARTHQUAKE);
    public static final NumberColumn P_E = result(EARTHQUAKE, "p_E", "p_E", Unit.KPA, 0, 50, "earthquake pressure")
            .describing(Action.EARTHQUAKE)
            .replacing(Action.EARTHQUAKE);

    static final NumberColumn TOP_FORCE = result(
            EARTHQUAKE,
            "F_quake",
            "F_E",
            KN_PER_M,
            0,
            5000,
            "earthquake force from the mass of the load on a free top");

    private static final Source STANDARD = new Source(
            "AS 1170.4", "Structural design actions, Part 4: Earthquake actions in Australia (2007, amended 2018)");
    private static final Citation PARTS = STANDARD.clause("8.3");
    private static final Table PROBABILITY = Table.load(Earthquake.class, "probability.csv");
    private static final Curve PROBABILITY_FACTORS = PROBABILITY.curve("k_p");
    private static final Curve LEAST_HAZARDS = PROBABILITY.curve("least");
    private static final Table SOILS = Table.load(Earthquake.class, "soil.csv");

    enum Soil implements Choice {
        AE,
        BE,
        CE,
        DE,
        EE;

        @Override
        public String label() {
            return name().charAt(0) + "e";
        }

        @Override
        public List<String> spellings() {
            return List.of(name().substring(0, 1));
        }
    }

    public boolean isGiven() {
        return Stream.of(HAZARD, KPZ, C_E, P_E).anyMatch(w::has);
    }

    /** Empty, and listed as not checked, when the row gives no hazard. */
    public Optional<Step> pressure(Supplier<Expr> weightPerArea) {
        if (!isGiven()) {
            w.notChecked("Earthquake: no Hazard factor is given.");
            return Optional.empty();
        }
        return Optional.of(w.step(P_E, () -> PARTS.formula(coefficient().times(weightPerArea.get()))));
    }

    /**
     * The force at a free top from the mass of the load there, if it has any.
     *
     * @param further a design load besides. No combination factors G + 0.3Q by less than 1.2, so that bounds its mass
     */
    public Optional<Step> topForce(Step pressure, Supplier<Expr> weightPerArea, Optional<Expr> further) {
        if (stance == Stance.HELD_TOP || (!w.isPositive(DEAD_LOAD) && !w.isPositive(LIVE_LOAD) && further.isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(w.step(TOP_FORCE, () -> {
            Expr share = w.taken(C_E).map(Expr.class::cast).orElseGet(() -> pressure.over(weightPerArea.get()));
            Expr mass = w.isPositive(LIVE_LOAD)
                    ? AustralianCombinations.MASS.vertical(w.input(DEAD_LOAD), w.input(LIVE_LOAD))
                    : w.input(DEAD_LOAD);
            return PARTS.formula(share.times(
                    further.map(load -> mass.plus(load.over(AustralianCombinations.HEAVY.permanent())))
                            .orElse(mass)));
        }));
    }

    private Step coefficient() {
        return w.step(C_E, () -> {
            Expr ground = hazard().times(shapeFactor()).times(amplification());
            Step importance = w.step(I_C, this::importance);
            Step ductility = w.step(R_C, () -> PARTS.toConfirm().value(1, "a brittle part"));
            return STANDARD.at("Cl 5.3, 8.3").formula(max(of(0.1), ground.times(importance.over(ductility))));
        });
    }

    private Derivation importance() {
        if (w.has(ReturnPeriod.LEVEL) && w.input(ReturnPeriod.LEVEL).value() == 4) {
            return PARTS.toConfirm().value(1.5, "importance level 4");
        }
        return PARTS.toConfirm().value(1, "a part that is not critical to life safety");
    }

    private Step hazard() {
        return w.step(KPZ, () -> {
            if (w.has(Region.REGION) && Region.of(w).isInNewZealand()) {
                throw new OutsideMethod("AS 1170.4 does not cover New Zealand. Give C_E from NZS 1170.5.");
            }
            Expr hazard = probabilityFactor().times(max(w.input(HAZARD), of(0.08)));
            boolean periodKnown =
                    Stream.of(PERIOD, ReturnPeriod.ENTERED, ReturnPeriod.LEVEL).anyMatch(w::has);
            if (!periodKnown || !LEAST_HAZARDS.covers(period())) {
                return STANDARD.clause("3.2").formula(hazard).because("Z is at least 0.08");
            }
            return STANDARD.at("Cl 3.2, Table 3.3")
                    .formula(max(hazard, of(LEAST_HAZARDS.at(period()).value())))
                    .because("with the least values of Z and of the product");
        });
    }

    private Step probabilityFactor() {
        return w.step(K_P, () -> {
            if (!PROBABILITY_FACTORS.covers(period())) {
                throw new OutsideMethod(
                        STANDARD.table("3.1") + " covers return periods from 20 to 2500 years, and this is "
                                + Numbers.rounded(period()) + ".");
            }
            Curve.Reading reading = PROBABILITY_FACTORS.at(period());
            return STANDARD.table("3.1")
                    .value(reading.value(), Numbers.rounded(period()) + " years" + reading.evidence());
        });
    }

    private double period() {
        return ReturnPeriod.of(w, PERIOD, "earthquake").value();
    }

    private Step shapeFactor() {
        return w.step(C_H0, () -> {
            String soil = w.choice(SOIL).label();
            return STANDARD.table("6.4").value(SOILS.line(soil).number("C_h0"), "soil class " + soil);
        });
    }

    private Step amplification() {
        return w.step(A_X, () -> {
            if (stance.isInTheOpen(w) && !ReferenceHeight.isRaised(w)) {
                return PARTS.value(1, "a wall on the ground");
            }
            w.require(List.of(ReferenceHeight.BUILDING_HEIGHT));
            Step height = ReferenceHeight.of(w);
            return Expr.of(12, Unit.M).exceeds(height)
                    ? PARTS.formula(of(1).plus(of(0.17).times(height.in(Unit.M))))
                            .because("at the top of a building under 12 m high")
                    : PARTS.value(3, "at the top of a building 12 m high or more");
        });
    }
}
