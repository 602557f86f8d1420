package org.wythe.results;

import java.util.Arrays;
import java.util.Optional;
import org.wythe.grid.Names;

/** The order of a pack's working. */
public enum Layout {
    /** Each wall's pages stand together. */
    WALLS,
    /** Each topic is worked for all the walls before the next. */
    TOPICS;

    public static Optional<Layout> named(String text) {
        return Arrays.stream(values())
                .filter(layout -> Names.plain(layout.name()).equals(Names.plain(text)))
                .findFirst();
    }
}
