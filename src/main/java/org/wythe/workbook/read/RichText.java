package org.wythe.workbook.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Doubt;
import org.wythe.grid.Limit;
import org.wythe.grid.Names;
import org.wythe.workbook.read.InputSheet.Value;

/**
 * A cell's text, parts of which may be struck out, raised or lowered.
 *
 * @param runs empty if it is all in the cell's own font
 */
record RichText(String plain, List<Run> runs) {
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final String LOWERED = "₀₁₂₃₄₅₆₇₈₉";

    /** Some text in one font, which is the cell's if it is null. */
    record Run(String text, @Nullable Font font) {}

    /** What a font does to the meaning of text. Its digits are "" on the line. */
    record Font(boolean struck, String digits) {
        static final Font PLAIN = new Font(false, "");

        static Font read(Xml xml, String parent) throws XMLStreamException {
            boolean struck = false;
            String digits = "";
            for (String name = xml.nextWithin(parent); !name.isEmpty(); name = xml.nextWithin(parent)) {
                String value = xml.get("val");
                struck |= name.equals("strike") && (value.isEmpty() || xml.isSet("val"));
                if (name.equals("vertAlign")) {
                    digits = value.equals("superscript") ? RAISED : value.equals("subscript") ? LOWERED : "";
                }
            }
            return new Font(struck, digits);
        }
    }

    /** Without any phonetic guide. */
    static RichText read(Xml xml, String parent) throws XMLStreamException {
        StringBuilder plain = new StringBuilder();
        List<Run> runs = new ArrayList<>();
        Font font = null;
        boolean phonetic = false;
        for (String name = xml.nextWithin(parent); !name.isEmpty(); name = xml.nextWithin(parent)) {
            phonetic |= name.equals("rPh");
            if (name.equals("rPr")) {
                font = Font.read(xml, name);
            } else if (name.equals("t") && !phonetic && plain.length() <= 8 * Limit.CHARACTERS.most()) {
                String text = Xml.unescaped(xml.text());
                plain.append(text);
                if (!text.isEmpty()) {
                    runs.add(new Run(text, font));
                }
                font = null;
            }
        }
        return new RichText(plain.toString(), runs.stream().allMatch(run -> run.font == null) ? List.of() : runs);
    }

    /** As a reader takes it, in a cell of this font. */
    Value value(Font ofCell) {
        List<Run> all = runs.stream()
                .map(run -> new Run(run.text, run.font == null ? ofCell : run.font))
                .toList();
        if (all.isEmpty() || all.stream().allMatch(run -> font(run).struck || run.text.isBlank())) {
            boolean struck = all.isEmpty() ? ofCell.struck : !plain.isBlank();
            return struck ? Value.of(plain).with(Doubt.STRUCK) : Value.of(plain);
        }
        StringBuilder kept = new StringBuilder();
        boolean joins = false;
        for (int i = 0; i < all.size(); i++) {
            Run run = all.get(i);
            boolean afterFigure = !kept.isEmpty() && isFigure(kept.charAt(kept.length() - 1));
            boolean beforeFigure =
                    i + 1 < all.size() && isFigure(all.get(i + 1).text.charAt(0));
            if (font(run).struck) {
                joins |= afterFigure && beforeFigure && !font(all.get(i + 1)).struck;
            } else {
                kept.append(afterFigure || beforeFigure ? offTheLine(run) : run.text);
            }
        }
        Value value = new Value(plain, kept.toString());
        if (all.stream().noneMatch(run -> font(run).struck && !run.text.isBlank())) {
            return value;
        }
        return value.with(
                joins
                        ? new Doubt(Doubt.Weight.ERROR, "Figures within this number are struck through. Type it again.")
                        : new Doubt(
                                Doubt.Weight.WARNING,
                                "Part of this cell is struck through, so it was read as "
                                        + Names.quoted(value.text().strip()) + ". Delete that part."));
    }

    private static Font font(Run run) {
        return Objects.requireNonNull(run.font);
    }

    private static boolean isFigure(char c) {
        return (c >= '0' && c <= '9') || c == '.' || c == ',';
    }

    /** So that a power or a footnote's mark is not one more figure of a number. */
    private static String offTheLine(Run run) {
        String text = run.text;
        for (int digit = 0; digit < font(run).digits.length(); digit++) {
            text = text.replace((char) ('0' + digit), font(run).digits.charAt(digit));
        }
        return text;
    }
}
