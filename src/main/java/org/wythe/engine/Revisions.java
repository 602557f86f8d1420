package org.wythe.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wythe.archive.Correction;
import org.wythe.archive.Finding;
import org.wythe.archive.PackFile;
import org.wythe.archive.Reconciliation;
import org.wythe.archive.Recorded;
import org.wythe.archive.Revision;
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

    /** Whether a pack's attached results follow from its attached inputs. */
    static Reconciliation recalculate(String name, byte[] pdf, Progress progress) {
        PackFile.Contents contents = PackFile.contents(name, pdf);
        String version = contents.facts().map(Facts::version).orElse("");
        List<Correction> since = Correction.since(version);
        if (contents.source().isEmpty() && contents.results().isEmpty()) {
            String none = "No inputs are attached, so nothing was recalculated.";
            return Reconciliation.of(
                    since.isEmpty()
                            ? Finding.ok(none)
                            : Finding.note(none + " Wythe " + version + " made it, and methods have been corrected"
                                    + " since. Check its input file again."));
        }
        Revision revision;
        try {
            revision = attached(name, contents, progress);
        } catch (BadInput unreadable) {
            return Reconciliation.of(Finding.fail(unreadable.problems().get(0).toString()));
        }
        Reconciliation results =
                Reconciliation.of(revision, Recorded.parse(JsonResults.bytes(revision.results())), since);
        List<Finding> findings = new ArrayList<>(List.of(fingerprint(contents, revision)));
        if (!revision.recorded().version().equals(version)) {
            findings.add(Finding.fail("The attached results are of another version of Wythe than the pack."));
        }
        findings.addAll(results.findings());
        return new Reconciliation(results.lost(), results.corrected(), findings);
    }

    private static Finding fingerprint(PackFile.Contents contents, Revision revision) {
        String fingerprint = revision.results().fingerprint();
        String text = "The attached inputs have the fingerprint " + fingerprint;
        return contents.facts().map(Facts::fingerprint).equals(Optional.of(fingerprint))
                ? Finding.ok(text + ", which the pack records.")
                : Finding.fail(text + ", which is not the pack's.");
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
