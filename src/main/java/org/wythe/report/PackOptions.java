package org.wythe.report;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wythe.report.view.Detail;
import org.wythe.results.Layout;

/**
 * How to print a pack.
 *
 * @param templates a folder whose templates replace the built-in ones, or null
 * @param today the date of a project that gives none
 * @param fonts TrueType files for the characters that the built-in font lacks
 * @param layout or null for the one that the Project sheet names
 */
public record PackOptions(
        Detail detail,
        @Nullable Path templates,
        LocalDate today,
        List<Path> fonts,
        @Nullable Layout layout) {
    public PackOptions(Detail detail, @Nullable Path templates, LocalDate today) {
        this(detail, templates, today, List.of(), null);
    }
}
