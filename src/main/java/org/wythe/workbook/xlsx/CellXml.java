package org.wythe.workbook.xlsx;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.poi.ss.util.CellReference;
import org.wythe.grid.XmlText;
import org.wythe.workbook.tabs.Content;

/** Writes the rows of a sheet straight into the package, where POI's streaming writer would use temporary files. */
final class CellXml {

    private final Writer out;
    private final List<String> letters = new ArrayList<>();
    private final StringBuilder xml = new StringBuilder();

    /** The rows of one sheet. */
    interface Rows {
        void writeTo(CellXml cells) throws IOException;
    }

    CellXml(Writer out) {
        this.out = out;
    }

    /** So that a user's own "_x0041_" is not read as an escaped A. */
    static String literal(String text) {
        return text.contains("_x") ? text.replaceAll("_(?=x\\p{XDigit}{4}_)", "_x005F_") : text;
    }

    /**
     * One row, counted from 0.
     *
     * @param height in points, or 0 for the usual
     */
    void row(int row, double height, List<Content> cells, ToIntFunction<Content> style) throws IOException {
        String number = Integer.toString(row + 1);
        xml.setLength(0);
        xml.append("<row r=\"")
                .append(number)
                .append(height > 0 ? "\" customHeight=\"1\" ht=\"" + (float) height : "")
                .append("\">");
        for (int column = 0; column < cells.size(); column++) {
            if (column == letters.size()) {
                letters.add(CellReference.convertNumToColString(column));
            }
            xml.append("<c r=\"")
                    .append(letters.get(column))
                    .append(number)
                    .append("\" s=\"")
                    .append(style.applyAsInt(cells.get(column)));
            content(cells.get(column));
            xml.append("</c>");
        }
        out.append(xml.append("</row>"));
    }

    private void content(Content cell) {
        Object value = cell.value();
        boolean live = !cell.formula().isEmpty();
        xml.append(
                value instanceof String
                        ? live ? "\" t=\"str\">" : "\" t=\"inlineStr\">"
                        : value instanceof Boolean ? "\" t=\"b\">" : "\">");
        if (live) {
            element("<f>", cell.formula(), "</f>");
        }
        if (value instanceof String text) {
            element(live ? "<v>" : "<is><t xml:space=\"preserve\">", literal(text), live ? "</v>" : "</t></is>");
        } else if (value != null) {
            xml.append("<v>")
                    .append(value instanceof Boolean truth ? truth ? "1" : "0" : value)
                    .append("</v>");
        }
    }

    private void element(String start, String text, String end) {
        xml.append(start);
        int plain = 0;
        for (char[] letters = text.toCharArray(); plain < letters.length && isPlain(letters[plain]); ) {
            plain++;
        }
        xml.append(plain == text.length() ? text : text.substring(0, plain));
        for (int i = plain; i < text.length(); ) {
            int c = text.codePointAt(i);
            i += Character.charCount(c);
            if (c == '&' || c == '<' || c == '>') {
                xml.append(c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
            } else if (XmlText.isUnprintable(c) && c != '\n' && c != '\t') {
                xml.append(String.format("_x%04X_", c));
            } else {
                xml.appendCodePoint(c);
            }
        }
        xml.append(end);
    }

    private static boolean isPlain(char c) {
        return c != '&' && c != '<' && c != '>' && !XmlText.isUnprintable(c);
    }
}
