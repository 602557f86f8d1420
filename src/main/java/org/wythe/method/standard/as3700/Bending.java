package org.wythe.method.standard.as3700;

import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.M3_PER_M;

import java.util.List;
import java.util.function.Supplier;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/**
 * One-way bending under brief loads.
 *
 * @param stress the least design compressive stress on the bed joint, f_d
 */
public record Bending(Working w, Supplier<Step> stress, Supplier<Step> modulus) {
    public static final Citation VERTICAL = STANDARD.clause("7.4.2");
    public static final Citation HORIZONTAL = STANDARD.clause("7.4.3.2");

    /** The most that vertical stress may add in bending. */
    public static final Expr MOST_STRESS = of(0.36, Unit.MPA);

    private static final Topic UP = new Topic(Part.CAPACITY, "Vertical bending");
    private static final Topic ACROSS = new Topic(Part.CAPACITY, "Horizontal bending");

    public static final NumberColumn M_CV = result(UP, "M_cv", "M_cv", KNM_PER_M, 0, 2000, "vertical bending capacity");
    static final NumberColumn OVERLAP = result(ACROSS, "s_p", "s_p", Unit.MM, 0, 500, "least overlap of the units");
    static final NumberColumn K_P = result(ACROSS, "k_perpend", "k_p", Unit.RATIO, 0, 1, "perpend spacing factor");
    static final NumberColumn Z_U =
            result(ACROSS, "Z_u", "Z_u", M3_PER_M, 0.0001, 0.7, "lateral section modulus of the units");
    static final NumberColumn Z_P =
            result(ACROSS, "Z_p", "Z_p", M3_PER_M, 0, 0.7, "lateral section modulus of the perpends");
    static final NumberColumn M_CH1 =
            result(ACROSS, "M_ch1", "M_ch,1", KNM_PER_M, 0, 5000, "capacity of a stepped crack");
    static final NumberColumn M_CH2 = result(ACROSS, "M_ch2", "M_ch,2", KNM_PER_M, 0, 5000, "limit on that capacity");
    static final NumberColumn M_CH3 = result(
            ACROSS, "M_ch3", "M_ch,3", KNM_PER_M, 0, 5000, "capacity of a straight crack through units and perpends");
    public static final NumberColumn M_CH =
            result(ACROSS, "M_ch", "M_ch", KNM_PER_M, 0, 2000, "horizontal bending capacity");

    public static final NumberColumn M_UNCRACKED =
            result(UP, "M_uncracked", "M_u", KNM_PER_M, 0, 5000, "moment that the joint resists without cracking");

    /** Of the row's whole thickness. */
    public Bending(Working w, Supplier<Step> stress) {
        this(w, stress, new Section(w)::modulus);
    }

    /** The steps of horizontal bending that depend on the stress or the modulus. */
    public static List<NumberColumn> horizontalSteps() {
        return List.of(Z_U, Z_P, M_CH1, M_CH2, M_CH3, M_CH);
    }

    /** Without the caps, for the moments of an eccentric load and of the lateral load together. */
    public Step uncracked(boolean onMembrane) {
        return w.step(M_UNCRACKED, () -> {
            Material material = new Material(w);
            Expr strength = onMembrane || !material.hasBond()
                    ? stress.get()
                    : material.bendingFactor().times(material.bond()).plus(stress.get());
            return VERTICAL.formula(strength.times(modulus.get())).because("without the caps");
        });
    }

    /** The capacity of a joint, which may lie on a membrane that no bond crosses. */
    public Step vertical(boolean onMembrane) {
        return w.step(M_CV, () -> capacity(onMembrane));
    }

    /** The same, for a section that is not a metre of wall. */
    public Derivation capacity(boolean onMembrane) {
        Material material = new Material(w);
        if (onMembrane || !material.hasBond()) {
            return VERTICAL.formula(unbonded()).because(onMembrane ? "no bond across the membrane" : "no bond");
        }
        Step phi = material.bendingFactor();
        return VERTICAL.formula(min(
                phi.times(material.bond()).times(modulus.get()).plus(unbonded()),
                of(3).times(phi).times(material.bond()).times(modulus.get())));
    }

    /** What the wall's weight and load resist without bond. */
    public Expr unbonded() {
        return min(stress.get(), MOST_STRESS).times(modulus.get());
    }

    public Step horizontal() {
        return w.step(M_CH, () -> {
            Material material = new Material(w);
            if (!material.hasBond()) {
                return HORIZONTAL.value(0, KNM_PER_M, "no bond");
            }
            w.assume("Perpends are filled, and a wall that bends horizontally is at least four courses high.");
            return HORIZONTAL.formula(min(stepped(material), steppedLimit(material), straight(material)));
        });
    }

    /** That of half-lap bond, unless it is given. */
    Step overlap() {
        return w.step(OVERLAP, () -> Citation.GEOMETRY.formula(halfLap()).because("half-lap bond"));
    }

    Expr halfLap() {
        return w.input(Units.LENGTH).minus(w.input(Units.JOINT)).over(2);
    }

    private Step stepped(Material material) {
        return w.step(
                M_CH1,
                () -> HORIZONTAL.formula(torsion(2, material)
                        .times(of(1).plus(stress.get().over(material.bond())))
                        .times(modulus.get())));
    }

    private Step steppedLimit(Material material) {
        return w.step(M_CH2, () -> HORIZONTAL.formula(torsion(4, material).times(modulus.get())));
    }

    private Expr torsion(int factor, Material material) {
        Step perpends = w.step(
                K_P,
                () -> STANDARD.clause("7.4.3.4")
                        .formula(min(
                                overlap().over(new Units(w).width()), overlap().over(w.input(Units.HEIGHT)), of(1))));
        return of(factor).times(material.bendingFactor()).times(perpends).times(material.rootOfBond());
    }

    private Step straight(Material material) {
        return w.step(M_CH3, () -> {
            Supplier<Derivation> bedded =
                    () -> HORIZONTAL.formula(modulus.get()).because("full joints");
            Expr units = of(0.44).times(w.input(Material.F_UT)).times(w.step(Z_U, bedded));
            Expr perpends = of(0.56).times(material.bond()).times(w.step(Z_P, bedded));
            return HORIZONTAL.formula(material.bendingFactor().times(units.plus(perpends)));
        });
    }
}
