package org.wythe.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wythe.engine.Run;
import org.wythe.report.PackOptions;
import org.wythe.report.view.Detail;
import org.wythe.results.Layout;
import picocli.CommandLine.Option;

/** What a run writes, and where. */
final class RunOptions {
    @Option(names = "--out", paramLabel = "DIR", description = "Write to this folder, not beside FILE.")
    @Nullable
    Path folder;

    @Option(names = "--in-place", description = "Write the results into FILE itself, after copying it to a backup.")
    boolean inPlace;

    @Option(
            names = "--detail",
            paramLabel = "LEVEL",
            description = "summary: each wall's sheet. standard (the default): the working of each wall's governing"
                    + " variant too. full: the working of every variant.")
    Detail detail = Detail.STANDARD;

    @Option(
            names = "--layout",
            paramLabel = "ORDER",
            description = "walls (the default): a sheet and the working for each wall in turn. topics: each topic for"
                    + " all the walls. It overrides Layout on the Project sheet.")
    @Nullable
    Layout layout;

    @Option(
            names = "--templates",
            paramLabel = "DIR",
            description = "A folder of your own report templates. Each replaces the built-in one of its name.")
    @Nullable
    Path templates;

    @Option(
            names = "--font",
            paramLabel = "TTF",
            description = "A TrueType font for characters beyond Latin, Greek and Cyrillic. It may be repeated.")
    List<Path> fonts = new ArrayList<>();

    @Option(
            names = "--embed-inputs",
            description = "Attach FILE and the results to the pack, so that it can be recalculated."
                    + " Every sheet goes with it, private ones too.")
    boolean embedInputs;

    @Option(
            names = "--since",
            paramLabel = "OLD",
            description = "Add a page of the changes since an earlier input file, or a pack that has one attached.")
    @Nullable
    Path since;

    @Option(names = "--no-pdf", description = "Do not write the pack.")
    boolean noPdf;

    @Option(names = "--no-workbook", description = "Do not write the results workbook.")
    boolean noWorkbook;

    Run plan(Path file) {
        return new Run(
                file,
                folder,
                inPlace,
                !noWorkbook,
                !noPdf,
                new PackOptions(detail, templates, LocalDate.now(ZoneId.systemDefault()), fonts, layout),
                embedInputs,
                since);
    }
}
