package org.wythe.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wythe.archive.PackFile;
import org.wythe.archive.Recorded;
import org.wythe.archive.Revision;
import org.wythe.archive.Verifier;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.pdf.Attachment;
import org.wythe.pdf.Facts;
import org.wythe.results.Changes;
import org.wythe.workbook.read.InputFile;

/** Opens a job from an input file or from a pack that has one attached, to compare or to recalculate it. */
public final class Revisions {
    private Revisions() {}

    public static Changes changes(Path old, Path current, Progress progress) {
        Revision before = open(old, progress);
        return open(current, progress).since(before);
    }

    static Changes changes(Path old, Job current, Progress progress) {
        return of(current).since(open(old, progress));
    }

    /** Whether a pack's attached results follow from its attached inputs. Empty if it has neither. */
    public static List<Verifier.Finding> recalculate(String name, byte[] pdf, Progress progress) {
        PackFile.Contents contents = PackFile.contents(name, pdf);
        if (contents.source().isEmpty() && contents.results().isEmpty()) {
            return List.of();
        }
        Revision revision;
        try {
            revision = attached(name, contents, progress);
        } catch (BadInput unreadable) {
            return List.of(
                    new Verifier.Finding(false, unreadable.problems().get(0).toString()));
        }
        List<Verifier.Finding> findings = new ArrayList<>();
        String fingerprint = revision.results().fingerprint();
        boolean own = contents.facts()
                .map(Facts::fingerprint)
                .filter(fingerprint::equals)
                .isPresent();
        findings.add(new Verifier.Finding(
                own,
                "The attached inputs have the fingerprint " + fingerprint
                        + (own ? ", which the pack records." : ", which is not the pack's.")));
        List<Changes.Change> differences =
                revision.recorded().against(Recorded.parse(JsonResults.bytes(revision.results())));
        findings.add(new Verifier.Finding(
                differences.isEmpty(),
                "The results of Wythe " + revision.recorded().version() + ", recalculated by " + Resources.VERSION
                        + (differences.isEmpty()
                                ? ", all follow from them."
                                : ", differ in these values (attached -> recalculated):")));
        differences.forEach(change -> findings.add(new Verifier.Finding(false, change.toString())));
        return findings;
    }

    private static Revision open(Path file, Progress progress) {
        String name = String.valueOf(file.getFileName());
        Revision revision = InputFile.extension(name).equals("pdf")
                ? attached(name, PackFile.contents(name, SafeFiles.read(file)), progress)
                : of(Job.of(file, "", progress));
        if (revision.results().schedules().isEmpty()) {
            throw new BadInput(
                    Problem.ofFile(name + " has no walls to compare. Name a workbook or schedule that has."));
        }
        return revision;
    }

    private static Revision of(Job job) {
        return new Revision(job.input().name(), job.results(), Recorded.parse(JsonResults.bytes(job.results())));
    }

    private static Revision attached(String name, PackFile.Contents contents, Progress progress) {
        if (contents.source().isEmpty() || contents.results().isEmpty()) {
            throw new BadInput(Problem.ofFile(name
                    + " does not have both its inputs and its results attached. Use its input"
                    + " file, or a pack made with --embed-inputs."));
        }
        Attachment source = contents.source().get();
        Recorded recorded = Recorded.parse(contents.results().get().bytes());
        // A CSV file's kind may have been named on the command line.
        String kind = InputFile.extension(source.name()).startsWith("xls")
                ? ""
                : recorded.entries().values().stream()
                        .map(Recorded.Entry::kind)
                        .findFirst()
                        .orElse("");
        return new Revision(
                name, Job.of(source.name(), source.bytes(), kind, progress).results(), recorded);
    }
}
