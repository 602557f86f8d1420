package org.wythe.archive;

import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What the person who verifies brings to it.
 *
 * @param anchors the certificates that they trust
 * @param given their own revocation lists and replies
 * @param online present only if they asked for issuers' servers to be consulted
 */
public record Trust(List<X509Certificate> anchors, ValidationData given, Optional<Issuers> online, Instant now) {
    public static Trust offline(List<X509Certificate> anchors, Instant now) {
        return new Trust(anchors, ValidationData.NONE, Optional.empty(), now);
    }
}
