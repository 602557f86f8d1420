package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wythe.archive.Archive.assertEnds;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import org.bouncycastle.asn1.ASN1Integer;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whom verify trusts, and at what time. The issuer's clock starts three days ago. */
class RevocationTest {
    private static final Duration DAY = Duration.ofDays(1);

    private Authority issuer;
    private Archive archive;
    private Keys designer;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        issuer = new Authority("Test Issuer", Instant.now().minus(DAY.multipliedBy(3)));
        archive = new Archive(folder, issuer.root);
        designer = issuer.signer("Test Designer");
    }

    @AfterEach
    void stop() {
        issuer.close();
    }

    @Test
    void aSignerRevokedBeforeSigningFailsByAListOrOnlineAndNoServerIsAskedUnbidden() throws Exception {
        issuer.revoke(designer);
        issuer.wait(DAY);
        byte[] signed = issuer.sign(Archive.pack(), designer, true);
        issuer.asked.clear();
        assertEnds(archive.verify(signed), 0, "note  Revocation was not checked for Test Designer");
        assertEnds(archive.verify(signed, "--crl", list()), 1, "FAIL  The certificate of Test Designer was revoked");
        assertThat(issuer.asked).isEmpty();
        assertEnds(archive.verify(signed, "--online"), 1, "was revoked", "before the timestamp");
        byte[] holding = Archive.edited(signed, document -> SecurityStore.add(document, data()));
        assertEnds(archive.verify(holding), 1, "was revoked");
    }

    @Test
    void aSignerRevokedLaterStandsOnlyWithATrustedTimestamp() throws Exception {
        byte[] stamped = issuer.sign(Archive.pack(), designer, true);
        byte[] bare = issuer.sign(Archive.pack(), designer, false);
        assertEnds(archive.verify(bare, "--crl", list()), 0, "No certificate in its chain had been revoked");
        issuer.wait(DAY);
        issuer.revoke(designer);
        assertEnds(archive.verify(stamped, "--crl", list()), 0, "after the timestamp, so the signature stands");
        assertEnds(archive.verify(bare, "--crl", list()), 1, "no trusted timestamp shows that it was signed before");
        issuer.revoke(issuer.stamper);
        assertEnds(archive.verify(stamped, "--crl", list()), 1, "whose certificate has been revoked");
    }

    @Test
    void aRevokedIssuerTakesItsSignersWithIt() throws Exception {
        try (Authority branch = new Authority("Test Branch", issuer.now, issuer)) {
            byte[] signed = branch.sign(Archive.pack(), branch.signer("Test Clerk"), false);
            issuer.revoke(branch.root);
            assertEnds(archive.verify(signed, "--crl", list()), 1, "Test Branch was revoked");
        }
    }

    @Test
    void anExpiredCertificateIsJudgedAtATimestampsTimeOnlyIfItsAuthorityIsTrusted() throws Exception {
        Keys brief = issuer.issue("Test Lapsed", Authority.Use.SIGNING, DAY);
        try (Authority stranger = new Authority("Test Stranger", issuer.now)) {
            issuer.stamper = stranger.stamper;
            byte[] signed = issuer.sign(Archive.pack(), brief, true);
            assertEnds(archive.verify(signed), 1, "not among those trusted", "No trusted timestamp shows");
            assertEnds(
                    archive.verify(signed, "--trust", stranger.root.pem(archive.folder())),
                    0,
                    "is trusted for that time. It expired on");
            assertEnds(archive.verify(issuer.sign(Archive.pack(), designer, true)), 0, "not among those trusted");
        }
        assertEnds(archive.verify(issuer.sign(Archive.pack(), brief, false)), 0, "Nothing proves that it was used");
    }

    @Test
    void aListThatCannotSpeakForTheSignerClearsNobody() throws Exception {
        byte[] signed = issuer.sign(Archive.pack(), designer, false);
        try (Authority namesake = new Authority("Test Issuer", issuer.now);
                Authority other = new Authority("Test Other", issuer.now)) {
            assertEnds(archive.verify(signed, "--crl", archive.file("a.crl", namesake.list())), 1, "was not signed by");
            assertEnds(archive.verify(signed, "--crl", archive.file("a.crl", other.list())), 0, "was not checked");
        }
        Extension changesOnly = Extension.create(Extension.deltaCRLIndicator, true, new ASN1Integer(1));
        Extension issuersOnly = Extension.create(
                Extension.issuingDistributionPoint,
                true,
                new IssuingDistributionPoint(null, false, true, null, false, false));
        assertEnds(archive.verify(signed, "--crl", list(changesOnly)), 1, "is a partial one");
        assertEnds(archive.verify(signed, "--crl", list(issuersOnly)), 1, "is a partial one");
        issuer.wait(DAY.multipliedBy(-20));
        assertEnds(archive.verify(signed, "--crl", list()), 1, "is stale: it ran out on");
        assertEnds(archive.verify(signed, "--crl", archive.file("a.crl", new byte[9])), 2, "is not a revocation list");
    }

    @Test
    void onlyTheIssuerOrItsResponderCanAnswerOnlineAndOnlyForATrustedSigner() throws Exception {
        byte[] signed = issuer.sign(Archive.pack(), designer, false);
        assertEnds(new Archive(archive.folder(), Keys.signer("Test Other", "EC")).verify(signed, "--online"), 1, "NOT");
        assertThat(issuer.asked).isEmpty();
        issuer.faults.put("/list", request -> new byte[9]);
        issuer.responder = issuer.issue("Test Responder", Authority.Use.RESPONDING, DAY);
        assertEnds(archive.verify(signed, "--online"), 0, "No certificate in its chain had been revoked");
        issuer.responder = designer;
        assertEnds(archive.verify(signed, "--online"), 1, "FAIL  Revocation was not checked for Test Designer");
    }

    private Path list(Extension... extensions) throws Exception {
        return archive.file("issuer.crl", issuer.list(extensions));
    }

    private ValidationData data() {
        try {
            return ValidationData.parse(issuer.list());
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
