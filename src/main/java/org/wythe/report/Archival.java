package org.wythe.report;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.transform.TransformerException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.apache.pdfbox.pdmodel.graphics.color.PDOutputIntent;
import org.apache.xmpbox.XMPMetadata;
import org.apache.xmpbox.schema.DublinCoreSchema;
import org.apache.xmpbox.schema.PDFAIdentificationSchema;
import org.apache.xmpbox.schema.XMPBasicSchema;
import org.apache.xmpbox.type.BadFieldValueException;
import org.apache.xmpbox.xml.XmpSerializer;
import org.wythe.calc.Verdict;
import org.wythe.grid.XmlText;
import org.wythe.pdf.Attachment;
import org.wythe.pdf.Facts;
import org.wythe.report.view.PackView;
import org.wythe.report.view.Subject;
import org.wythe.results.Project;

/** Makes a document PDF/A-3u. Nothing here reads a clock, so one input always gives the same bytes. */
final class Archival {
    static final String PRODUCER = "Wythe ";

    private static final String COLOURS = "sRGB IEC61966-2.1";
    private static final int LONGEST = 500;

    private Archival() {}

    static void finish(PDDocument document, Subject subject, PackView view) throws IOException {
        document.getDocument().setVersion(1.7f);
        document.getDocumentCatalog().setVersion("1.7");
        document.getDocumentCatalog().setLanguage("en");
        describe(document, view);
        long errors = subject.results()
                        .calculations()
                        .filter(calculation -> calculation.verdict() == Verdict.ERROR)
                        .count()
                + subject.results().skipped().size();
        new Facts(view.version(), tidy(subject.results().project().status()), view.fingerprint(), errors)
                .record(document);
        PDOutputIntent intent = new PDOutputIntent(
                document,
                new ByteArrayInputStream(
                        ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData()));
        intent.setInfo(COLOURS);
        intent.setOutputConditionIdentifier(COLOURS);
        document.getDocumentCatalog().addOutputIntent(intent);
        if (!subject.attachments().isEmpty()) {
            Attachment.attach(document, subject.attachments());
        }
        // PDFBox digests this with the document's information, in place of the time.
        document.setDocumentId((long) (view.detail()
                        + view.layout()
                        + view.project().get(Project.Field.DATE.label())
                        + document.getNumberOfPages())
                .hashCode());
    }

    private static void describe(PDDocument document, PackView view) throws IOException {
        PDDocumentInformation information = document.getDocumentInformation();
        XMPMetadata xmp = XMPMetadata.createXMPMetadata();
        DublinCoreSchema core = xmp.createAndAddDublinCoreSchema();
        XMPBasicSchema basic = xmp.createAndAddXMPBasicSchema();
        information.setTitle(tidy(view.title()));
        core.setTitle(information.getTitle());
        information.setSubject("Structural calculations. " + view.tally() + ".");
        core.setDescription(information.getSubject());
        Stream.of(Project.Field.CALCULATED_BY, Project.Field.FIRM)
                .map(field -> tidy(view.project().getOrDefault(field.label(), "")))
                .filter(name -> !name.isEmpty())
                .findFirst()
                .ifPresent(author -> {
                    information.setAuthor(author);
                    core.addCreator(author);
                });
        information.setProducer(PRODUCER + view.version());
        xmp.createAndAddAdobePDFSchema().setProducer(information.getProducer());
        information.setCreator(information.getProducer());
        basic.setCreatorTool(information.getProducer());
        day(view.project().getOrDefault(Project.Field.DATE.label(), "")).ifPresent(day -> {
            information.setCreationDate(day);
            basic.setCreateDate(day);
        });
        ByteArrayOutputStream packet = new ByteArrayOutputStream();
        try {
            PDFAIdentificationSchema conformance = xmp.createAndAddPDFAIdentificationSchema();
            conformance.setPart(3);
            conformance.setConformance("U");
            new XmpSerializer().serialize(xmp, packet, true);
        } catch (BadFieldValueException | TransformerException e) {
            throw new IOException(e);
        }
        document.getDocumentCatalog()
                .setMetadata(new PDMetadata(document, new ByteArrayInputStream(packet.toByteArray())));
    }

    private static Optional<Calendar> day(String date) {
        try {
            return Optional.of(
                    GregorianCalendar.from(LocalDate.parse(date).atTime(12, 0).atZone(ZoneOffset.UTC)));
        } catch (DateTimeParseException inWords) {
            return Optional.empty();
        }
    }

    /** Short, and without the characters that XML forbids. */
    private static String tidy(String text) {
        return XmlText.spaced(text.substring(
                        0, text.offsetByCodePoints(0, Math.min(LONGEST, text.codePointCount(0, text.length())))))
                .strip();
    }
}
