package org.wythe.archive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wythe.archive.Recorded.Entry;
import org.wythe.archive.Recorded.Key;
import org.wythe.archive.WallHistory.Difference;
import org.wythe.calc.Verdict;
import org.wythe.grid.Names;
import org.wythe.results.Changes;

/**
 * How the results attached to a pack stand against today's, from the same inputs.
 *
 * @param lost the walls that were SUITABLE and no longer are
 * @param corrected the walls that a known correction has changed
 */
public record Reconciliation(List<Wall> lost, List<Wall> corrected, List<Finding> findings) {
    /** One calculation, with its verdict and utilisation then and now, and the corrections that moved it. */
    public record Wall(String name, String was, String now, List<String> corrections) {
        @Override
        public String toString() {
            return name + ": " + was + " -> " + now
                    + (corrections.isEmpty() ? "" : " [" + String.join(", ", corrections) + "]");
        }
    }

    /** When there is nothing to compare. */
    public static Reconciliation of(Finding... findings) {
        return new Reconciliation(List.of(), List.of(), List.of(findings));
    }

    /**
     * A pack of an earlier release may differ by the corrections since. Any other must not differ at all.
     *
     * @param misread the cells that its release read otherwise, as "Walls!D3"
     */
    public static Reconciliation of(Revision pack, Recorded fresh, List<Correction> since, Set<String> misread) {
        return new Tally(pack, fresh, since, misread).reconcile();
    }

    /** Gathers the findings, wall by wall. */
    private static final class Tally {
        private final Recorded recorded;
        private final Recorded fresh;
        private final Map<Key, Revision.Worked> worked;
        private final List<Correction> since;
        private final Set<String> misread;
        private final boolean older;
        private final List<Wall> lost = new ArrayList<>();
        private final List<Wall> corrected = new ArrayList<>();
        private final List<Finding> faults = new ArrayList<>();
        private final List<Finding> notes = new ArrayList<>();
        private final Set<Correction> met = new LinkedHashSet<>();
        private long unreported;

        Tally(Revision pack, Recorded fresh, List<Correction> since, Set<String> misread) {
            this.recorded = pack.recorded();
            this.fresh = fresh;
            this.worked = pack.worked();
            this.since = since;
            this.misread = misread;
            this.older = Correction.isBefore(recorded.version(), fresh.version());
        }

        Reconciliation reconcile() {
            Map<Key, Entry> unmatched = new LinkedHashMap<>(fresh.entries());
            unmatched.keySet().removeAll(recorded.entries().keySet());
            // An ID may now be shown otherwise, as 1.10 for 1.1, but its cell is the same.
            Map<List<String>, Key> byCell = new HashMap<>();
            unmatched.forEach((key, entry) -> byCell.put(List.of(key.sheet(), entry.cell(), key.variant()), key));
            recorded.entries().forEach((key, was) -> {
                Key same = older && !fresh.entries().containsKey(key)
                        ? byCell.getOrDefault(List.of(key.sheet(), was.cell(), key.variant()), key)
                        : key;
                unmatched.remove(same);
                compare(same, was, fresh.entries().get(same));
            });
            unmatched.forEach((key, now) -> compare(key, null, now));
            return new Reconciliation(lost, corrected, findings());
        }

        private void compare(Key key, @Nullable Entry was, @Nullable Entry now) {
            List<Difference> differences = differences(key, was, now);
            Set<Correction> causes = new LinkedHashSet<>();
            List<String> values = new ArrayList<>();
            for (Difference difference : differences) {
                causes.addAll(difference.causes());
                if (difference.causes().isEmpty()) {
                    faults.add(Finding.fail(new Changes.Change(
                                    key.toString(), difference.what(), difference.before(), difference.after())
                            .toString()));
                } else if (was != null && was.values().containsKey(difference.what())) {
                    values.add(difference.what());
                }
            }
            Wall wall = new Wall(
                    key.toString(),
                    was == null ? "left out" : was.outcome(),
                    now == null ? "not found" : now.outcome(),
                    causes.stream().map(Correction::name).toList());
            if (was != null && was.is(Verdict.SUITABLE) && (now == null || !now.is(Verdict.SUITABLE))) {
                lost.add(wall);
            }
            if (!causes.isEmpty()) {
                met.addAll(causes);
                corrected.add(wall);
                // The pack's reader would take a wall that is not in it for one that needs no attention.
                boolean overlooked = was == null && now != null && now.isAdverse();
                notes.add(new Finding(
                        overlooked ? Finding.Level.FAIL : Finding.Level.NOTE,
                        "Changed by a known correction: " + wall
                                + (values.isEmpty() ? "" : ", in " + Names.brief(values))));
            }
        }

        private List<Difference> differences(Key key, @Nullable Entry was, @Nullable Entry now) {
            Revision.Worked wall = worked.get(key);
            if (was == null || now == null || wall == null) {
                Set<Correction> causes = since.stream()
                        .filter(each -> each.changesCheck(Correction.ROWS))
                        .filter(each -> was == null || was.isAdverse())
                        .collect(Collectors.toCollection(LinkedHashSet::new));
                return List.of(new Difference(
                        Changes.VERDICT, was == null ? "" : was.verdict(), now == null ? "" : now.verdict(), causes));
            }
            if (!older) {
                return was.against(now);
            }
            unreported += was.values().keySet().stream()
                    .filter(name -> !now.values().containsKey(name))
                    .count();
            Circumstances circumstances = new Circumstances(wall.kind(), wall.calculation());
            List<Correction> applying = since.stream()
                    .filter(each -> each.appliesTo(now.kind(), circumstances))
                    .toList();
            return new WallHistory(was, now, wall, applying, misread).differences();
        }

        private List<Finding> findings() {
            String results = "The results of Wythe " + recorded.version() + ", recalculated by " + fresh.version();
            List<Finding> findings = new ArrayList<>();
            if (faults.isEmpty()) {
                findings.add(Finding.ok(results
                        + (met.isEmpty()
                                ? ", all follow from them."
                                : ", follow from them or from a known correction.")));
            } else {
                findings.add(Finding.fail(results + ", differ in these values, which no known correction explains."
                        + (Correction.isBefore(fresh.version(), recorded.version())
                                ? " Verify it with a version that is no older than the pack."
                                : " They do not follow from the inputs.")
                        + " Each is attached -> recalculated:"));
            }
            findings.addAll(faults);
            findings.addAll(notes);
            if (unreported > 0) {
                findings.add(Finding.note("Values in the pack that this release no longer works out could not be"
                        + " checked. There are " + unreported + "."));
            }
            since.stream()
                    .filter(met::contains)
                    .forEach(each -> findings.add(Finding.note(
                            "Correction " + each.name() + ", in " + each.release() + ": " + each.sentence())));
            return findings;
        }
    }
}
