package org.wythe.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.Examples;
import org.wythe.Tools;
import org.wythe.cli.Invocation;
import org.wythe.engine.JsonResults;
import org.wythe.report.Packs;
import org.wythe.workbook.DrawnSheet;
import org.wythe.workbook.xlsx.ResultsWorkbook;

/** Runs the Playwright tests of src/test/js against the real server. */
class BrowserTest {
    @TempDir
    Path folder;

    @Test
    void thePageThePaneAndTheCellFunctionsWork() throws Exception {
        String chromium = Tools.require("chromium");
        String node = Tools.require("node");
        Tools.need(
                Files.isDirectory(Path.of("node_modules", "playwright-core")),
                "Playwright is not installed: run npm ci");
        Files.writeString(
                folder.resolve("checked.json"),
                Invocation.of("check", "workbooks/example.xlsx", "--format", "json")
                        .out());
        Reply.JSON.writeValue(
                folder.resolve("book.json").toFile(),
                Map.of("name", "example.xlsx", "sheets", Served.exampleSheets("cells")));
        writeExamples();
        writeBlank();
        try (Served served = new Served(folder)) {
            Tools.run(
                    List.of(
                            node,
                            "--test",
                            "src/test/js/page.test.js",
                            "src/test/js/pane.test.js",
                            "src/test/js/functions.test.js"),
                    Map.of(
                            "ORIGIN",
                            served.origin(),
                            "FIXTURES",
                            folder.toString(),
                            "CHROMIUM",
                            chromium,
                            "PICTURES",
                            "target/screenshots"));
        }
        assertThat(Packs.text(Files.readAllBytes(folder.resolve("downloaded.pdf"))))
                .contains(Examples.job("example").results().fingerprint());
        assertThat(ResultsWorkbook.isAsWritten(folder.resolve("downloaded.xlsx")))
                .isTrue();
    }

    /** The quicker ones. */
    private void writeExamples() throws IOException {
        List<Object> examples = new ArrayList<>();
        for (String name : List.of("all-methods", "stone", "ferrocement", "extension")) {
            examples.add(Map.of(
                    "book",
                    Map.of("name", name + ".xlsx", "sheets", Served.sheets(name, "cells")),
                    "checked",
                    Reply.JSON.readTree(JsonResults.bytes(Examples.job(name).results()))));
        }
        Reply.JSON.writeValue(folder.resolve("examples.json").toFile(), examples);
    }

    /** What "wythe new" writes, in the terms of the stand-in for Excel. */
    private void writeBlank() throws IOException {
        Path file = folder.resolve("blank.xlsx");
        Invocation.of("new", file, "--code", "eurocode6", "--kinds", "Panels");
        Reply.JSON.writeValue(folder.resolve("blank.json").toFile(), DrawnSheet.allIn(file));
    }
}
