package org.wythe.grid;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Matching of headers, choices and names as people type them. */
public final class Names {
    private static final int LONGEST_QUOTED = 60;
    private static final int MOST_LISTED = 10;

    private Names() {}

    /** Without case, spacing, underscores, hyphens, commas and primes, so that "f'mt" is "f_mt". */
    public static String plain(String name) {
        StringBuilder plain = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isWhitespace(c) && "_-‐‑–,'′’`".indexOf(c) < 0) {
                plain.append(Character.toLowerCase(c));
            }
        }
        return plain.toString();
    }

    /** Whether a cell is blank, or says that it has no value. */
    public static boolean isNothing(String text) {
        return text.isEmpty() || (text.length() == 1 && "-–—−".contains(text)) || text.equalsIgnoreCase("n/a");
    }

    /** The known name that takes fewest edits to reach. */
    public static Optional<String> nearest(String typed, Collection<String> known) {
        String wanted = plain(shortened(typed));
        return known.stream().min(Comparator.comparingDouble(name -> distance(wanted, plain(name))));
    }

    /** A user's text in quotes, cut short if it would swamp a message. */
    public static String quoted(String text) {
        return "\"" + shortened(text) + "\"";
    }

    /** As "a, b or c". */
    public static String either(List<String> names) {
        int last = names.size() - 1;
        return last < 1 ? String.join("", names) : String.join(", ", names.subList(0, last)) + " or " + names.get(last);
    }

    /** As "a, b, c", or the first few and how many more there are. */
    public static String brief(List<String> names) {
        return names.size() <= MOST_LISTED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_LISTED - 2)) + " and " + (names.size() - MOST_LISTED + 2)
                        + " more";
    }

    private static String shortened(String text) {
        return text.length() <= LONGEST_QUOTED ? text : text.substring(0, LONGEST_QUOTED) + "…";
    }

    /** Edits for each letter of the longer name, so that short keys are not nearest to everything. */
    public static double distance(String a, String b) {
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] current = new int[b.length() + 1];
            current[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int swap = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                current[j] = Math.min(swap, Math.min(previous[j], current[j - 1]) + 1);
            }
            previous = current;
        }
        return previous[b.length()] / (double) Math.max(1, Math.max(a.length(), b.length()));
    }
}
