package org.wythe.engine;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Note;
import org.wythe.calc.Step;
import org.wythe.calc.Unused;
import org.wythe.grid.Problem;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Results;
import org.wythe.results.Schedule;

/** The results as JSON, in UTF-8. Values are unrounded. */
public final class JsonResults {
    private static final int FORMAT = 1;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .build();

    private final JsonGenerator json;

    private JsonResults(JsonGenerator json) {
        this.json = json;
    }

    public static void write(Results results, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            new JsonResults(json).write(results);
            json.writeRaw('\n');
        }
    }

    public static byte[] bytes(Results results) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            write(results, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private void write(Results results) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeStringField("version", Resources.VERSION);
        json.writeStringField("fingerprint", results.fingerprint());
        json.writeArrayFieldStart("calculations");
        for (Schedule schedule : results.schedules()) {
            for (Member wall : schedule.members()) {
                for (Outcome outcome : wall.outcomes()) {
                    write(schedule, wall, outcome);
                }
            }
        }
        json.writeEndArray();
        problems(
                "problems", results.problems().stream().filter(Problem::isError).toList());
        problems(
                "warnings",
                results.problems().stream()
                        .filter(problem -> !problem.isError())
                        .toList());
        json.writeEndObject();
    }

    private void write(Schedule schedule, Member wall, Outcome outcome) throws IOException {
        Calculation calculation = outcome.calculation();
        json.writeStartObject();
        json.writeStringField("sheet", wall.key().sheet());
        json.writeStringField("kind", schedule.kind().name());
        json.writeStringField("cell", wall.key().address());
        json.writeStringField("id", wall.id());
        json.writeStringField("variant", outcome.variant());
        json.writeStringField("verdict", calculation.verdict().key());
        utilisation(calculation.utilisation());
        json.writeStringField("reason", calculation.reason());
        json.writeObjectFieldStart("values");
        for (Step step : calculation.steps()) {
            json.writeObjectFieldStart(step.key());
            json.writeNumberField("value", step.quantity().number());
            json.writeStringField("unit", step.term().unit().symbol());
            json.writeStringField("origin", step.origin().label());
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeArrayFieldStart("checks");
        for (Check check : calculation.checks()) {
            json.writeStartObject();
            json.writeStringField("name", check.name());
            json.writeStringField("loadCase", check.loadCase());
            json.writeStringField("action", check.action().key());
            json.writeStringField("capacity", check.capacity().key());
            utilisation(check.utilisation());
            json.writeStringField("verdict", check.verdict().key());
            json.writeEndObject();
        }
        json.writeEndArray();
        unused(calculation.unused());
        texts("caveats", calculation.caveats());
        texts("conclusions", calculation.texts(Note.Type.CONCLUSION));
        texts("warnings", calculation.texts(Note.Type.WARNING));
        texts("assumptions", calculation.texts(Note.Type.ASSUMPTION));
        texts("notChecked", calculation.texts(Note.Type.NOT_CHECKED));
        texts("toConfirm", calculation.unconfirmed().stream().map(Step::key).toList());
        json.writeEndObject();
    }

    private void unused(List<Unused> cells) throws IOException {
        json.writeArrayFieldStart("unused");
        for (Unused cell : cells) {
            json.writeStartObject();
            json.writeStringField("sheet", cell.place().sheet());
            json.writeStringField("cell", cell.place().cell());
            json.writeStringField("column", cell.column());
            json.writeStringField("reason", cell.reason());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void utilisation(double utilisation) throws IOException {
        json.writeFieldName("utilisation");
        if (Double.isFinite(utilisation)) {
            json.writeNumber(utilisation);
        } else {
            json.writeNull();
        }
    }

    private void texts(String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private void problems(String name, List<Problem> problems) throws IOException {
        json.writeArrayFieldStart(name);
        for (Problem problem : problems) {
            json.writeStartObject();
            json.writeStringField("sheet", problem.sheet());
            json.writeStringField("cell", problem.cell());
            json.writeStringField("message", problem.message());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
