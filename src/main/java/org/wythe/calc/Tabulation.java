package org.wythe.calc;

import java.util.List;

/**
 * A captioned table of text for one part of the annex, such as a cutting list. Those of the introduction and the
 * results stand on the wall's sheet.
 *
 * @param abridged the rows for a pack that is not in full detail
 */
public record Tabulation(
        Part part, String caption, List<String> headers, List<List<String>> rows, List<List<String>> abridged) {
    public Tabulation(Part part, String caption, List<String> headers, List<List<String>> rows) {
        this(part, caption, headers, rows, rows);
    }
}
