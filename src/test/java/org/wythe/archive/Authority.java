package org.wythe.archive;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.bouncycastle.asn1.ASN1ObjectIdentifier;
import org.bouncycastle.asn1.DERNull;
import org.bouncycastle.asn1.ocsp.OCSPObjectIdentifiers;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.AccessDescription;
import org.bouncycastle.asn1.x509.AlgorithmIdentifier;
import org.bouncycastle.asn1.x509.AuthorityInformationAccess;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.CRLDistPoint;
import org.bouncycastle.asn1.x509.CRLReason;
import org.bouncycastle.asn1.x509.DistributionPoint;
import org.bouncycastle.asn1.x509.DistributionPointName;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509CertificateHolder;
import org.bouncycastle.cert.X509v2CRLBuilder;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cert.jcajce.JcaX509CertificateHolder;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.cert.ocsp.BasicOCSPRespBuilder;
import org.bouncycastle.cert.ocsp.CertificateID;
import org.bouncycastle.cert.ocsp.CertificateStatus;
import org.bouncycastle.cert.ocsp.OCSPReq;
import org.bouncycastle.cert.ocsp.OCSPRespBuilder;
import org.bouncycastle.cert.ocsp.RespID;
import org.bouncycastle.cert.ocsp.RevokedStatus;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoGeneratorBuilder;
import org.bouncycastle.operator.ContentSigner;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampResponseGenerator;
import org.bouncycastle.tsp.TimeStampTokenGenerator;

/** A certificate authority for a test, with its list, OCSP and timestamp servers on a loopback port. */
final class Authority implements AutoCloseable {
    static final Duration YEAR = Duration.ofDays(365);
    private static final Duration LIFE_OF_A_LIST = Duration.ofDays(7);
    private static final String ALGORITHM = "SHA256withECDSA";

    /** What the servers answer in place of the truth, by their paths. */
    final Map<String, Answer> faults = new ConcurrentHashMap<>();

    final List<String> asked = new CopyOnWriteArrayList<>();
    final Keys root;

    /** Its own clock, which a test may move. */
    volatile Instant now;

    volatile Keys stamper;
    volatile Keys responder;

    private final Map<BigInteger, Instant> revoked = new ConcurrentHashMap<>();
    private final AtomicLong serial = new AtomicLong();
    private final List<X509Certificate> chain = new ArrayList<>();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    interface Answer {
        byte[] to(byte[] request) throws Exception;
    }

    enum Use {
        ISSUING,
        SIGNING,
        STAMPING,
        RESPONDING,
        RESPONDING_UNDER_CHECK
    }

    Authority(String name, Instant now) throws Exception {
        this(name, now, null);
    }

    Authority(String name, Instant now, Authority above) throws Exception {
        this.now = now;
        Duration life = YEAR.multipliedBy(40);
        root = above == null ? make(name, Use.ISSUING, life, null) : above.issue(name, Use.ISSUING, life);
        chain.add(root.certificate());
        chain.addAll(above == null ? List.of() : above.chain);
        stamper = issue(name + " Clock", Use.STAMPING, YEAR.multipliedBy(10));
        responder = root;
        server.setExecutor(threads);
        server.createContext("/", this::answer);
        server.start();
    }

    Keys issue(String name, Use use, Duration life) throws Exception {
        return make(name, use, life, root);
    }

    Keys signer(String name) throws Exception {
        return issue(name, Use.SIGNING, YEAR);
    }

    void revoke(Keys keys) {
        revoked.put(keys.certificate().getSerialNumber(), now);
    }

    void wait(Duration time) {
        now = now.plus(time);
    }

    URI address(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
    }

    TimeAuthority clock() {
        return new TimeAuthority(address("/time"), Network.USUAL);
    }

    byte[] sign(byte[] pdf, Keys signer, boolean stamped) {
        List<X509Certificate> certificates = new ArrayList<>(List.of(signer.certificate()));
        certificates.addAll(chain);
        return new Signing(
                        new Credential(signer.pair().getPrivate(), certificates, Optional.empty()),
                        "",
                        Optional.of(clock()).filter(clock -> stamped),
                        Optional.empty(),
                        false,
                        true)
                .sign("pack.pdf", pdf, now);
    }

    byte[] preserve(byte[] pdf) {
        return new Preserving(clock(), ValidationData.NONE, new Issuers(Network.USUAL))
                .preserve("pack.pdf", pdf, now)
                .pdf();
    }

    byte[] list(Extension... extensions) throws Exception {
        X509v2CRLBuilder list = new X509v2CRLBuilder(new X500Name("CN=" + root.name()), Date.from(now))
                .setNextUpdate(Date.from(now.plus(LIFE_OF_A_LIST)));
        revoked.forEach((number, time) -> list.addCRLEntry(number, Date.from(time), CRLReason.keyCompromise));
        for (Extension extension : extensions) {
            list.addExtension(extension);
        }
        return list.build(pen(root.pair())).getEncoded();
    }

