package org.wythe.schedule;

import java.util.List;
import java.util.Locale;

/** One entry of a drop-down: a constant of an enum. */
public interface Choice {
    String name();

    /**
     * As the drop-down shows it. By default VERTICAL_SPAN is "vertical span", and codes such as M3 stay as they are.
     */
    default String label() {
        return name().length() <= 3 ? name() : name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    /** Other words for it. */
    default List<String> spellings() {
        return List.of();
    }

    /** Whether it may stand in for a blank cell, to learn what else a row lacks. Otherwise the first choice does. */
    default boolean isTypical() {
        return false;
    }
}
