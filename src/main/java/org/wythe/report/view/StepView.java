package org.wythe.report.view;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Step;
import org.wythe.calc.Typeset;
import org.wythe.calc.Typesetter;

/** A step of the working. Its "where" list is made on demand, when every step has its number. */
public final class StepView {
    private final Step step;
    private final String number;
    private final boolean repeat;
    private final StepBook book;

    /**
     * A line of the "where" list.
     *
     * @param step the number of the step that gives it, or ""
     * @param source its cell, "default" or the like, for one that no step gives
     */
    public record Operand(ResultView.Value value, String step, String source) {}

    StepView(Step step, String number, boolean repeat, StepBook book) {
        this.step = step;
        this.number = number;
        this.repeat = repeat;
        this.book = book;
    }

    public String getNumber() {
        return number;
    }

    /** Whether it was already worked, under this number, for another wall. */
    public boolean isRepeat() {
        return repeat;
    }

    public ResultView.Value getValue() {
        return ResultView.Value.of(step);
    }

    /** One of formula, look-up, given and search. */
    public String getOrigin() {
        return step.origin().label();
    }

    public Citation getCitation() {
        return step.derivation().citation();
    }

    /** The formula in symbols, as a ref for {@code <math>}. */
    public int getSymbols() {
        return book.exhibits().formula(() -> Typesetter.symbols(step));
    }

    /** The formula with its numbers, or -1 where it only names another step. */
    public int getNumbers() {
        return step.derivation().expr() instanceof Step ? -1 : book.exhibits().formula(() -> Typesetter.numbers(step));
    }

    /** What those numbers come to, if that is in another unit than the value's; or else "". */
    public String getOutcome() {
        Typeset.Amount outcome = Typesetter.outcome(step);
        return outcome.equals(Typesetter.result(step)) ? "" : (outcome.figures() + " " + outcome.unit()).strip();
    }

    public List<Operand> getWhere() {
        return step.derivation().expr().operands().stream()
                .map(operand -> new Operand(
                        ResultView.Value.of(operand),
                        book.number(operand),
                        operand.derivation().citation().place()))
                .toList();
    }
}
