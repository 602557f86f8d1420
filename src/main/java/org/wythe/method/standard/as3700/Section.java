package org.wythe.method.standard.as3700;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
import static org.wythe.schedule.NumberColumn.result;

import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.WallInputs;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** The properties of a metre of bed joint. */
public record Section(Working w) {
    private static final Topic TOPIC = new Topic(Part.ANALYSIS, "Section");
    private static final Citation CLAUSE = STANDARD.clause("4.5");

    static final NumberColumn A_B = result(TOPIC, "A_b", "A_b", Unit.M2_PER_M, 0.01, 2, "bedded area");
    public static final NumberColumn Z_D =
            result(TOPIC, "Z_d", "Z_d", Unit.M3_PER_M, 0.0001, 0.7, "section modulus of the bedded area");

    static final NumberColumn LEAVES = result(
                    TOPIC, "n_leaves", "n_l", Unit.RATIO, 1, 40, "number of whole leaves of units in the thickness")
            .whole();
    static final NumberColumn Z_LEAVES = result(
            TOPIC,
            "Z_leaves",
            "Z_l",
            Unit.M3_PER_M,
            0.0001,
            0.7,
            "section modulus of those leaves, each bending alone");

    /** Empty where the units are as wide as the wall. */
    public Optional<Step> leaves() {
        Step width = new Units(w).width();
        Step t = w.input(WallInputs.THICKNESS);
        if (!t.exceeds(width)) {
            return Optional.empty();
        }
        w.ownRule("A panel that is thicker than its units bends as the whole leaves that fit in it, each alone.");
        return Optional.of(w.step(
                LEAVES,
                () -> GEOMETRY.value(
                        Math.floor(w.input(WallInputs.THICKNESS).value()
                                        / new Units(w).width().value()
                                + 1e-9),
                        t.quantity() + " over units " + width.quantity() + " wide")));
    }

    /** That with which a panel bends. */
    public Step modulusOfLeaves() {
        return leaves().filter(count -> !w.has(Z_D))
                .map(count -> w.step(Z_LEAVES, () -> CLAUSE.formula(count.times(modulus(new Units(w).width())))))
                .orElseGet(this::modulus);
    }

    public Step area() {
        return w.step(
                A_B,
                () -> new Units(w).bearOnShells()
                        ? CLAUSE.formula(of(2).times(new Units(w).faceShell())).because("two face shells")
                        : CLAUSE.formula(w.input(WallInputs.THICKNESS)).because("a full bed, for each metre of wall"));
    }

    public Step modulus() {
        return w.step(
                Z_D,
                () -> CLAUSE.formula(modulus(w.input(WallInputs.THICKNESS)))
                        .because(new Units(w).bearOnShells() ? "two face shells" : ""));
    }

    private Expr modulus(Step t) {
        if (!new Units(w).bearOnShells()) {
            return t.squared().over(6);
        }
        Expr core = t.minus(of(2).times(new Units(w).faceShell()));
        return t.pow(3).minus(core.pow(3)).over(of(6).times(t));
    }
}
