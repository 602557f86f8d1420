package org.wythe.archive;

import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;

/** A key and certificate made for a test. */
public record Keys(String name, KeyPair pair, X509Certificate certificate) {
    public static final String PASSWORD = "correct horse";

    enum Use {
        SIGNING,
        ISSUING,
        EXPIRED
    }

    public static Keys signer(String name, String algorithm) throws Exception {
        return make(name, algorithm, Use.SIGNING, null);
    }

    static Keys make(String name, String algorithm, Use use, Keys issuer) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance(algorithm);
        generator.initialize(algorithm.equals("RSA") ? 2048 : 256);
        KeyPair pair = generator.generateKeyPair();
        Instant end = Instant.now().plus(Duration.ofDays(use == Use.EXPIRED ? -1 : 30));
        JcaX509v3CertificateBuilder builder = new JcaX509v3CertificateBuilder(
                new X500Name("CN=" + (issuer == null ? name : issuer.name)),
                BigInteger.valueOf(System.nanoTime()).abs(),
                Date.from(end.minus(Duration.ofDays(60))),
                Date.from(end),
                new X500Name("CN=" + name),
                pair.getPublic());
        builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(use == Use.ISSUING));
        KeyPair signing = issuer == null ? pair : issuer.pair;
        return new Keys(
                name,
                pair,
                Certificates.of(builder.build(new JcaContentSignerBuilder(
                                signing.getPrivate().getAlgorithm().equals("RSA") ? "SHA256withRSA" : "SHA256withECDSA")
                        .build(signing.getPrivate()))));
    }

    public byte[] sign(byte[] pdf) {
        return new Signing(
                        new Credential(pair.getPrivate(), List.of(certificate), Optional.empty()),
                        "",
                        Optional.empty(),
                        Optional.empty(),
                        false,
                        true)
                .sign("pack.pdf", pdf, Instant.now());
    }

    public Path keystore(Path folder, boolean withKey) throws Exception {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        if (withKey) {
            store.setKeyEntry("key", pair.getPrivate(), PASSWORD.toCharArray(), new Certificate[] {certificate});
        } else {
            store.setCertificateEntry("certificate", certificate);
        }
        Path file = folder.resolve(name + withKey + ".p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, PASSWORD.toCharArray());
        }
        return file;
    }

    public Path pem(Path folder) throws Exception {
        return Files.writeString(
                folder.resolve(name + ".pem"),
                "-----BEGIN CERTIFICATE-----\n" + Base64.getMimeEncoder().encodeToString(certificate.getEncoded())
                        + "\n-----END CERTIFICATE-----\n");
    }
}
