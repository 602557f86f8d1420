package org.wythe.archive;

import static org.wythe.archive.Certificates.when;

import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;

/** Gathers the chains and the revocation data that a pack needs to be verified offline. It throws if any is lacking. */
final class Evidence {
    private final ValidationData held;
    private final ValidationData given;
    private final Issuers issuers;
    private final Instant now;
    private ValidationData gathered = ValidationData.NONE;

    Evidence(ValidationData held, ValidationData given, Issuers issuers, Instant now) {
        this.held = held;
        this.given = given;
        this.issuers = issuers;
        this.now = now;
    }

    ValidationData gathered() {
        return gathered;
    }

    /** For the authority that is about to stamp the pack. Returns when its chain runs out. */
    Instant addAuthority(X509Certificate authority) {
        add(authority, now, false);
        return Certificates.expiry(chain(authority));
    }

    /**
     * For one signer or authority.
     *
     * @param existed the earliest time at which a timestamp shows that the certificate had been used
     * @param covered whether a document timestamp is over it, so that what the pack already holds of it will do
     */
    void add(X509Certificate certificate, Instant existed, boolean covered) {
        List<X509Certificate> chain = chain(certificate);
        if (Certificates.expiry(chain).isBefore(existed)) {
            throw refusal("The certificate of " + Certificates.name(certificate) + ", or of its issuer, expired on "
                    + when(Certificates.expiry(chain)) + ", and no timestamp over it is that old. Sign a fresh copy.");
        }
        gathered = gathered.and(ValidationData.of(chain));
        for (Link link : Link.in(chain)) {
            Revocation known = Revocation.of(link, held, existed);
            Revocation fresh = covered && known.isKnown() ? Revocation.of(link, given, now) : current(link);
            Revocation answer = known.or(fresh);
            if (answer.isRevokedBy(existed)) {
                throw refusal("The certificate of " + link.name() + " was revoked on "
                        + when(answer.since().orElseThrow()) + ", and no timestamp shows that it was used before then."
                        + " Use another certificate.");
            }
            gathered = gathered.and(fresh.evidence());
            addResponder(link, fresh);
        }
    }

    /** A warning for each list given that serves no certificate. */
    List<Problem> unused() {
        return given.lists().stream()
                .map(X509CRL::getIssuerX500Principal)
                .filter(issuer -> gathered.certificates().stream()
                        .noneMatch(known -> known.getSubjectX500Principal().equals(issuer)))
                .map(issuer -> Problem.note("The revocation list of " + Certificates.name(issuer)
                        + " is not that of any issuer in the pack, so it was left out."))
                .toList();
    }

    /** From the files given, or from the issuer if they say nothing of it. */
    private Revocation current(Link link) {
        Revocation answer = Revocation.of(link, given, now);
        if (answer.status() == Revocation.Status.UNKNOWN) {
            answer = issuers.revocation(link, now);
        }
        if (!answer.isKnown() && link.certificate().getNotAfter().toInstant().isBefore(now)) {
            // Only a list from its own lifetime can speak for an expired certificate.
            answer = answer.or(
                    Revocation.of(link, given, link.certificate().getNotAfter().toInstant()));
        }
        if (!answer.isKnown()) {
            throw refusal((answer.fault().isEmpty()
                            ? "The certificate of " + link.name()
                                    + " names no revocation server, and no list given is its issuer's"
                            : answer.fault())
                    + ". Give --crl a current list from " + link.issuerName() + ".");
        }
        return answer;
    }

    /** An OCSP responder that is not exempt is itself checked, by a list, since it cannot vouch for itself. */
    private void addResponder(Link link, Revocation answer) {
        for (X509Certificate responder : answer.evidence().certificates()) {
            if (!link.issuer().equals(Optional.of(responder)) && OcspReplies.needsChecking(responder)) {
                Link deputy = new Link(responder, link.issuer());
                Revocation standing = Revocation.of(deputy, given, now).or(issuers.listed(deputy, now));
                if (standing.isRevokedBy(now)) {
                    throw refusal("The OCSP responder " + deputy.name() + " has been revoked. Give --crl a current"
                            + " list from " + link.issuerName() + ".");
                }
                gathered = gathered.and(standing.evidence());
            }
        }
    }

    private List<X509Certificate> chain(X509Certificate certificate) {
        List<X509Certificate> known =
                new ArrayList<>(given.and(held).and(gathered).certificates());
        List<X509Certificate> chain = Certificates.extended(List.of(certificate), known);
        while (!Certificates.isRoot(chain.get(chain.size() - 1))) {
            X509Certificate top = chain.get(chain.size() - 1);
            known.add(issuers.above(top)
                    .filter(issuer -> !known.contains(issuer))
                    .orElseThrow(() -> refusal("The certificate of " + Certificates.name(top.getIssuerX500Principal())
                            + ", which issued that of " + Certificates.name(top)
                            + ", is not in the pack and could not be fetched. Give it with --chain.")));
            chain = Certificates.extended(chain, known);
        }
        return chain;
    }

    private static BadInput refusal(String cause) {
        return PackFile.fault("The pack was not preserved. " + cause);
    }
}
