package org.wythe.archive;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.cert.X509Certificate;
import java.time.Instant;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.tsp.TSPException;
import org.bouncycastle.tsp.TimeStampToken;

/** An authority's word that some bytes existed at a time. It is intact, but its authority may be anyone. */
record Timestamp(TimeStampToken token, X509Certificate authority) {
    /** Throws unless the token is intact, and is of these bytes. */
    static Timestamp of(TimeStampToken token, byte[] stamped) throws TSPException, GeneralSecurityException {
        X509CertificateHolder holder = token.getCertificates().getMatches(null).stream()
                .filter(token.getSID()::match)
                .findFirst()
                .orElseThrow(() -> new TSPException("The token has no certificate"));
        try {
            token.validate(new JcaSimpleSignerInfoVerifierBuilder().build(holder));
        } catch (OperatorCreationException e) {
            throw new GeneralSecurityException(e);
        }
        byte[] digest = MessageDigest.getInstance(
                        token.getTimeStampInfo().getMessageImprintAlgOID().getId())
                .digest(stamped);
        if (!MessageDigest.isEqual(digest, token.getTimeStampInfo().getMessageImprintDigest())) {
            throw new TSPException("It is of something else");
        }
        return new Timestamp(token, Certificates.of(holder));
    }

    Instant time() {
        return token.getTimeStampInfo().getGenTime().toInstant();
    }

    ValidationData carried() {
        return ValidationData.in(token.toCMSSignedData());
    }
}
