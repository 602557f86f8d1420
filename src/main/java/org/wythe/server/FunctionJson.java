package org.wythe.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.host.Answer;
import org.wythe.host.Call;
import org.wythe.host.CellFunction;
import org.wythe.host.CellFunctions;

/** The cell functions, as Excel declares and calls them. A batch names each range once, however many calls use it. */
final class FunctionJson {
    private static final int MOST_CALLS = 2000;

    private FunctionJson() {}

    /** What Excel reads as functions.json. */
    static Map<String, Object> metadata() {
        return Map.of(
                "functions",
                CellFunction.ALL.stream().map(FunctionJson::declared).toList());
    }

    /** A value or an error for each call. */
    static List<Map<String, Object>> answer(JsonNode batch) {
        if (!batch.path("calls").isArray() || batch.path("calls").size() > MOST_CALLS) {
            throw new BadInput(Problem.ofFile("The request needs a list of at most " + MOST_CALLS + " calls."));
        }
        List<List<List<String>>> ranges =
                batch.path("ranges").valueStream().map(RangeJson::table).toList();
        CellFunctions functions = new CellFunctions();
        return batch.path("calls").valueStream().toList().parallelStream()
                .map(call -> new Call(
                        call.path("name").asText(),
                        call.path("arguments")
                                .valueStream()
                                .map(argument -> argument(argument, ranges))
                                .toList()))
                .map(call -> json(functions.answer(call)))
                .toList();
    }

    /** A range is written out, or is {"range": n} for one of the batch's. */
    private static List<List<String>> argument(JsonNode argument, List<List<List<String>>> ranges) {
        int index = argument.path("range").asInt(-1);
        return index >= 0 && index < ranges.size() ? ranges.get(index) : RangeJson.table(argument);
    }

    private static Map<String, Object> json(Answer answer) {
        if (answer instanceof Answer.Fault fault) {
            return Map.of("error", fault.message());
        }
        return Map.of(
                "value", answer instanceof Answer.Row row ? List.of(row.values()) : ((Answer.Single) answer).value());
    }

    /** Excel gives the addresses of the arguments only to a function whose result is a matrix. */
    private static Map<String, Object> declared(CellFunction function) {
        return Map.of(
                "id",
                function.name(),
                "name",
                function.name(),
                "description",
                function.description(),
                "parameters",
                function.parameters().stream().map(FunctionJson::declared).toList(),
                "result",
                Map.of("type", "any", "dimensionality", "matrix"),
                "options",
                Map.of("requiresParameterAddresses", true));
    }

    private static Map<String, Object> declared(CellFunction.Parameter parameter) {
        return Map.of(
                "name",
                parameter.name(),
                "description",
                parameter.description(),
                "type",
                "any",
                "dimensionality",
                parameter.isRange() ? "matrix" : "scalar",
                "optional",
                parameter.optional());
    }
}
