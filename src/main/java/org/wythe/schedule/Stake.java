package org.wythe.schedule;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wythe.units.Measure;
import org.wythe.units.Unit;

/**
 * What is at stake when a filled cell of a column plays no part in a calculation.
 *
 * @param adverse whether it is an action or an adverse condition
 * @param neutral the number that does no harm
 * @param harmful the choices that do harm
 * @param describes the action that it helps to describe
 * @param replaces the actions that a value given here stands for whole
 * @param counterpart the key of the same property in another standard, or ""
 */
public record Stake(
        boolean adverse,
        double neutral,
        Set<String> harmful,
        @Nullable Action describes,
        Set<Action> replaces,
        String counterpart) {
    static final Stake NONE = new Stake(false, 0, Set.of(), null, Set.of(), "");

    private static final Set<Measure> OF_ACTIONS =
            Set.of(Measure.FORCE, Measure.LINE_LOAD, Measure.MOMENT, Measure.MOMENT_PER_METRE, Measure.SPEED);

    /** Whatever is measured as an action is one, until its column says otherwise. */
    static Stake of(Unit unit) {
        return OF_ACTIONS.contains(unit.measure()) || unit == Unit.KPA ? NONE.unless(0) : NONE;
    }

    boolean harms(Row.Filled cell) {
        Choice choice = cell.choice();
        return adverse && (choice == null ? cell.si() != neutral : harmful.contains(choice.name()));
    }

    Stake unless(double number) {
        return new Stake(true, number, harmful, describes, replaces, counterpart);
    }

    Stake when(List<? extends Choice> choices) {
        return new Stake(
                true,
                neutral,
                Set.copyOf(choices.stream().map(Choice::name).toList()),
                describes,
                replaces,
                counterpart);
    }

    Stake describing(Action action) {
        return new Stake(adverse, neutral, harmful, action, replaces, counterpart);
    }

    Stake replacing(Action... actions) {
        return new Stake(adverse, neutral, harmful, describes, Set.of(actions), counterpart);
    }

    Stake like(String key) {
        return new Stake(adverse, neutral, harmful, describes, replaces, key);
    }
}
