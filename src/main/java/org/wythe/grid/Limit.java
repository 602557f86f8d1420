package org.wythe.grid;

import java.util.Locale;
import java.util.function.Supplier;

/** The most that Wythe takes on. Each is far above real use, and is tested before the work that it bounds. */
public enum Limit {
    WORKBOOK_MEGABYTES(100, "MB", "Copy the schedules to a workbook of their own."),
    CSV_MEGABYTES(20, "MB", "Split it into several files."),
    XLS_MEGABYTES(20, "MB", "Save it as an Excel Workbook (.xlsx)."),
    STRICT_MEGABYTES(100, "MB once unpacked", "Save it as a plain Excel Workbook (.xlsx)."),
    UNPACKED_MEGABYTES(1000, "MB once unpacked", "Copy the schedules to a workbook of their own."),
    STRUCTURE_MEGABYTES(30, "MB of styles and names", "Paste the schedules as values into a new workbook."),
    TEXT_MEGABYTES(50, "million characters of text", "Copy the schedules to a workbook of their own."),
    ROWS(100_000, "rows", "Split the schedule, or clear any stray cell far below it."),
    CELLS(2_000_000, "cells", "Split the schedule, or clear any stray cells far to its right."),
    CHARACTERS(32_767, "characters", "Shorten it."),
    VARIANTS(1000, "variants", "Split it into several rows."),
    CALCULATIONS(50_000, "calculations", "Split it into several files, or list fewer variants.");

    private final int most;
    private final String what;
    private final String remedy;

    Limit(int most, String what, String remedy) {
        this.most = most;
        this.what = what;
        this.remedy = remedy;
    }

    public int most() {
        return most;
    }

    /** Throws {@link BadInput} if the count is over the limit. */
    public void check(long count, String subject) {
        if (count > most) {
            throw new BadInput(Problem.ofFile(message(subject)));
        }
    }

    public void check(long count, String subject, Supplier<Cell> place) {
        if (count > most) {
            throw new BadInput(Problem.error(place.get(), message(subject)));
        }
    }

    /** For the limits that are in millions. */
    public void checkMillions(long count, String subject) {
        check((count + 999_999) / 1_000_000, subject);
    }

    private String message(String subject) {
        return String.format(
                Locale.ROOT, "%s has more than %,d %s, which is Wythe's limit. %s", subject, most, what, remedy);
    }
}
