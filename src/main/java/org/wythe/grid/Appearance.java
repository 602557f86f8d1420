package org.wythe.grid;

import java.util.List;

/** What a sheet's file knows of single cells besides their text. Rows and columns count from 0. */
public interface Appearance {
    Appearance PLAIN = new Appearance() {};

    /** A number as its format prints it, such as 1.10, or "" if that is the cell's text. */
    default String printed(int row, int column) {
        return "";
    }

    default List<Doubt> doubts(int row, int column) {
        return List.of();
    }
}
