package org.wythe.report.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Note;
import org.wythe.calc.Rounding;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.calc.Unused;
import org.wythe.calc.Verdict;
import org.wythe.results.Outcome;
import org.wythe.units.Numbers;

/**
 * What one calculation concludes.
 *
 * @param reason the governing check's name, or why there is none
 * @param governing that check, or null
 * @param checks empty unless one governs
 * @param caveats what a pass hangs on, each in a few words
 * @param strength the worst check of strength, where a limit on size governs; or else null
 * @param unused the filled cells that played no part
 */
public record ResultView(
        String variant,
        Verdict verdict,
        String reason,
        @Nullable CheckView governing,
        List<CheckView> checks,
        List<Value> findings,
        List<String> conclusions,
        List<String> caveats,
        @Nullable CheckView strength,
        List<Unused> unused) {

    /**
     * A step's value.
     *
     * @param beside the value in a customary unit, in brackets, or ""
     * @param basis the case that applies, or ""
     */
    public record Value(String symbol, String meaning, String figures, String unit, String beside, String basis) {
        /** The figures and the unit. */
        public String amount() {
            return (figures + " " + unit).strip();
        }

        static Value of(Step step) {
            return of(step, Rounding.USUAL);
        }

        static Value of(Step step, Rounding rounding) {
            Term term = step.term();
            return new Value(
                    term.symbol(),
                    term.meaning(),
                    Numbers.plain(rounding.of(step)).replace('-', '−'),
                    term.unit().printed(),
                    step.beside(),
                    step.derivation().basis());
        }
    }

    /** A check. Its bar is the utilisation as a number for {@code <bar>}. */
    public record CheckView(
            String name,
            Value action,
            Value capacity,
            String citation,
            String utilisation,
            String bar,
            Verdict verdict,
            String loadCase) {
        static CheckView of(Check check) {
            double utilisation = check.utilisation();
            Rounding rounding = Rounding.toCompare(check);
            return new CheckView(
                    check.name(),
                    Value.of(check.action(), rounding),
                    Value.of(check.capacity(), rounding),
                    check.citation().toString(),
                    Double.isFinite(utilisation) ? Numbers.utilisation(utilisation) : "no capacity",
                    Numbers.utilisation(Math.min(2, utilisation)),
                    check.verdict(),
                    check.loadCase());
        }
    }

    static ResultView of(Outcome outcome) {
        Calculation calculation = outcome.calculation();
        Optional<CheckView> governing = calculation.governing().map(CheckView::of);
        return new ResultView(
                outcome.variant(),
                calculation.verdict(),
                calculation.reason(),
                governing.orElse(null),
                governing.isEmpty()
                        ? List.of()
                        : calculation.checks().stream().map(CheckView::of).toList(),
                calculation.findings().stream().map(Value::of).toList(),
                calculation.texts(Note.Type.CONCLUSION),
                calculation.verdict().isAdverse() ? List.of() : calculation.caveats(),
                calculation.strengthBehindLimit().map(CheckView::of).orElse(null),
                calculation.unused());
    }
}
