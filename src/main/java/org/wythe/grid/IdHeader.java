package org.wythe.grid;

import java.util.List;
import java.util.stream.Stream;

/** The headers of the column that names the walls. */
public final class IdHeader {
    private static final int LONGEST = 24;
    private static final List<String> SPELLINGS = Stream.of(("ID,Wall ID,Panel ID,Pier ID,Lintel ID,Wall mark,Wall ref,"
                            + "Wall reference,Wall no,Wall number,Wall tag,Mark,Mark no,Panel mark,Panel ref,Pier mark,"
                            + "Pier ref,Lintel mark,Lintel ref,Ref,Ref no,Reference,Wall name,Tag,Wall")
                    .split(",", -1))
            .map(Names::plain)
            .toList();

    public static final int NONE = SPELLINGS.size();

    private IdHeader() {}

    /** 0 for ID itself, more for each spelling that gives way to those before it, and {@link #NONE} for other text. */
    public static int rank(String text) {
        if (text.isEmpty() || text.length() > LONGEST || Character.isDigit(text.charAt(text.length() - 1))) {
            return NONE;
        }
        int rank = SPELLINGS.indexOf(
                Names.plain(text).replace(".", "").replace(":", "").replace("#", "no"));
        return rank < 0 ? NONE : rank;
    }
}
