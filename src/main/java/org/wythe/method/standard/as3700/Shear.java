package org.wythe.method.standard.as3700;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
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
 * Shear on a bed joint.
 *
 * @param stress the least design compressive stress on the joint, f_d
 */
public record Shear(Working w, Supplier<Step> stress, boolean onMembrane) {
    public static final Citation CLAUSE = STANDARD.clause("7.5.4");

    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Shear");

    public static final NumberColumn F_MS =
            result(TOPIC, "f_ms", "f′_ms", MPA, 0, 2, "characteristic shear strength of the joint");
    static final NumberColumn K_V = result(TOPIC, "k_v", "k_v", Unit.RATIO, 0, 1, "shear factor of the joint");
    public static final NumberColumn V_CAP = result(TOPIC, "V_cap", "V_cap", Unit.KN_PER_M, 0, 5000, "shear capacity");

    public Step capacity() {
        return w.step(
                V_CAP, () -> CLAUSE.formula(bond().times(new Section(w).area()).plus(friction())));
    }

    /** What the joint resists without bond. */
    public Expr friction() {
        return friction(new Section(w).area());
    }

    public Expr friction(Expr area) {
        return frictionalStrength().times(area);
    }

    /** The capacity of a joint of another shape, of which only a share may be bonded. */
    public Derivation capacity(Expr area, Optional<Step> bonded) {
        return CLAUSE.formula(bonded.map(bond()::times)
                .orElseGet(this::bond)
                .plus(frictionalStrength())
                .times(area));
    }

    /** The steps that differ between a membrane and the bonded joint above it. */
    public static List<NumberColumn> repeated() {
        return List.of(F_MS, K_V, V_CAP);
    }

    /** The design strength of the bond alone. */
    public Expr bond() {
        return new Material(w).bendingFactor().times(strength());
    }

    private Expr frictionalStrength() {
        return factor().times(min(stress.get(), of(2, MPA)));
    }

    private Step factor() {
        return w.step(
                K_V,
                () -> onMembrane
                        ? STANDARD.table("3.3")
                                .toConfirm()
                                .value(
                                        0.3,
                                        "embossed polyethylene or bitumen-coated aluminium; give less for other sheets")
                        : STANDARD.table("3.3").value(0.3, "a mortar bed"));
    }

    private Step strength() {
        return w.step(F_MS, () -> {
            Citation clause = STANDARD.clause("3.3.4");
            Material material = new Material(w);
            if (onMembrane || !material.hasBond()) {
                return clause.value(0, MPA, onMembrane ? "no bond across the membrane" : "no bond");
            }
            return clause.formula(min(max(of(1.25).times(material.bond()), of(0.15, MPA)), of(0.35, MPA)));
        });
    }
}
