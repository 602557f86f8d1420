package org.wythe.report;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.pdf.Pictures;
import org.wythe.report.layout.Exhibits;
import org.wythe.report.layout.Fonts;
import org.wythe.report.layout.MarkupException;
import org.wythe.report.layout.Printer;
import org.wythe.report.view.PackView;
import org.wythe.report.view.Subject;
import org.wythe.results.Layout;

/** Prints a calculation pack. */
public final class Pack {
    private Pack() {}

    /** Returns a warning for anything that the pack could not show. */
    public static List<Problem> write(Subject subject, PackOptions options, Progress progress, OutputStream out)
            throws IOException {
        List<Problem> warnings = new ArrayList<>();
        try (PDDocument document = new PDDocument()) {
            Fonts fonts = new Fonts(document);
            for (Path font : options.fonts()) {
                try {
                    fonts.addFallback(Files.readAllBytes(font));
                } catch (IOException | RuntimeException unusable) {
                    throw new BadInput(Problem.ofFile(font
                            + " cannot be used as a font. Give --font a TrueType file (.ttf"
                            + " or .ttc) whose licence lets it be embedded."));
                }
            }
            Exhibits exhibits = new Exhibits(subject.logo().flatMap(bytes -> logo(document, bytes, warnings)));
            Templates templates = new Templates(options.templates());
            Layout layout = Optional.ofNullable(options.layout())
                    .or(subject.results().project()::layout)
                    .orElse(templates.usualLayout());
            PackView view = PackView.of(subject, options.detail(), layout, options.today(), exhibits);
            PDRectangle paper = subject.results().project().isLetterPaper() ? PDRectangle.LETTER : PDRectangle.A4;
            Printer printer = new Printer(
                    document,
                    paper,
                    fonts,
                    exhibits,
                    templates.fill("title-block.ftlx", view),
                    templates.fill("stamp.ftlx", view));
            printer.layOut(templates.fill("pack.ftlx", view));
            printer.draw(progress);
            Archival.finish(document, subject, view);
            document.save(out, CompressParameters.NO_COMPRESSION);
            if (!fonts.missing().isEmpty()) {
                warnings.add(Problem.note("The pack's font lacks "
                        + String.join(" ", fonts.missing().stream().limit(20).toList())
                        + ", so each is printed as a box. Give --font a TrueType font that has them."));
            }
        } catch (MarkupException e) {
            throw Templates.fault(String.valueOf(e.getMessage()));
        }
        return warnings;
    }

    /** Whether a file is a pack as Wythe wrote it, with no mark-up or signature added. */
    public static boolean isAsWritten(Path file) {
        try (PDDocument document = Loader.loadPDF(file.toFile())) {
            String producer = document.getDocumentInformation().getProducer();
            return producer != null
                    && producer.startsWith(Archival.PRODUCER)
                    && !document.getDocument().getTrailer().containsKey(COSName.PREV);
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static Optional<PDImageXObject> logo(PDDocument document, byte[] bytes, List<Problem> warnings) {
        try {
            return Optional.of(Pictures.read(document, bytes));
        } catch (IOException | RuntimeException unreadable) {
            warnings.add(Problem.note("The Logo is not a picture, so the pack has none. Use a PNG or JPEG file."));
            return Optional.empty();
        }
    }
}
