package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wythe.archive.Archive.assertEnds;
import static org.wythe.archive.Archive.edited;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What verify makes of a pack that has been damaged or added to. */
class TamperingTest {
    private static Authority issuer;
    private static Archive archive;
    private static byte[] once;
    private static byte[] twice;

    @BeforeAll
    static void signTwice(@TempDir Path folder) throws Exception {
        issuer = new Authority("Test Issuer", Instant.now());
        archive = new Archive(folder, issuer.root);
        once = issuer.sign(Archive.pack(), issuer.signer("Test Designer"), false);
        twice = issuer.sign(once, issuer.signer("Test Checker"), false);
    }

    @AfterAll
    static void stop() {
        issuer.close();
    }

    @Test
    void aPackCutAnywhereInItsLastRevisionFailsAndStillNamesItsSigners() throws Exception {
        int added = twice.length - once.length;
        int[] lengths = IntStream.concat(
                        IntStream.of(3, 5, 6, 7, 9, 12, added - 30, added - 8, added - 3, added - 1),
                        IntStream.range(1, 12).map(i -> added * i / 12))
                .toArray();
        for (int kept : lengths) {
            assertEnds(archive.verify(Arrays.copyOf(twice, once.length + kept)), 1, "Test Designer", "NOT verified");
        }
        assertEnds(archive.verify(Arrays.copyOf(twice, twice.length - 100)), 1, "cut short", "Test Checker");
        assertEnds(archive.verify(twice), 0, "Signature 1: Test Designer", "Signature 2: Test Checker");
    }

    @Test
    void bytesAfterTheEndAreReported() throws Exception {
        assertEnds(archive.verify(appended("Sent from a scanner")), 0, "note  19 bytes were appended", "Test Checker");
        assertEnds(archive.verify(appended("9 0 obj\n<<>>\nendobj\n")), 1, "cut short or damaged");
    }

    @Test
    void aSignatureThatIsTakenOutIsMissed() throws Exception {
        String first = new String(once, StandardCharsets.ISO_8859_1);
        String lost = "signature of Test Checker that is no longer part";
        assertEnds(archive.verify(appended(first.substring(first.lastIndexOf("startxref")))), 1, lost);
        assertEnds(
                archive.verify(edited(
                        twice,
                        document -> document.getSignatureFields()
                                .get(1)
                                .getCOSObject()
                                .removeItem(COSName.V))),
                1,
                lost);
    }

    @Test
    void aTimestampIsNoSignature() throws Exception {
        byte[] stamped = edited(Archive.pack(), document -> {
            PDSignature stamp = new PDSignature();
            stamp.setType(COSName.DOC_TIME_STAMP);
            stamp.setSubFilter(COSName.getPDFName("ETSI.RFC3161"));
            document.addSignature(
                    stamp,
                    content ->
                            issuer.clock().stamp(content.readAllBytes()).token().getEncoded());
        });
        assertEnds(archive.verify(stamped), 1, "a timestamp but no signer", "by an authority that is trusted");
    }

    @Test
    void metadataChangedAfterSigningFails() throws Exception {
        for (Archive.Edit edit : List.<Archive.Edit>of(
                document -> document.getDocumentInformation().setTitle("Another job"),
                document -> document.getDocumentInformation().setAuthor("Someone else"),
                document -> document.getDocumentInformation().setCustomMetadataValue("Approved", "yes"),
                document -> document.getDocumentCatalog().setMetadata(null),
                xmp(packet -> packet.replace("Structural calculations", "Approved calculations")),
                xmp(packet -> "Not XML"))) {
            assertEnds(archive.verify(edited(twice, edit)), 1, "FAIL  The metadata");
        }
    }

    @Test
    void anotherProgramMayRecordThatItSavedThePack() throws Exception {
        byte[] saved = edited(twice, document -> {
            document.getDocumentInformation().setModificationDate(new GregorianCalendar());
            xmp(packet -> packet.replace(
                            "<xmp:CreatorTool>", "<xmp:ModifyDate>2030-01-01</xmp:ModifyDate>\n<xmp:CreatorTool>"))
                    .apply(document);
        });
        assertEnds(archive.verify(saved), 0, "is verified");
    }

    @Test
    void revocationDataCannotBeTakenOutFromUnderATimestamp() throws Exception {
        byte[] stripped = edited(
                issuer.preserve(twice),
                document -> document.getDocumentCatalog().getCOSObject().removeItem(COSName.getPDFName("DSS")));
        assertEnds(archive.verify(stripped), 1, "were taken out after it");
    }

    private static byte[] appended(String text) {
        return (new String(twice, StandardCharsets.ISO_8859_1) + text).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static Archive.Edit xmp(UnaryOperator<String> change) {
        return document -> {
            String packet =
                    new String(document.getDocumentCatalog().getMetadata().toByteArray(), StandardCharsets.UTF_8);
            assertThat(change.apply(packet)).isNotEqualTo(packet);
            document.getDocumentCatalog()
                    .setMetadata(new PDMetadata(
                            document,
                            new ByteArrayInputStream(change.apply(packet).getBytes(StandardCharsets.UTF_8))));
        };
    }
}
