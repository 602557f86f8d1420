package org.wythe.method.kind.retaining;

import org.wythe.schedule.Scope;

/** How the loads of one case are arranged. Wind from the front pushes the wall into its soil. */
enum Arrangement {
    LIGHT(Scope.ofCase(""), false, false),
    HEAVY(Scope.of("_heavy", "H", ", with the heavy weights"), true, false),
    /** The soil then helps, so it has the weights' factor and no surcharge. */
    LIGHT_FROM_FRONT(Scope.of("_front", "F", ", with wind from the front"), false, true),
    HEAVY_FROM_FRONT(Scope.of("_both", "HF", ", with the heavy weights and wind from the front"), true, true);

    @SuppressWarnings("ImmutableEnumChecker") // a record of strings and a pure function
    private final Scope scope;

    private final boolean heavy;
    private final boolean fromFront;

    Arrangement(Scope scope, boolean heavy, boolean fromFront) {
        this.scope = scope;
        this.heavy = heavy;
        this.fromFront = fromFront;
    }

    Scope scope() {
        return scope;
    }

    boolean isHeavy() {
        return heavy;
    }

    boolean isFromFront() {
        return fromFront;
    }
}
