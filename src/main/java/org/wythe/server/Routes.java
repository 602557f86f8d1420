package org.wythe.server;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.util.RawValue;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.engine.Kinds;
import org.wythe.engine.Resources;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.host.Firm;
import org.wythe.host.FirmPack;
import org.wythe.host.InputSheets;
import org.wythe.host.Line;
import org.wythe.host.Selection;
import org.wythe.host.SheetPlan;
import org.wythe.report.view.Detail;
import org.wythe.results.Results;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.tabs.BlankJob;

/** The API, as docs/api.md describes it. No route takes a path on disk. */
final class Routes {
    private static final Pattern JOB = Pattern.compile("/api/jobs/([0-9a-f-]{36})/([a-z]+)");

    private final Pages pages;
    private final SetupRoutes setup;
    private final Jobs jobs = new Jobs();
    private final Tasks tasks = new Tasks();
    private final SavedPacks packs;
    private final Firm firm;

    Routes(Settings settings, SetupRoutes setup) {
        this.pages = new Pages(settings.origin());
        this.setup = setup;
        this.packs = new SavedPacks(settings.user().packs());
        this.firm = settings.user().firm();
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
            case "POST /api/jobs" -> started(Job.of(RangeJson.workbook(read(body)), key -> true, progress(query)));
            case "POST /api/files" ->
                started(Job.of(
                        query.apply("name").replaceFirst("(?s).*[/\\\\]", ""),
                        body,
                        query.apply("kind"),
                        progress(query)));
            case "POST /api/examples" ->
                started(Job.of(
                        query.apply("name") + ".xlsx", Resources.example(query.apply("name")), "", progress(query)));
            case "GET /api/progress" -> Reply.json(tasks.latest(query.apply("task")));
            case "POST /api/progress" -> {
                tasks.tell(query.apply("task"), read(body));
                yield Reply.json(Map.of());
            }
            case "POST /api/sign" -> SigningRoutes.sign(read(body));
            case "POST /api/verify" -> SigningRoutes.verify(read(body));
            case "POST /api/working" -> working(read(body), progress(query));
            case "POST /api/functions" -> Reply.json(Map.of("results", FunctionJson.answer(read(body))));
            case "POST /api/inputs" -> inputs(read(body));
            case "POST /api/forms" -> forms(read(body));
            default ->
                setup.answer(method + " " + path, query, body)
                        .or(() -> method.equals("GET") ? packs.find(path).or(() -> pages.find(path)) : Optional.empty())
                        .orElseGet(Routes::unknown);
        };
    }

    private Reply answer(Job job, String request, UnaryOperator<String> query, byte[] body) throws IOException {
        String stem = InputFile.stem(job.input().name());
        return switch (request) {
            case "GET verdicts" -> Reply.json(verdicts(job));
            case "GET working" ->
                Reply.json(WorkingJson.of(
                        job.results(),
                        key -> key.sheet().equals(query.apply("sheet"))
                                && key.address().equals(query.apply("cell")),
                        query.apply("variant")));
            case "GET pack" -> download(pack(job, query), stem);
            case "POST pack" -> Reply.json(packs.save(stem, pack(job, query)));
            case "GET workbook" -> workbook(job, stem);
            case "POST sheets" ->
                Reply.json(PlanJson.of(
                        SheetPlan.results(job, RangeJson.texts(read(body).path("kept")))));
            default -> unknown();
        };
    }

    private Progress progress(UnaryOperator<String> query) {
        return tasks.begin(query.apply("task"));
    }

    private Reply started(Job job) {
        Map<String, Object> reply = new HashMap<>(verdicts(job));
        reply.put("job", jobs.add(job));
        return Reply.json(reply);
    }

    private static Map<String, Object> verdicts(Job job) {
        return Map.of(
                "name",
                job.input().name(),
                "tally",
                job.results().tally(),
                "lines",
                Line.all(job.results()),
                "results",
                new RawValue(new String(JsonResults.bytes(job.results()), StandardCharsets.UTF_8)));
    }

    /** Which sheets are worth sending whole, told from some of their rows. */
    private static Reply inputs(JsonNode request) {
        return Reply.json(RangeJson.workbook(request).sheets().stream()
                .filter(sheet -> InputSheets.isInput(sheet.grid()))
                .map(InputSheet::name)
                .toList());
    }

    private static Reply forms(JsonNode request) {
        return Reply.json(PlanJson.of(SheetPlan.blank(
                BlankJob.of(Kinds.ALL, request.path("code").asText(), RangeJson.texts(request.path("kinds"))),
                RangeJson.workbook(request).sheets().stream()
                        .map(InputSheet::grid)
                        .toList())));
    }

    private static Reply working(JsonNode request, Progress progress) {
        Selection selected = new Selection(
                request.path("sheet").asText(),
                request.path("row").asInt() - 1,
                request.path("column").asInt(1) - 1);
        Results results = Job.of(RangeJson.workbook(request), selected::isInLineWith, progress)
                .results();
        Optional<Cell> wall = selected.wall(results);
        return Reply.json(WorkingJson.of(
                results,
                key -> wall.equals(Optional.of(key)),
                request.path("variant").asText()));
    }

    private static Reply workbook(Job job, String stem) throws IOException {
        if (job.input().bytes().length == 0) {
            return Reply.refusal(400, "This job came from ranges, so it has no file to return. Ask for its sheets.");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        job.writeWorkbook(out);
        return Reply.of(Reply.XLSX, out.toByteArray())
                .named(
                        "attachment",
                        stem + ".results."
                                + (InputFile.extension(job.input().name()).equals("xlsm") ? "xlsm" : "xlsx"));
    }

    private FirmPack pack(Job job, UnaryOperator<String> query) {
        Detail level = Stream.of(Detail.values())
                .filter(each -> each.name().equalsIgnoreCase(query.apply("detail")))
                .findFirst()
                .orElse(Detail.STANDARD);
        return FirmPack.of(job, level, firm, progress(query));
    }

    private static Reply download(FirmPack pack, String stem) {
        String warnings = pack.warnings().stream().map(Problem::toString).collect(Collectors.joining(" "));
        return Reply.of("application/pdf", pack.pdf())
                .named("attachment", stem + ".pdf")
                .with("Wythe-Warnings", Reply.encoded(warnings));
    }

    private static JsonNode read(byte[] body) throws IOException {
        return Reply.JSON.readTree(body);
    }

    private static Reply unknown() {
        return Reply.refusal(404, "There is nothing at this address.");
    }
}
