package org.wythe.method.kind.shapes;

import java.util.Optional;
import java.util.function.Supplier;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.schedule.Working;

/** The strengths of a shaped wall's joints, by the row's code. */
sealed interface Masonry permits AustralianMasonry, EuropeanMasonry {

    static Masonry of(Working w) {
        return Shapes.isEuropean(w) ? new EuropeanMasonry(w) : new AustralianMasonry(w);
    }

    /** Stops for masonry that the code does not cover. */
    void checkScope();

    /** The characteristic flexural strength across the bed joints. */
    Step bond();

    /** Its design value. */
    Expr designBond();

    boolean canSpan();

    /** The design moment of resistance of a metre of leaf that spans between ribs, under the least stress. */
    Step spanning(Supplier<Step> stress);

    /** The design shear resistance of the base. */
    Derivation shear(Supplier<Step> stress, Step area, Step contact, boolean onMembrane);

    /** What would be left of that on a membrane. */
    Expr friction(Supplier<Step> stress, Step area);

    /** The design shear strength of a bonded joint with no stress across it. */
    Expr shearBond();

    /** The design compressive strength, if the row says enough to find it. */
    Optional<Step> compressiveStrength();

    /** The reduction for slenderness, of a plain wall of some thickness. */
    Step reduction(Step thickness, boolean topFree, Step load, boolean mainlyVertical);

    Optional<Step> modulusOfElasticity();

    LoadCombinations combinations();

    Citation shearClause();

    Citation spanningClause();
}
