package org.wythe.method.shared;

import org.wythe.calc.Step;

/** The wind on a wall, by one code. */
public interface Wind {

    /** Whether the row describes any: a site, or a pressure. */
    boolean isGiven();

    /** The design pressure square to the wall. */
    Step design();
}
