package org.wythe.method.standard.as3600;

import org.wythe.calc.Source;

/** The Australian concrete standard. */
public final class As3600 {
    public static final Source STANDARD = new Source("AS 3600", "Concrete structures (2018)");

    private As3600() {}
}
