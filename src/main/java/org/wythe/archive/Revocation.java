package org.wythe.archive;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.Date;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is known of whether one certificate was revoked.
 *
 * @param since when it was revoked
 * @param fault why a source could not be used, as a sentence without its full stop, or ""
 * @param evidence the list or reply that says so
 */
record Revocation(Status status, Optional<Instant> since, String fault, ValidationData evidence) {
    static final Revocation UNKNOWN = new Revocation(Status.UNKNOWN, Optional.empty(), "", ValidationData.NONE);

    /** How long an answer that names no end to itself is believed. */
    private static final Duration UNSTATED_LIFE = Duration.ofDays(1);

    /** A later one outweighs an earlier. */
    enum Status {
        UNKNOWN,
        UNUSABLE,
        GOOD,
        REVOKED
    }

    /** The weightiest thing that some data says of a certificate. It is GOOD only if that speaks for the time. */
    static Revocation of(Link link, ValidationData data, Instant time) {
        return Stream.concat(
                        data.lists().stream().map(list -> RevocationLists.read(list, link, time)),
                        data.replies().stream().map(reply -> OcspReplies.read(reply, link, time)))
                .reduce(UNKNOWN, Revocation::or);
    }

    static Revocation revoked(Date since, ValidationData evidence) {
        return new Revocation(Status.REVOKED, Optional.of(since.toInstant()), "", evidence);
    }

    static Revocation unusable(String fault) {
        return new Revocation(Status.UNUSABLE, Optional.empty(), fault, ValidationData.NONE);
    }

    /**
     * The period for which a source speaks.
     *
     * @param keptFrom the source still lists certificates that expired since then. Others are dropped on expiry
     */
    record Period(Date issued, @Nullable Date next, Optional<Date> keptFrom) {
        /** What it means that the source does not name the certificate as revoked. */
        Revocation clears(String source, Link link, Instant time, ValidationData evidence) {
            Instant end = next == null ? issued.toInstant().plus(UNSTATED_LIFE) : next.toInstant();
            if (end.isBefore(time)) {
                return unusable(source + " is stale: it ran out on " + Certificates.when(end));
            }
            if (keptFrom.orElse(issued)
                    .toInstant()
                    .isAfter(link.certificate().getNotAfter().toInstant())) {
                return unusable(source + " was made after the certificate of " + link.name()
                        + " expired, and so no longer speaks for it");
            }
            return new Revocation(Status.GOOD, Optional.empty(), "", evidence);
        }
    }

    Revocation or(Revocation other) {
        Comparator<Revocation> weight = Comparator.comparing(Revocation::status)
                .thenComparing(each -> each.since.orElse(Instant.MAX), Comparator.reverseOrder());
        return weight.compare(other, this) > 0 ? other : this;
    }

    boolean isKnown() {
        return status == Status.GOOD || status == Status.REVOKED;
    }

    boolean isRevokedBy(Instant time) {
        return since.filter(revoked -> !revoked.isAfter(time)).isPresent();
    }
}
