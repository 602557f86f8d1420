package org.wythe.method.standard.en1996;

import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.PER_M2;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The ties of a cavity wall, which pass on the share of the pressure that the other leaf resists. */
public record Ties(Working w) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Ties");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.5");

    static final NumberColumn STRENGTH = SCHEDULE.number(
                    "Tie strength", "F_t", KN, 0.05, 20, "declared strength of one tie")
            .advising("The lesser of tension and compression. If blank, the force on a tie is stated and not checked.")
            .harmless();
    static final NumberColumn COUNT = SCHEDULE.number("Ties", "n_t", PER_M2, 1, 40, "number of ties in a square metre")
            .orElse(2.5);
    public static final NumberColumn F_ED = result(TOPIC, "F_tie_Ed", "F_t,Ed", KN, 0, 200, "design force on a tie")
            .adverseUnless(0);
    static final NumberColumn GAMMA = result(TOPIC, "gamma_tie", "γ_Mt", RATIO, 1, 5, "partial factor for ties");
    static final NumberColumn F_RD = result(TOPIC, "F_tie_Rd", "F_t,Rd", KN, 0, 20, "design resistance of a tie");

    public boolean areKnown() {
        return w.has(STRENGTH) || w.has(F_RD);
    }

    public Expr force(Expr pressure) {
        return pressure.over(w.input(COUNT));
    }

    public Step resistance() {
        return w.step(
                F_RD,
                () -> CLAUSE.formula(w.input(STRENGTH)
                        .over(w.step(GAMMA, () -> En1996.UK_ANNEX.table("NA.1").value(3, "")))));
    }

    /** Checks them if their strength is known, and otherwise says what they must carry. */
    public void check(Expr pressure) {
        Step force = w.step(F_ED, () -> CLAUSE.formula(force(pressure)));
        if (areKnown()) {
            w.check("Ties", force, resistance(), CLAUSE);
        } else {
            w.notChecked("The ties: no Tie strength is given.");
            w.warn(
                    STRENGTH,
                    "Each tie must carry a design force of " + force.shown()
                            + ". No tie strength is given, so that is not checked.");
        }
    }
}
