package org.wythe.archive;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationWidget;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.PDSignature;
import org.apache.pdfbox.pdmodel.interactive.digitalsignature.SignatureOptions;
import org.apache.pdfbox.pdmodel.interactive.form.PDSignatureField;
import org.wythe.pdf.Facts;
import org.wythe.pdf.SignatureFields;

/**
 * Adds a signature to a pack as an incremental update, so that earlier ones stay valid and mark-up stays possible.
 *
 * @param role the signer's, or "" for that of the first empty box
 */
public record Signing(
        Credential credential,
        String role,
        Optional<TimeAuthority> authority,
        Optional<byte[]> seal,
        boolean sealEveryPage,
        boolean allowErrors) {
    /** Room for a long chain of certificates and a timestamp. */
    private static final int RESERVED = 30_000;

    /** The words that lead to each of the cover's boxes. */
    /** The first that matches names a role's box, so that a "design checker" checks. */
    private static final List<Map.Entry<String, String>> ROLES = List.of(
            Map.entry("Approved by", "(?i).*(approv|authori[sz]).*"),
            Map.entry("Checked by", "(?i).*(check|review).*"),
            Map.entry("Calculated by", "(?i).*(design|originat|calculat|author).*"));

    /** The signed file, whole. */
    public byte[] sign(String name, byte[] pdf, Instant now) {
        Instant time = now.truncatedTo(ChronoUnit.SECONDS);
        credential.requireUsable(time);
        Integrity.of(name, pdf).require(name, "signed");
        return PackFile.read(name, pdf, document -> {
            requireFit(name, document);
            PDSignatureField field = field(document);
            String shownRole = role.isEmpty() ? field.getPartialName() : role;
            PDAnnotationWidget widget = field.getWidgets().get(0);
            PDRectangle box = widget.getRectangle();
            PDSignature signature = new PDSignature();
            signature.setFilter(PDSignature.FILTER_ADOBE_PPKLITE);
            signature.setSubFilter(PDSignature.SUBFILTER_ETSI_CADES_DETACHED);
            signature.setName(credential.name());
            signature.setReason(shownRole);
            signature.setSignDate(GregorianCalendar.from(time.atZone(ZoneOffset.UTC)));
            field.getCOSObject().setItem(COSName.V, signature);
            ByteArrayOutputStream out = new ByteArrayOutputStream(pdf.length + (1 << 17));
            try (SignatureOptions options = new SignatureOptions()) {
                options.setPreferredSignatureSize(RESERVED);
                options.setPage(
                        widget.getPage() == null ? 0 : document.getPages().indexOf(widget.getPage()));
                document.addSignature(
                        signature, content -> Cms.sign(content.readAllBytes(), credential, authority), options);
                Marks marks = Marks.of(document, seal);
                marks.sign(widget, box, List.of(credential.name(), shownRole, Certificates.when(time)));
                if (sealEveryPage) {
                    long signers = document.getSignatureDictionaries().stream()
                            .filter(each -> !PdfSignature.TIMESTAMP_FORMAT.equals(each.getSubFilter()))
                            .count();
                    marks.sealEveryPage(credential.name(), (int) signers - 1);
                }
                document.saveIncremental(out);
            }
            return out.toByteArray();
        });
    }

    private void requireFit(String name, PDDocument document) {
        Facts facts = Facts.of(document)
                .orElseThrow(
                        () -> PackFile.fault(name + " is not a pack that Wythe made. Make one with \"wythe run\"."));
        if (facts.errors() > 0 && !allowErrors) {
            throw PackFile.fault(name + " has " + facts.errors() + " ERROR " + (facts.errors() == 1 ? "row" : "rows")
                    + ", so it was not signed. Mend the input and run again, or add --allow-errors.");
        }
        if (seal.isPresent() && facts.isPreliminary()) {
            throw PackFile.fault(name + " is stamped " + facts.status()
                    + ", and a preliminary pack is never sealed. Set its Status and run again, or leave out --seal.");
        }
    }

    /** The empty box of the role, or else the first that is empty, or else a new one in the cover's margin. */
    private PDSignatureField field(PDDocument document) throws IOException {
        List<PDSignatureField> empty = document.getSignatureFields().stream()
                .filter(field -> field.getSignature() == null)
                .toList();
        String wanted = ROLES.stream()
                .filter(each -> role.matches(each.getValue()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(role);
        Predicate<PDSignatureField> ofRole = field -> field.getPartialName().equalsIgnoreCase(wanted);
        boolean named = document.getSignatureFields().stream().anyMatch(ofRole);
        Optional<PDSignatureField> box =
                empty.stream().filter(field -> !named || ofRole.test(field)).findFirst();
        if (box.isPresent()) {
            return box.get();
        }
        long extra = document.getSignatureFields().stream()
                .filter(field -> field.getPartialName().startsWith("Signed by"))
                .count();
        PDPage cover = document.getPage(0);
        return SignatureFields.add(
                document,
                cover,
                "Signed by",
                new PDRectangle(56 + 169 * (extra % 3), 68 + 46 * (float) Math.floorDiv(extra, 3), 158, 44));
    }
}
