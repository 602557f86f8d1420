package org.wythe.archive;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.bouncycastle.asn1.ASN1InputStream;
import org.bouncycastle.asn1.cms.Attribute;
import org.bouncycastle.asn1.cms.ContentInfo;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampToken;

/**
 * A person's signature or a document timestamp, as the file has it. Nothing here says whom to trust.
 *
 * @param certificate empty if the signature cannot be read
 * @param claimed the time by the signer's own clock
 * @param brokenStamp whether it has a timestamp that is not valid
 * @param start where its value begins in the file
 * @param end the length of the revision that it signs
 */
record PdfSignature(
        boolean isDocumentTimestamp,
        String role,
        Optional<X509Certificate> certificate,
        Optional<Instant> claimed,
        Optional<Timestamp> timestamp,
        boolean brokenStamp,
        boolean intact,
        ValidationData carried,
        int start,
        long end) {
    static final String TIMESTAMP_FORMAT = "ETSI.RFC3161";

    /** In the order of signing. */
    static List<PdfSignature> all(byte[] pdf, PDDocument document) {
        return document.getSignatureDictionaries().stream()
                .map(signature -> of(pdf, signature))
                .sorted(Comparator.comparingLong(PdfSignature::end))
                .toList();
    }

    /** The certificate in a signature's value, whether or not it is the signature of anything. */
    static Optional<X509Certificate> signerOf(byte[] value) {
        try {
            CMSSignedData signed = new CMSSignedData(content(value));
            SignerInformation signer = signed.getSignerInfos().iterator().next();
            return Optional.of(Certificates.of(signed.getCertificates().getMatches(null).stream()
                    .filter(signer.getSID()::match)
                    .findFirst()
                    .orElseThrow()));
        } catch (IOException | CMSException | GeneralSecurityException | RuntimeException unreadable) {
            return Optional.empty();
        }
    }

    String name() {
        return certificate.map(Certificates::name).orElse("an unknown signer")
                + (role.isEmpty() ? "" : " (" + role + ")");
    }

    private static PdfSignature of(byte[] pdf, PDSignature signature) {
        int[] range = Arrays.copyOf(signature.getByteRange(), 4);
        boolean stampOnly = TIMESTAMP_FORMAT.equals(signature.getSubFilter());
        Optional<X509Certificate> own = signerOf(signature.getContents());
        Optional<Timestamp> timestamp = Optional.empty();
        ValidationData carried = ValidationData.NONE;
        boolean stamped = stampOnly;
        boolean intact = false;
        try {
            ContentInfo value = content(signature.getContents());
            carried = ValidationData.in(new CMSSignedData(value));
            if (leavesOutOnlyItself(pdf, signature)) {
                byte[] content = signature.getSignedContent(pdf);
                if (stampOnly) {
                    timestamp = timestamp(value, content);
                    intact = timestamp.isPresent();
                } else {
                    SignerInformation signer = new CMSSignedData(new CMSProcessableByteArray(content), value)
                            .getSignerInfos()
                            .iterator()
                            .next();
                    Optional<Attribute> stamp = Optional.ofNullable(signer.getUnsignedAttributes())
                            .map(all -> all.get(PKCSObjectIdentifiers.id_aa_signatureTimeStampToken));
                    stamped = stamp.isPresent();
                    timestamp = stamp.flatMap(each ->
                            timestamp(ContentInfo.getInstance(each.getAttributeValues()[0]), signer.getSignature()));
                    intact = signer.verify(new JcaSimpleSignerInfoVerifierBuilder()
                            .build(own.orElseThrow().getPublicKey()));
                }
            }
        } catch (IOException | CMSException | OperatorCreationException | RuntimeException mismatch) {
            intact = false;
        }
        return new PdfSignature(
                stampOnly,
                Optional.ofNullable(signature.getReason()).orElse(""),
                own,
                Optional.ofNullable(signature.getSignDate()).map(Calendar::toInstant),
                timestamp,
                stamped && timestamp.isEmpty(),
                intact,
                timestamp.map(Timestamp::carried).orElse(ValidationData.NONE).and(carried),
                range[1],
                (long) range[2] + range[3]);
    }

    /** Read as a stream, since the value is padded with zeros. */
    private static ContentInfo content(byte[] value) throws IOException {
        return ContentInfo.getInstance(new ASN1InputStream(value).readObject());
    }

    private static Optional<Timestamp> timestamp(ContentInfo token, byte[] stamped) {
        try {
            return Optional.of(Timestamp.of(new TimeStampToken(token), stamped));
        } catch (IOException | TSPException | GeneralSecurityException | RuntimeException invalid) {
            return Optional.empty();
        }
    }

    /** The one gap in the signed bytes must be the signature's own value. */
    private static boolean leavesOutOnlyItself(byte[] pdf, PDSignature signature) {
        int[] range = signature.getByteRange();
        return range.length == 4
                && range[0] == 0
                && (long) range[2] + range[3] <= pdf.length
                && new String(pdf, range[1], range[2] - range[1], StandardCharsets.ISO_8859_1)
                        .equalsIgnoreCase("<" + HexFormat.of().formatHex(signature.getContents()) + ">");
    }
}
