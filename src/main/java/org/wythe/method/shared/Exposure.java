package org.wythe.method.shared;

import static org.wythe.schedule.Home.SCHEDULE;

import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;

/** Which pressure coefficients a wall takes. */
public enum Exposure implements Choice {
    BUILDING,
    FREE_STANDING;

    public static final ChoiceColumn<Exposure> COLUMN = SCHEDULE.choice(
                    "Exposure", Exposure.class, "kind of wall, for its pressure coefficient")
            .advising("If blank, a wall with a held top is a building's. One with a free top is free-standing, or"
                    + " in an Australian panel the worse of the two.")
            .describing(Action.WIND);

    @Override
    public String label() {
        return Choice.super.label().replace(' ', '-');
    }
}
