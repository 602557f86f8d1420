package org.wythe.archive;

import eu.europa.esig.dss.model.InMemoryDocument;
import eu.europa.esig.dss.model.x509.CertificateToken;
import eu.europa.esig.dss.simplereport.SimpleReport;
import eu.europa.esig.dss.spi.validation.CommonCertificateVerifier;
import eu.europa.esig.dss.spi.x509.CommonTrustedCertificateSource;
import eu.europa.esig.dss.validation.SignedDocumentValidator;
import java.security.cert.X509Certificate;
import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The European Commission's DSS, with its default policy. It is given no way to go online. */
final class EuValidator {
    private static final Logger LOG = Logger.getLogger("eu.europa.esig");

    private EuValidator() {}

    /** For each signature, as "PAdES-BASELINE-LTA TOTAL_PASSED". */
    static List<String> judge(byte[] pdf, Instant time, X509Certificate... roots) {
        LOG.setLevel(Level.SEVERE);
        CommonTrustedCertificateSource trusted = new CommonTrustedCertificateSource();
        List.of(roots).forEach(root -> trusted.addCertificate(new CertificateToken(root)));
        CommonCertificateVerifier offline = new CommonCertificateVerifier(true);
        offline.setTrustedCertSources(trusted);
        SignedDocumentValidator validator = SignedDocumentValidator.fromDocument(new InMemoryDocument(pdf));
        validator.setCertificateVerifier(offline);
        validator.setValidationTime(Date.from(time));
        SimpleReport report = validator.validateDocument().getSimpleReport();
        return report.getSignatureIdList().stream()
                .map(id -> report.getSignatureFormat(id) + " " + report.getIndication(id))
                .toList();
    }
}
