package org.wythe.method.shared.yieldline;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * All that one search depends on. Its answer can therefore be kept for any wall, leaf, load case or trial that asks the
 * same, and no figure depends on what was asked before.
 *
 * @param graded whether the grid's rows close up towards the base
 * @param start lines to try first
 */
record Question(Plate plate, int fineness, boolean graded, Strength strength, Pressure pressure, List<Integer> start) {
    /** An answer takes about 30 kB. */
    private static final int MOST_KEPT = 500;

    private static final Map<Question, Programme.Found> ANSWERS =
            Collections.synchronizedMap(new LinkedHashMap<>(MOST_KEPT, 0.75f, true) {
                @Override
                protected boolean removeEldestEntry(Map.Entry<Question, Programme.Found> eldest) {
                    return size() > MOST_KEPT;
                }
            });

    /** Only the proportions of the strength and the pressure shape a pattern. */
    Question {
        strength = strength.proportions();
        pressure = pressure.proportions();
    }

    Programme.Found answer(Deadline deadline) {
        Programme.Found found = ANSWERS.get(this);
        if (found == null) {
            found = new Programme(new Lattice(plate, fineness, graded), strength, pressure).solve(start, deadline);
            ANSWERS.put(this, found);
        }
        return found;
    }

    /** For tests and benchmarks of the search itself. */
    static void forgetAnswers() {
        ANSWERS.clear();
    }
}
