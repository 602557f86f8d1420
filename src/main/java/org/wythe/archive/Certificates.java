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
import java.util.Comparator;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.security.auth.x500.X500Principal;
import org.bouncycastle.asn1.ASN1String;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x500.style.BCStyle;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;

/** Reading certificates, and deciding whether to trust one. */
public final class Certificates {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private Certificates() {}

    /** All those in a PEM or DER file. */
    public static List<X509Certificate> read(String name, byte[] file) {
        List<X509Certificate> all = parse(file);
        if (all.isEmpty()) {
            throw PackFile.fault(name + " holds no certificate. Give a .pem or .cer file.");
        }
        return all;
    }

    static List<X509Certificate> parse(byte[] file) {
        try {
            return CertificateFactory.getInstance("X.509").generateCertificates(new ByteArrayInputStream(file)).stream()
                    .map(X509Certificate.class::cast)
                    .toList();
        } catch (CertificateException unreadable) {
            return List.of();
        }
    }

    static X509Certificate of(X509CertificateHolder holder) throws CertificateException {
        return new JcaX509CertificateConverter().getCertificate(holder);
    }

    static String name(X509Certificate certificate) {
        return name(certificate.getSubjectX500Principal());
    }

    /** Its common name, or else the whole. */
    static String name(X500Principal principal) {
        X500Name subject = X500Name.getInstance(principal.getEncoded());
        return Arrays.stream(subject.getRDNs(BCStyle.CN))
                .map(part -> part.getFirst().getValue())
                .filter(ASN1String.class::isInstance)
                .map(value -> ((ASN1String) value).getString())
                .findFirst()
                .orElse(subject.toString());
    }

    public static String when(Instant time) {
        return TIME.format(time);
    }

    static boolean maySign(X509Certificate certificate) {
        boolean[] usage = certificate.getKeyUsage();
        return usage == null || usage[0] || usage[1];
    }

    static boolean isRoot(X509Certificate certificate) {
        return isIssuedBy(certificate, certificate);
    }

    static boolean isIssuedBy(X509Certificate certificate, X509Certificate issuer) {
        if (!certificate.getIssuerX500Principal().equals(issuer.getSubjectX500Principal())) {
            return false;
        }
        try {
            certificate.verify(issuer.getPublicKey());
            return true;
        } catch (GeneralSecurityException another) {
            return false;
        }
    }

    /** A chain, carried upwards as far as the known certificates allow. Of two for one issuer, the longer-lived. */
    static List<X509Certificate> extended(List<X509Certificate> chain, List<X509Certificate> known) {
        X509Certificate top = chain.get(chain.size() - 1);
        return known.stream()
                .filter(issuer -> !isRoot(top) && !chain.contains(issuer) && isIssuedBy(top, issuer))
                .max(Comparator.comparing(Certificates::isRoot).thenComparing(X509Certificate::getNotAfter))
                .map(issuer -> extended(
                        Stream.concat(chain.stream(), Stream.of(issuer)).toList(), known))
                .orElse(chain);
    }

    /** When the first of a chain's certificates runs out. */
    static Instant expiry(List<X509Certificate> chain) {
        return chain.stream()
                .map(certificate -> certificate.getNotAfter().toInstant())
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    /** The chain that led from it up to a trusted certificate at that time, if one did. Revocation is not checked. */
    static Optional<List<X509Certificate>> trustedPath(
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
            PKIXCertPathBuilderResult found = (PKIXCertPathBuilderResult)
                    CertPathBuilder.getInstance("PKIX").build(path);
            X509Certificate root = found.getTrustAnchor().getTrustedCert();
            // Trusting one engineer's own certificate must not trust whatever that key has issued.
            boolean mayIssue = root.equals(certificate) || root.getBasicConstraints() >= 0 || root.getVersion() == 1;
            return maySign(certificate) && mayIssue
                    ? Optional.of(Stream.concat(found.getCertPath().getCertificates().stream(), Stream.of(root))
                            .map(X509Certificate.class::cast)
                            .toList())
                    : Optional.empty();
        } catch (GeneralSecurityException noPath) {
            return Optional.empty();
        }
    }
}
