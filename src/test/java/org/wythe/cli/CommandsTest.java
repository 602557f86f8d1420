package org.wythe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.engine.Resources;
import org.wythe.workbook.xlsx.ResultsWorkbook;

class CommandsTest {
    @TempDir
    Path folder;

    @Test
    void newThenRunWritesBothOutputsAndLeavesTheInputAlone() throws IOException {
        Path file = example();
        Invocation run = Invocation.of("run", file);
        assertThat(run.status()).isZero();
        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("25 calculations", "NON-SUITABLE");
        assertThat(Invocation.of("run", file).status()).isZero();
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("my walls.xlsx", "my walls.results.xlsx", "my walls.pdf");
        assertThat(file).hasBinaryContent(Resources.example("example"));
    }

    @Test
    void newNeverOverwrites() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.xlsx"), "mine");
        assertThat(Invocation.of("new", file).status()).isEqualTo(2);
        assertThat(file).hasContent("mine");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void inPlaceKeepsABackup() {
        Path file = example();
        assertThat(Invocation.of("run", file, "--in-place", "--no-pdf").status())
                .isZero();
        assertThat(folder.resolve("my walls.backup-1.xlsx")).hasBinaryContent(Resources.example("example"));
        assertThat(ResultsWorkbook.isAsWritten(file)).isTrue();
    }

    @Test
    void aFileOfAnOutputsNameIsKept() throws IOException {
        Files.writeString(folder.resolve("my walls.pdf"), "a drawing");
        assertThat(Invocation.of("run", example(), "--no-workbook", "--detail", "summary")
                        .out())
                .contains("Kept the old file");
        assertThat(folder.resolve("my walls.backup-1.pdf")).hasContent("a drawing");
    }

    @Test
    void aFailedRunLeavesNothingBehind() throws IOException {
        Path templates = Files.createDirectory(folder.resolve("templates"));
        Files.writeString(templates.resolve("pack.ftlx"), "<#if>");
        assertThat(Invocation.of("run", example(), "--templates", templates).status())
                .isEqualTo(2);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("my walls.xlsx", "templates");
    }

    @ParameterizedTest
    @CsvSource({
        "Height=1, 0, suitable",
        "Height=3, 1, not-suitable",
        "Thickness=80, 1, outside-method",
        "Height=high, 2, error"
    })
    void checkExitsByVerdict(String cells, int status, String verdict) throws IOException {
        Path file = Files.writeString(
                folder.resolve("estate.csv"), Rows.gardenWall().with(cells).csv());
        Invocation check = Invocation.of("check", file, "--format", "json");
        JsonNode json = new ObjectMapper().readTree(check.out());
        assertThat(check.status()).isEqualTo(status);
        assertThat(json.at("/format").asInt()).isEqualTo(1);
        assertThat(json.at("/calculations/0/verdict").asText()).isEqualTo(verdict);
        assertThat(json.at("/problems").size()).isEqualTo(status == 2 ? 1 : 0);
        assertThat(Invocation.of("check", file, "--format", "csv").out().lines())
                .hasSize(2);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"a.xlsx, not an Excel workbook", "a.docx, Save it as .xlsx", "a.csv, needs an ID column"})
    void aFileThatIsNoWorkbookGetsARemedy(String name, String remedy) throws IOException {
        Invocation run = Invocation.of("run", Files.writeString(folder.resolve(name), "hello"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(remedy).doesNotContain("Exception");
    }

    @Test
    @Timeout(60)
    void aLongRowShowsABarOnlyAtATerminalThoughItReportsNothing() throws InterruptedException {
        ByteArrayOutputStream watched = new ByteArrayOutputStream();
        ByteArrayOutputStream piped = new ByteArrayOutputStream();
        try (ProgressBar unseen = bar(piped, false);
                ProgressBar seen = bar(watched, true)) {
            unseen.report("Calculating", 2, 5);
            seen.report("Calculating", 2, 5);
            while (watched.size() == 0) {
                Thread.sleep(20);
            }
        }
        assertThat(watched.toString(StandardCharsets.UTF_8))
                .containsPattern("\\[#{10}-{15}] Calculating: 2 of 5 done, [1-9]\\d* s")
                .endsWith("    \r");
        assertThat(piped.size()).isZero();
    }

    private static ProgressBar bar(OutputStream err, boolean interactive) {
        return new ProgressBar(Terminal.of(OutputStream.nullOutputStream(), err, StandardCharsets.UTF_8, interactive));
    }

    private Path example() {
        Path file = folder.resolve("my walls.xlsx");
        assertThat(Invocation.of("new", file, "--example", "example").status()).isZero();
        return file;
    }
}
