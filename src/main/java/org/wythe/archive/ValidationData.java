package org.wythe.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateFactory;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.cert.X509CRLHolder;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CRLConverter;
import org.bouncycastle.cert.ocsp.BasicOCSPResp;
import org.bouncycastle.cert.ocsp.OCSPException;
import org.bouncycastle.cert.ocsp.OCSPResp;
import org.bouncycastle.cms.CMSSignedData;

/** Certificates, revocation lists and OCSP replies. Each is signed by its issuer, so it may come from anywhere. */
public record ValidationData(List<X509Certificate> certificates, List<X509CRL> lists, List<OCSPResp> replies) {
    public static final ValidationData NONE = new ValidationData(List.of(), List.of(), List.of());

    public static ValidationData of(List<X509Certificate> certificates) {
        return new ValidationData(certificates, List.of(), List.of());
    }

    /** A file of revocation lists, in PEM or DER, or an OCSP reply. */
    public static ValidationData read(String name, byte[] file) {
        ValidationData data = parse(file);
        if (!data.tellsOfRevocation()) {
            throw PackFile.fault(name + " is not a revocation list or an OCSP reply. Get the .crl file from the"
                    + " certificate's issuer.");
        }
        return data;
    }

    /** None, if the bytes are neither lists nor a successful reply. */
    static ValidationData parse(byte[] bytes) {
        try {
            OCSPResp reply = new OCSPResp(bytes);
            return reply.getResponseObject() instanceof BasicOCSPResp
                    ? new ValidationData(List.of(), List.of(), List.of(reply))
                    : NONE;
        } catch (IOException | OCSPException | RuntimeException noReply) {
            try {
                List<X509CRL> lists =
                        CertificateFactory.getInstance("X.509").generateCRLs(new ByteArrayInputStream(bytes)).stream()
                                .map(X509CRL.class::cast)
                                .toList();
                return new ValidationData(List.of(), lists, List.of());
            } catch (GeneralSecurityException | RuntimeException noList) {
                return NONE;
            }
        }
    }

    /** What a signature or a timestamp carries with it. */
    static ValidationData in(CMSSignedData signed) {
        try {
            List<X509Certificate> certificates = new ArrayList<>();
            for (X509CertificateHolder holder : signed.getCertificates().getMatches(null)) {
                certificates.add(Certificates.of(holder));
            }
            List<X509CRL> lists = new ArrayList<>();
            for (X509CRLHolder holder : signed.getCRLs().getMatches(null)) {
                lists.add(new JcaX509CRLConverter().getCRL(holder));
            }
            return new ValidationData(certificates, lists, List.of());
        } catch (GeneralSecurityException unreadable) {
            return NONE;
        }
    }

    public ValidationData and(ValidationData more) {
        return new ValidationData(
                both(certificates, more.certificates), both(lists, more.lists), both(replies, more.replies));
    }

    boolean tellsOfRevocation() {
        return !lists.isEmpty() || !replies.isEmpty();
    }

    private static <T> List<T> both(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
