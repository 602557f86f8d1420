package org.wythe.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.security.cert.X509CRL;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.bouncycastle.cert.ocsp.OCSPResp;

/** The Document Security Store, where PAdES keeps a PDF's validation data. */
final class SecurityStore {
    private static final COSName STORE = COSName.getPDFName("DSS");
    private static final COSName CERTIFICATES = COSName.getPDFName("Certs");
    private static final COSName LISTS = COSName.getPDFName("CRLs");
    private static final COSName REPLIES = COSName.getPDFName("OCSPs");
    private static final int LARGEST = 50 << 20;

    private SecurityStore() {}

    /** An entry that cannot be read proves nothing, and is left out. */
    static ValidationData read(PDDocument document) throws IOException {
        ValidationData data = ValidationData.NONE;
        for (byte[] entry : entries(document, CERTIFICATES)) {
            data = data.and(ValidationData.of(Certificates.parse(entry)));
        }
        for (COSName kind : List.of(LISTS, REPLIES)) {
            for (byte[] entry : entries(document, kind)) {
                data = data.and(ValidationData.parse(entry));
            }
        }
        return data;
    }

    /** Adds whatever it lacks, and keeps all that it has. */
    static void add(PDDocument document, ValidationData data) throws IOException {
        try {
            for (X509Certificate certificate : data.certificates()) {
                add(document, CERTIFICATES, certificate.getEncoded());
            }
            for (X509CRL list : data.lists()) {
                add(document, LISTS, list.getEncoded());
            }
            for (OCSPResp reply : data.replies()) {
                add(document, REPLIES, reply.getEncoded());
            }
        } catch (GeneralSecurityException e) {
            throw new IOException(e);
        }
        // A PDF 1.7 file declares the store as ETSI's extension.
        COSDictionary extension = child(child(catalogue(document), COSName.EXTENSIONS), COSName.getPDFName("ESIC"));
        extension.setName(COSName.BASE_VERSION, "1.7");
        extension.setInt(COSName.EXTENSION_LEVEL, 1);
    }

    private static void add(PDDocument document, COSName kind, byte[] entry) throws IOException {
        if (entries(document, kind).stream().anyMatch(held -> Arrays.equals(held, entry))) {
            return;
        }
        COSStream stream = document.getDocument().createCOSStream();
        try (OutputStream out = stream.createOutputStream(COSName.FLATE_DECODE)) {
            out.write(entry);
        }
        COSDictionary store = child(catalogue(document), STORE);
        COSArray all = new COSArray();
        if (store.getCOSArray(kind) != null) {
            all.addAll(store.getCOSArray(kind));
        }
        all.add(stream);
        store.setItem(kind, all);
    }

    private static List<byte[]> entries(PDDocument document, COSName kind) throws IOException {
        COSDictionary store = catalogue(document).getCOSDictionary(STORE);
        COSArray all = store == null ? null : store.getCOSArray(kind);
        List<byte[]> entries = new ArrayList<>();
        for (int i = 0; all != null && i < all.size(); i++) {
            if (all.getObject(i) instanceof COSStream stream) {
                try (InputStream in = stream.createInputStream()) {
                    entries.add(in.readNBytes(LARGEST));
                }
            }
        }
        return entries;
    }

    private static COSDictionary catalogue(PDDocument document) {
        return document.getDocumentCatalog().getCOSObject();
    }

    private static COSDictionary child(COSDictionary parent, COSName key) {
        if (parent.getCOSDictionary(key) == null) {
            parent.setItem(key, new COSDictionary());
        }
        return parent.getCOSDictionary(key);
    }
}
