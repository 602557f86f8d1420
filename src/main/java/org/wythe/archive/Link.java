package org.wythe.archive;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.security.cert.X509Certificate;
import java.security.cert.X509Extension;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.ASN1Primitive;
import org.bouncycastle.asn1.x509.AuthorityInformationAccess;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.jspecify.annotations.Nullable;

/**
 * A certificate that can be revoked, and the addresses that it gives for asking.
 *
 * @param issuer empty if that certificate is not to hand
 */
record Link(X509Certificate certificate, Optional<X509Certificate> issuer) {
    /** Of a chain that runs upwards. A root has none, since nobody can revoke it. */
    static List<Link> in(List<X509Certificate> chain) {
        return IntStream.range(0, chain.size())
                .filter(i -> !Certificates.isRoot(chain.get(i)))
                .mapToObj(
                        i -> new Link(chain.get(i), chain.stream().skip(i + 1L).findFirst()))
                .toList();
    }

    static Optional<ASN1Primitive> extension(X509Extension owner, ASN1ObjectIdentifier id) {
        byte[] value = owner.getExtensionValue(id.getId());
        try {
            return value == null ? Optional.empty() : Optional.of(JcaX509ExtensionUtils.parseExtensionValue(value));
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    static Stream<GeneralName> names(@Nullable DistributionPointName point) {
        return point == null || point.getType() != DistributionPointName.FULL_NAME
                ? Stream.empty()
                : Stream.of(GeneralNames.getInstance(point.getName()).getNames());
    }

    String name() {
        return Certificates.name(certificate);
    }

    String issuerName() {
        return Certificates.name(certificate.getIssuerX500Principal());
    }

    Stream<GeneralName> listNames() {
        return extension(certificate, Extension.cRLDistributionPoints).stream()
                .flatMap(value -> Stream.of(CRLDistPoint.getInstance(value).getDistributionPoints()))
                .map(DistributionPoint::getDistributionPoint)
                .flatMap(Link::names);
    }

    List<URI> listAddresses() {
        return addresses(listNames());
    }

    /** Of its OCSP responders, or of its issuer's certificate. */
    List<URI> addresses(ASN1ObjectIdentifier service) {
        return addresses(extension(certificate, Extension.authorityInfoAccess).stream()
                .flatMap(value ->
                        Stream.of(AuthorityInformationAccess.getInstance(value).getAccessDescriptions()))
                .filter(access -> access.getAccessMethod().equals(service))
                .map(access -> access.getAccessLocation()));
    }

    private static List<URI> addresses(Stream<GeneralName> names) {
        return names.filter(name -> name.getTagNo() == GeneralName.uniformResourceIdentifier)
                .flatMap(name -> {
                    try {
                        return Stream.of(new URI(name.getName().toString()));
                    } catch (URISyntaxException malformed) {
                        return Stream.empty();
                    }
                })
                .filter(Network::isWeb)
                .limit(2)
                .toList();
    }
}
