package org.wythe.host;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;
import org.wythe.engine.Calculator;
import org.wythe.engine.Kinds;
import org.wythe.grid.BadInput;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.reading.Recogniser;
import org.wythe.results.Outcome;
import org.wythe.results.Project;
import org.wythe.results.Results;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;

/** Works the WYTHE functions of a cell, on any thread. */
public final class CellFunctions {
    private static final Recogniser KINDS = new Recogniser(Kinds.ALL);
    private static final int MOST_REMEMBERED = 100;

    private final Map<List<String>, List<Kind>> fitting = new ConcurrentHashMap<>();

    public Answer answer(Call call) {
        try {
            return evaluate(call);
        } catch (BadInput fault) {
            return new Answer.Fault(RowNotes.placeless(
                    fault.problems().stream().map(Problem::message).collect(Collectors.joining(" "))));
        }
    }

    private Answer evaluate(Call call) {
        if (call.name().equals(CellFunction.CHECK.name())) {
            return check(row(call, 2));
        }
        if (call.name().equals(CellFunction.VALUE.name())) {
            return new Answer.Single(value(row(call, 3), call.text(2)));
        }
        Shortcut shortcut = Shortcut.ALL.stream()
                .filter(each -> each.name().equals(call.name()))
                .findFirst()
                .orElseThrow(() -> fault("There is no function called " + call.name() + "."));
        List<String> values =
                IntStream.range(0, call.arguments().size()).mapToObj(call::text).toList();
        return new Answer.Single(value(calculate(shortcut.kind(), shortcut.table(values), List.of()), shortcut.key()));
    }

    private Results row(Call call, int options) {
        List<String> headers = call.line(0);
        List<String> row = call.line(1);
        if (headers.isEmpty() || headers.size() != row.size()) {
            throw fault("The headers and the row must each be one row, of the same width.");
        }
        if (row.stream().allMatch(String::isBlank)) {
            throw fault("The row is blank.");
        }
        return calculate(
                kind(call.text(options + 2), headers),
                List.of(headers, row),
                List.of(
                        new Grid(Home.SITES.sheet(), call.range(options)),
                        new Grid(Home.MASONRY.sheet(), call.range(options + 1)),
                        new Grid(Project.SHEET, call.range(options + 3))));
    }

    private String kind(String named, List<String> headers) {
        if (fitting.size() > MOST_REMEMBERED) {
            fitting.clear();
        }
        List<Kind> kinds = named.isEmpty()
                ? fitting.computeIfAbsent(headers, KINDS::fitting)
                : KINDS.named(named).stream().toList();
        if (kinds.size() != 1) {
            throw fault("Name the kind of schedule in the argument \"kind\": "
                    + (kinds.isEmpty()
                            ? KINDS.names()
                            : Names.either(kinds.stream().map(Kind::name).toList())) + ".");
        }
        return kinds.get(0).name();
    }

    private static Results calculate(String kind, List<List<String>> table, List<Grid> others) {
        List<List<String>> rows = table;
        if (table.get(0).stream().noneMatch(header -> Names.plain(header).equals("id"))) {
            rows = IntStream.range(0, 2)
                    .mapToObj(row -> Stream.concat(
                                    table.get(row).stream(), Stream.of(row == 0 ? Column.ID.name() : "W1"))
                            .toList())
                    .toList();
        }
        Results results = Calculator.calculate(
                Kinds.ALL,
                Stream.concat(Stream.of(new Grid(kind, rows)), others.stream()).toList(),
                Progress.NONE);
        if (results.hasErrors()) {
            throw new BadInput(
                    results.problems().stream().filter(Problem::isError).toList());
        }
        return results;
    }

    private static Answer check(Results results) {
        Outcome worst = results.schedules().get(0).members().get(0).governing();
        Calculation calculation = worst.calculation();
        List<String> notes = RowNotes.of(results, calculation);
        return new Answer.Row(List.of(
                calculation.verdict().label(),
                Double.isFinite(calculation.utilisation()) ? (Object) calculation.utilisation() : "",
                RowNotes.placeless(calculation.reason()
                        + (worst.variant().isEmpty() ? "" : " (" + worst.variant() + ")")
                        + RowNotes.remedies(calculation)
                        + (notes.isEmpty() ? "" : " [" + String.join("; ", notes) + "]"))));
    }

    private static Object value(Results results, String key) {
        Calculation calculation =
                results.schedules().get(0).members().get(0).governing().calculation();
        if (calculation.verdict() == Verdict.OUTSIDE_METHOD) {
            throw fault("OUTSIDE METHOD. " + calculation.reason());
        }
        // A bare number has nowhere to carry a warning, and a misspelt load must not vanish.
        List<Problem> doubts = RowNotes.doubts(results, calculation);
        if (!doubts.isEmpty()) {
            throw new BadInput(doubts);
        }
        String wanted = Names.plain(key);
        if (wanted.equals("verdict")) {
            return calculation.verdict().label();
        }
        if (wanted.equals("utilisation") && Double.isFinite(calculation.utilisation())) {
            return calculation.utilisation();
        }
        return calculation.steps().stream()
                .filter(step -> Names.plain(step.key()).equals(wanted))
                .findFirst()
                .orElseThrow(() -> fault(
                        "This wall's calculation has no value called " + key + ". The Working sheet lists its keys."))
                .quantity()
                .number();
    }

    private static BadInput fault(String message) {
        return new BadInput(Problem.ofFile(message));
    }
}
