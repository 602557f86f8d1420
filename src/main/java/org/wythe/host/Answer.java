package org.wythe.host;

import java.util.List;

/** What a cell function gives. Each value is a String or a Double. */
public sealed interface Answer {
    /** For one cell. */
    record Single(Object value) implements Answer {}

    /** For cells side by side. */
    record Row(List<Object> values) implements Answer {}

    /** The cause and its remedy. */
    record Fault(String message) implements Answer {}
}
