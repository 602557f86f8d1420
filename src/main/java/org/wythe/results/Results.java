package org.wythe.results;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;
import org.wythe.grid.Problem;

/**
 * All that was made of one input file.
 *
 * @param inputSheets the names of the sheets that were read
 * @param fingerprint a digest of those sheets' cells
 */
public record Results(
        Project project,
        List<Schedule> schedules,
        List<Problem> problems,
        List<String> inputSheets,
        String fingerprint) {

    /** For a file that could not be read. */
    public static Results none(List<Problem> problems) {
        return new Results(new Project(Map.of(), Preamble.NONE), List.of(), problems, List.of(), "");
    }

    public Stream<Calculation> calculations() {
        return schedules.stream().flatMap(Schedule::calculations);
    }

    public Stream<Verdict> verdicts() {
        return schedules.stream()
                .flatMap(Schedule::outcomes)
                .map(outcome -> outcome.gist().verdict());
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }

    /** With one more problem. */
    public Results with(Problem problem) {
        return new Results(
                project,
                schedules,
                Stream.concat(Stream.of(problem), problems.stream()).toList(),
                inputSheets,
                fingerprint);
    }

    /** The tables and rows that look like walls, and have no calculation. */
    public List<Problem> skipped() {
        return problems.stream().filter(Problem::skipsWalls).toList();
    }

    /** As "25 calculations: 21 SUITABLE, 4 NON-SUITABLE", and where any walls were skipped. */
    public String tally() {
        Map<Verdict, Long> counts = verdicts()
                .collect(Collectors.groupingBy(
                        verdict -> verdict, () -> new EnumMap<>(Verdict.class), Collectors.counting()));
        long total = verdicts().count();
        List<Problem> skipped = skipped();
        String rest = skipped.isEmpty()
                ? ""
                : "; walls NOT CALCULATED at " + skipped.get(0).place()
                        + (skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "");
        return counts.entrySet().stream()
                .map(count -> count.getValue() + " " + count.getKey().label())
                .collect(Collectors.joining(", ", total + (total == 1 ? " calculation: " : " calculations: "), rest));
    }
}
