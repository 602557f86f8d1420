package org.wythe.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.cli.Invocation;
import org.wythe.engine.Resources;
import org.wythe.host.Icon;
import org.wythe.report.Packs;

class ServerTest {
    @TempDir
    static Path home;

    private static Served served;

    @BeforeAll
    static void start() throws Exception {
        served = new Served(home);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @ParameterizedTest
    @CsvSource({
        "GET /api/about HTTP/1.1|Host: HERE, 200",
        "GET /api/about HTTP/1.1|Host: HERE|Origin: https://HERE, 200",
        "GET /api/about HTTP/1.1|Host: elsewhere.example, 403",
        "GET /api/about HTTP/1.1|Host: HERE|Origin: https://elsewhere.example, 403",
        "GET /api/about HTTP/1.1|Host: HERE|Origin: null, 403",
        "GET /functions.json HTTP/1.1|Host: HERE|Origin: https://elsewhere.example, 200",
        "OPTIONS /functions.json HTTP/1.1|Host: HERE|Origin: https://elsewhere.example, 204",
        "GET /icon-32.png HTTP/1.1|Host: HERE|Origin: https://elsewhere.example, 200",
        "GET /functions.json HTTP/1.1|Host: elsewhere.example, 403",
        "GET /pane.js HTTP/1.1|Host: HERE|Origin: https://elsewhere.example, 403",
        "POST /api/stop HTTP/1.1|Host: HERE|Origin: https://elsewhere.example|Content-Length: 0, 403",
        "GET /api/stop HTTP/1.1|Host: HERE, 404",
        "POST /api/firm?name=../cover.ftlx HTTP/1.1|Host: HERE|Content-Length: 0, 400",
        "POST /api/files HTTP/1.1|Host: HERE|Content-Length: 999999999, 413",
        "POST /api/jobs HTTP/1.1|Host: HERE|Content-Length: 4||{{{{, 400",
        "POST /api/examples?name=../engine/version HTTP/1.1|Host: HERE|Content-Length: 0, 400",
        "GET /../engine/version.txt HTTP/1.1|Host: HERE, 400",
        "GET /packs/../localhost.p12 HTTP/1.1|Host: HERE, 404"
    })
    void onlyOrdinaryRequestsFromItsOwnPagesAreAnswered(String request, int status) throws IOException {
        assertThat(served.raw(request)).startsWith("HTTP/1.1 " + status);
    }

    @Test
    void anotherOriginMayReadOnlyWhatExcelOnTheWebFetches() throws Exception {
        assertThat(Stream.of("/functions.json", "/icon-16.png", "/api/about", "/manifest.xml", "/"))
                .map(path -> served.get(path)
                        .headers()
                        .firstValue("Access-Control-Allow-Origin")
                        .orElse(""))
                .containsExactly("*", "*", "", "", "");
    }

    @Test
    void aPackCarriesTheFirmsLogoAndTemplatesUntilTheyAreGivenUp() throws Exception {
        String job =
                served.post("/api/examples?name=stone", Map.of()).get("job").asText();
        String pack = "/api/jobs/" + job + "/pack?detail=summary";
        served.post("/api/firm?name=Mark.png", Icon.wall(64));
        served.post("/api/firm?name=stamp.ftlx", "<p>Our own stamp</p>".getBytes(StandardCharsets.UTF_8));
        byte[] dressed = served.get(pack).body();
        served.post("/api/firm/remove?name=logo.png", Map.of());
        assertThat(served.post("/api/firm/remove?name=stamp.ftlx", Map.of())).isEmpty();
        byte[] plain = served.get(pack).body();
        assertThat(Packs.text(dressed)).contains("Our own stamp");
        assertThat(new String(dressed, StandardCharsets.ISO_8859_1)).contains("/Subtype /Image");
        assertThat(Packs.text(plain)).doesNotContain("Our own stamp");
        assertThat(new String(plain, StandardCharsets.ISO_8859_1)).doesNotContain("/Subtype /Image");
        assertThat(home.resolve("firm/stamp.ftlx.unused")).exists();
    }

    @Test
    void aFileGivesTheCommandsJson() throws Exception {
        assertThat(served.post("/api/files?name=example.xlsx", Resources.example("example"))
                        .get("results"))
                .isEqualTo(Reply.JSON.readTree(Invocation.of("check", "workbooks/example.xlsx", "--format", "json")
                        .out()));
    }

    @Test
    void aWorkbooksNameCannotChooseWhereItsPackIsSaved() throws Exception {
        String job = served.post(
                        "/api/jobs", Map.of("name", "../../out.xlsx", "sheets", Served.exampleSheets("values")))
                .get("job")
                .asText();
        assertThat(Path.of(served.post("/api/jobs/" + job + "/pack?detail=summary", Map.of())
                        .get("path")
                        .asText()))
                .hasParent(home.resolve("packs"))
                .isRegularFile();
    }

    @Test
    void theCertificateNamesOnlyThisComputerAndCanIssueNoOther() throws Exception {
        X509Certificate own =
                (X509Certificate) new LocalCertificate(home).keys().getCertificate("localhost");
        assertThat(own.getSubjectAlternativeNames())
                .extracting(name -> name.get(1).toString())
                .containsExactly("localhost", "127.0.0.1");
        assertThat(own.getBasicConstraints()).isEqualTo(-1);
        assertThat(new LocalCertificate(home.resolve("other"))
                        .keys()
                        .getCertificate("localhost")
                        .getPublicKey())
                .isNotEqualTo(own.getPublicKey());
    }

    @Test
    void peakPressureIsThatOfTheStandard() throws Exception {
        // EN 1991-1-4, 4.3 to 4.5, at 10 m in terrain II.
        double log = Math.log(10 / 0.05);
        assertThat(call("PEAKPRESSURE", 25, "II", 10).get("value").asDouble())
                .isCloseTo((1 + 7 / log) * 0.5 * 1.25 * Math.pow(0.19 * log * 25, 2) / 1000, within(1e-9));
    }

    @Test
    void theOtherDirectFunctionsEqualTheirSchedules() throws Exception {
        assertThat(call("WINDPRESSURE", "A2", 2021, 500, 3, 1.8, 6).get("value").asDouble())
                .isEqualTo(value(
                        "Walls",
                        "p_N",
                        "Support,Unit type,Thickness,Density,f_mt,Unit strength,Mortar class,Wind"
                                + " region,Wind edition,Return period,Terrain category,Height,Length",
                        "free-standing,clay,230,1900,0.2,20,M3,A2,2021,500,3,1.8,6"));
        assertThat(call("SAFEDEPTH", 4, 2.5, 102.5, 0.5, 1.5, 2000, 5)
                        .get("value")
                        .asDouble())
                .isEqualTo(value(
                        "Flood",
                        "D_safe",
                        "Length,Height,Thickness,f_xk1,f_xk2,Density,Dead load",
                        "4,2.5,102.5,0.5,1.5,2000,5"));
        assertThat(call("LINTELWIRES", "4 ft").get("value").asDouble())
                .isEqualTo(value("Lintels", "n_rec", "Span", "4 ft"));
        assertThat(call("LINTELWIRES", 3).get("error").asText()).contains("OUTSIDE METHOD");
    }

    @Test
    void aMisspeltHeaderNeverGivesABareNumber() throws Exception {
        assertThat(call(
                                "VALUE",
                                List.of(List.of("Span", "Piont load")),
                                List.of(List.of(1.2, 9)),
                                "n_rec",
                                "",
                                "",
                                "Lintels")
                        .get("error")
                        .asText())
                .contains("Point load");
    }

    private static double value(String kind, String key, String headers, String row) {
        return Rows.value(
                Rows.calculate(Rows.grid(kind, "ID|" + headers.replace(',', '|'), "W|" + row.replace(',', '|')))
                        .calculations()
                        .findFirst()
                        .orElseThrow(),
                key);
    }

    private static JsonNode call(String name, Object... arguments) throws Exception {
        return served.post("/api/functions", Map.of("calls", List.of(Map.of("name", name, "arguments", arguments))))
                .at("/results/0");
    }
}
