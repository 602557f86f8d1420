package org.wythe.archive;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * What was found about a pack's signatures.
 *
 * @param each in the order of signing
 * @param file about the file as a whole
 * @param preserved whether it holds its signers' revocation data, under a last document timestamp
 * @param renewBy the last moment for preserving it, or for doing so again
 */
public record Signatures(List<Signature> each, List<Finding> file, boolean preserved, Optional<Instant> renewBy) {
    /** One signature, or one document timestamp. */
    public record Signature(String name, boolean isTimestamp, List<Finding> findings) {}

    public List<String> signers() {
        return each.stream()
                .filter(signature -> !signature.isTimestamp)
                .map(Signature::name)
                .toList();
    }
}
