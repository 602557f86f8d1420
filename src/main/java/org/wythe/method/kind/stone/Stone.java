package org.wythe.method.kind.stone;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.FT;
import static org.wythe.units.Unit.IN;
import static org.wythe.units.Unit.KGF;
import static org.wythe.units.Unit.KGF_PER_M3;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KN_PER_M3;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** What walls and lintels share: the stone, the wire and the source's limits on both. */
record Stone(Working w) {
    static final Source SOURCE = new Source(
            "BACIP",
            "Building and Construction Improvement Programme: galvanised wire-mesh"
                    + " reinforcement of stone walls and lintels");
    static final String BASIS = "This is a working-load rule for self-built houses: no load or strength is factored."
            + " A ladder is two wires. Customary units stand in brackets.";

    /** What a wire of the stated 60,000 psi carries. */
    private static final Expr ELASTIC_LIMIT = of(175, KGF);

    static final NumberColumn WIDTH = THICKNESS.orElse(500).beside(IN);
    static final NumberColumn WEIGHT =
            UNIT_WEIGHT.orElse(KN_PER_M3.fromSi(KGF_PER_M3.toSi(1600))).beside(KGF_PER_M3);
    static final NumberColumn WIRE = SCHEDULE.number(
                    "Wire strength", "F_w", KGF, 20, 2000, "working strength of one wire")
            .advising("The default is for 2.3 mm wire.")
            .orElse(200)
            .beside(KN)
            .harmless();
    static final NumberColumn ARM = SCHEDULE.number("Lever arm", "z", M, 0.02, 2, "internal lever arm")
            .advising("If blank, the Thickness less 100 mm in a wall, and 0.4 m in a lintel.")
            .beside(FT);

    /** A ladder runs this far past a support, or along the next piece. */
    static final Expr LAP = of(2, FT);

    static NumberColumn count(Topic topic, String key, String symbol, String meaning) {
        return result(topic, key, symbol, RATIO, 0, 1000, meaning).whole();
    }

    static NumberColumn length(Topic topic, String key, String symbol, String meaning) {
        return result(topic, key, symbol, M, 0.01, 1e5, meaning).beside(FT);
    }

    void warnOfMaterials() {
        Step t = w.input(WIDTH);
        if (of(450, MM).exceeds(t) || t.exceeds(of(510, MM))) {
            w.warn("The wall is " + t.shown() + " thick. The method is for rubble stone walls of 18 to 20 inches.");
        }
        if (w.input(WIRE).exceeds(of(200, KGF))) {
            w.warn("The Wire strength is above the source's 200 kgf. It has no evidence"
                    + " that the joints can anchor a stronger wire.");
        }
    }

    /** Warns when a wire's force is above what the source's own steel would carry. */
    void warnOfStress(Step force, String where) {
        if (force.exceeds(ELASTIC_LIMIT)) {
            w.warn("A wire " + where + " carries " + force.shown()
                    + ". The source's 60,000 psi gives only about 175 kgf for a 2.3 mm"
                    + " wire, not 200: check the wire's strength.");
        }
    }
}
