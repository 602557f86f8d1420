package org.wythe.report.view;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Note;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.calc.Verdict;
import org.wythe.results.Outcome;
import org.wythe.units.Numbers;

/**
 * What one calculation concludes.
 *
 * @param reason the governing check's name, or why there is none
 * @param governing that check, or null
 * @param checks empty unless one governs
 */
public record ResultView(
        String variant,
        Verdict verdict,
        String reason,
        @Nullable CheckView governing,
        List<CheckView> checks,
        List<Value> findings,
        List<String> conclusions) {

    /**
     * A step's value.
     *
     * @param beside the value in a customary unit, in brackets, or ""
     * @param basis the case that applies, or ""
     */
    public record Value(String symbol, String meaning, String figures, String unit, String beside, String basis) {
        static Value of(Step step) {
            Term term = step.term();
            return new Value(
                    term.symbol(),
                    term.meaning(),
                    Numbers.shown(step.quantity().number()),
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
            Verdict verdict) {
        static CheckView of(Check check) {
            double utilisation = check.utilisation();
            return new CheckView(
                    check.name(),
                    Value.of(check.action()),
                    Value.of(check.capacity()),
                    check.citation().toString(),
                    Double.isFinite(utilisation) ? Numbers.utilisation(utilisation) : "no capacity",
                    Numbers.utilisation(Math.min(2, utilisation)),
                    check.verdict());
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
                calculation.texts(Note.Type.CONCLUSION));
    }
}
