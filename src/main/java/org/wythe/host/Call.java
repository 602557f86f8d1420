package org.wythe.host;

import java.util.List;

/**
 * One use of a cell function.
 *
 * @param arguments each as rows of text, in which a blank cell is "". One that was left out has no rows
 */
public record Call(String name, List<List<List<String>>> arguments) {
    List<List<String>> range(int index) {
        return index < arguments.size() ? arguments.get(index) : List.of();
    }

    /** Empty unless the argument is one row. */
    List<String> line(int index) {
        return range(index).size() == 1 ? range(index).get(0) : List.of();
    }

    /** Several cells in the place of one must not pass for a blank, or for the first of them. */
    String text(int index) {
        List<String> cells = range(index).stream().flatMap(List::stream).toList();
        return cells.size() > 1 ? "#VALUE!" : String.join("", cells);
    }
}
