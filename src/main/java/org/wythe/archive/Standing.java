package org.wythe.archive;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How a certificate stood at a time: whether it led to a trusted one, and what is known of each link's revocation.
 *
 * @param chain from the certificate upwards, as far as its issuers are to hand
 */
record Standing(boolean trusted, List<X509Certificate> chain, List<Inquiry> inquiries) {
    /**
     * What was learnt of one link.
     *
     * @param held from the pack
     * @param asked from the verifier's own files, and from the issuer's servers
     */
    record Inquiry(Link link, Revocation held, Revocation asked) {
        Revocation answer() {
            return asked.or(held);
        }
    }

    static Standing of(X509Certificate certificate, Instant time, ValidationData pack, Trust trust) {
        List<X509Certificate> known = Stream.concat(trust.anchors().stream(), pack.certificates().stream())
                .toList();
        Optional<List<X509Certificate>> path =
                Certificates.trustedPath(certificate, pack.certificates(), trust.anchors(), time);
        List<X509Certificate> chain = Certificates.extended(path.orElse(List.of(certificate)), known);
        List<Inquiry> inquiries = new ArrayList<>();
        for (Link link : Link.in(chain)) {
            Revocation asked = Revocation.of(link, trust.given(), time);
            // A stranger's certificate could name any address, so only a trusted one's are visited.
            if (path.isPresent() && trust.online().isPresent()) {
                asked = asked.or(trust.online().get().revocation(link, time));
            }
            inquiries.add(new Inquiry(link, Revocation.of(link, pack, time), asked));
        }
        return new Standing(path.isPresent(), chain, inquiries);
    }

    Instant expiry() {
        return Certificates.expiry(chain);
    }

    boolean isRevokedBy(Instant time) {
        return inquiries.stream().anyMatch(inquiry -> inquiry.answer().isRevokedBy(time));
    }

    /** Whether the pack itself can answer for every link. */
    boolean isSelfContained() {
        return inquiries.stream().allMatch(inquiry -> inquiry.held.isKnown());
    }

    /**
     * A finding for each link that is revoked or in doubt, or else one for them all.
     *
     * @param signed when the signature is known or said to have been made
     * @param proven whether a trusted timestamp says so
     */
    List<Finding> revocation(Instant signed, boolean proven) {
        if (inquiries.isEmpty()) {
            return List.of(Finding.ok("Revocation was not checked, as nobody can revoke a self-made certificate."));
        }
        List<Finding> findings = inquiries.stream()
                .flatMap(inquiry -> finding(inquiry, signed, proven).stream())
                .toList();
        return findings.isEmpty()
                ? List.of(Finding.ok("No certificate in its chain had been revoked, by the revocation data "
                        + (isSelfContained() ? "in the pack." : "that was given or fetched.")))
                : findings;
    }

    private static Optional<Finding> finding(Inquiry inquiry, Instant signed, boolean proven) {
        Revocation answer = inquiry.answer();
        String unchecked = "Revocation was not checked for " + inquiry.link.name() + ". ";
        boolean refused = inquiry.asked.status() == Revocation.Status.UNUSABLE;
        return switch (answer.status()) {
            case REVOKED -> Optional.of(revoked(inquiry.link, answer, signed, proven));
            case GOOD ->
                refused
                        ? Optional.of(Finding.note(inquiry.asked.fault() + ". The pack's own data shows that "
                                + inquiry.link.name() + " had not been revoked."))
                        : Optional.empty();
            case UNUSABLE ->
                Optional.of(new Finding(
                        refused ? Finding.Level.FAIL : Finding.Level.NOTE,
                        unchecked + answer.fault() + ". Give --crl a current list from " + inquiry.link.issuerName()
                                + "."));
            case UNKNOWN ->
                Optional.of(Finding.note(unchecked + "There is no revocation list of " + inquiry.link.issuerName()
                        + " in the pack, or among any given. Give one with --crl, or add --online."));
        };
    }

    private static Finding revoked(Link link, Revocation answer, Instant signed, boolean proven) {
        String fact = "The certificate of " + link.name() + " was revoked on "
                + Certificates.when(answer.since().orElseThrow());
        if (answer.isRevokedBy(signed)) {
            return Finding.fail(fact + (proven ? ", before the timestamp." : ", before it was signed."));
        }
        return proven
                ? Finding.note(fact + ", after the timestamp, so the signature stands.")
                : Finding.fail(fact + ", and no trusted timestamp shows that it was signed before then.");
    }
}
