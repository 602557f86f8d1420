package org.wythe.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.reading.ListedRow;
import org.wythe.reading.Variant;
import org.wythe.results.Gist;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;

/**
 * Works the rows of one kind. Whatever goes wrong in a row becomes that row's ERROR.
 *
 * @param held whether an outcome holds its working
 */
record RowCalculator(Kind kind, boolean held) {
    /**
     * Adds to the problems whatever is wrong with the row.
     *
     * @param firstUse the first cell of its sheet that has its ID
     */
    Member work(ListedRow line, String prefix, Cell firstUse, List<Problem> problems) {
        String id = line.key().isBlank()
                ? "Row " + (line.key().row() + 1)
                : line.key().text();
        problems.addAll(line.problems());
        List<Outcome> outcomes;
        try {
            checkId(line.key(), firstUse);
            List<Variant> all = line.variants();
            List<List<Problem>> faults = Stream.<List<Problem>>generate(ArrayList::new)
                    .limit(all.size())
                    .toList();
            outcomes = IntStream.range(0, all.size())
                    .parallel()
                    .mapToObj(i -> outcome(line, all.get(i), faults.get(i)))
                    .toList();
            faults.forEach(problems::addAll);
        } catch (BadInput fault) {
            Calculation failed = failed(fault.problems(), problems);
            outcomes =
                    List.of(Outcome.holding("", Gist.of(failed, kind, line.key().sheet()), failed));
        }
        boolean stopped =
                outcomes.stream().anyMatch(outcome -> outcome.gist().verdict().isStop());
        return new Member(line.key(), prefix + id, line.description(), outcomes, stopped ? line.entered() : List.of());
    }

    /** How many calculations a row asks for, without making them. */
    static int count(ListedRow line) {
        try {
            return line.variants().size();
        } catch (BadInput fault) {
            return 1;
        }
    }

    private Outcome outcome(ListedRow line, Variant variant, List<Problem> problems) {
        Calculation calculation = work(line, variant, problems);
        Gist gist = Gist.of(calculation, kind, line.key().sheet());
        return held
                ? Outcome.holding(variant.name(), gist, calculation)
                : Outcome.reworking(variant.name(), gist, () -> work(line, variant, new ArrayList<>()));
    }

    private Calculation work(ListedRow line, Variant variant, List<Problem> problems) {
        try {
            return Working.work(kind, variant.row().get());
        } catch (BadInput fault) {
            return failed(fault.problems(), problems);
        } catch (RuntimeException bug) {
            return failed(
                    List.of(Problem.error(
                            line.key(),
                            "Wythe failed on this row through a fault of its own (" + bug
                                    + "). Please report it, with the row.")),
                    problems);
        }
    }

    private static void checkId(Cell key, Cell firstUse) {
        if (key.isBlank()) {
            throw new BadInput(Problem.error(key, "This row has values but no ID. Give it one, or clear the row."));
        }
        if (!firstUse.equals(key)) {
            throw new BadInput(Problem.error(
                    key,
                    "The ID " + Names.quoted(key.text()) + " is already used in " + firstUse.address()
                            + ". Give each row its own ID."));
        }
    }

    private static Calculation failed(List<Problem> faults, List<Problem> problems) {
        problems.addAll(faults);
        return Calculation.error(faults.stream().map(Problem::toString).toList());
    }
}
