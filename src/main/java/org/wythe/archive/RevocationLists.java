package org.wythe.archive;

import java.security.GeneralSecurityException;
import java.security.cert.CRLReason;
import java.security.cert.X509CRL;
import java.security.cert.X509CRLEntry;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.IssuingDistributionPoint;
import org.bouncycastle.asn1.x509.Time;

/** Reads what a CRL says of one certificate, after RFC 5280. */
final class RevocationLists {
    private static final int MAY_SIGN_LISTS = 6;

    private RevocationLists() {}

    static Revocation read(X509CRL list, Link link, Instant time) {
        if (!list.getIssuerX500Principal().equals(link.certificate().getIssuerX500Principal())) {
            return Revocation.UNKNOWN;
        }
        String source = "The revocation list of " + link.issuerName();
        if (link.issuer().isEmpty()) {
            return Revocation.unusable(source + " cannot be checked without that issuer's certificate");
        }
        if (!isSignedBy(list, link.issuer().get())) {
            return Revocation.unusable(source + " was not signed by the issuer of " + link.name());
        }
        ValidationData evidence = new ValidationData(List.of(), List.of(list), List.of());
        X509CRLEntry entry = list.getRevokedCertificate(link.certificate());
        if (entry != null && entry.getRevocationReason() != CRLReason.REMOVE_FROM_CRL) {
            return Revocation.revoked(entry.getRevocationDate(), evidence);
        }
        if (!covers(list, link)) {
            return Revocation.unusable(source + " is a partial one, which does not cover " + link.name());
        }
        return new Revocation.Period(
                        list.getThisUpdate(),
                        list.getNextUpdate(),
                        Link.extension(list, Extension.expiredCertsOnCRL)
                                .map(value -> Time.getInstance(value).getDate()))
                .clears(source, link, time, evidence);
    }

    private static boolean isSignedBy(X509CRL list, X509Certificate issuer) {
        try {
            list.verify(issuer.getPublicKey());
            return issuer.getKeyUsage() == null || issuer.getKeyUsage()[MAY_SIGN_LISTS];
        } catch (GeneralSecurityException forged) {
            return false;
        }
    }

    /** Silence means nothing in a list of changes only, or of other certificates or reasons. */
    private static boolean covers(X509CRL list, Link link) {
        Set<String> critical = list.getCriticalExtensionOIDs();
        if (critical != null && !critical.stream().allMatch(Extension.issuingDistributionPoint.getId()::equals)) {
            return false;
        }
        boolean issues = link.certificate().getBasicConstraints() >= 0;
        return Link.extension(list, Extension.issuingDistributionPoint)
                .map(IssuingDistributionPoint::getInstance)
                .map(scope -> scope.getOnlySomeReasons() == null
                        && !scope.onlyContainsAttributeCerts()
                        && !(issues ? scope.onlyContainsUserCerts() : scope.onlyContainsCACerts())
                        && (scope.getDistributionPoint() == null
                                || Link.names(scope.getDistributionPoint())
                                        .anyMatch(link.listNames().toList()::contains)))
                .orElse(true);
    }
}
