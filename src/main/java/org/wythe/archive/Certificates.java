package org.wythe.archive;

import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.security.cert.CertPathBuilder;
import java.security.cert.CertStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.cert.CollectionCertStoreParameters;
import java.security.cert.PKIXBuilderParameters;
import java.security.cert.PKIXCertPathBuilderResult;
import java.security.cert.TrustAnchor;
import java.security.cert.X509CertSelector;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.wythe.grid.BadInput;

/** Reading certificates, and deciding whether to trust one. */
public final class Certificates {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Certificates() {}

    /** All those in a PEM or DER file. */
    public static List<X509Certificate> read(String name, byte[] file) {
        BadInput none = PackFile.fault(name + " holds no certificate. Give --trust a .pem or .cer file.");
        try {
            List<X509Certificate> all =
                    CertificateFactory.getInstance("X.509")
                            .generateCertificates(new ByteArrayInputStream(file))
                            .stream()
                            .map(X509Certificate.class::cast)
                            .toList();
            if (all.isEmpty()) {
                throw none;
            }
            return all;
        } catch (CertificateException unreadable) {
            throw none;
        }
    }

    static X509Certificate of(X509CertificateHolder holder) throws CertificateException {
        return new JcaX509CertificateConverter().getCertificate(holder);
    }

    /** Its common name, or else its whole subject. */
    static String name(X509Certificate certificate) {
        X500Name subject =
                X500Name.getInstance(certificate.getSubjectX500Principal().getEncoded());
        return Arrays.stream(subject.getRDNs(BCStyle.CN))
                .map(part -> part.getFirst().getValue())
                .filter(ASN1String.class::isInstance)
                .map(value -> ((ASN1String) value).getString())
                .findFirst()
                .orElse(subject.toString());
    }

    static String when(Instant time) {
        return TIME.format(time);
    }

    static boolean maySign(X509Certificate certificate) {
        boolean[] usage = certificate.getKeyUsage();
        return usage == null || usage[0] || usage[1];
    }

    /** Whether a chain led from it to a trusted certificate at that time. Revocation is not checked. */
    static boolean isTrusted(
            X509Certificate certificate, List<X509Certificate> others, List<X509Certificate> trusted, Instant time) {
        try {
            certificate.checkValidity(Date.from(time));
            X509CertSelector target = new X509CertSelector();
            target.setCertificate(certificate);
            PKIXBuilderParameters path = new PKIXBuilderParameters(
                    trusted.stream()
                            .map(anchor -> new TrustAnchor(anchor, null))
                            .collect(Collectors.toSet()),
                    target);
            path.addCertStore(CertStore.getInstance("Collection", new CollectionCertStoreParameters(others)));
            path.setRevocationEnabled(false);
            path.setDate(Date.from(time));
            // Trusting one engineer's own certificate must not trust whatever that key has issued.
            TrustAnchor anchor = ((PKIXCertPathBuilderResult)
                            CertPathBuilder.getInstance("PKIX").build(path))
                    .getTrustAnchor();
            X509Certificate root = anchor.getTrustedCert();
            return maySign(certificate)
                    && (root.equals(certificate) || root.getBasicConstraints() >= 0 || root.getVersion() == 1);
        } catch (GeneralSecurityException noPath) {
            return false;
        }
    }
}
