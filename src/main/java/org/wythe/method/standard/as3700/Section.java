package org.wythe.method.standard.as3700;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
import static org.wythe.schedule.NumberColumn.result;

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

    public Step area() {
        return w.step(
                A_B,
                () -> new Units(w).bearOnShells()
                        ? CLAUSE.formula(of(2).times(new Units(w).faceShell())).because("two face shells")
                        : CLAUSE.formula(w.input(WallInputs.THICKNESS)).because("a full bed, for each metre of wall"));
    }

    public Step modulus() {
        return w.step(Z_D, () -> {
            Step t = w.input(WallInputs.THICKNESS);
            if (!new Units(w).bearOnShells()) {
                return CLAUSE.formula(t.squared().over(6));
            }
            Expr core = t.minus(of(2).times(new Units(w).faceShell()));
            return CLAUSE.formula(t.pow(3).minus(core.pow(3)).over(of(6).times(t)))
                    .because("two face shells");
        });
    }
}
