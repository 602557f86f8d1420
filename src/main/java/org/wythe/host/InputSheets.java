package org.wythe.host;

import org.wythe.engine.Kinds;
import org.wythe.grid.Grid;
import org.wythe.reading.Recogniser;

/** Tells the sheets that the engine reads from the rest of a workbook. */
public final class InputSheets {
    private static final Recogniser KINDS = new Recogniser(Kinds.ALL);

    private InputSheets() {}

    /** Of a whole sheet, or of some of its rows. */
    public static boolean isInput(Grid grid) {
        return KINDS.isInput(grid);
    }
}
