package org.wythe.workbook.read;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.wythe.grid.Doubt;
import org.wythe.grid.Names;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/**
 * What a cell's format says that its number is.
 *
 * @param unit one that the format shows beside the number, as {@code 0 "mm"} does, or ""
 * @param doubts why the number that is stored may not be the one that is seen
 */
public record NumberFormat(String code, Type type, String unit, List<Doubt> doubts) {
    static final NumberFormat GENERAL = new NumberFormat("General", Type.NUMBER, "", List.of());
    private static final double LAST_DAY = 2_958_466;
    private static final int LONGEST = 255;

    /** How the number is shown. */
    public enum Type {
        NUMBER,
        PERCENTAGE,
        DATE
    }

    public static NumberFormat of(String code) {
        if (code.equalsIgnoreCase("General") || code.startsWith("reserved")) {
            return GENERAL;
        }
        List<FormatSection> all = FormatSection.of(code.substring(0, Math.min(code.length(), LONGEST)));
        if (DateUtil.isADateFormat(-1, all.get(0).bare())) {
            return new NumberFormat(code, Type.DATE, "", List.of());
        }
        List<FormatSection> sections =
                all.stream().filter(FormatSection::hasFigures).toList();
        List<String> labels = sections.stream()
                .map(FormatSection::label)
                .filter(label -> !label.isEmpty())
                .distinct()
                .toList();
        if (labels.size() > 1 || sections.stream().anyMatch(FormatSection::scales)) {
            return doubted(
                    code,
                    Doubt.Weight.SCALE,
                    "This cell's format, " + code + ", shows another number or unit than the cell holds. Set the"
                            + " format to General, and check the number.");
        }
        if (!labels.isEmpty() && !Unit.isKnown(labels.get(0))) {
            return doubted(
                    code,
                    Doubt.Weight.LABEL,
                    "This cell's format shows " + Names.quoted(labels.get(0)) + " beside the number, which is not a"
                            + " unit that Wythe knows. Set the format to General, and type the number in the"
                            + " column's unit.");
        }
        return all.get(0).bare().contains("%")
                ? new NumberFormat(code, Type.PERCENTAGE, "", List.of())
                : new NumberFormat(code, Type.NUMBER, labels.isEmpty() ? "" : labels.get(0), List.of());
    }

    private static NumberFormat doubted(String code, Doubt.Weight weight, String message) {
        Type type = FormatSection.of(code).get(0).bare().contains("%") ? Type.PERCENTAGE : Type.NUMBER;
        return new NumberFormat(code, type, "", List.of(new Doubt(weight, message)));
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
        return new InputSheet.Value(number, text, this, number == 0 ? List.of() : doubts, null);
    }

    /** A number that is stored as text may have a unit in its format too, as with {@code @ "klf"}. */
    InputSheet.Value labelled(InputSheet.Value text) {
        boolean hasLabel = code.length() > 1
                && code.contains("@")
                && FormatSection.of(code).stream()
                        .anyMatch(section ->
                                section.bare().contains("@") && !section.label().isEmpty());
        return hasLabel
                ? text.with(new Doubt(
                        Doubt.Weight.LABEL,
                        "This cell is text, and its format adds a label."
                                + " Set the format to General, and type the number with its unit."))
                : text;
    }

    /** As a spreadsheet prints it, or "" where the format adds nothing. A date keeps its one unambiguous form. */
    String printed(double number) {
        if (type == Type.DATE || code.equals("General") || code.equals("@")) {
            return "";
        }
        try {
            return new DataFormatter(Locale.ROOT)
                    .formatRawCellContents(number, -1, code)
                    .strip();
        } catch (RuntimeException unsupported) {
            return "";
        }
    }
}
