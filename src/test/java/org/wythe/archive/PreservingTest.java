package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wythe.archive.Archive.assertEnds;
import static org.wythe.archive.Authority.YEAR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Tools;
import org.wythe.cli.Invocation;
import org.wythe.engine.Audit;
import org.wythe.grid.Progress;

/** Signers' certificates last a year here, and a timestamp authority's ten. */
class PreservingTest {
    private static final String PASSED = "PAdES-BASELINE-LTA TOTAL_PASSED";
    private static final Authority.Answer DOWN = request -> {
        throw new IOException();
    };

    private Authority issuer;
    private Archive archive;
    private Keys designer;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        issuer = new Authority("Test Issuer", Instant.now().minusSeconds(600));
        archive = new Archive(folder, issuer.root);
        designer = issuer.signer("Test Designer");
    }

    @AfterEach
    void stop() {
        issuer.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ocsp", "responder", "list", "file"})
    void theEuValidatorPassesAPreservedPackOfflineNowAndAfterItsSignersExpire(String source) throws Exception {
        try (Authority branch = new Authority("Test Branch", issuer.now, issuer)) {
            byte[] signed = branch.sign(
                    issuer.sign(Archive.pack(), designer, source.equals("ocsp")),
                    branch.signer("Test Checker"),
                    source.equals("ocsp"));
            Object[] files = {};
            issuer.responder = issuer.issue(
                    "Test Responder",
                    source.equals("ocsp") ? Authority.Use.RESPONDING : Authority.Use.RESPONDING_UNDER_CHECK,
                    YEAR);
            if (source.equals("list")) {
                issuer.faults.put("/ocsp", DOWN);
            } else if (source.equals("file")) {
                files = new Object[] {
                    "--crl", archive.file("a.crl", issuer.list()), "--crl", archive.file("b.crl", branch.list())
                };
            }
            issuer.wait(Duration.ofSeconds(5));
            branch.wait(Duration.ofSeconds(5));
            assertEnds(preserve(signed, files), 0, "Preserve it again before");
            byte[] preserved = Files.readAllBytes(archive.folder().resolve("pack.pdf"));
            assertThat(Arrays.mismatch(signed, preserved)).isEqualTo(signed.length);
            assertThat(issuer.asked.stream().allMatch("/time"::equals)).isEqualTo(source.equals("file"));
            for (Instant time : List.of(Instant.now(), Instant.now().plus(YEAR.multipliedBy(5)))) {
                assertThat(judge(preserved, time)).containsExactly(PASSED, PASSED);
                assertThat(audit(preserved, time).texts(Finding.Level.FAIL)).isEmpty();
                assertThat(audit(preserved, time).texts(Finding.Level.NOTE)).isEmpty();
            }
            assertEnds(archive.verify(preserved), 0, "by the revocation data in the pack", "It is preserved");
        }
    }

    @Test
    void aPreservedPackIsStillArchivalAndCanBeSignedAndPreservedAgain() throws Exception {
        byte[] signed = issuer.sign(Archive.pack(), designer, false);
        assertThat(judge(signed, Instant.now())).containsExactly("PAdES-BASELINE-B INDETERMINATE");
        byte[] countersigned = issuer.sign(issuer.preserve(signed), issuer.signer("Test Checker"), true);
        assertEnds(archive.verify(countersigned), 0, "It is not preserved");
        byte[] preserved = issuer.preserve(countersigned);
        assertThat(judge(preserved, Instant.now())).containsExactly(PASSED, PASSED);
        PdfaTest.assertArchival(preserved);
        assertThat(Tools.run(List.of(
                                Tools.require("pdfsig"),
                                "-nocert",
                                archive.file("a.pdf", preserved).toString()))
                        .split("Signature is Valid", -1))
                .hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void renewalCarriesAPackPastItsFirstTimestampAndNeedsNothingOfItsSigners() throws Exception {
        byte[] preserved;
        try (Authority gone = new Authority("Test Branch", issuer.now, issuer)) {
            preserved = issuer.preserve(gone.sign(Archive.pack(), gone.signer("Test Checker"), false));
        }
        issuer.wait(YEAR.multipliedBy(9));
        assertThat(audit(preserved, issuer.now).daysLeft().orElseThrow()).isBetween(364L, 365L);
        issuer.stamper = issuer.issue("Test New Clock", Authority.Use.STAMPING, YEAR.multipliedBy(10));
        byte[] renewed = issuer.preserve(preserved);
        issuer.wait(YEAR.multipliedBy(3));
        assertThat(judge(renewed, issuer.now)).containsExactly(PASSED);
        assertThat(audit(renewed, issuer.now).texts(Finding.Level.FAIL)).isEmpty();
        assertThat(judge(preserved, issuer.now)).containsExactly("PAdES-BASELINE-LTA INDETERMINATE");
        assertThat(audit(preserved, issuer.now).isVerified()).isFalse();
        assertThat(audit(preserved, issuer.now).daysLeft().orElseThrow()).isNegative();
    }

    @Test
    void anIssuerThatTheSignatureLacksIsFetchedOrGiven() throws Exception {
        byte[] signed = designer.sign(Archive.pack());
        issuer.faults.put("/issuer", DOWN);
        assertRefused(signed, "Give it with --chain");
        assertEnds(preserve(signed, "--chain", issuer.root.pem(archive.folder())), 0, "Wrote");
        issuer.faults.clear();
        assertEnds(preserve(signed), 0, "Wrote");
    }

    @Test
    void aBadSourceOfRevocationDataLeavesThePackAsItWas() throws Exception {
        byte[] signed = issuer.sign(Archive.pack(), designer, false);
        try (Authority namesake = new Authority("Test Issuer", issuer.now);
                Authority other = new Authority("Test Other", issuer.now)) {
            assertRefused(signed, "was not signed by", "--crl", archive.file("a.crl", namesake.list()));
            assertEnds(preserve(signed, "--crl", archive.file("a.crl", other.list())), 0, "so it was left out");
            issuer.faults.put("/ocsp", namesake::reply);
            issuer.faults.put("/list", request -> other.list());
            assertRefused(signed, "sent nothing that speaks for");
        }
        issuer.wait(Duration.ofDays(-8));
        byte[] stale = issuer.list();
        issuer.wait(Duration.ofDays(8));
        assertRefused(signed, "is stale", "--crl", archive.file("a.crl", stale));
        issuer.faults.put("/list", request -> stale);
        assertRefused(signed, "is stale");
        issuer.faults.put("/list", DOWN);
        assertRefused(signed, "HTTP status 503");
        issuer.faults.put("/list", request -> {
            Thread.sleep(Long.MAX_VALUE);
            return stale;
        });
        assertRefused(signed, "did not answer within 2 s", "--timeout", 2);
    }

    @Test
    void aBadTimestampServerLeavesThePackAsItWas() throws Exception {
        byte[] signed = issuer.sign(Archive.pack(), designer, false);
        issuer.wait(Duration.ofDays(-2));
        assertRefused(signed, "before the pack was last signed");
        issuer.stamper = issuer.issue("Test Old Clock", Authority.Use.STAMPING, Duration.ofDays(1));
        assertRefused(signed, "has a certificate that expired");
        issuer.faults.put("/time", request -> new byte[9]);
        assertRefused(signed, "not a valid timestamp");
        issuer.close();
        assertRefused(signed, "did not answer");
    }

    @Test
    void aPackThatCouldNotPassIsNotPreserved() throws Exception {
        byte[] signed = issuer.sign(Archive.pack(), designer, false);
        assertRefused(Archive.pack(), "is not signed");
        assertRefused(Arrays.copyOf(signed, signed.length - 50), "cut short");
        assertRefused(Archive.edited(signed, document -> document.removePage(1)), "was changed after");
        assertRefused(
                issuer.sign(
                        Archive.pack(),
                        issuer.issue("Test Lapsed", Authority.Use.SIGNING, Duration.ofSeconds(2)),
                        false),
                "expired on");
        issuer.revoke(designer);
        assertRefused(signed, "Test Designer was revoked");
    }

    /** In place, by the command, five seconds later. */
    private Invocation preserve(byte[] pdf, Object... more) throws Exception {
        issuer.wait(Duration.ofSeconds(5));
        Path file = archive.file("pack.pdf", pdf);
        return Invocation.of(Stream.concat(
                        Stream.of("preserve", file, "--timestamp", issuer.address("/time"), "--out", file),
                        Stream.of(more))
                .toArray());
    }

    private void assertRefused(byte[] pdf, String message, Object... more) throws Exception {
        assertEnds(preserve(pdf, more), 2, message);
        assertThat(archive.folder().resolve("pack.pdf")).hasBinaryContent(pdf);
        assertThat(archive.folder()).isDirectoryNotContaining("glob:**.tmp");
    }

    private List<String> judge(byte[] pdf, Instant time) {
        return EuValidator.judge(pdf, time, issuer.root.certificate());
    }

    private Audit audit(byte[] pdf, Instant time) {
        return Audit.of("pack.pdf", pdf, Trust.offline(List.of(issuer.root.certificate()), time), Progress.NONE);
    }
}
