package org.wythe.method.shared;

import static org.wythe.schedule.Home.SCHEDULE;

import java.util.List;
import org.wythe.calc.Calculation;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** The masonry code that a row follows, in a kind that can follow either. */
public enum Code implements Choice {
    AS_3700,
    EUROCODE_6;

    public static final ChoiceColumn<Code> COLUMN = SCHEDULE.choice("Code", Code.class, "masonry code to follow")
            .advising("If blank, the Code on the Project sheet.")
            .adverseWhen(List.of(values()));

    /** For a kind that follows one code only, so that a row which asks for the other is not passed. */
    public void require(Working w) {
        if (w.hasOwn(COLUMN) && w.choice(COLUMN) != this) {
            throw new OutsideMethod("This sheet follows " + label() + " alone, and the row asks for "
                    + w.choice(COLUMN).label() + ".");
        }
        if (!w.hasOwn(COLUMN)) {
            w.notNeeded(COLUMN, "This sheet always follows " + label() + ".");
        }
    }

    @Override
    public String label() {
        return this == AS_3700 ? "AS 3700" : "Eurocode 6";
    }

    @Override
    public List<String> spellings() {
        return this == AS_3700
                ? List.of("AS", "Australian", "AS 3700:2018")
                : List.of("EC6", "Eurocode", "EN 1996", "EN 1996-1-1", "BS EN 1996-1-1");
    }

    /** Whether a finished calculation followed this code. */
    public boolean wasFollowedBy(Calculation calculation) {
        return calculation.inputs().stream()
                .anyMatch(input -> input.name().equals(COLUMN.name())
                        && COLUMN.find(input.typed()).filter(this::equals).isPresent());
    }
}
