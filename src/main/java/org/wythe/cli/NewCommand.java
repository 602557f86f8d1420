package org.wythe.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import org.wythe.engine.Kinds;
import org.wythe.engine.Resources;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.tabs.BlankJob;
import org.wythe.workbook.xlsx.InputBook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wythe new}. */
@Command(name = "new", description = "Writes a blank workbook, or a copy of an example. It never overwrites a file.")
final class NewCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "FILE", description = "The workbook to write (.xlsx).")
    Path file = Path.of("");

    @Option(
            names = "--example",
            paramLabel = "NAME",
            completionCandidates = Examples.class,
            description = "Start from an example: ${COMPLETION-CANDIDATES}.")
    String example = "";

    @Option(
            names = "--code",
            paramLabel = "CODE",
            description = "as3700 or eurocode6: only that code's sheets, columns and usual bricks and blocks.")
    String code = "";

    @Option(
            names = "--kinds",
            paramLabel = "KIND",
            split = ",",
            description = "Only these schedules, such as Panels,Flood.")
    List<String> kinds = new ArrayList<>();

    static final class Examples implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Resources.EXAMPLES.iterator();
        }
    }

    NewCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (!InputFile.extension(String.valueOf(file.getFileName())).equals("xlsx")) {
            throw new BadInput(Problem.ofFile(file + " is not a workbook's name. End it with .xlsx."));
        }
        if (!example.isEmpty() && !(code.isEmpty() && kinds.isEmpty())) {
            throw new BadInput(Problem.ofFile("An example has its own sheets. Leave out --code and --kinds."));
        }
        SafeFiles.create(
                file,
                example.isEmpty()
                        ? InputBook.blank(BlankJob.of(Kinds.ALL, code, kinds))::write
                        : out -> out.write(Resources.example(example)));
        terminal.print("Wrote " + file + (example.isEmpty() ? ". Its Start sheet says what to enter." : ".")
                + " Then use \"wythe run\".");
        return Main.OK;
    }
}
