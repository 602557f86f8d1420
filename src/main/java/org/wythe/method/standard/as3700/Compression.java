package org.wythe.method.standard.as3700;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.EngagedPiers;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/**
 * Compression, by the simple rules or by refined calculation.
 *
 * @param load the design compressive force
 * @param eccentricity of the load, if it has any
 */
public record Compression(Working w, Restraint restraint, Step load, Supplier<Optional<Expr>> eccentricity) {
    public static final Citation CLAUSE = STANDARD.clause("7.3");

    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Compression");
    private static final Citation SIMPLE = STANDARD.clause("7.3.3");
    private static final Citation SLENDERNESS = STANDARD.clause("7.3.4.3");
    private static final Citation ECCENTRIC = STANDARD.clause("7.3.4.4");
    private static final Citation REFINED = STANDARD.clause("7.3.4.5");
    private static final int MOST_SLENDER = 36;

    public static final ChoiceColumn<Load> LOAD_FROM = Home.SCHEDULE
            .choice("Load from", Load.class, "source of the vertical load, for the simple rules")
            .advising("A concrete slab, any other floor or roof, or a fixing on the wall's face.")
            .orElse(Load.OTHER)
            .adverseWhen(List.of(Load.FACE));
    static final NumberColumn F_O = result(TOPIC, "F_o", "F_o", KN_PER_M, 1, 100_000, "basic compressive capacity");
    static final NumberColumn A_V = result(TOPIC, "a_v", "a_v", RATIO, 0.75, 2.5, "vertical slenderness coefficient");
    static final NumberColumn A_H = result(TOPIC, "a_h", "a_h", RATIO, 1, 2.5, "horizontal slenderness coefficient");
    public static final NumberColumn K_T = result(TOPIC, "k_t", "k_t", RATIO, 1, 2, "thickness coefficient");
    static final NumberColumn S_RS = result(TOPIC, "S_rs", "S_rs", RATIO, 0.1, 1000, "simplified slenderness ratio");
    static final NumberColumn S_R = result(TOPIC, "S_r", "S_r", RATIO, 0.1, 1000, "slenderness ratio");
    static final NumberColumn E_1 = result(TOPIC, "e_1", "e_1", MM, 1, 1000, "larger end eccentricity");
    static final NumberColumn E_2 = result(TOPIC, "e_2", "e_2", MM, -1000, 1000, "smaller end eccentricity")
            .advising("Negative on the opposite side.");
    static final NumberColumn K_BUCKLING =
            result(TOPIC, "k_buckling", "k_b", RATIO, 0, 1.2, "reduction factor for buckling");
    static final NumberColumn K_CRUSHING =
            result(TOPIC, "k_crushing", "k_c", RATIO, 0, 1, "reduction factor for crushing");
    static final NumberColumn K =
            result(TOPIC, "k", "k", RATIO, 0, 1, "reduction factor for slenderness and eccentricity");
    public static final NumberColumn N_CAP =
            result(TOPIC, "N_cap", "N_cap", KN_PER_M, 0, 100_000, "compressive capacity");

    private static final Table SIMPLE_FACTORS = Table.load(Compression.class, "simple-reduction.csv");

    public enum Load implements Choice {
        SLAB,
        OTHER,
        FACE
    }

    /** The steps that depend on the restraint. */
    public static List<Column> repeated() {
        return Column.all(ofFactor(), List.of(N_CAP));
    }

    /** Those behind the reduction factor. */
    public static List<NumberColumn> ofFactor() {
        return List.of(A_V, A_H, S_RS, S_R, E_1, E_2, K_BUCKLING, K_CRUSHING, K);
    }

    /** That of the load on a wall: as entered, or half the thickness for a load on its face. */
    public static Optional<Expr> eccentricity(Working w) {
        List<Expr> all = new ArrayList<>();
        Stream.of(WallInputs.ECCENTRICITY, E_1).filter(w::has).forEach(column -> all.add(w.input(column)));
        if (w.has(LOAD_FROM) && w.choice(LOAD_FROM) == Load.FACE) {
            all.add(w.input(THICKNESS).over(2));
        }
        return all.isEmpty() ? Optional.empty() : Optional.of(max(all.toArray(Expr[]::new)));
    }

    /** Of a metre of wall. */
    public Step capacity() {
        return w.step(N_CAP, () -> {
            Step basic = basic();
            return CLAUSE.formula(factor().times(basic));
        });
    }

    /** The reduction for slenderness and eccentricity. */
    public Step factor() {
        boolean refined = restraint.isRefined() || w.hasAny(List.of(WallInputs.ECCENTRICITY, A_V, E_1, E_2, S_R));
        return w.step(K, refined ? this::refinedFactor : this::simpleFactor);
    }

    /** The factor on thickness for engaged piers. */
    public static Step stiffening(Working w) {
        Citation table = STANDARD.table("7.2");
        return w.step(
                K_T,
                () -> EngagedPiers.areEntered(w)
                        ? EngagedPiers.stiffening(w, table)
                        : table.value(1, "no engaged piers"));
    }

    private Step basic() {
        return w.step(F_O, () -> {
            Material material = new Material(w);
            Step strength = material.compressiveStrength();
            return STANDARD.clause("7.3.2")
                    .formula(material.compressionFactor().times(strength).times(new Section(w).area()));
        });
    }

