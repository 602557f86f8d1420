package org.wythe.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.wythe.engine.Revisions;
import org.wythe.results.Changes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code wythe diff}. */
@Command(
        name = "diff",
        description = "Lists the walls, inputs, verdicts and utilisations that differ between two revisions.",
        footer = {"", "Exits with 0 if they are the same, 1 if they differ, or 2 if one cannot be read."})
final class DiffCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "OLD", description = "An input file, or a pack made with --embed-inputs.")
    Path old = Path.of("");

    @Parameters(index = "1", paramLabel = "NEW", description = "The same, for the later revision.")
    Path current = Path.of("");

    DiffCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Changes changes;
        try (ProgressBar progress = new ProgressBar(terminal)) {
            changes = Revisions.changes(old, current, progress);
        }
        terminal.print((changes.items().isEmpty() ? "No input or result has changed since " : "Changes since ")
                + changes.since()
                + (changes.items().isEmpty() ? "." : ":"));
        changes.items().forEach(change -> terminal.print("  " + change));
        return changes.items().isEmpty() ? Main.OK : Main.ADVERSE;
    }
}
