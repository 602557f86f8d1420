package org.wythe.results;

import java.util.List;

/**
 * How one revision of a job differs from an earlier one.
 *
 * @param since the earlier one, in words
 */
public record Changes(String since, List<Change> items) {
    public static final String VERDICT = "Verdict";

    /** One difference. A side that has nothing is "". */
    public record Change(String where, String what, String before, String after) {
        public boolean isVerdict() {
            return what.equals(VERDICT);
        }

        @Override
        public String toString() {
            return where + ": " + what + ": " + (before.isEmpty() ? "none" : before) + " -> "
                    + (after.isEmpty() ? "none" : after);
        }
    }
}
