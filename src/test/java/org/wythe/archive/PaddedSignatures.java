package org.wythe.archive;

import eu.europa.esig.dss.cms.CMS;
import eu.europa.esig.dss.cms.object.CMSObjectUtils;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import org.bouncycastle.asn1.ASN1InputStream;

/**
 * Lets DSS 6.4 run on Bouncy Castle 1.85 and later, which refuse the zeros that pad every PDF signature. It drops
 * them and changes nothing else. DSS finds it as a service.
 */
public final class PaddedSignatures extends CMSObjectUtils {
    @Override
    public CMS parseToCMS(byte[] padded) {
        ByteArrayInputStream in = new ByteArrayInputStream(padded);
        try {
            new ASN1InputStream(in).readObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return super.parseToCMS(Arrays.copyOf(padded, padded.length - in.available()));
    }
}
