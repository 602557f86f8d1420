package org.wythe.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wythe.archive.Finding;
import org.wythe.archive.Reconciliation;
import org.wythe.engine.Audit;
import org.wythe.grid.Names;

/** What {@code wythe verify} prints for a person to read. */
final class AuditTable {
    private AuditTable() {}

    static void printInFull(Audit audit, Terminal terminal) {
        for (Audit.Section section : audit.sections()) {
            terminal.print(section.heading());
            section.findings().forEach(finding -> terminal.print(mark(finding) + finding.text()));
        }
        terminal.print(audit.file() + " is " + audit.outcome() + ".");
    }

    /** A line for each pack. The tally goes to standard error, so that the lines can be counted and sorted. */
    static void print(List<Audit> audits, Terminal terminal) {
        audits.forEach(audit -> terminal.print((audit.outcome() + " ".repeat(14)).substring(0, 14) + audit.file() + ": "
                + String.join(" ", facts(audit))));
        long verified = audits.stream().filter(Audit::isVerified).count();
        terminal.say(verified + " of " + audits.size() + " verified. Verify a pack alone to see all that was found.");
    }

    private static List<String> facts(Audit audit) {
        List<String> facts = new ArrayList<>();
        walls("No longer SUITABLE: ", audit.results().lost(), facts);
        List<String> signers = audit.signatures().signers();
        if (!signers.isEmpty()) {
            facts.add("Signed by " + String.join(", ", signers) + ".");
        }
        audit.daysLeft()
                .ifPresent(days -> facts.add((audit.signatures().preserved() ? "Renew" : "Preserve")
                        + (days < 0 ? ": overdue." : " within " + days + (days == 1 ? " day." : " days."))));
        walls("Touched by a correction: ", audit.results().corrected(), facts);
        Stream<String> failure = audit.texts(Finding.Level.FAIL).stream()
                .skip(audit.results().lost().size())
                .limit(1);
        Stream<String> cautions = Stream.concat(
                        audit.signatures().file().stream(),
                        audit.results().corrected().isEmpty() ? audit.results().findings().stream() : Stream.empty())
                .filter(finding -> finding.level() == Finding.Level.NOTE)
                .map(Finding::text);
        Stream.concat(failure, cautions).forEach(facts::add);
        return facts;
    }

    private static void walls(String lead, List<Reconciliation.Wall> walls, List<String> facts) {
        if (!walls.isEmpty()) {
            facts.add(lead
                    + Names.brief(walls.stream().map(Reconciliation.Wall::name).toList()) + ".");
        }
    }

    private static String mark(Finding finding) {
        return switch (finding.level()) {
            case OK -> "  ok    ";
            case NOTE -> "  note  ";
            case FAIL -> "  FAIL  ";
        };
    }
}