    byte[] reply(byte[] request) throws Exception {
        CertificateID id = new OCSPReq(request).getRequestList()[0].getCertID();
        Instant since = revoked.get(id.getSerialNumber());
        X509CertificateHolder own = new JcaX509CertificateHolder(responder.certificate());
        return new OCSPRespBuilder()
                .build(
                        OCSPRespBuilder.SUCCESSFUL,
                        new BasicOCSPRespBuilder(new RespID(own.getSubject()))
                                .addResponse(
                                        id,
                                        since == null
                                                ? CertificateStatus.GOOD
                                                : new RevokedStatus(Date.from(since), CRLReason.keyCompromise),
                                        Date.from(now),
                                        Date.from(now.plus(LIFE_OF_A_LIST)))
                                .build(pen(responder.pair()), new X509CertificateHolder[] {own}, Date.from(now)))
                .getEncoded();
    }

    byte[] timestamp(TimeStampRequest request) throws Exception {
        TimeStampTokenGenerator tokens = new TimeStampTokenGenerator(
                new JcaSimpleSignerInfoGeneratorBuilder()
                        .build(ALGORITHM, stamper.pair().getPrivate(), stamper.certificate()),
                new JcaDigestCalculatorProviderBuilder().build().get(new AlgorithmIdentifier(TSPAlgorithms.SHA256)),
                new ASN1ObjectIdentifier("1.2.3"));
        tokens.addCertificates(new JcaCertStore(List.of(stamper.certificate())));
        return new TimeStampResponseGenerator(tokens, TSPAlgorithms.ALLOWED)
                .generate(request, BigInteger.valueOf(serial.incrementAndGet()), Date.from(now))
                .getEncoded();
    }

    @Override
    public void close() {
        threads.shutdownNow();
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            asked.add(path);
            Answer truth = switch (path) {
                case "/list" -> request -> list();
                case "/ocsp" -> this::reply;
                case "/time" -> request -> timestamp(new TimeStampRequest(request));
                default -> request -> root.certificate().getEncoded();
            };
            byte[] body;
            try {
                body = faults.getOrDefault(path, truth)
                        .to(exchange.getRequestBody().readAllBytes());
            } catch (Exception broken) {
                exchange.sendResponseHeaders(503, -1);
                return;
            }
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
        }
    }

    private Keys make(String name, Use use, Duration life, Keys issuer) throws Exception {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        KeyPair pair = generator.generateKeyPair();
        JcaX509v3CertificateBuilder builder = new JcaX509v3CertificateBuilder(
                new X500Name("CN=" + (issuer == null ? name : issuer.name())),
                BigInteger.valueOf(serial.incrementAndGet()),
                Date.from(now.minus(Duration.ofDays(60))),
                Date.from(now.plus(life)),
                new X500Name("CN=" + name),
                pair.getPublic());
        builder.addExtension(Extension.basicConstraints, true, new BasicConstraints(use == Use.ISSUING));
        builder.addExtension(
                Extension.subjectKeyIdentifier,
                false,
                new JcaX509ExtensionUtils().createSubjectKeyIdentifier(pair.getPublic()));
        int usage = use == Use.ISSUING
                ? KeyUsage.keyCertSign | KeyUsage.cRLSign
                : KeyUsage.digitalSignature | KeyUsage.nonRepudiation;
        builder.addExtension(Extension.keyUsage, true, new KeyUsage(usage));
        if (use != Use.ISSUING && use != Use.SIGNING) {
            KeyPurposeId purpose =
                    use == Use.STAMPING ? KeyPurposeId.id_kp_timeStamping : KeyPurposeId.id_kp_OCSPSigning;
            builder.addExtension(Extension.extendedKeyUsage, true, new ExtendedKeyUsage(purpose));
        }
        if (use == Use.RESPONDING) {
            builder.addExtension(OCSPObjectIdentifiers.id_pkix_ocsp_nocheck, false, DERNull.INSTANCE);
        }
        if (issuer != null) {
            DistributionPointName list = new DistributionPointName(new GeneralNames(name("/list")));
            builder.addExtension(Extension.cRLDistributionPoints, false, new CRLDistPoint(new DistributionPoint[] {
                new DistributionPoint(list, null, null)
            }));
            builder.addExtension(
                    Extension.authorityInfoAccess, false, new AuthorityInformationAccess(new AccessDescription[] {
                        new AccessDescription(AccessDescription.id_ad_ocsp, name("/ocsp")),
                        new AccessDescription(AccessDescription.id_ad_caIssuers, name("/issuer"))
                    }));
        }
        return new Keys(name, pair, Certificates.of(builder.build(pen(issuer == null ? pair : issuer.pair()))));
    }

    private GeneralName name(String path) {
        return new GeneralName(
                GeneralName.uniformResourceIdentifier, address(path).toString());
    }

    private static ContentSigner pen(KeyPair pair) throws Exception {
        return new JcaContentSignerBuilder(ALGORITHM).build(pair.getPrivate());
    }
}
