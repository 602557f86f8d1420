package org.wythe.method.kind.flood;

import static org.wythe.schedule.NumberColumn.result;

import org.wythe.calc.Part;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Unit;

/** A depth at which the wall is worked. Each has its own copy of the steps, told apart by the end of their keys. */
enum Stage {
    DESIGN("_design", "the design depth"),
    FAILURE("", "the failure depth"),
    BENDING("_bend", "the safe depth in bending"),
    UNBONDED("_unbonded", "the safe depth in bending without bond"),
    LOWER_DESIGN("_design_lower", "the design depth, with the lower part folding alone"),
    LOWER("_lower", "the safe depth for the lower part folding alone"),
    LOWER_UNBONDED("_lower_unbonded", "the safe depth for the lower part without bond"),
    SHEAR("_shear", "the safe depth in shear"),
    TIES("_ties", "the safe depth for the ties");

    private final String suffix;
    private final String depth;

    Stage(String suffix, String depth) {
        this.suffix = suffix;
        this.depth = depth;
    }

    String depth() {
        return depth;
    }

    boolean isBonded() {
        return this != UNBONDED && this != LOWER_UNBONDED;
    }

    boolean isLower() {
        return this == LOWER_DESIGN || this == LOWER || this == LOWER_UNBONDED;
    }

    Topic topic() {
        return new Topic(Part.CAPACITY, "At " + depth);
    }

    NumberColumn column(String key, String symbol, Unit unit, double greatest, String meaning) {
        return result(topic(), key + suffix, symbol, unit, 0, greatest, meaning);
    }
}
