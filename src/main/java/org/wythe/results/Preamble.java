package org.wythe.results;

import java.util.List;

/**
 * The engineer's own words for the front of a pack.
 *
 * @param revisions a table whose first row is its header, or no rows
 */
public record Preamble(List<Paragraph> notes, List<List<String>> revisions) {
    public static final String NOTES = "Notes";
    public static final String REVISIONS = "Revisions";
    public static final Preamble NONE = new Preamble(List.of(), List.of());

    /** A note, whose heading may be "". */
    public record Paragraph(String heading, String text) {}

    /** True too where no revisions are kept. */
    public boolean lists(String revision) {
        return revisions.isEmpty()
                || revisions.stream().skip(1).flatMap(List::stream).anyMatch(revision::equalsIgnoreCase);
    }
}
