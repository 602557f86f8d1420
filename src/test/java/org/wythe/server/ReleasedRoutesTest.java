package org.wythe.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.Release;

/** The requests that a release answered, with a call of each cell function, are answered in the same form. */
class ReleasedRoutesTest {
    private static Served served;

    @BeforeAll
    static void start(@TempDir Path home) throws Exception {
        served = new Served(home);
    }

    @AfterAll
    static void stop() {
        served.close();
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void everyRouteAnswersAsItDid(Release release) throws Exception {
        String job = "";
        for (JsonNode saved : release.json("routes.json")) {
            String path = saved.get("path").asText().replace("ID", job);
            JsonNode request = saved.path("request");
            JsonNode reply;
            if (saved.get("method").asText().equals("GET")) {
                HttpResponse<byte[]> response = served.get(path);
                assertThat(response.statusCode())
                        .as(path)
                        .isEqualTo(saved.get("status").asInt());
                assertThat(response.headers().firstValue("Content-Type").orElseThrow())
                        .startsWith(saved.get("type").asText());
                if (!saved.has("reply")) {
                    continue;
                }
                reply = Release.JSON.readTree(response.body());
            } else {
                reply = served.post(
                        path, request.isTextual() ? request.asText().getBytes(StandardCharsets.UTF_8) : request);
            }
            Release.assertShape(path, saved.get("reply"), reply);
            for (String list : new String[] {"kinds", "examples"}) {
                assertThat(reply.path(list)).containsAll(saved.get("reply").path(list));
            }
            assertThat(reply.path("results").size())
                    .as(path)
                    .isGreaterThanOrEqualTo(saved.get("reply").path("results").size());
            job = reply.path("job").asText(job);
        }
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void everyCellFunctionTakesItsArgumentsInTheSameOrder(Release release) throws Exception {
        JsonNode functions =
                Release.JSON.readTree(served.get("/functions.json").body()).path("functions");
        for (JsonNode saved : release.json("functions.json").path("functions")) {
            String name = saved.get("name").asText();
            JsonNode today = functions
                    .valueStream()
                    .filter(function -> function.path("id").equals(saved.get("id")))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError(name + " is gone"));
            assertThat(today.get("name")).isEqualTo(saved.get("name"));
            // A matrix of one cell fills a sheet as a scalar does. The routes' test holds each result to its shape.
            assertThat(today.at("/result/dimensionality").asText())
                    .as(name)
                    .isIn(saved.at("/result/dimensionality").asText(), "matrix");
            JsonNode were = saved.get("parameters");
            JsonNode are = today.get("parameters");
            assertThat(are.size()).as(name).isGreaterThanOrEqualTo(were.size());
            for (int i = 0; i < are.size(); i++) {
                if (i < were.size()) {
                    assertThat(are.get(i).get("name"))
                            .as(name)
                            .isEqualTo(were.get(i).get("name"));
                }
                if (were.path(i).path("optional").asBoolean(true)) {
                    assertThat(are.get(i).path("optional").asBoolean())
                            .as("argument %d of %s may be left out", i + 1, name)
                            .isTrue();
                }
            }
        }
    }
}
