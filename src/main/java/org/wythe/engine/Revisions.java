package org.wythe.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
        if (contents.source().isEmpty() && contents.results().isEmpty()) {
            String none = "No inputs are attached, so nothing was recalculated.";
            return Reconciliation.of(
                    Correction.since(version).isEmpty()
                            ? Finding.ok(none)
                            : Finding.note(none + " Wythe " + version + " made it, and methods have been corrected"
                                    + " since. Check its input file again."));
        }
        try {
            return recalculate(name, contents, version, progress);
        } catch (BadInput unreadable) {
            return Reconciliation.of(Finding.fail(unreadable.problems().get(0).toString()));
        }
    }

    private static Reconciliation recalculate(
            String name, PackFile.Contents contents, String version, Progress progress) {
        Recorded recorded = recorded(name, contents);
        Job job = job(contents, recorded, progress);
        String stated = contents.facts().map(Facts::fingerprint).orElse("");
        String found = job.results().fingerprint();
        Optional<FirstReading> first = version.equals(FirstReading.RELEASE) && !found.equals(stated)
                ? FirstReading.find(job, recorded, stated)
                : Optional.empty();
        List<Finding> findings = new ArrayList<>();
        String text = "The attached inputs have the fingerprint ";
        findings.add(
                found.equals(stated) || first.isPresent()
                        ? Finding.ok(text + stated + ", which the pack records.")
                        : Finding.fail(text + found + ", which is not the pack's."));
        if (!recorded.version().equals(version)) {
            findings.add(Finding.fail("The attached results are of another version of Wythe than the pack."));
        }
        Reconciliation results = Reconciliation.of(
                new Revision(name, job.results(), recorded),
                of(job).recorded(),
                Correction.since(version),
                first.map(FirstReading::misread).orElse(Set.of()));
        findings.addAll(results.findings());
        return new Reconciliation(results.lost(), results.corrected(), findings);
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
        Recorded recorded = recorded(name, contents);
        return new Revision(name, job(contents, recorded, progress).results(), recorded);
    }

    private static Recorded recorded(String name, PackFile.Contents contents) {
        if (contents.source().isEmpty() || contents.results().isEmpty()) {
            throw new BadInput(Problem.ofFile(name
                    + " does not have both its inputs and its results attached. Use its input"
                    + " file, or a pack made with --embed-inputs."));
        }
        return Recorded.parse(contents.results().get().bytes());
    }

    private static Job job(PackFile.Contents contents, Recorded recorded, Progress progress) {
        Attachment source = contents.source().orElseThrow();
        // A CSV file's kind may have been named on the command line.
        String kind = !InputFile.isText(source.name(), source.bytes())
                ? ""
                : recorded.entries().values().stream()
                        .map(Recorded.Entry::kind)
                        .findFirst()
                        .orElse("");
        return Job.of(source.name(), source.bytes(), kind, progress);
    }
}
