package org.wythe.engine;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.pdf.Attachment;
import org.wythe.reading.Recogniser;
import org.wythe.report.view.Subject;
import org.wythe.results.Changes;
import org.wythe.results.Results;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.xlsx.ResultsWorkbook;

/** An input file and what was calculated from it. */
public record Job(InputFile input, Results results) {

    /**
     * Throws {@link BadInput} when the file cannot be read at all.
     *
     * @param kind the kind of a CSV file's schedule, or "" to tell it from the file
     */
    public static Job of(Path file, String kind, Progress progress) {
        return of(file, kind, progress, Calculator.ALL);
    }

    /** Past so many calculations only their gists are held, which is too little for a pack or a workbook. */
    public static Job of(Path file, String kind, Progress progress, long mostHeld) {
        InputFile.checkSize(file.toString(), file.toFile().length());
        return of(String.valueOf(file.getFileName()), SafeFiles.read(file), kind, progress, mostHeld);
    }

    public static Job of(String name, byte[] bytes, String kind, Progress progress) {
        return of(name, bytes, kind, progress, Calculator.ALL);
    }

    private static Job of(String name, byte[] bytes, String kind, Progress progress, long mostHeld) {
        Recogniser recogniser = new Recogniser(Kinds.ALL);
        InputFile input = InputFile.of(name, bytes, recogniser::isInput);
        Job job = of(nameSchedule(input, kind), key -> true, progress, mostHeld);
        if (input.isWorkbook() || !kind.isEmpty()) {
            return job;
        }
        String sheet = job.input.sheets().get(0).name();
        return recogniser
                .named(sheet)
                .flatMap(chosen -> recogniser.renamed(name, chosen, new Cell(sheet, 0, 0, "")))
                .map(warning -> new Job(job.input, job.results.with(warning)))
                .orElse(job);
    }

    /** Of only the rows whose ID cells pass a test. */
    public static Job of(InputFile input, Predicate<Cell> wanted, Progress progress) {
        return of(input, wanted, progress, Calculator.ALL);
    }

    private static Job of(InputFile input, Predicate<Cell> wanted, Progress progress, long mostHeld) {
        List<Grid> grids = input.sheets().stream().map(InputSheet::grid).toList();
        return new Job(input, Calculator.calculate(Kinds.ALL, grids, wanted, progress, mostHeld));
    }

    public void writeWorkbook(OutputStream out) throws IOException {
        ResultsWorkbook.write(input, results, Resources.VERSION, out);
    }

    /** What its pack is about. */
    public Subject subject(Optional<byte[]> logo, boolean embedInputs, Optional<Changes> changes) {
        return new Subject(
                results,
                input.name(),
                Resources.VERSION,
                logo,
                embedInputs
                        ? List.of(
                                Attachment.source(input.name(), input.bytes()),
                                Attachment.results(JsonResults.bytes(results)))
                        : List.of(),
                changes);
    }

    /** A CSV file's sheet takes the name of its kind, which it keeps in the results workbook. */
    private static InputFile nameSchedule(InputFile input, String kind) {
        if (input.isWorkbook()) {
            if (!kind.isEmpty()) {
                throw new BadInput(
                        Problem.ofFile("--kind is for CSV files. In a workbook, name the sheet after its kind."));
            }
            return input;
        }
        Recogniser recogniser = new Recogniser(Kinds.ALL);
        if (!kind.isEmpty()) {
            return input.asSheet(recogniser
                    .named(kind)
                    .orElseThrow(() -> new BadInput(Problem.ofFile(
                            "There is no kind called \"" + kind + "\". Use " + recogniser.names() + ".")))
                    .name());
        }
        return input.asSheet(recogniser
                .kindOf(input.sheets().get(0).grid())
                .orElseThrow(() -> new BadInput(Problem.ofFile(input.name() + " is not a schedule that Wythe knows."
                        + " It needs an ID column, and a name that starts with " + recogniser.names()
                        + ", or --kind.")))
                .name());
    }
}
