package org.wythe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.cli.Invocation;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.engine.Resources;
import org.wythe.grid.Progress;
import org.wythe.report.PackOptions;
import org.wythe.report.Packs;
import org.wythe.report.view.Detail;
import org.wythe.report.view.PackView;

/**
 * A program written against a release keeps working, and the release's files open whole. Corrections may move values
 * and verdicts, so these tests hold only names and shapes.
 */
class ReleasesTest {
    private static final Map<Path, Job> JOBS = new HashMap<>();

    @TempDir
    Path folder;

    static Stream<Arguments> examples() {
        return Release.all().stream()
                .flatMap(release -> release.examples().stream().map(example -> Arguments.of(release, example)));
    }

    private static Job job(Release release, String example) {
        return JOBS.computeIfAbsent(release.workbook(example), file -> Job.of(file, "", Progress.NONE));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aSavedWorkbookGivesEveryCalculationFieldAndKeyThatItGave(Release release, String example) throws IOException {
        ObjectNode saved = (ObjectNode) release.json(example + ".json");
        JsonNode today =
                Release.JSON.readTree(JsonResults.bytes(job(release, example).results()));
        assertThat(today.get("problems")).isEmpty();
        assertThat(today.get("format")).isEqualTo(saved.get("format"));
        assertThat(today.get("fingerprint")).isEqualTo(saved.get("fingerprint"));
        assertThat(today.get("calculations").valueStream().map(ReleasesTest::name))
                .containsExactlyElementsOf(saved.get("calculations")
                        .valueStream()
                        .map(ReleasesTest::name)
                        .toList());
        List<String> lost = new ArrayList<>();
        for (int i = 0; i < saved.get("calculations").size(); i++) {
            JsonNode was = saved.get("calculations").get(i);
            JsonNode values = today.get("calculations").get(i).get("values");
            was.get("values").properties().stream()
                    .filter(value -> !values.path(value.getKey())
                            .path("unit")
                            .equals(value.getValue().get("unit")))
                    .forEach(value -> lost.add(name(was) + ": " + value.getKey()));
            // Lost keys are judged just below, and those that remain are held to their shape.
            ((ObjectNode) was.get("values"))
                    .retain(values.propertyStream().map(Map.Entry::getKey).toList());
        }
        // No wavy plan for this wall passes on its effective section, so the search now ends at another shape.
        lost.removeIf(
                key -> key.matches("Shapes .* Garden : (.*_wavy|radius|theta|arc_angle|wavelength|brick_angle|e_arc)"));
        assertThat(lost).as("keys that are gone, or in another unit").isEmpty();
        Release.assertShape(example, saved, today);
    }

    @ParameterizedTest
    @MethodSource("examples")
    void aSavedWorkbookRunsAgainAndKeepsItsSheets(Release release, String example) throws IOException {
        assertThat(Resources.EXAMPLES).contains(example);
        assertThat(sheets(Examples.workbook(job(release, example))))
                .containsAll(sheets(Files.readAllBytes(release.workbook(example))))
                .noneMatch(sheet -> sheet.matches(".*\\(\\d\\)"));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void theSavedTemplatesPrintEveryExample(Release release, String example) throws IOException {
        Job job = job(release, example);
        Detail detail = example.equals("all-methods") ? Detail.FULL : Detail.STANDARD;
        String text =
                Packs.text(Packs.print(job.results(), new PackOptions(detail, release.file("templates"), Packs.TODAY)));
        assertThat(text).contains("Basis of design", "Capacity", "Results");
        job.results().schedules().stream()
                .flatMap(schedule -> schedule.members().stream())
                .forEach(wall -> assertThat(text).contains(wall.id()));
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void oneSavedTemplateWorksAmongTodays(Release release) throws IOException {
        for (String template : release.file("templates").toFile().list()) {
            Path own = Files.createDirectory(folder.resolve(template));
            Files.copy(release.file("templates").resolve(template), own.resolve(template));
            assertThat(Packs.text(Packs.print(
                            Rows.calculate(
                                    Rows.lintel().with("ID=Over the door").grid()),
                            new PackOptions(Detail.STANDARD, own, Packs.TODAY))))
                    .as(template)
                    .contains("Over the door");
        }
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void everyTemplateFieldRemains(Release release) throws IOException {
        assertThat(Files.readAllLines(release.file("template-fields.txt"))).allMatch(path -> {
            Optional<Class<?>> type = Optional.of(PackView.class);
            for (String field : path.substring("pack.".length()).split("\\.")) {
                type = type.flatMap(owner -> Stream.of(owner.getMethods())
                        .filter(method -> method.getParameterCount() == 0
                                && method.getName().matches("(?i)(get|is)?" + field))
                        .findFirst()
                        .map(method -> element(method.getGenericReturnType())));
            }
            return type.isPresent();
        });
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void theCsvKeepsItsColumns(Release release) throws IOException {
        List<String> saved = release.table("all-methods.csv").get(0).getParser().getHeaderNames();
        String header = Invocation.of("check", release.workbook("all-methods"), "--format", "csv")
                .out()
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(header.split(","))
                .startsWith(saved.subList(0, saved.indexOf("warnings") + 1).toArray(String[]::new))
                .containsAll(saved);
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void everyCommandTakesItsFlags(Release release) throws IOException {
        for (CSVRecord saved : release.table("commands.csv")) {
            String flag = saved.get("flag");
            for (String value : saved.get("value").split("\\|")) {
                Invocation help =
                        Invocation.of(saved.get("command"), value.isEmpty() ? flag : flag + "=" + value, "--help");
                assertThat(help.status()).as("%s: %s", saved, help.err()).isZero();
                assertThat(help.out()).containsPattern(flag + (value.isEmpty() ? "\\s" : "="));
            }
        }
    }

    @Test
    void theExitStatusesKeepTheirMeanings() throws IOException {
        Path passes = Files.writeString(folder.resolve("lintels-a.csv"), "ID,Span,Wires\nL1,1.2,8\n");
        Path fails = Files.writeString(folder.resolve("lintels-b.csv"), "ID,Span,Wires\nL1,2,2\n");
        Path faulty = Files.writeString(folder.resolve("lintels-c.csv"), "ID,Span,Wires\nL1,wide,2\n");
        Path pack = folder.resolve("lintels-b.pdf");
        Path blank = folder.resolve("blank.xlsx");
        assertStatus(0, "check", passes);
        assertStatus(1, "check", fails);
        assertStatus(2, "check", faulty);
        assertStatus(0, "run", fails);
        assertThat(folder.resolve("lintels-b.results.xlsx")).isNotEmptyFile();
        assertStatus(2, "run", faulty, "--no-pdf");
        assertStatus(0, "diff", passes, passes);
        assertStatus(1, "diff", passes, fails);
        assertStatus(2, "diff", passes, blank);
        assertStatus(0, "new", blank, "--example", "stone");
        assertStatus(2, "new", blank);
        assertStatus(1, "verify", pack);
        assertStatus(2, "verify", passes);
        assertStatus(2, "sign", pack);
        assertStatus(0, "--version");
        assertStatus(2, "nothing");
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void theJavaApiKeepsItsMethods(Release release) throws IOException {
        assertThat(Stream.of(Wythe.class, Wythe.Result.class)
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .map(Method::toGenericString))
                .containsAll(Files.readAllLines(release.file("java-api.txt")));
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void theSavedPackKeepsItsSignaturesAndItsInputs(Release release) throws IOException {
        Path pack = release.file("all-methods.signed.pdf");
        Invocation verified = Invocation.of("verify", pack, "--trust", release.file("root.pem"));
        // Oblique wind, which that release only listed, fails its two garden walls.
        assertThat(verified.status()).as(verified.err()).isEqualTo(1);
        assertThat(verified.out().lines().filter(line -> line.contains("FAIL")))
                .hasSize(2)
                .allMatch(line -> line.contains("-> NON-SUITABLE") && line.contains("oblique-wind"));
        assertThat(verified.out().split("ok +The signed bytes are intact", -1)).hasSize(3);
        assertThat(verified.out().split("is trusted for that time", -1)).hasSize(3);
        assertThat(verified.out())
                .contains(release.json("all-methods.json").get("fingerprint").asText() + ", which the pack records");
        assertThat(Invocation.of("diff", pack, pack).status()).isZero();
    }

    private static void assertStatus(int status, Object... args) {
        Invocation invocation = Invocation.of(args);
        assertThat(invocation.status()).as("%s: %s", List.of(args), invocation).isEqualTo(status);
    }

    private static String name(JsonNode calculation) {
        return String.join(
                " ",
                Stream.of("sheet", "kind", "cell", "id", "variant")
                        .map(field -> calculation.get(field).asText())
                        .toList());
    }

    private static List<String> sheets(byte[] bytes) throws IOException {
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(bytes))) {
            List<String> names = new ArrayList<>();
            workbook.forEach(sheet -> names.add(sheet.getSheetName()));
            return names;
        }
    }

    /** A template reads through lists and maps. */
    private static Class<?> element(Type type) {
        if (type instanceof ParameterizedType container) {
            Type[] arguments = container.getActualTypeArguments();
            return element(arguments[arguments.length - 1]);
        }
        return (Class<?>) type;
    }
}
