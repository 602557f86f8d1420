package org.wythe.archive;

import java.net.URI;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.bouncycastle.asn1.x509.AccessDescription;

/**
 * The servers that certificates name. No question is put twice, and a server that has failed is not waited for again,
 * however many packs one command reads.
 */
public final class Issuers {
    private final Network network;
    private final Map<String, byte[]> replies = new HashMap<>();
    private final Map<URI, String> failures = new HashMap<>();

    public Issuers(Network network) {
        this.network = network;
    }

    /** By OCSP, whose replies are short, or else from the issuer's list. */
    Revocation revocation(Link link, Instant time) {
        Revocation found = Revocation.UNKNOWN;
        if (link.issuer().isPresent()) {
            byte[] request =
                    OcspReplies.request(link.certificate(), link.issuer().get());
            found = first(link.addresses(AccessDescription.id_ad_ocsp), request, link, time);
        }
        return found.isKnown() ? found : listed(link, time).or(found);
    }

    Revocation listed(Link link, Instant time) {
        return first(link.listAddresses(), new byte[0], link, time);
    }

    /** The certificate of the issuer. */
    Optional<X509Certificate> above(X509Certificate certificate) {
        return new Link(certificate, Optional.empty())
                .addresses(AccessDescription.id_ad_caIssuers).stream()
                        .flatMap(address -> {
                            try {
                                return Certificates.parse(ask(address, new byte[0])).stream();
                            } catch (Network.Unanswered silent) {
                                return Stream.empty();
                            }
                        })
                        .filter(issuer -> Certificates.isIssuedBy(certificate, issuer))
                        .findFirst();
    }

    private Revocation first(List<URI> addresses, byte[] request, Link link, Instant time) {
        Revocation found = Revocation.UNKNOWN;
        for (int i = 0; i < addresses.size() && !found.isKnown(); i++) {
            String server = "The revocation server at " + addresses.get(i) + " ";
            try {
                found = found.or(Revocation.of(link, ValidationData.parse(ask(addresses.get(i), request)), time))
                        .or(Revocation.unusable(server + "sent nothing that speaks for " + link.name()));
            } catch (Network.Unanswered silent) {
                found = found.or(Revocation.unusable(server + silent.getMessage()));
            }
        }
        return found;
    }

    private synchronized byte[] ask(URI address, byte[] request) throws Network.Unanswered {
        String failure = failures.get(address);
        if (failure != null) {
            throw new Network.Unanswered(failure);
        }
        String question = address + Arrays.toString(request);
        try {
            byte[] reply = replies.get(question);
            if (reply == null) {
                reply = request.length == 0
                        ? network.get(address)
                        : network.post(address, "application/ocsp-request", request);
                replies.put(question, reply);
            }
            return reply;
        } catch (Network.Unanswered silent) {
            failures.put(address, String.valueOf(silent.getMessage()));
            throw silent;
        }
    }
}
