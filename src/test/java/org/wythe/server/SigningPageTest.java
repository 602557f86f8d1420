package org.wythe.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.Rows;
import org.wythe.Tools;
import org.wythe.archive.Keys;
import org.wythe.cli.Invocation;
import org.wythe.report.Packs;
import org.wythe.report.view.Detail;

class SigningPageTest {
    @TempDir
    Path folder;

    @TempDir
    Path home;

    private Path certificate;

    @BeforeEach
    void makeAPackAndAKey() throws Exception {
        Keys designer = Keys.signer("Test Designer", "EC");
        Files.move(designer.keystore(folder, true), folder.resolve("keys.p12"));
        certificate = designer.pem(folder);
        Files.write(
                folder.resolve("pack.pdf"),
                Packs.print(Rows.calculate(Rows.lintel().grid()), Detail.SUMMARY));
    }

    @Test
    void thePageSignsAndVerifies() throws Exception {
        String chromium = Tools.require("chromium");
        Tools.need(Files.isDirectory(Path.of("node_modules", "playwright-core")), "Playwright is not installed");
        try (Served served = new Served(home)) {
            List<Path> before = kept();
            Tools.run(
                    List.of(Tools.require("node"), "--test", "src/test/js/signing.test.js"),
                    Map.of(
                            "ORIGIN",
                            served.origin(),
                            "FIXTURES",
                            folder.toString(),
                            "CHROMIUM",
                            chromium,
                            "PICTURES",
                            "target/screenshots",
                            "PASSWORD",
                            Keys.PASSWORD));
            assertThat(kept()).isEqualTo(before);
        }
        assertThat(Invocation.of("verify", folder.resolve("pack.signed.pdf"), "--trust", certificate)
                        .status())
                .isZero();
    }

    @Test
    void aRefusalGivesItsCauseAndNeverThePassword() throws Exception {
        List<String> said = new CopyOnWriteArrayList<>();
        Handler log = new Handler() {
            @Override
            public void publish(LogRecord line) {
                said.add(new SimpleFormatter().format(line));
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        Logger.getLogger("").addHandler(log);
        Map<String, Object> requests = Map.of(
                "does not open keys.p12", request("pack.pdf", "hunter2", ""),
                "is not a PDF", request("keys.p12", Keys.PASSWORD, ""),
                "starts with http", request("pack.pdf", Keys.PASSWORD, "clock"),
                "not a web address", request("pack.pdf", Keys.PASSWORD, "a clock"),
                "No file was sent", Map.of("password", "hunter2"),
                "could not be read", "{\"password\": hunter2}".getBytes(StandardCharsets.UTF_8));
        try (Served served = new Served(home)) {
            for (Map.Entry<String, Object> request : requests.entrySet()) {
                String error = served.post("/api/sign", request.getValue())
                        .path("error")
                        .asText();
                assertThat(error).contains(request.getKey());
                said.add(error);
            }
        } finally {
            Logger.getLogger("").removeHandler(log);
        }
        assertThat(String.join(" ", said)).doesNotContain("hunter2", Keys.PASSWORD);
    }

    private Map<String, Object> request(String pack, String password, String timestamp) throws Exception {
        return Map.of("pack", file(pack), "keystore", file("keys.p12"), "password", password, "timestamp", timestamp);
    }

    private Map<String, String> file(String name) throws Exception {
        return Map.of(
                "name", name, "bytes", Base64.getEncoder().encodeToString(Files.readAllBytes(folder.resolve(name))));
    }

    private List<Path> kept() throws Exception {
        try (Stream<Path> files = Files.walk(home)) {
            return files.sorted().toList();
        }
    }
}
