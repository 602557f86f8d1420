package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wythe.archive.Archive.assertEnds;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.Release;
import org.wythe.cli.Invocation;

class AuditTest {
    @TempDir
    Path folder;

    @Test
    void aFolderGivesALineForEachPackInEveryFormat() throws Exception {
        try (Authority issuer = new Authority("Test Issuer", Instant.now().minusSeconds(600))) {
            Archive archive = new Archive(folder, issuer.root);
            byte[] signed = issuer.sign(Archive.pack(), issuer.signer("@Test Designer"), false);
            Path first = archive.file("a.pdf", signed);
            Path job = Files.createDirectory(folder.resolve("job"));
            assertEnds(archive.run("verify", job), 2, "holds no PDF file");
            archive.file("job/b.PDF", issuer.preserve(signed));
            issuer.asked.clear();
            assertEnds(archive.run("verify", first, job, "--online"), 0, "2 of 2 verified");
            assertThat(issuer.asked)
                    .as("once for the signer, and once for the clock")
                    .hasSize(2);
            archive.file("job/c.pdf", Archive.pack());
            assertEnds(archive.run("verify", folder), 1, "2 of 3 verified");
            archive.file("job/d.pdf", new byte[9]);

            Invocation table = archive.run("verify", folder);
            assertThat(table.status()).isEqualTo(2);
            assertThat(table.out().lines())
                    .satisfiesExactly(
                            line -> assertThat(line)
                                    .matches("verified .*a.pdf: .*Designer.* Preserve within 364 days."),
                            line -> assertThat(line).matches("verified .*b.PDF: .* Renew within 3649 days."),
                            line -> assertThat(line).matches("NOT verified .*c.pdf: The pack is not signed."),
                            line -> assertThat(line).matches("unreadable .*d.pdf is not a PDF.*"));

            JsonNode packs = Release.JSON
                    .readTree(archive.run("verify", folder, "--format", "json").out())
                    .get("packs");
            assertThat(packs.findValuesAsText("status"))
                    .containsExactly("verified", "verified", "not-verified", "unreadable");
            assertThat(packs.findValuesAsText("preserved")).containsExactly("false", "true", "false", "false");
            assertThat(packs.at("/1/daysLeft").asInt()).isEqualTo(3649);

            List<CSVRecord> lines = CSVParser.parse(
                            archive.run("verify", folder, "--format", "csv").out(),
                            CSVFormat.RFC4180.builder().setHeader().get())
                    .getRecords();
            assertThat(lines.stream().map(line -> line.get("status"))).isEqualTo(packs.findValuesAsText("status"));
            assertThat(lines.get(0).get("signers")).isEqualTo("'@Test Designer (Calculated by)");
        }
    }
}
