package org.wythe.schedule;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Part;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/**
 * A numeric input, or the result of a step. A row that fills a result's column gives that value.
 *
 * @param prefix letters that may stand before a category's number, as in "TC3", or "". The number may then be Roman
 */
public record NumberColumn(
        Declaration declaration,
        Term term,
        Range range,
        @Nullable Double fallback,
        String prefix) implements Column {

    /** Declares the result of a step. The bounds are those of a plausible given value. */
    public static NumberColumn result(
            Topic topic, String key, String symbol, Unit unit, double least, double greatest, String meaning) {
        return new NumberColumn(
                new Declaration(
                        key,
                        List.of(),
                        meaning,
                        "",
                        Home.SCHEDULE,
                        false,
                        topic.part() == Part.ACTIONS || topic.part() == Part.ANALYSIS ? Stake.of(unit) : Stake.NONE),
                new Term(key, symbol, meaning, unit, topic),
                new Range(least, greatest, false),
                null,
                "");
    }

    /** Gives a result a column of its own in the blank workbook. */
    public NumberColumn offeredAs(String name, Home home) {
        return with(new Declaration(
                name, declaration.spellings(), declaration.meaning(), declaration.advice(), home, true, stake()));
    }

    /** Says where a given value of this result belongs, without offering it. */
    public NumberColumn kept(Home home) {
        return offeredAs(name(), home).hidden();
    }

    public NumberColumn orElse(double number) {
        return new NumberColumn(declaration, term, range, number, prefix);
    }

    /** Has a customary unit printed beside its own. */
    public NumberColumn beside(Unit other) {
        return new NumberColumn(
                declaration,
                new Term(term.key(), term.symbol(), term.meaning(), term.unit(), term.topic(), other),
                range,
                fallback,
                prefix);
    }

    public NumberColumn whole() {
        return new NumberColumn(declaration, term, new Range(range.least(), range.greatest(), true), fallback, prefix);
    }

    public NumberColumn prefixed(String letters) {
        return new NumberColumn(declaration, term, range, fallback, letters);
    }

    public NumberColumn alsoCalled(String... spellings) {
        return with(declaration.alsoCalled(spellings));
    }

    public NumberColumn advising(String advice) {
        return with(declaration.advising(advice));
    }

    /** Leaves a rarely needed column out of the blank workbook. */
    public NumberColumn hidden() {
        return with(declaration.hidden());
    }

    /** An action or an adverse condition: a wall is outside its method if this is filled and plays no part. */
    public NumberColumn adverseUnless(double neutral) {
        return with(stake().unless(unit().toSi(neutral)));
    }

    /** A resistance, though it is measured as an action is. */
    public NumberColumn harmless() {
        return with(Stake.NONE);
    }

    public NumberColumn describing(Action action) {
        return with(stake().describing(action));
    }

    /** A value given here stands for all the cells that describe some actions. */
    public NumberColumn replacing(Action... actions) {
        return with(stake().replacing(actions));
    }

    /** Names the same property in another standard, so that a default taken for that one draws a warning. */
    public NumberColumn like(String key) {
        return with(stake().like(key));
    }

    public Unit unit() {
        return term.unit();
    }

    public boolean isResult() {
        return !term.topic().equals(Topic.INPUTS);
    }

    /** As {@link Column} has it. A search asks for it millions of times, and a direct call is the quicker. */
    @Override
    public String name() {
        return declaration.name();
    }

    @Override
    public String header() {
        return unit() == Unit.RATIO ? name() : name() + " (" + unit().symbol() + ")";
    }

    @Override
    public String accepts() {
        return Numbers.exact(range.least()) + " to " + withUnit(range.greatest());
    }

    @Override
    public String defaultText() {
        return fallback == null ? "" : withUnit(fallback);
    }

    private String withUnit(double number) {
        return (Numbers.exact(number) + " " + unit().symbol()).strip();
    }

    private NumberColumn with(Stake other) {
        return with(declaration.with(other));
    }

    private NumberColumn with(Declaration other) {
        return new NumberColumn(other, term, range, fallback, prefix);
    }
}
