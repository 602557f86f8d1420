package org.wythe.archive;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageTree;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Names;
import org.wythe.pdf.Facts;

/**
 * Digests of what a revision of a PDF shows, by which a later one is seen to differ.
 *
 * @param whole of what lies outside the pages: attachments, layers, actions and the pack's facts
 */
record Appearance(List<Page> pages, String whole, List<String> metadata, ValidationData evidence) {
    /** A signature's box may be no larger than this, in square points, without counting as mark-up. */
    private static final double LARGEST_BOX = 30_000;

    /**
     * One page.
     *
     * @param marks its annotations, other than links and signatures
     * @param signatures the boxes that have been signed
     */
    record Page(String content, Set<String> marks, Set<String> signatures) {}

    static Appearance of(PDDocument document) throws IOException {
        Digester digester = new Digester();
        List<Page> pages = new ArrayList<>();
        for (PDPage page : document.getPages()) {
            COSDictionary shown = new COSDictionary(page.getCOSObject());
            Stream.of(COSName.ANNOTS, COSName.TYPE, COSName.getPDFName("Tabs")).forEach(shown::removeItem);
            Stream.of(COSName.RESOURCES, COSName.MEDIA_BOX, COSName.CROP_BOX, COSName.ROTATE)
                    .forEach(key -> shown.setItem(key, PDPageTree.getInheritableAttribute(page.getCOSObject(), key)));
            pages.add(page(digester.of(shown), page.getCOSObject().getCOSArray(COSName.ANNOTS), digester));
        }
        COSDictionary whole = new COSDictionary();
        COSDictionary catalogue = document.getDocumentCatalog().getCOSObject();
        Stream.of(
                        COSName.NAMES,
                        COSName.AF,
                        COSName.OCPROPERTIES,
                        COSName.OPEN_ACTION,
                        COSName.AA,
                        COSName.OUTPUT_INTENTS)
                .forEach(key -> whole.setItem(key, catalogue.getItem(key)));
        COSDictionary form = catalogue.getCOSDictionary(COSName.ACRO_FORM);
        whole.setItem(COSName.XFA, form == null ? null : form.getItem(COSName.XFA));
        return new Appearance(
                pages, digester.of(whole) + Facts.of(document), Metadata.of(document), SecurityStore.read(document));
    }

    /** Compares it with the revision that was signed. */
    Finding since(Appearance signed) {
        if (pages.size() != signed.pages.size()) {
            return Finding.fail("Pages were changed after it: there were " + signed.pages.size()
                    + ", and there are now " + pages.size() + ".");
        }
        List<String> changed = sheets(i -> !pages.get(i).content.equals(signed.pages.get(i).content)
                || !pages.get(i).signatures.containsAll(signed.pages.get(i).signatures));
        if (!changed.isEmpty()) {
            return Finding.fail("Pages were changed after it: sheet " + Names.brief(changed) + ".");
        }
        if (!whole.equals(signed.whole)) {
            return Finding.fail("The attachments, layers or recorded status were changed after it.");
        }
        if (!metadata.equals(signed.metadata)) {
            return Finding.fail("The metadata, such as the title or the author, was changed after it.");
        }
        if (!evidence.and(signed.evidence).equals(evidence)) {
            return Finding.fail("Revocation data or certificates were taken out after it.");
        }
        List<String> marked = sheets(i -> !pages.get(i).marks.equals(signed.pages.get(i).marks));
        return marked.isEmpty()
                ? Finding.ok("No page was changed after it.")
                : Finding.note("No page was changed after it. Mark-up or seals that it does not cover lie over sheet "
                        + Names.brief(marked) + ": hide comments to see what was signed.");
    }

    private List<String> sheets(IntPredicate test) {
        return IntStream.range(0, pages.size())
                .filter(test)
                .mapToObj(i -> Integer.toString(i + 1))
                .toList();
    }

    private static Page page(String content, @Nullable COSArray annotations, Digester digester) throws IOException {
        Page page = new Page(content, new HashSet<>(), new HashSet<>());
        for (int i = 0; annotations != null && i < annotations.size(); i++) {
            if (annotations.getObject(i) instanceof COSDictionary annotation) {
                boolean signature = COSName.SIG.equals(annotation.getCOSName(COSName.FT));
                boolean signed = signature && annotation.containsKey(COSName.V);
                COSArray corners = annotation.getCOSArray(COSName.RECT);
                PDRectangle area = corners == null ? new PDRectangle() : new PDRectangle(corners);
                if (signed) {
                    page.signatures.add(digester.of(annotation));
                }
                if (signed ? area.getWidth() * area.getHeight() > LARGEST_BOX : !isUnseen(annotation, signature)) {
                    page.marks.add(digester.of(annotation));
                }
            }
        }
        return page;
    }

    /** A link with no border, or an empty signature box. */
    private static boolean isUnseen(COSDictionary annotation, boolean signature) {
        COSDictionary appearances = annotation.getCOSDictionary(COSName.AP);
        if (appearances == null) {
            COSArray border = annotation.getCOSArray(COSName.BORDER);
            return signature
                    || ("Link".equals(annotation.getNameAsString(COSName.SUBTYPE))
                            && border != null
                            && border.getInt(2, 1) == 0
                            && !annotation.containsKey(COSName.BS));
        }
        return signature
                && appearances.getCOSStream(COSName.N) != null
                && appearances.getCOSStream(COSName.N).getLength() == 0;
    }
}
