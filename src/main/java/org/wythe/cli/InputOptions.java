package org.wythe.cli;

import java.nio.file.Path;
import org.wythe.engine.Job;
import org.wythe.grid.Progress;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file that a command calculates. */
final class InputOptions {
    @Parameters(
            paramLabel = "FILE",
            description = "A workbook (.xlsx, .xlsm, .xls) or one schedule (.csv, .tsv, .txt).")
    Path file = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "The kind of schedule in a CSV file, such as walls, when its name and headers do not tell.")
    String kind = "";

    Job calculate(Progress progress) {
        return Job.of(file, kind, progress);
    }
}
