package org.wythe.archive;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.ProviderException;
import java.util.Optional;
import org.bouncycastle.asn1.ASN1EncodableVector;
import org.bouncycastle.asn1.ASN1Encoding;
import org.bouncycastle.asn1.cms.AttributeTable;
import org.bouncycastle.asn1.cms.CMSAttributes;
import org.bouncycastle.asn1.ess.ESSCertIDv2;
import org.bouncycastle.asn1.ess.SigningCertificateV2;
import org.bouncycastle.asn1.pkcs.PKCSObjectIdentifiers;
import org.bouncycastle.cert.jcajce.JcaCertStore;
import org.bouncycastle.cms.CMSException;
import org.bouncycastle.cms.CMSProcessableByteArray;
import org.bouncycastle.cms.CMSSignedData;
import org.bouncycastle.cms.CMSSignedDataGenerator;
import org.bouncycastle.cms.DefaultSignedAttributeTableGenerator;
import org.bouncycastle.cms.SignerInformation;
import org.bouncycastle.cms.SignerInformationStore;
import org.bouncycastle.cms.jcajce.JcaSignerInfoGeneratorBuilder;
import org.bouncycastle.cms.jcajce.JcaSimpleSignerInfoVerifierBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.RuntimeOperatorException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.operator.jcajce.JcaDigestCalculatorProviderBuilder;

/** A detached signature in the form that PAdES asks for. */
final class Cms {
    private Cms() {}

    static byte[] sign(byte[] content, Credential credential, Optional<TimeAuthority> authority) throws IOException {
        try {
            SigningCertificateV2 certificate =
                    new SigningCertificateV2(new ESSCertIDv2(MessageDigest.getInstance("SHA-256")
                            .digest(credential.chain().get(0).getEncoded())));
            JcaContentSignerBuilder signer = new JcaContentSignerBuilder(credential.algorithm());
            credential.token().ifPresent(signer::setProvider);
            CMSSignedDataGenerator generator = new CMSSignedDataGenerator();
            // PAdES keeps the claimed time in the PDF, and bars it here.
            generator.addSignerInfoGenerator(new JcaSignerInfoGeneratorBuilder(
                            new JcaDigestCalculatorProviderBuilder().build())
                    .setSignedAttributeGenerator(parameters -> new DefaultSignedAttributeTableGenerator()
                            .getAttributes(parameters)
                            .remove(CMSAttributes.signingTime)
                            .add(PKCSObjectIdentifiers.id_aa_signingCertificateV2, certificate))
                    .build(signer.build(credential.key()), credential.chain().get(0)));
            generator.addCertificates(new JcaCertStore(credential.chain()));
            CMSSignedData signed = generator.generate(new CMSProcessableByteArray(content));
            SignerInformation information = signed.getSignerInfos().iterator().next();
            if (!information.verify(new JcaSimpleSignerInfoVerifierBuilder()
                    .build(credential.chain().get(0).getPublicKey()))) {
                throw PackFile.fault("The key does not belong to the certificate of " + credential.name()
                        + ". Export the two together again.");
            }
            if (authority.isPresent()) {
                AttributeTable stamp = new AttributeTable(new ASN1EncodableVector())
                        .add(
                                PKCSObjectIdentifiers.id_aa_signatureTimeStampToken,
                                authority
                                        .get()
                                        .stamp(information.getSignature())
                                        .token()
                                        .toCMSSignedData()
                                        .toASN1Structure());
                signed = CMSSignedData.replaceSigners(
                        signed,
                        new SignerInformationStore(SignerInformation.replaceUnsignedAttributes(information, stamp)));
            }
            return signed.getEncoded(ASN1Encoding.DER);
        } catch (GeneralSecurityException
                | OperatorCreationException
                | CMSException
                | RuntimeOperatorException
                | ProviderException e) {
            throw PackFile.fault("The key of " + credential.name() + " could not sign (" + e.getMessage()
                    + "). Check the key, and that any token is still plugged in.");
        }
    }
}
