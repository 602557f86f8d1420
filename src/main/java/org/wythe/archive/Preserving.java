package org.wythe.archive;

import static org.wythe.archive.Certificates.when;

import java.io.ByteArrayOutputStream;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.bouncycastle.asn1.ASN1Encoding;
import org.wythe.grid.Problem;

/**
 * Makes a signed pack PAdES B-LTA, or renews one that is. It adds revisions, so earlier signatures stay valid: a
 * timestamp if the last signature has none, then the validation data, then a document timestamp over it all.
 *
 * @param given certificates and revocation data to use before any server is asked
 */
public record Preserving(TimeAuthority authority, ValidationData given, Issuers issuers) {
    /** By how much two honest clocks may differ. */
    private static final Duration SLACK = Duration.ofHours(1);

    /** The pack, whole, and the last moment for renewing it. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Preserved(byte[] pdf, Instant renewBy, List<Problem> warnings) {}

    public Preserved preserve(String name, byte[] pdf, Instant now) {
        Integrity pack = Integrity.of(name, pdf).require(name, "preserved");
        List<PdfSignature> all =
                pack.signatures().stream().map(Integrity.Checked::signature).toList();
        if (all.stream().allMatch(PdfSignature::isDocumentTimestamp)) {
            throw PackFile.fault(name + " is not signed, so there is nothing to preserve. Use \"wythe sign\" first.");
        }
        // The last timestamp must cover its own authority's chain, which only a timestamp can tell.
        Timestamp sample = sample(all, pdf, now);
        Evidence evidence = new Evidence(pack.data(), given.and(sample.carried()), issuers, now);
        Instant renewBy = evidence.addAuthority(sample.authority());
        Instant existed = sample.time();
        boolean covered = false;
        for (int i = all.size() - 1; i >= 0; i--) {
            PdfSignature signature = all.get(i);
            if (signature.timestamp().isPresent()) {
                evidence.add(signature.timestamp().get().authority(), existed, covered);
                existed = signature.timestamp().get().time();
            }
            if (signature.isDocumentTimestamp()) {
                covered = true;
            } else {
                evidence.add(signature.certificate().orElseThrow(), existed, covered);
            }
        }
        byte[] timed = isTimed(all) ? pdf : stamped(name, pdf, sample);
        return new Preserved(
                stamped(name, withData(name, timed, evidence.gathered()), sample), renewBy, evidence.unused());
    }

    /** Whether every signer has a timestamp of their own, or a document timestamp after them. */
    private static boolean isTimed(List<PdfSignature> all) {
        List<PdfSignature> bare = new ArrayList<>();
        for (PdfSignature signature : all) {
            if (signature.isDocumentTimestamp()) {
                bare.clear();
            } else if (signature.timestamp().isEmpty()) {
                bare.add(signature);
            }
        }
        return bare.isEmpty();
    }

    private Timestamp sample(List<PdfSignature> all, byte[] pdf, Instant now) {
        Timestamp sample = authority.stamp(pdf);
        X509Certificate own = sample.authority();
        if (own.getNotAfter().toInstant().isBefore(now)) {
            throw authority.failure("has a certificate that expired on "
                    + when(own.getNotAfter().toInstant()));
        }
        Optional<Instant> latest = all.stream()
                .flatMap(signature -> signature.timestamp().map(Timestamp::time).or(signature::claimed).stream())
                .max(Comparator.naturalOrder());
        if (latest.filter(sample.time().plus(SLACK)::isBefore).isPresent()) {
            throw authority.failure("gives the time as " + when(sample.time()) + ", before the pack was last signed");
        }
        return sample;
    }

    private static byte[] withData(String name, byte[] pdf, ValidationData data) {
        return PackFile.read(name, pdf, document -> {
            SecurityStore.add(document, data);
            ByteArrayOutputStream out = new ByteArrayOutputStream(pdf.length + (1 << 16));
            document.saveIncremental(out);
            return out.toByteArray();
        });
    }

    private byte[] stamped(String name, byte[] pdf, Timestamp sample) {
        return PackFile.read(name, pdf, document -> {
            PDSignature signature = new PDSignature();
            signature.setType(COSName.DOC_TIME_STAMP);
            signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
            signature.setSubFilter(COSName.getPDFName(PdfSignature.TIMESTAMP_FORMAT));
            ByteArrayOutputStream out = new ByteArrayOutputStream(pdf.length + (1 << 16));
            try (SignatureOptions options = new SignatureOptions()) {
                options.setPreferredSignatureSize(sample.token().getEncoded().length + 1024);
                document.addSignature(
                        signature,
                        content -> {
                            Timestamp stamp = authority.stamp(content.readAllBytes());
                            if (!stamp.authority().equals(sample.authority())) {
                                throw authority.failure("changed its certificate between two requests");
                            }
                            return stamp.token().getEncoded(ASN1Encoding.DER);
                        },
                        options);
                document.saveIncremental(out);
            }
            return out.toByteArray();
        });
    }
}
