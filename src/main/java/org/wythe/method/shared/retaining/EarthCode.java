package org.wythe.method.shared.retaining;

import java.util.List;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;

/** One code's rules for earth pressure. */
public interface EarthCode {
    List<EarthCase> cases();

    /** The design angle of friction of the retained soil. */
    Derivation backfillAngle(EarthCase combination, Step angle);

    /** That of the soil under the base. */
    Derivation foundationAngle(EarthCase combination, Step angle);

    Expr usualSurcharge();
}
