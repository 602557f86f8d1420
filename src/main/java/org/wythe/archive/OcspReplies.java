package org.wythe.archive;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.ocsp.OCSPObjectIdentifiers;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.Time;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateHolder;
import org.bouncycastle.cert.ocsp.BasicOCSPResp;
import org.bouncycastle.cert.ocsp.CertificateID;
import org.bouncycastle.cert.ocsp.CertificateStatus;
import org.bouncycastle.cert.ocsp.OCSPException;
import org.bouncycastle.cert.ocsp.OCSPReqBuilder;
import org.bouncycastle.cert.ocsp.OCSPResp;
import org.bouncycastle.cert.ocsp.RevokedStatus;
import org.bouncycastle.cert.ocsp.SingleResp;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentVerifierProviderBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;

/** Asks about one certificate, and reads the reply, after RFC 6960. */
final class OcspReplies {
    private OcspReplies() {}

    static byte[] request(X509Certificate certificate, X509Certificate issuer) {
        try {
            // SHA-1 only names the issuer here, and is the one digest that every responder knows.
            return new OCSPReqBuilder()
                    .addRequest(new CertificateID(
                            new JcaDigestCalculatorProviderBuilder().build().get(CertificateID.HASH_SHA1),
                            new JcaX509CertificateHolder(issuer),
                            certificate.getSerialNumber()))
                    .build()
                    .getEncoded();
        } catch (IOException | OCSPException | OperatorCreationException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Its evidence includes the certificate of whoever signed the reply. */
    static Revocation read(OCSPResp reply, Link link, Instant time) {
        if (link.issuer().isEmpty()) {
            return Revocation.UNKNOWN;
        }
        X509Certificate issuer = link.issuer().get();
        String source = "The OCSP reply about " + link.name();
        try {
            BasicOCSPResp basic = (BasicOCSPResp) reply.getResponseObject();
            for (SingleResp answer : basic.getResponses()) {
                if (isAbout(answer.getCertID(), link.certificate(), issuer)) {
                    return responder(basic, issuer)
                            .map(signer -> new ValidationData(List.of(signer), List.of(), List.of(reply)))
                            .map(evidence -> read(answer, source, link, time, evidence))
                            .orElse(Revocation.unusable(source + " was not signed for its issuer"));
                }
            }
            return Revocation.UNKNOWN;
        } catch (OCSPException | OperatorCreationException | GeneralSecurityException | RuntimeException unreadable) {
            return Revocation.UNKNOWN;
        }
    }

    /** Whether a responder's own certificate has to be checked in its turn. */
    static boolean needsChecking(X509Certificate responder) {
        return responder.getExtensionValue(OCSPObjectIdentifiers.id_pkix_ocsp_nocheck.getId()) == null;
    }

    private static Revocation read(SingleResp answer, String source, Link link, Instant time, ValidationData evidence) {
        CertificateStatus status = answer.getCertStatus();
        if (status instanceof RevokedStatus revoked) {
            return Revocation.revoked(revoked.getRevocationTime(), evidence);
        }
        if (status != CertificateStatus.GOOD) {
            return Revocation.unusable(source + " says that its issuer does not know it");
        }
        return new Revocation.Period(
                        answer.getThisUpdate(),
                        answer.getNextUpdate(),
                        Optional.ofNullable(answer.getExtension(OCSPObjectIdentifiers.id_pkix_ocsp_archive_cutoff))
                                .map(cutoff -> Time.getInstance(cutoff.getParsedValue())
                                        .getDate()))
                .clears(source, link, time, evidence);
    }

    private static boolean isAbout(CertificateID id, X509Certificate certificate, X509Certificate issuer)
            throws OCSPException, OperatorCreationException, GeneralSecurityException {
        return id.getSerialNumber().equals(certificate.getSerialNumber())
                && id.matchesIssuer(
                        new JcaX509CertificateHolder(issuer), new JcaDigestCalculatorProviderBuilder().build());
    }

    /** The issuer itself, or one whom it appointed to answer. */
    private static Optional<X509Certificate> responder(BasicOCSPResp reply, X509Certificate issuer)
            throws GeneralSecurityException {
        if (isSignedBy(reply, issuer)) {
            return Optional.of(issuer);
        }
        for (X509CertificateHolder holder : reply.getCerts()) {
            X509Certificate deputy = Certificates.of(holder);
            if (holder.isValidOn(reply.getProducedAt())
                    && Certificates.isIssuedBy(deputy, issuer)
                    && deputy.getExtendedKeyUsage() != null
                    && deputy.getExtendedKeyUsage().contains(KeyPurposeId.id_kp_OCSPSigning.getId())
                    && isSignedBy(reply, deputy)) {
                return Optional.of(deputy);
            }
        }
        return Optional.empty();
    }

    private static boolean isSignedBy(BasicOCSPResp reply, X509Certificate signer) {
        try {
            return reply.isSignatureValid(new JcaContentVerifierProviderBuilder().build(signer.getPublicKey()));
        } catch (OCSPException | OperatorCreationException | RuntimeException another) {
            return false;
        }
    }
}
