package org.wythe.host;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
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
import org.wythe.results.Results;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;

/** The WYTHE functions of a cell. A batch names each range once, however many calls use it. */
public record CellFunctions(List<List<List<String>>> ranges, Map<List<String>, List<Kind>> fitting) {
    static final int MOST_CALLS = 2000;

    private static final Recogniser KINDS = new Recogniser(Kinds.ALL);
    private static final List<Map<String, Object>> TABLE = List.of(
            parameter("headers", "The schedule's row of headers", true, false),
            parameter("row", "One wall's row, under those headers", true, false));
    private static final List<Map<String, Object>> OPTIONS = List.of(
            parameter("sites", "The Sites table, with its headers", true, true),
            parameter("masonry", "The Masonry table, with its headers", true, true),
            parameter("kind", "The kind of schedule, where its headers do not tell", false, true));

    /** What Excel reads as functions.json. */
    public static Map<String, Object> metadata() {
        List<Map<String, Object>> functions = new ArrayList<>();
        functions.add(function(
                "CHECK",
                "The verdict, utilisation and governing check of one wall, in its worst variant.",
                true,
                Stream.concat(TABLE.stream(), OPTIONS.stream())));
        functions.add(function(
                "VALUE",
                "Any input or result of one wall, by its key, in its worst variant.",
                false,
                Stream.of(TABLE, List.of(parameter("key", "Such as M_cv or D_safe", false, false)), OPTIONS)
                        .flatMap(List::stream)));
        Shortcut.ALL.forEach(shortcut -> functions.add(function(
                shortcut.name(),
                shortcut.description(),
                false,
                shortcut.arguments().stream()
                        .map(argument -> parameter(argument.name(), argument.header(), false, false)))));
        return Map.of("functions", functions);
    }

    /** A value or an error for each call. */
    public static List<Map<String, Object>> answer(JsonNode batch) {
        if (!batch.path("calls").isArray() || batch.path("calls").size() > MOST_CALLS) {
            throw fault("The request needs a list of at most " + MOST_CALLS + " calls.");
        }
        CellFunctions functions = new CellFunctions(
                batch.path("ranges").valueStream().map(Ranges::table).toList(), new ConcurrentHashMap<>());
        return batch.path("calls").valueStream().toList().parallelStream()
                .map(call -> {
                    try {
                        return Map.of(
                                "value", functions.evaluate(call.path("name").asText(), call.path("arguments")));
                    } catch (BadInput fault) {
                        return Map.<String, Object>of(
                                "error",
                                fault.problems().stream().map(Problem::message).collect(Collectors.joining(" ")));
                    }
                })
                .toList();
    }

    private Object evaluate(String name, JsonNode arguments) {
        if (name.equals("CHECK")) {
            return check(row(arguments, 2));
        }
        if (name.equals("VALUE")) {
            return value(row(arguments, 3), arguments.path(2).asText());
        }
        Shortcut shortcut = Shortcut.ALL.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> fault("There is no function called " + name + "."));
        return value(
                calculate(shortcut.kind(), shortcut.table(Ranges.texts(arguments)), List.of(), List.of()),
                shortcut.key());
    }

    private Results row(JsonNode arguments, int options) {
        List<String> headers = line(arguments.path(0));
        List<String> row = line(arguments.path(1));
        if (headers.isEmpty() || headers.size() != row.size()) {
            throw fault("The headers and the row must each be one row, of the same width.");
        }
        return calculate(
                kind(Ranges.value(arguments.path(options + 2), "General").text(), headers),
                List.of(headers, row),
                range(arguments.path(options)),
                range(arguments.path(options + 1)));
    }

    private String kind(String named, List<String> headers) {
        List<Kind> kinds = named.isEmpty()
                ? fitting.computeIfAbsent(headers, KINDS::fitting)
                : KINDS.named(named).stream().toList();
        if (kinds.size() != 1) {
            throw fault("Name the kind of schedule as the last argument: "
                    + (kinds.isEmpty()
                            ? KINDS.names()
                            : Names.either(kinds.stream().map(Kind::name).toList())) + ".");
        }
        return kinds.get(0).name();
    }

    private static Results calculate(
            String kind, List<List<String>> table, List<List<String>> sites, List<List<String>> masonry) {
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
                List.of(
                        new Grid(kind, rows),
                        new Grid(Home.SITES.sheet(), sites),
                        new Grid(Home.MASONRY.sheet(), masonry)),
                Progress.NONE);
        if (results.hasErrors()) {
            throw new BadInput(
                    results.problems().stream().filter(Problem::isError).toList());
        }
        return results;
    }

    private static Object check(Results results) {
        Outcome worst = results.schedules().get(0).members().get(0).governing();
        Calculation calculation = worst.calculation();
        String ignored = ignored(results)
                .map(problem -> ". Warning: " + problem.message())
                .orElse("");
        return List.of(List.of(
                calculation.verdict().label(),
                Double.isFinite(calculation.utilisation()) ? (Object) calculation.utilisation() : "",
                calculation.reason() + (worst.variant().isEmpty() ? "" : " (" + worst.variant() + ")") + ignored));
    }

    private static Object value(Results results, String key) {
        Calculation calculation =
                results.schedules().get(0).members().get(0).governing().calculation();
        if (calculation.verdict() == Verdict.OUTSIDE_METHOD) {
            throw fault("OUTSIDE METHOD. " + calculation.reason());
        }
        // A bare number has nowhere to carry a warning, and a misspelt load must not vanish.
        ignored(results).ifPresent(problem -> {
            throw new BadInput(problem);
        });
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

    private static Optional<Problem> ignored(Results results) {
        List<String> warnings = results.calculations()
                .flatMap(calculation -> calculation.texts(Note.Type.WARNING).stream())
                .toList();
        return results.problems().stream()
                .filter(problem -> warnings.contains(problem.toString()))
                .findFirst();
    }

    private List<String> line(JsonNode argument) {
        return range(argument).size() == 1 ? range(argument).get(0) : List.of();
    }

    /** A range is written out, or is {"range": n} for one of the batch's. */
    private List<List<String>> range(JsonNode argument) {
        int index = argument.path("range").asInt(-1);
        return index >= 0 && index < ranges.size()
                ? ranges.get(index)
                : argument.isArray() ? Ranges.table(argument) : List.of();
    }

    private static Map<String, Object> function(
            String name, String description, boolean spills, Stream<Map<String, Object>> parameters) {
        return Map.of(
                "id",
                name,
                "name",
                name,
                "description",
                description,
                "parameters",
                parameters.toList(),
                "result",
                Map.of("type", "any", "dimensionality", spills ? "matrix" : "scalar"));
    }

    private static Map<String, Object> parameter(String name, String description, boolean range, boolean optional) {
        return Map.of(
                "name",
                name,
                "description",
                description,
                "type",
                "any",
                "dimensionality",
                range ? "matrix" : "scalar",
                "optional",
                optional);
    }

    private static BadInput fault(String message) {
        return new BadInput(Problem.ofFile(message));
    }
}
