package org.wythe.method.standard.en1996;

import static org.wythe.schedule.Home.SCHEDULE;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;

/** Whose values are used. One annex gives a row all its strengths and factors. */
public enum Annex implements Choice {
    UK,
    RECOMMENDED;

    public static final ChoiceColumn<Annex> COLUMN = SCHEDULE.choice(
                    "Annex", Annex.class, "national annex to EN 1996-1-1")
            .alsoCalled("National annex")
            .orElse(UK);

    @Override
    public List<String> spellings() {
        return this == UK ? List.of("UK NA", "British") : List.of("EN", "recommended values");
    }

    Citation cite(String ukTable, Citation recommended) {
        return this == UK ? En1996.UK_ANNEX.table(ukTable) : recommended;
    }

    public En1990 combinations() {
        return this == UK ? En1990.UK : En1990.RECOMMENDED;
    }
}
