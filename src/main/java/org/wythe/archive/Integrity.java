package org.wythe.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/**
 * Whether a pack is as its signers left it, whoever they were.
 *
 * @param data all the certificates and revocation data that it holds
 * @param file findings about the file as a whole
 */
record Integrity(List<Checked> signatures, ValidationData data, List<Finding> file) {
    /** A signature, and whether its bytes and its pages are unchanged. */
    record Checked(PdfSignature signature, List<Finding> findings) {}

    static Integrity of(String name, byte[] pdf) {
        return PackFile.read(name, pdf, document -> {
            List<PdfSignature> all = PdfSignature.all(pdf, document);
            ValidationData data = SecurityStore.read(document);
            List<Checked> checked = new ArrayList<>();
            Appearance present = null;
            for (PdfSignature signature : all) {
                data = data.and(signature.carried());
                if (present == null && signature.end() < pdf.length) {
                    present = Appearance.of(document);
                }
                checked.add(new Checked(signature, findings(signature, pdf, present)));
            }
            RawFile raw = new RawFile(pdf);
            List<Finding> file = new ArrayList<>(raw.tail().stream().toList());
            raw.signersBesides(all)
                    .forEach(signer -> file.add(Finding.fail(
                            "The file holds a signature of " + signer + " that is no longer part of the document.")));
            return new Integrity(checked, data, file);
        });
    }

    /**
     * Throws for a pack that nothing should be added to.
     *
     * @param undone what was therefore not done to it, as "signed"
     */
    Integrity require(String name, String undone) {
        if (!file.isEmpty()) {
            throw PackFile.fault(name + " is damaged, so it was not " + undone + ". "
                    + file.get(0).text());
        }
        if (!signatures.stream().flatMap(each -> each.findings.stream()).allMatch(Finding::holds)) {
            throw PackFile.fault(name + " was changed after an earlier signature, so it was not " + undone
                    + ". \"wythe verify\" says how.");
        }
        return this;
    }

    private static List<Finding> findings(PdfSignature signature, byte[] pdf, @Nullable Appearance present) {
        if (signature.certificate().isEmpty()) {
            return List.of(Finding.fail("The signature is damaged, and cannot be read."));
        }
        if (!signature.intact()) {
            return List.of(Finding.fail("The signed bytes have been changed."));
        }
        Finding bytes = signature.brokenStamp()
                ? Finding.fail("The signed bytes are intact, but its timestamp is not valid.")
                : Finding.ok("The signed bytes are intact.");
        if (signature.end() == pdf.length || present == null) {
            return List.of(bytes, Finding.ok("Nothing was added after it."));
        }
        try (PDDocument signed = Loader.loadPDF(Arrays.copyOf(pdf, (int) signature.end()))) {
            return List.of(bytes, present.since(Appearance.of(signed)));
        } catch (IOException | RuntimeException unreadable) {
            return List.of(bytes, Finding.fail("The revision that it signs cannot be read."));
        }
    }
}
