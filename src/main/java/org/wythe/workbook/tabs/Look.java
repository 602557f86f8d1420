package org.wythe.workbook.tabs;

import org.wythe.calc.Origin;
import org.wythe.calc.Verdict;

/** How a cell is dressed. Colours are hexadecimal RGB, and "" is no fill. */
public enum Look {
    TITLE("1F3864", "", true, 14, Align.LEFT, false),
    HEADING("1F3864", "", true, 11, Align.LEFT, false),
    NOTE("595959", "", false, 10, Align.LEFT, false),
    CAUTION("7F4A00", "", false, 10, Align.LEFT, false),
    ALERT("C00000", "", true, 11, Align.LEFT, false),
    GROUP("1F3864", "D9E1F2", true, 10, Align.LEFT, false),
    HEADER("FFFFFF", "1F3864", true, 10, Align.CENTRE, true),
    OPTIONAL("1F3864", "D9E1F2", false, 10, Align.CENTRE, true),
    HELP("404040", "F2F2F2", false, 8, Align.CENTRE, true),
    TEXT("000000", "", false, 10, Align.LEFT, true),
    LINK("0563C1", "", false, 10, Align.LEFT, true),
    NUMBER("000000", "", false, 10, Align.RIGHT, true),
    INPUT("0000FF", "FFF9E5", false, 10, Align.RIGHT, true),
    DEFAULT("595959", "FFF9E5", false, 10, Align.RIGHT, true),
    GIVEN("0000FF", "FCE4D6", true, 10, Align.RIGHT, true),
    LOOKED_UP("7030A0", "EFE8F5", false, 10, Align.RIGHT, true),
    GOOD("1E5C2B", "E2F0D9", false, 10, Align.CENTRE, true),
    BAD("9C0006", "FFC7CE", true, 10, Align.CENTRE, true),
    DOUBTFUL("7F4A00", "FFE699", true, 10, Align.CENTRE, true),
    NEUTRAL("404040", "F2F2F2", false, 10, Align.CENTRE, true);

    public static final String FONT = "Arial";
    public static final String RULE = "BFBFBF";

    /** Where text sits across its cell. */
    public enum Align {
        LEFT,
        CENTRE,
        RIGHT
    }

    private final String ink;
    private final String fill;
    private final boolean bold;
    private final int size;
    private final Align align;
    private final boolean boxed;

    Look(String ink, String fill, boolean bold, int size, Align align, boolean boxed) {
        this.ink = ink;
        this.fill = fill;
        this.bold = bold;
        this.size = size;
        this.align = align;
        this.boxed = boxed;
    }

    static Look of(Verdict verdict) {
        return switch (verdict) {
            case SUITABLE -> GOOD;
            case NOT_SUITABLE, ERROR -> BAD;
            case OUTSIDE_METHOD -> DOUBTFUL;
            case COMPUTED -> NEUTRAL;
        };
    }

    static Look of(Origin origin) {
        return switch (origin) {
            case INPUT -> INPUT;
            case DEFAULT -> DEFAULT;
            case GIVEN -> GIVEN;
            case LOOK_UP, SEARCH -> LOOKED_UP;
            case FORMULA -> NUMBER;
        };
    }

    public String ink() {
        return ink;
    }

    public String fill() {
        return fill;
    }

    public boolean bold() {
        return bold;
    }

    public int size() {
        return size;
    }

    public Align align() {
        return align;
    }

    /** Whether it is a table's cell, with a border and wrapped text. */
    public boolean boxed() {
        return boxed;
    }
}
