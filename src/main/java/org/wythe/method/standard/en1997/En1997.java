package org.wythe.method.standard.en1997;

import static org.wythe.calc.Expr.of;
import static org.wythe.units.Unit.KPA;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.method.shared.retaining.EarthCase;
import org.wythe.method.shared.retaining.EarthCode;
import org.wythe.schedule.Scope;

/** Design approach 1, and the loss of equilibrium. */
public record En1997() implements EarthCode {
    private static final Source STANDARD = new Source("EN 1997-1", "Eurocode 7: Geotechnical design, Part 1 (2004)");
    private static final Citation APPROACH = STANDARD.clause("2.4.7.3.4.2");
    private static final EarthCase FIRST =
            new EarthCase(scope("_da1", "1", "DA1-1", "first combination"), 1.35, 1.5, 1, 1, false, APPROACH);

    public static final List<EarthCase> CASES = List.of(
            FIRST,
            new EarthCase(scope("_da2", "2", "DA1-2", "second combination"), 1, 1.3, 1, 1.3 / 1.5, false, APPROACH),
            new EarthCase(
                    scope("_equ", "E", "EQU", "equilibrium"),
                    1.1,
                    1.5,
                    0.9,
                    1,
                    true,
                    STANDARD.clause("2.4.7.2").toConfirm()));

    @Override
    public List<EarthCase> cases() {
        return CASES;
    }

    @Override
    public Derivation backfillAngle(EarthCase combination, Step angle) {
        return combination
                .citation()
                .formula(
                        combination.equals(FIRST)
                                ? angle
                                : angle.tan().over(1.25).atan());
    }

    @Override
    public Derivation foundationAngle(EarthCase combination, Step angle) {
        return backfillAngle(combination, angle);
    }

    @Override
    public Expr usualSurcharge() {
        return of(10, KPA);
    }

    private static Scope scope(String suffix, String mark, String name, String words) {
        return Scope.of(suffix, mark, ", in " + name).namingChecks(", " + words).working(name);
    }
}
