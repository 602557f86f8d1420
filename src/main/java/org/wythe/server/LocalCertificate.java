package org.wythe.server;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Date;
import java.util.HexFormat;
import java.util.Optional;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;

/**
 * This installation's certificate. It names only this computer and can issue no other, so trusting it exposes no site.
 */
record LocalCertificate(Path folder) {
    /** The file's permissions protect the key. The format merely needs a password. */
    static final String PASSWORD = "localhost";

    /** macOS refuses a server's certificate that lasts longer than 825 days. */
    private static final Duration LIFE = Duration.ofDays(820);

    Path publicFile() {
        return folder.resolve("localhost.cer");
    }

    Path keyFile() {
        return folder.resolve("localhost.p12");
    }

    /** Made afresh if there is none, or it has expired. */
    KeyStore keys() {
        try {
            Optional<KeyStore> kept = kept();
            return kept.isPresent() ? kept.get() : make();
        } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
            throw new BadInput(Problem.ofFile("The certificate in " + folder
                    + " cannot be read or written. Delete its localhost files, or set WYTHE_HOME to another folder."));
        }
    }

    /** By which Windows and macOS know it. */
    String thumbprint() {
        try {
            return HexFormat.of()
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-1").digest(SafeFiles.read(publicFile())));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private Optional<KeyStore> kept() throws IOException, GeneralSecurityException {
        if (!Files.exists(keyFile()) || !Files.exists(publicFile())) {
            return Optional.empty();
        }
        KeyStore store = KeyStore.getInstance(keyFile().toFile(), PASSWORD.toCharArray());
        return store.getCertificate("localhost") instanceof X509Certificate own
                        && own.getNotAfter().toInstant().isAfter(Instant.now())
                ? Optional.of(store)
                : Optional.empty();
    }

    private KeyStore make() throws IOException, GeneralSecurityException, OperatorCreationException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("RSA");
        generator.initialize(2048);
        KeyPair pair = generator.generateKeyPair();
        X500Name name = new X500Name("CN=localhost, O=Wythe");
        Instant now = Instant.now();
        byte[] encoded = new JcaX509v3CertificateBuilder(
                        name,
                        new BigInteger(100, new SecureRandom()),
                        Date.from(now.minus(Duration.ofDays(1))),
                        Date.from(now.plus(LIFE)),
                        name,
                        pair.getPublic())
                .addExtension(Extension.basicConstraints, true, new BasicConstraints(false))
                .addExtension(
                        Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature | KeyUsage.keyEncipherment))
                .addExtension(Extension.extendedKeyUsage, false, new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth))
                .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(new GeneralName[] {
                    new GeneralName(GeneralName.dNSName, "localhost"),
                    new GeneralName(GeneralName.iPAddress, "127.0.0.1")
                }))
                .build(new JcaContentSignerBuilder("SHA256withRSA").build(pair.getPrivate()))
                .getEncoded();
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("localhost", pair.getPrivate(), PASSWORD.toCharArray(), new Certificate[] {
            CertificateFactory.getInstance("X.509").generateCertificate(new ByteArrayInputStream(encoded))
        });
        Files.createDirectories(folder);
        Files.deleteIfExists(keyFile());
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createFile(
                    keyFile(), PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        }
        try (OutputStream out = Files.newOutputStream(keyFile())) {
            store.store(out, PASSWORD.toCharArray());
        }
        Files.write(publicFile(), encoded);
        return store;
    }
}
