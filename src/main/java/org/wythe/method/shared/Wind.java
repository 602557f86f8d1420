package org.wythe.method.shared;

import java.util.List;
import org.wythe.calc.Step;
import org.wythe.schedule.Scope;

/** The wind on a wall, by one code. */
public interface Wind {

    /** Whether the row describes any: a site, or a pressure. */
    boolean isGiven();

    /** The design pressure square to the wall. */
    Step design();

    /** A pressure that is a load case of its own, beside that square to the wall. */
    record Case(Scope scope, Step pressure) {}

    default List<Case> further() {
        return List.of();
    }
}
