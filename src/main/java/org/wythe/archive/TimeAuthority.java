package org.wythe.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.net.HttpURLConnection;
import java.net.URI;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.cert.X509Certificate;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.bouncycastle.tsp.TimeStampResponse;
import org.bouncycastle.tsp.TimeStampToken;
import org.wythe.grid.BadInput;

/** An RFC 3161 timestamp server. It is sent a digest of the signature, and nothing of the pack. */
public record TimeAuthority(URI address) {
    private static final int PATIENCE = 20_000;
    private static final int LONGEST_REPLY = 1 << 16;

    public TimeAuthority {
        if (!String.valueOf(address.getScheme()).matches("(?i)https?") || address.getHost() == null) {
            throw PackFile.fault("--timestamp needs an address that starts with http:// or https://.");
        }
    }

    TimeStampToken stamp(byte[] signature) throws GeneralSecurityException {
        TimeStampRequestGenerator generator = new TimeStampRequestGenerator();
        generator.setCertReq(true);
        TimeStampRequest request = generator.generate(
                TSPAlgorithms.SHA256,
                MessageDigest.getInstance("SHA-256").digest(signature),
                new BigInteger(64, new SecureRandom()));
        byte[] reply = ask(request);
        try {
            TimeStampResponse response = new TimeStampResponse(reply);
            response.validate(request);
            if (response.getTimeStampToken() != null) {
                signerOf(response.getTimeStampToken());
                return response.getTimeStampToken();
            }
        } catch (IOException | TSPException | OperatorCreationException | RuntimeException wrong) {
            throw failure("sent a reply that is not a valid timestamp of this signature");
        }
        throw failure("refused the request");
    }

    /** The certificate of the authority that made a token. It throws unless the token is intact. */
    static X509Certificate signerOf(TimeStampToken token)
            throws TSPException, OperatorCreationException, GeneralSecurityException {
        X509CertificateHolder holder = token.getCertificates().getMatches(null).stream()
                .filter(token.getSID()::match)
                .findFirst()
                .orElseThrow(() -> new TSPException("The token has no certificate"));
        token.validate(new JcaSimpleSignerInfoVerifierBuilder().build(holder));
        return Certificates.of(holder);
    }

    private byte[] ask(TimeStampRequest request) {
        try {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setConnectTimeout(PATIENCE);
            connection.setReadTimeout(PATIENCE);
            connection.setInstanceFollowRedirects(false);
            connection.setRequestProperty("Content-Type", "application/timestamp-query");
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(request.getEncoded());
            }
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw failure("answered with HTTP status " + connection.getResponseCode());
            }
            try (InputStream in = connection.getInputStream()) {
                return in.readNBytes(LONGEST_REPLY);
            }
        } catch (IOException unreachable) {
            throw failure("did not answer");
        }
    }

    private BadInput failure(String what) {
        return PackFile.fault("The timestamp server at " + address.getHost() + " " + what
                + ", so nothing was signed. Check its address, or leave out --timestamp.");
    }
}
