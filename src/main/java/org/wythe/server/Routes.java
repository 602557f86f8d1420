package org.wythe.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.engine.Kinds;
import org.wythe.engine.Resources;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Progress;
import org.wythe.host.CellFunctions;
import org.wythe.host.Ranges;
import org.wythe.report.Pack;
import org.wythe.report.PackOptions;
import org.wythe.report.view.Detail;
import org.wythe.results.Project;
import org.wythe.schedule.Kind;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.tabs.AddedTabs;
import org.wythe.workbook.tabs.Form;
import org.wythe.workbook.tabs.Look;

/** The API, as docs/api.md describes it. No route takes a path on disk. */
final class Routes {
    private static final Pattern JOB = Pattern.compile("/api/jobs/([0-9a-f-]{36})/([a-z]+)");
    private static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Pages pages;
    private final Jobs jobs = new Jobs();
    private final SavedPacks packs;

    Routes(Settings settings) {
        this.pages = new Pages(settings.origin());
        this.packs = new SavedPacks(settings.home().resolve("packs"));
    }

    Reply answer(String method, String path, UnaryOperator<String> query, byte[] body) throws IOException {
        Matcher job = JOB.matcher(path);
        if (job.matches()) {
            Optional<Job> found = jobs.find(job.group(1));
            return found.isEmpty()
                    ? Reply.refusal(404, "These results are no longer held. Check the workbook again.")
                    : answer(found.get(), method + " " + job.group(2), query, body);
        }
        return switch (method + " " + path) {
            case "GET /api/about" -> Reply.json(about());
            case "POST /api/jobs" -> started(Job.of(Ranges.workbook(read(body)), key -> true, Progress.NONE));
            case "POST /api/files" ->
                started(Job.of(
                        query.apply("name").replaceFirst("(?s).*[/\\\\]", ""),
                        body,
                        query.apply("kind"),
                        Progress.NONE));
            case "POST /api/examples" ->
                started(Job.of(
                        query.apply("name") + ".xlsx", Resources.example(query.apply("name")), "", Progress.NONE));
            case "POST /api/sign" -> SigningRoutes.sign(read(body));
            case "POST /api/verify" -> SigningRoutes.verify(read(body));
            case "POST /api/working" -> working(read(body));
            case "POST /api/functions" -> Reply.json(Map.of("results", CellFunctions.answer(read(body))));
            default ->
                !method.equals("GET")
                        ? unknown()
                        : packs.find(path).or(() -> pages.find(path)).orElseGet(Routes::unknown);
        };
    }

    private Reply answer(Job job, String request, UnaryOperator<String> query, byte[] body) throws IOException {
        String stem = InputFile.stem(job.input().name());
        return switch (request) {
            case "GET working" ->
                Reply.json(WorkingJson.of(
                        job.results(),
                        key -> key.sheet().equals(query.apply("sheet"))
                                && key.address().equals(query.apply("cell")),
                        query.apply("variant")));
            case "GET pack" ->
                Reply.of("application/pdf", pack(job, query.apply("detail"))).named("attachment", stem + ".pdf");
            case "POST pack" -> Reply.json(packs.save(stem, pack(job, query.apply("detail"))));
            case "GET workbook" -> workbook(job, stem);
            case "POST sheets" ->
                Reply.json(TabJson.of(AddedTabs.of(
                        job.results(),
                        job.input().sheets(),
                        Ranges.texts(read(body).path("kept")),
                        Resources.VERSION)));
            default -> unknown();
        };
    }

    private Reply started(Job job) {
        return Reply.json(Map.of(
                "job",
                jobs.add(job),
                "tally",
                job.results().tally(),
                "lines",
                WorkingJson.lines(job.results()),
                "results",
                new RawValue(new String(JsonResults.bytes(job.results()), StandardCharsets.UTF_8))));
    }

    private static Reply working(JsonNode request) {
        Predicate<Cell> selected =
                key -> key.sheet().equals(request.path("sheet").asText())
                        && key.row() + 1 == request.path("row").asInt();
        return Reply.json(WorkingJson.of(
                Job.of(Ranges.workbook(request), selected, Progress.NONE).results(),
                selected,
                request.path("variant").asText()));
    }

    private static Reply workbook(Job job, String stem) throws IOException {
        if (job.input().bytes().length == 0) {
            return Reply.refusal(400, "This job came from ranges, so it has no file to return. Ask for its sheets.");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        job.writeWorkbook(out);
        return Reply.of(XLSX, out.toByteArray())
                .named(
                        "attachment",
                        stem + ".results."
                                + (InputFile.extension(job.input().name()).equals("xlsm") ? "xlsm" : "xlsx"));
    }

    private static byte[] pack(Job job, String detail) throws IOException {
        if (job.results().schedules().isEmpty()) {
            throw new BadInput(job.results().problems());
        }
        Detail level = Stream.of(Detail.values())
                .filter(each -> each.name().equalsIgnoreCase(detail))
                .findFirst()
                .orElse(Detail.STANDARD);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pack.write(
                job.subject(Optional.empty(), false, Optional.empty()),
                new PackOptions(level, null, LocalDate.now(ZoneId.systemDefault())),
                Progress.NONE,
                out);
        return out.toByteArray();
    }

    private static Map<String, Object> about() {
        return Map.of(
                "version",
                Resources.VERSION,
                "kinds",
                Kinds.ALL.stream().map(Kind::name).toList(),
                "examples",
                Resources.EXAMPLES,
                "forms",
                Form.all(Kinds.ALL),
                "project",
                Stream.of(Project.Field.values())
                        .map(field -> List.of(field.label(), "", field.help()))
                        .toList(),
                "header",
                TabJson.look(Look.HEADER));
    }

    private static JsonNode read(byte[] body) throws IOException {
        return Reply.JSON.readTree(body);
    }

    private static Reply unknown() {
        return Reply.refusal(404, "There is nothing at this address.");
    }
}
