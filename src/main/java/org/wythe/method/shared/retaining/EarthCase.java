package org.wythe.method.shared.retaining;

import org.wythe.calc.Citation;
import org.wythe.schedule.Scope;

/**
 * One combination of actions on a retaining wall, by the factor on each.
 *
 * @param earth on earth and water, and on weights where they harm
 * @param weight on weights where they help
 * @param wind the share of the design wind that acts
 */
public record EarthCase(
        Scope scope,
        double earth,
        double surcharge,
        double weight,
        double wind,
        boolean isForOverturningOnly,
        Citation citation) {
    /** As "DA1-2". */
    public String name() {
        return scope.loadCase();
    }
}
