package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wythe.archive.Archive.assertEnds;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.Release;
import org.wythe.cli.Invocation;
import org.wythe.engine.Audit;
import org.wythe.engine.Kinds;
import org.wythe.grid.Progress;
import org.wythe.method.shared.yieldline.Collapse;
import org.wythe.pdf.Attachment;
import org.wythe.pdf.Facts;
import org.wythe.schedule.Column;
import org.wythe.tools.MakeCorrections;

/** The shipped corrections, against what release 0.1.0 really gave. */
class CorrectionsTest {
    private static final Release FIRST = new Release("0.1.0");

    /** An input file, and the results that the release gave for it. */
    record Saved(String name, byte[] input, byte[] results) {
        @Override
        public String toString() {
            return name;
        }

        /** A pack of one blank page, with all else as that release wrote it. */
        byte[] pack() throws IOException {
            JsonNode json = Release.JSON.readTree(results);
            try (PDDocument document = new PDDocument()) {
                document.addPage(new PDPage());
                new Facts(
                                json.get("version").asText(),
                                "",
                                json.get("fingerprint").asText(),
                                0)
                        .record(document);
                Attachment.attach(document, List.of(Attachment.source(name, input), Attachment.results(results)));
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                document.save(out);
                return out.toByteArray();
            }
        }

        Reconciliation reconcile() throws IOException {
            return Audit.of(name, pack(), Trust.offline(List.of(), Instant.now()), Progress.NONE)
                    .results();
        }
    }

    static List<Saved> saved() throws IOException {
        List<Saved> all = new ArrayList<>();
        try (ZipFile zip = new ZipFile(FIRST.file("survey.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                ZipEntry results = zip.getEntry(entry.getName() + ".json");
                if (results != null) {
                    all.add(new Saved(
                            entry.getName(),
                            zip.getInputStream(entry).readAllBytes(),
                            zip.getInputStream(results).readAllBytes()));
                }
            }
        }
        for (String example : FIRST.examples()) {
            all.add(new Saved(
                    example + ".xlsx",
                    Files.readAllBytes(FIRST.workbook(example)),
                    Files.readAllBytes(FIRST.file(example + ".json"))));
        }
        return all;
    }

    /** A change that moves a released result fails here until corrections.csv has a line for it. */
    @ParameterizedTest
    @MethodSource("saved")
    void everyFingerprintMatchesAndEveryChangeIsAKnownCorrection(Saved saved) throws IOException {
        assertThat(saved.reconcile().findings().stream()
                        .filter(finding -> !finding.holds())
                        .map(Finding::text)
                        .filter(text -> !text.startsWith("Changed by a known correction")))
                .isEmpty();
    }

    @Test
    void aWallThatIsNoLongerSuitableComesFirstAndFailsAPackWhoseSignatureHolds(@TempDir Path folder) throws Exception {
        Keys signer = Keys.signer("Test Designer", "EC");
        Archive archive = new Archive(folder, signer);
        Invocation verified = archive.verify(signer.sign(named("header-Qk.csv").pack()));
        assertEnds(verified, 1, "ok    The signed bytes are intact", "Correction more-headers, in 0.2.0");
        assertThat(verified.out()).startsWith("Walls that were SUITABLE and no longer are");
        assertThat(verified.out().lines().skip(1).findFirst().orElseThrow())
                .matches("  FAIL  Walls .*: SUITABLE at .* -> NON-SUITABLE at .*more-headers.*");
        assertEnds(archive.run("verify", folder), 1, "No longer SUITABLE: Walls", "Touched by a correction: Walls");
    }

    @Test
    void noValueOfAnOldPackCanBeAlteredUnseen() throws IOException {
        Saved honest = named("header-Qk.csv");
        JsonNode values = Release.JSON.readTree(honest.results).at("/calculations/0/values");
        List<String> unseen = new ArrayList<>();
        for (String key : (Iterable<String>) values::fieldNames) {
            JsonNode forged = Release.JSON.readTree(honest.results);
            ObjectNode figure = (ObjectNode) forged.at("/calculations/0/values/" + key);
            figure.put("value", figure.get("value").asDouble() * 1.07 + 0.01);
            if (new Saved(honest.name, honest.input, Release.JSON.writeValueAsBytes(forged))
                    .reconcile().findings().stream().allMatch(Finding::holds)) {
                unseen.add(key);
            }
        }
        assertThat(values.size()).isGreaterThan(20);
        assertThat(unseen).isEmpty();
    }

    @Test
    void everyLineNamesKindsAndColumnsThatExistAndThePageListsIt() throws IOException {
        assertThat(Correction.ALL.stream().map(Correction::name)).doesNotHaveDuplicates();
        for (Correction correction : Correction.ALL) {
            assertThat(Kinds.ALL.stream().map(kind -> kind.name())).containsAll(correction.kinds());
            List<String> columns = Kinds.ALL.stream()
                    .filter(kind ->
                            correction.kinds().isEmpty() || correction.kinds().contains(kind.name()))
                    .flatMap(kind -> kind.columns().stream())
                    .map(Column::name)
                    .toList();
            assertThat(correction.when().stream()
                            .flatMap(all -> Stream.of(all.split(" & ")))
                            .filter(condition -> !condition.equals(
                                    "by " + Collapse.OPTIMISATION.source().name()))
                            .map(condition -> condition.replaceAll("^no |=.*", "")))
                    .as(correction.name())
                    .allMatch(pattern -> columns.stream().anyMatch(column -> Correction.fits(pattern, column)));
        }
        assertThat(MakeCorrections.PAGE).content(StandardCharsets.UTF_8).isEqualTo(MakeCorrections.make());
    }

    private static Saved named(String name) throws IOException {
        return saved().stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .orElseThrow();
    }
}
