package org.wythe.method.shared;

import static org.wythe.schedule.Home.SCHEDULE;

import java.util.List;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Working;

/** The joint at the foot of a wall. A membrane has friction but no bond. */
public enum BaseJoint implements Choice {
    BONDED,
    MEMBRANE;

    public static final ChoiceColumn<BaseJoint> COLUMN = SCHEDULE.choice(
                    "Base joint", BaseJoint.class, "joint at the base of the wall")
            .advising("Choose membrane for a damp-proof sheet or flashing, which no bond crosses.")
            .orElse(BONDED)
            .adverseWhen(List.of(MEMBRANE));

    public static boolean isMembrane(Working w) {
        return w.choice(COLUMN) == MEMBRANE;
    }

    /**
     * States that a base is bonded, and warns where nobody has vouched for that.
     *
     * @param decisive whether a check that passes would fail on a membrane
     * @param worth what a membrane would do, as "M_cv would fall to 0.5 kNm/m"
     */
    public static void assumeBonded(Working w, boolean decisive, String worth) {
        w.assume("The base joint is bonded: no damp-proof sheet or flashing runs through it.");
        if (!w.has(COLUMN)) {
            w.caveat(
                    COLUMN,
                    decisive ? "only with a bonded base, which is assumed" : "",
                    "The base joint is not described, so it is taken as bonded. On a damp-proof membrane " + worth
                            + ".");
        }
    }

    @Override
    public List<String> spellings() {
        return this == MEMBRANE ? List.of("DPC", "DPM", "damp-proof course", "damp-proof membrane") : List.of();
    }
}
