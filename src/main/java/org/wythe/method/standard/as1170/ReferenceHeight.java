package org.wythe.method.standard.as1170;

import org.wythe.calc.Step;
import org.wythe.method.shared.Gable;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** The height at which wind and earthquake are taken. */
final class ReferenceHeight {
    static final NumberColumn BUILDING_HEIGHT = Home.SCHEDULE
            .number("Building height", "h_n", Unit.M, 1, 600, "height of the building")
            .advising("The reference height for wind, if not the wall's own. A building's wall needs it for"
                    + " earthquake. A free-standing wall below it is a parapet.");

    private ReferenceHeight() {}

    /** Whether a free-standing wall stands on a building. */
    static boolean isRaised(Working w) {
        return w.has(BUILDING_HEIGHT) && w.input(BUILDING_HEIGHT).exceeds(Gable.tallest(w));
    }

    static Step of(Working w) {
        Step wall = Gable.tallest(w);
        if (!w.has(BUILDING_HEIGHT)) {
            return wall;
        }
        Step building = w.input(BUILDING_HEIGHT);
        if (wall.exceeds(building)) {
            w.warn("The wall is taller than its Building height, so the wall's own height is the reference height.");
            return wall;
        }
        return building;
    }
}
