package org.wythe.method.kind.reinforced;

import org.wythe.calc.Derivation;
import org.wythe.method.shared.Unreinforced;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;

/** What a code says of a reinforced wall. */
interface Rules {
    Unreinforced masonry();

    /** Stops if the masonry is to be counted on without its bars, and blocks would pass for solid by default. */
    default void requireVoids() {}

    ReinforcedSection section(Bars bars);

    /** The greatest design moment from the lateral load alone. */
    Derivation moment();

    Derivation shear();

    /** Checks bending as if the wall had no bars. */
    void checkPlainBending(Strip strip);
}
