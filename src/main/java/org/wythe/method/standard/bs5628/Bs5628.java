package org.wythe.method.standard.bs5628;

import org.wythe.calc.Source;

/** The withdrawn British masonry code, which some methods still draw on. */
public final class Bs5628 {
    public static final Source STANDARD =
            new Source("BS 5628-1", "Code of practice for the use of masonry, Part 1 (2005, withdrawn)");

    private Bs5628() {}
}
