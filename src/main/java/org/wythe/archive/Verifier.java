package org.wythe.archive;

import static org.wythe.archive.Certificates.when;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Judges a pack's signatures, from the last to the first. A timestamp that still stands proves when all before it
 * existed, and so keeps those certificates good after they have expired.
 */
public final class Verifier {
    private final Trust trust;
    private final ValidationData data;
    private final List<Standing> signers = new ArrayList<>();

    /** The earliest time at which the signatures still to be judged are proved to have existed. */
    private Optional<Instant> proof = Optional.empty();

    /** Whether a document timestamp over them proves nothing. */
    private boolean doubted;

    /** A timestamp's authority, and why it is no proof, or "". */
    private record Weighed(Standing authority, String doubt) {}

    private Verifier(Trust trust, ValidationData data) {
        this.trust = trust;
        this.data = data;
    }

    public static Signatures verify(String name, byte[] pdf, Trust trust) {
        Integrity pack = Integrity.of(name, pdf);
        return new Verifier(trust, pack.data()).verify(pack);
    }

    /** This holds even of a file that cannot be opened. */
    public static boolean mayBeSigned(byte[] pdf) {
        return new RawFile(pdf).mayBeSigned();
    }

    private Signatures verify(Integrity pack) {
        List<Signatures.Signature> each = new ArrayList<>();
        Optional<Standing> last = Optional.empty();
        for (int i = pack.signatures().size() - 1; i >= 0; i--) {
            PdfSignature signature = pack.signatures().get(i).signature();
            List<Finding> findings = new ArrayList<>(pack.signatures().get(i).findings());
            if (signature.intact() && signature.isDocumentTimestamp()) {
                Standing authority = judgeTimestamp(signature.timestamp().orElseThrow(), findings);
                last = each.isEmpty() ? Optional.of(authority) : last;
            } else if (signature.intact()) {
                judgeSigner(signature, findings);
            }
            each.add(0, new Signatures.Signature(signature.name(), signature.isDocumentTimestamp(), findings));
        }
        List<Finding> file = new ArrayList<>(pack.file());
        if (each.stream().allMatch(Signatures.Signature::isTimestamp)) {
            file.add(Finding.fail(
                    each.isEmpty()
                            ? "The pack is not signed."
                            : "The pack is not signed. It has a timestamp but no signer, and anyone can add one."));
        }
        boolean preserved =
                last.isPresent() && !signers.isEmpty() && signers.stream().allMatch(Standing::isSelfContained);
        Optional<Instant> renewBy = preserved
                ? last.map(Standing::expiry)
                : signers.stream().map(Standing::expiry).min(Comparator.naturalOrder());
        return new Signatures(each, file, preserved, renewBy);
    }

    private Standing judgeTimestamp(Timestamp stamp, List<Finding> findings) {
        Weighed weighed = weigh(stamp);
        String made = "Stamped on " + when(stamp.time());
        findings.add(
                0,
                weighed.doubt.isEmpty()
                        ? Finding.ok(made + ", by an authority that is trusted.")
                        : Finding.note(made + ", by an authority " + weighed.doubt + ", so it proves nothing."));
        findings.addAll(weighed.authority.revocation(stamp.time(), true));
        doubted |= !weighed.doubt.isEmpty();
        return weighed.authority;
    }

    private void judgeSigner(PdfSignature signature, List<Finding> findings) {
        X509Certificate own = signature.certificate().orElseThrow();
        Optional<Weighed> stamp = signature.timestamp().map(this::weigh);
        findings.add(0, dating(signature, stamp));
        // A signature that offers no timestamp is taken at its word. One that offers a doubtful one is not.
        boolean onItsWord = proof.isEmpty()
                && !doubted
                && stamp.map(weighed -> weighed.authority.trusted()).orElse(true);
        Instant said = signature
                .timestamp()
                .map(Timestamp::time)
                .or(signature::claimed)
                .orElse(trust.now());
        Instant time = proof.orElse(onItsWord ? said : trust.now());
        Standing standing = Standing.of(own, time, data, trust);
        if (onItsWord && standing.trusted() && !standing.expiry().isBefore(trust.now())) {
            // With no proof of its age, only today's revocation data will do.
            standing = Standing.of(own, trust.now(), data, trust);
        }
        signers.add(standing);
        findings.add(trusting(own, standing, time));
        findings.addAll(standing.revocation(proof.orElse(said), proof.isPresent()));
        stamp.ifPresent(weighed -> weighed.authority.revocation(said, true).stream()
                .filter(finding -> !finding.holds())
                .forEach(findings::add));
    }

    /** It is proof if its authority was trusted then, and still stood at the next timestamp, or else stands today. */
    private Weighed weigh(Timestamp stamp) {
        Standing authority = Standing.of(stamp.authority(), stamp.time(), data, trust);
        Instant until = proof.orElse(trust.now());
        if (!authority.trusted()) {
            return new Weighed(authority, "which is not among those trusted");
        }
        if (authority.expiry().isBefore(until)) {
            return new Weighed(authority, "whose certificate expired on " + when(authority.expiry()) + " unrenewed");
        }
        if (authority.isRevokedBy(until)) {
            return new Weighed(authority, "whose certificate has been revoked");
        }
        proof = Optional.of(proof.filter(stamp.time()::isAfter).orElse(stamp.time()));
        return new Weighed(authority, "");
    }

    private Finding dating(PdfSignature signature, Optional<Weighed> weighed) {
        if (signature.timestamp().isPresent() && weighed.isPresent()) {
            Timestamp stamp = signature.timestamp().get();
            String text = "Signed on " + when(stamp.time()) + ", by a timestamp from "
                    + Certificates.name(stamp.authority()) + ", ";
            String doubt = weighed.get().doubt;
            return doubt.isEmpty() ? Finding.ok(text + "which is trusted.") : Finding.note(text + doubt + ".");
        }
        return Finding.ok(signature
                        .claimed()
                        .map(time -> "Signed on " + when(time) + ", by the signer's own clock.")
                        .orElse("It does not say when it was signed.")
                + proof.map(time -> " A later timestamp proves that it existed on " + when(time) + ".")
                        .orElse(doubted ? "" : " There is no timestamp."));
    }

    private Finding trusting(X509Certificate own, Standing standing, Instant time) {
        String subject = "The certificate, "
                + (Certificates.isRoot(own) ? "self-made" : "issued by " + own.getIssuerX500Principal());
        boolean expired = standing.expiry().isBefore(trust.now());
        String expiry = expired ? " It expired on " + when(standing.expiry()) + "." : "";
        if (standing.trusted()) {
            return expired && proof.isEmpty()
                    ? Finding.note(subject + ", is trusted for that time." + expiry
                            + " Nothing proves that it was used before then.")
                    : Finding.ok(subject + ", is trusted for that time." + expiry);
        }
        if (standing.expiry().isBefore(time)) {
            return Finding.fail(subject + ", is not trusted." + expiry + " No trusted timestamp shows that it was used"
                    + " before then. If you trust an authority above, give its certificate with --trust.");
        }
        return Finding.fail(subject + ", is not trusted, so anyone could have used this name. Give it or its issuer"
                + " with --trust." + expiry);
    }
}
