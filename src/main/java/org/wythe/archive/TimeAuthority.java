package org.wythe.archive;

import java.io.IOException;
import java.math.BigInteger;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;
import org.wythe.grid.BadInput;

/** An RFC 3161 timestamp server. It is sent a digest, and nothing of the pack. */
public record TimeAuthority(URI address, Network network) {
    /** With a signer's chain, it must fit the room that a signature is given. */
    private static final int LONGEST_REPLY = 20_000;

    public TimeAuthority {
        if (!Network.isWeb(address)) {
            throw PackFile.fault("The timestamp server needs an address that starts with http:// or https://.");
        }
    }

    Timestamp stamp(byte[] content) {
        try {
            TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
            generator.setCertReq(true);
            TimeStampRequest request = generator.generate(
                    TSPAlgorithms.SHA256,
                    MessageDigest.getInstance("SHA-256").digest(content),
                    new BigInteger(64, new SecureRandom()));
            byte[] reply = network.post(address, "application/timestamp-query", request.getEncoded());
            TimeStampResponse response = new TimeStampResponse(reply);
            response.validate(request);
            if (response.getTimeStampToken() != null && reply.length <= LONGEST_REPLY) {
                return Timestamp.of(response.getTimeStampToken(), content);
            }
        } catch (Network.Unanswered silent) {
            throw failure(String.valueOf(silent.getMessage()));
        } catch (IOException | TSPException | GeneralSecurityException | RuntimeException wrong) {
            throw failure("sent a reply that is not a valid timestamp of what was sent");
        }
        throw failure("gave no timestamp that can be used");
    }

    BadInput failure(String what) {
        return PackFile.fault("The timestamp server at " + address.getHost() + " " + what
                + ", so nothing was written. Check its address, or try later or with another.");
    }
}
