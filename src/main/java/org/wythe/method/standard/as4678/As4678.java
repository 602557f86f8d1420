package org.wythe.method.standard.as4678;

import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.units.Unit.KPA;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.method.shared.retaining.EarthCase;
import org.wythe.method.shared.retaining.EarthCode;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The one combination for strength and stability, with the soil's strength reduced by how well it is known. */
public record As4678(Working w) implements EarthCode {
    private static final Source STANDARD = new Source("AS 4678", "Earth-retaining structures (2002)");
    private static final Citation UNCERTAINTY = STANDARD.table("5.1(A)");

    public static final List<EarthCase> CASES = List.of(new EarthCase(
            Scope.of("_design", "", "").namingChecks("").working("AS 4678"),
            1.25,
            1.5,
            0.8,
            1,
            false,
            STANDARD.clause("4.1")));
    public static final ChoiceColumn<Backfill> BACKFILL = SITES.choice(
                    "Backfill", Backfill.class, "class of the retained soil in AS 4678")
            .advising("Classes 1 and 2 are controlled, compacted fill.")
            .orElse(Backfill.UNCONTROLLED);

    /** With its factor on the tangent of the angle of friction. */
    public enum Backfill implements Choice {
        CLASS_1(0.95),
        CLASS_2(0.9),
        IN_SITU(0.85),
        UNCONTROLLED(0.75);

        private final double factor;

        Backfill(double factor) {
            this.factor = factor;
        }

        @Override
        public List<String> spellings() {
            return switch (this) {
                case CLASS_1 -> List.of("1", "class I", "class 1 fill");
                case CLASS_2 -> List.of("2", "class II", "class 2 fill");
                case IN_SITU -> List.of("natural", "in situ soil");
                case UNCONTROLLED -> List.of("uncontrolled fill");
            };
        }
    }

    @Override
    public List<EarthCase> cases() {
        return CASES;
    }

    @Override
    public Derivation backfillAngle(EarthCase combination, Step angle) {
        return reduced(angle, w.choice(BACKFILL));
    }

    @Override
    public Derivation foundationAngle(EarthCase combination, Step angle) {
        return reduced(angle, Backfill.IN_SITU);
    }

    @Override
    public Expr usualSurcharge() {
        return of(5, KPA);
    }

    private static Derivation reduced(Step angle, Backfill soil) {
        return UNCERTAINTY
                .toConfirm()
                .formula(of(soil.factor).times(angle.tan()).atan())
                .because(soil.label() + " soil");
    }
}
