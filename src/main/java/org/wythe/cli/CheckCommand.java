package org.wythe.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.wythe.engine.CsvResults;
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
            results = input.calculate(progress).results();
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
        return results.calculations()
                        .anyMatch(calculation -> calculation.verdict().isAdverse())
                ? Main.ADVERSE
                : Main.OK;
    }
}
