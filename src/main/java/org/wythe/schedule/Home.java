package org.wythe.schedule;

import java.util.List;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.units.Unit;

/** The sheet where a column belongs. Any column may also stand in the schedule itself. */
public enum Home {
    SCHEDULE(""),
    SITES("Sites"),
    MASONRY("Masonry");

    private final String sheet;

    Home(String sheet) {
        this.sheet = sheet;
    }

    /** "" for the schedule, which is named after its kind. */
    public String sheet() {
        return sheet;
    }

    /** Declares a numeric input, plausible between two bounds in its unit. */
    public NumberColumn number(String name, String symbol, Unit unit, double least, double greatest, String meaning) {
        Term term = new Term(name, symbol, meaning, unit, Topic.INPUTS);
        return new NumberColumn(
                declaration(name, meaning).with(Stake.of(unit)), term, new Range(least, greatest, false), null, "");
    }

    /** Declares a choice among the constants of an enum. */
    public <E extends Enum<E> & Choice> ChoiceColumn<E> choice(String name, Class<E> type, String meaning) {
        return new ChoiceColumn<>(declaration(name, meaning), List.of(type.getEnumConstants()), null);
    }

    public TextColumn text(String name, String meaning) {
        return new TextColumn(declaration(name, meaning), "");
    }

    private Declaration declaration(String name, String meaning) {
        return new Declaration(name, List.of(), meaning, "", this, true, Stake.NONE);
    }
}
