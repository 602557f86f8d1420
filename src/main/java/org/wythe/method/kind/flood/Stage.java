package org.wythe.method.kind.flood;

import static org.wythe.schedule.NumberColumn.result;

import org.wythe.calc.Part;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.units.Unit;

/** A depth at which the wall is worked. Each is a scope. */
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

    Scope scope() {
        return Scope.of(suffix, "", "").under(topic()).namingChecks(isLower() ? " of the lower part" : "");
    }

    /** A step that each stage repeats. Its bare key is that of the failure depth. */
    static NumberColumn repeated(String key, String symbol, Unit unit, double greatest, String meaning) {
        return result(FAILURE.topic(), key, symbol, unit, 0, greatest, meaning);
    }
}
