package org.wythe.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;
import org.wythe.archive.Verifier;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.report.Pack;
import org.wythe.report.PackOptions;
import org.wythe.report.view.Subject;
import org.wythe.results.Changes;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.xlsx.ResultsWorkbook;

/**
 * Writes a job's outputs. Both are drafted whole before either replaces an old file.
 *
 * @param folder where to write, or null for beside the input
 * @param since an earlier input or pack whose differences the pack is to list, or null
 */
public record Run(
        Path input,
        @Nullable Path folder,
        boolean inPlace,
        boolean workbook,
        boolean pdf,
        PackOptions pack,
        boolean embedInputs,
        @Nullable Path since) {

    /** The outputs, the copies kept of what they replaced, and anything that the pack could not show. */
    public record Written(List<Path> files, List<Path> backups, List<Problem> warnings) {}

    public Written write(Job job, Progress progress) {
        return write(job, Optional.empty(), progress);
    }

    /** With a logo for a project that has none of its own. */
    public Written write(Job job, Optional<byte[]> usualLogo, Progress progress) {
        if (job.results().schedules().isEmpty()) {
            return new Written(List.of(), List.of(), List.of());
        }
        if (inPlace && !job.input().canHoldResults()) {
            throw new BadInput(
                    Problem.ofFile((job.input().isWorkbook() ? "An .xls or Strict Open XML file" : "A CSV file")
                            + " cannot hold results. Leave out --in-place."));
        }
        List<Problem> warnings = new ArrayList<>();
        Optional<Changes> changes =
                since == null ? Optional.empty() : Optional.of(Revisions.changes(since, job, progress));
        List<CompletableFuture<SafeFiles.Draft>> drafts = new ArrayList<>();
        if (workbook) {
            drafts.add(draft(workbookPath(job), job::writeWorkbook));
        }
        if (pdf) {
            Optional<byte[]> logo =
                    Logo.read(job.results().project(), input, warnings::add).or(() -> usualLogo);
            Subject subject = job.subject(logo, embedInputs, changes);
            drafts.add(draft(packPath(warnings), out -> warnings.addAll(Pack.write(subject, pack, progress, out))));
        }
        try {
            CompletableFuture.allOf(drafts.toArray(CompletableFuture[]::new)).join();
            return publish(job, drafts.stream().map(CompletableFuture::join).toList(), warnings);
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
        } finally {
            drafts.stream()
                    .filter(draft -> !draft.isCompletedExceptionally())
                    .forEach(draft -> draft.join().close());
        }
    }

    private static CompletableFuture<SafeFiles.Draft> draft(Path target, SafeFiles.Body body) {
        return CompletableFuture.supplyAsync(() -> SafeFiles.draft(target, body));
    }

    private Written publish(Job job, List<SafeFiles.Draft> drafts, List<Problem> warnings) {
        if (inPlace
                && workbook
                && !Arrays.equals(SafeFiles.read(input), job.input().bytes())) {
            throw new BadInput(
                    Problem.ofFile(input + " was saved again during the run, so it was left alone. Run again."));
        }
        drafts.forEach(SafeFiles.Draft::checkTarget);
        List<Path> backups = new ArrayList<>();
        for (SafeFiles.Draft draft : drafts) {
            if (Files.isRegularFile(draft.target()) && holdsSomeonesWork(job, draft.target())) {
                backups.add(SafeFiles.backUp(draft.target()));
            }
            draft.replaceTarget();
        }
        return new Written(drafts.stream().map(SafeFiles.Draft::target).toList(), backups, warnings);
    }

    private boolean holdsSomeonesWork(Job job, Path file) {
        return file.equals(workbookPath(job)) ? inPlace || !ResultsWorkbook.isAsWritten(file) : !Pack.isAsWritten(file);
    }

    /** The usual name, or the next that does not hold a signed pack. */
    private Path packPath(List<Problem> warnings) {
        Path path = output(".pdf");
        for (int n = 2; Files.isRegularFile(path) && Verifier.mayBeSigned(SafeFiles.read(path)); n++) {
            warnings.add(Problem.note(path + " is signed, so it was left as it is."));
            path = output("-" + n + ".pdf");
        }
        return path;
    }

    private Path workbookPath(Job job) {
        if (!inPlace) {
            return output(InputFile.extension(job.input().name()).equals("xlsm") ? ".results.xlsm" : ".results.xlsx");
        }
        try {
            return Files.isSymbolicLink(input) ? input.toRealPath() : input;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Path output(String suffix) {
        String name = InputFile.stem(String.valueOf(input.getFileName())) + suffix;
        return folder == null ? input.resolveSibling(name) : folder.resolve(name);
    }
}
