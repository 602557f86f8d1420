package org.wythe.reading;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wythe.units.Unit;
import org.wythe.units.UnitWords;

/** A header's name, and the unit that follows it or "". */
record HeaderText(String name, String unit) {
    private static final Pattern LAST_WORD =
            Pattern.compile("(?s)(.*?[^\\s,/])(?:\\s++in\\s++|\\s*+,\\s*+|\\s++/\\s*+|\\s++)(\\S++)");
    private static final int LONGEST = 200;

    /** From "Height (mm)" or "Height [mm]". */
    static HeaderText of(String text) {
        int open = text.endsWith(")") ? text.lastIndexOf('(') : text.endsWith("]") ? text.lastIndexOf('[') : -1;
        return open <= 0
                ? new HeaderText(text, "")
                : new HeaderText(
                        text.substring(0, open).strip(),
                        text.substring(open + 1, text.length() - 1).strip());
    }

    /** From "Height mm", "Height, mm", "Height / mm" or "Height in mm". */
    static Optional<HeaderText> withBareUnit(String text) {
        Matcher words = LAST_WORD.matcher(text);
        return text.length() <= LONGEST && words.matches() && isUnit(words.group(2))
                ? Optional.of(new HeaderText(words.group(1), words.group(2)))
                : Optional.empty();
    }

    /** "Height H (m)" as "Height (m)". */
    HeaderText withoutSymbol() {
        return new HeaderText(name.replaceFirst("(?<=\\p{L}{3}),? \\p{L}_?\\p{L}?$", ""), unit);
    }

    /** Known to Wythe or not. A bare t is the symbol of a thickness more often than a tonne. */
    static boolean isUnit(String text) {
        return !text.equalsIgnoreCase("t")
                && (Unit.isKnown(unbracketed(text)) || UnitWords.isStrange(unbracketed(text)));
    }

    static String unbracketed(String text) {
        boolean bracketed =
                (text.startsWith("(") && text.endsWith(")")) || (text.startsWith("[") && text.endsWith("]"));
        return bracketed ? text.substring(1, text.length() - 1).strip() : text;
    }
}
