package org.wythe.engine;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.archive.Certificates;
import org.wythe.archive.Finding;
import org.wythe.archive.Reconciliation;
import org.wythe.archive.Signatures;
import org.wythe.archive.Trust;
import org.wythe.archive.Verifier;
import org.wythe.grid.Progress;

/**
 * All that verifying one pack found: its signatures, and its results against today's.
 *
 * @param readable false if it could not be opened, in which case its one finding says why
 */
public record Audit(String file, boolean readable, Signatures signatures, Reconciliation results, Instant now) {
    /** Some findings under a heading. */
    public record Section(String heading, List<Finding> findings) {}

    /** Throws {@link org.wythe.grid.BadInput} if it is not a PDF that can be read. */
    public static Audit of(String file, byte[] pdf, Trust trust, Progress progress) {
        return new Audit(
                file, true, Verifier.verify(file, pdf, trust), Revisions.recalculate(file, pdf, progress), trust.now());
    }

    public static Audit unreadable(String file, String why, Instant now) {
        return new Audit(
                file,
                false,
                new Signatures(List.of(), List.of(Finding.fail(why)), false, Optional.empty()),
                Reconciliation.of(),
                now);
    }

    /** In the order in which they matter: a wall that may be unsafe comes first. */
    public List<Section> sections() {
        List<Section> sections = new ArrayList<>();
        sections.add(new Section(
                "Walls that were SUITABLE and no longer are",
                results.lost().stream()
                        .map(wall -> Finding.fail(wall.toString()))
                        .toList()));
        sections.add(new Section("The file", signatures.file()));
        int[] counts = new int[2];
        for (Signatures.Signature signature : signatures.each()) {
            String label = signature.isTimestamp() ? "Timestamp " + ++counts[1] : "Signature " + ++counts[0];
            sections.add(new Section(label + ": " + signature.name(), signature.findings()));
        }
        sections.add(new Section(
                "Archiving", signatures.renewBy().stream().map(this::renewal).toList()));
        sections.add(new Section("Recalculation", results.findings()));
        return sections.stream().filter(section -> !section.findings.isEmpty()).toList();
    }

    public boolean isVerified() {
        return findings().allMatch(Finding::holds);
    }

    /** As "verified", "NOT verified" or "unreadable". */
    public String outcome() {
        return !readable ? "unreadable" : isVerified() ? "verified" : "NOT verified";
    }

    /** The texts of one level of finding, each once. */
    public List<String> texts(Finding.Level level) {
        return findings()
                .filter(finding -> finding.level() == level)
                .map(Finding::text)
                .distinct()
                .toList();
    }

    /** Whole days before it must be preserved, or preserved again. Negative once that is overdue. */
    public Optional<Long> daysLeft() {
        return signatures
                .renewBy()
                .map(end -> Math.floorDiv(
                        Duration.between(now, end).toSeconds(),
                        Duration.ofDays(1).toSeconds()));
    }

    private Stream<Finding> findings() {
        return sections().stream().flatMap(section -> section.findings.stream());
    }

    private Finding renewal(Instant end) {
        String when = Certificates.when(end);
        if (end.isBefore(now)) {
            return Finding.note(
                    "It should have been " + (signatures.preserved() ? "renewed" : "preserved") + " by " + when + ".");
        }
        return signatures.preserved()
                ? Finding.ok("It is preserved. Renew it with \"wythe preserve\" before " + when + ".")
                : Finding.note("It is not preserved. Run \"wythe preserve\" on it before " + when + ".");
    }
}
