package org.wythe.workbook.read;

import java.time.LocalDateTime;
import org.apache.poi.ss.usermodel.DateUtil;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/**
 * What a cell's format says that its number is.
 *
 * @param unit one that the format shows after the number, as {@code 0 "mm"} does, or ""
 */
public record NumberFormat(Type type, String unit) {
    static final NumberFormat GENERAL = new NumberFormat(Type.NUMBER, "");
    private static final double LAST_DAY = 2_958_466;

    /** How the number is shown. */
    public enum Type {
        NUMBER,
        PERCENTAGE,
        DATE
    }

    public static NumberFormat of(String code) {
        if (code.equals("General") || code.startsWith("reserved")) {
            return GENERAL;
        }
        // Text in quotes or after a backslash is only a label, and scales nothing.
        String first = code.replaceAll("[_*].", "").split(";", 2)[0];
        String bare = first.replaceAll("\"[^\"]*\"|\\\\.", "");
        if (DateUtil.isADateFormat(-1, bare)) {
            return new NumberFormat(Type.DATE, "");
        }
        if (bare.contains("%")) {
            return new NumberFormat(Type.PERCENTAGE, "");
        }
        String label = first.replaceFirst("^(?:\\[[^]]*+])*+(?:General|[#0?.,]++)", "")
                .replaceAll("\\\\(.)|\"", "$1")
                .strip();
        return new NumberFormat(Type.NUMBER, !label.equals("-") && Unit.isKnown(label) ? label : "");
    }

    /**
     * A number as this format shows it to be, unrounded.
     *
     * @param since1904 whether the workbook counts its days from 1904
     */
    public InputSheet.Value read(double number, boolean since1904) {
        String text;
        if (type == Type.DATE && number >= 0 && number < LAST_DAY) {
            LocalDateTime moment = DateUtil.getLocalDateTime(number, since1904, true);
            text = (number < 1 ? moment.toLocalTime() : moment.toLocalDate()).toString();
        } else if (type == Type.PERCENTAGE && Double.isFinite(number * 100)) {
            text = Numbers.exact(number * 100) + "%";
        } else {
            text = unit.isEmpty() ? Numbers.exact(number) : Numbers.exact(number) + " " + unit;
        }
        return new InputSheet.Value(number, text);
    }
}