    private Derivation simpleFactor() {
        Step slenderness = w.step(S_RS, () -> {
            boolean held = restraint.top().isHeld();
            Step coefficient =
                    w.step(A_V, () -> SIMPLE.value(held ? 1 : 2.5, held ? "the top is held" : "the top is free"));
            return SIMPLE.formula(upright(coefficient));
        });
        if (slenderness.exceeds(MOST_SLENDER)) {
            throw new OutsideMethod("The slenderness S_rs is " + slenderness.quantity() + ", above the limit of "
                    + MOST_SLENDER + " in " + SIMPLE + ". Thicken or lower the wall.");
        }
        Table.Line line = SIMPLE_FACTORS.line(w.choice(LOAD_FROM).label());
        Expr greatest = of(line.number("greatest"));
        return STANDARD.table("7.1")
                .formula(min(
                        greatest,
                        greatest.minus(of(line.number("slope")).times(slenderness.minus(line.number("knee"))))))
                .because(line.text("case"));
    }

    private Derivation refinedFactor() {
        Step buckling = w.step(K_BUCKLING, () -> {
            Step slenderness = w.step(S_R, this::refinedSlenderness);
            Expr r = eccentricityRatio();
            Expr q = smallerEccentricity().over(largerEccentricity());
            Expr single = of(1).minus(of(2.083).times(r))
                    .minus(of(0.025)
                            .minus(of(0.037).times(r))
                            .times(of(1.33).times(slenderness).minus(8)));
            Expr reversed = of(0.5).times(of(1).minus(of(0.6).times(r)))
                    .times(of(1).minus(q))
                    .times(of(1.18).minus(of(0.03).times(slenderness)));
            return REFINED.formula(of(0.5).times(of(1).plus(q)).times(single).plus(reversed));
        });
        return REFINED.formula(max(min(buckling, w.step(K_CRUSHING, this::crushing)), of(0)));
    }

    private Derivation crushing() {
        Expr twice = of(2).times(eccentricityRatio());
        Units units = new Units(w);
        if (!units.bearOnShells()) {
            return REFINED.formula(of(1).minus(twice));
        }
        Expr arm = of(1).minus(units.faceShell().over(restraint.thickness()));
        return REFINED.toConfirm()
                .formula(min(arm.over(arm.plus(twice)), of(1.4).times(of(1).minus(twice))))
                .because("ungrouted hollow units");
    }

    private Derivation refinedSlenderness() {
        Step vertical = w.step(A_V, this::refinedCoefficient);
        Expr upright = upright(vertical);
        if (restraint.sides().isEmpty()) {
            return SLENDERNESS.formula(upright);
        }
        if (load.exceeds(of(0.2).times(basic()))) {
            return SLENDERNESS
                    .formula(upright)
                    .because("the load is above 20% of the basic capacity, so the sides do not count");
        }
        Restraint.Sides sides = restraint.sides().get();
        Step horizontal = w.step(
                A_H,
                () -> sides.held() == 2
                        ? SLENDERNESS.value(1, "both sides are held")
                        : SLENDERNESS.value(2.5, "one side is held"));
        Expr mean = vertical.times(restraint.height())
                .times(horizontal)
                .times(sides.length())
                .sqrt();
        return SLENDERNESS
                .formula(min(upright, of(0.7).over(restraint.thickness()).times(mean)))
                .because("the load is at most 20% of the basic capacity, so the sides count");
    }

    private Derivation refinedCoefficient() {
        if (!restraint.top().isHeld()) {
            return SLENDERNESS.value(2.5, "the top is free");
        }
        boolean top = restraint.top() == Edge.FIXED;
        boolean bottom = restraint.bottom() == Edge.FIXED;
        if (top && bottom) {
            return SLENDERNESS.value(0.75, "held and restrained at top and bottom");
        }
        return top || bottom
                ? SLENDERNESS.value(0.85, "held at top and bottom, and restrained at one")
                : SLENDERNESS.value(1, "held at top and bottom");
    }

    private Expr upright(Step coefficient) {
        return coefficient.times(restraint.height()).over(stiffening(w).times(restraint.thickness()));
    }

    private Expr eccentricityRatio() {
        return largerEccentricity().over(restraint.thickness());
    }

    private Step largerEccentricity() {
        return w.step(E_1, () -> {
            Expr least = of(0.05).times(restraint.thickness());
            Optional<Expr> entered = eccentricity.get();
            if (entered.isPresent()) {
                return ECCENTRIC.formula(max(entered.get(), least));
            }
            if (w.isPositive(DEAD_LOAD) || w.isPositive(LIVE_LOAD)) {
                w.warn(
                        WallInputs.ECCENTRICITY,
                        "With no Eccentricity, the vertical load is taken as central. A floor on one side"
                                + " acts at t/6.");
            }
            return ECCENTRIC.formula(least).because("the least allowed");
        });
    }

    private Step smallerEccentricity() {
        Step smaller = w.step(E_2, () -> ECCENTRIC.formula(largerEccentricity()).because("the worst case"));
        if (smaller.abs().exceeds(largerEccentricity())) {
            throw w.fault(E_2, "e_2 is larger than e_1. Enter the larger of the two as the Eccentricity.");
        }
        return smaller;
    }
}
