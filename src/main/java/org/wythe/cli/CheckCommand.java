package org.wythe.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.wythe.calc.Verdict;
import org.wythe.engine.CsvResults;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.grid.BadInput;
import org.wythe.results.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wythe check}. */
@Command(
        name = "check",
        description = "Prints the results, and writes no file.",
        footer = {
            "",
            "Exits with 0; 1 if any wall is not suitable or is outside its method; 2 on a problem with the input."
        })
final class CheckCommand implements Callable<Integer> {
    /** Ample for one calculation. A file whose working might not fit is worked again as it is printed. */
    private static final long BYTES_OF_WORKING = 150_000;

    private final Terminal terminal;

    @Mixin
    InputOptions input = new InputOptions();

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    Format format = Format.TABLE;

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Results results;
        try (ProgressBar progress = new ProgressBar(terminal)) {
            long mostHeld = format == Format.TABLE ? 0 : Runtime.getRuntime().maxMemory() / BYTES_OF_WORKING;
            results = Job.of(input.file, input.kind, progress, mostHeld).results();
        } catch (BadInput unreadable) {
            results = Results.none(unreadable.problems());
        }
        switch (format) {
            case TABLE -> SummaryTable.print(results, terminal);
            case JSON -> JsonResults.write(results, terminal.bytes());
            case CSV -> CsvResults.write(results, new OutputStreamWriter(terminal.bytes(), StandardCharsets.UTF_8));
        }
        terminal.report(results.problems());
        if (results.hasErrors()) {
            return Main.BAD_INPUT;
        }
        return results.verdicts().anyMatch(Verdict::isAdverse) ? Main.ADVERSE : Main.OK;
    }
}
