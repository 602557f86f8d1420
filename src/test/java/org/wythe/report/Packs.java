package org.wythe.report;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.wythe.grid.Progress;
import org.wythe.report.view.Detail;
import org.wythe.report.view.Subject;
import org.wythe.results.Layout;
import org.wythe.results.Results;

/** Makes and reads packs for tests. */
public final class Packs {
    public static final LocalDate TODAY = LocalDate.of(2026, 12, 21);

    private Packs() {}

    public static byte[] print(Results results, Detail detail) throws IOException {
        return print(results, new PackOptions(detail, null, TODAY));
    }

    public static byte[] print(Results results, Layout layout) throws IOException {
        return print(results, new PackOptions(Detail.STANDARD, null, TODAY, List.of(), layout));
    }

    public static byte[] print(Results results, PackOptions options) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pack.write(
                new Subject(results, "walls.xlsx", "1.2.3", Optional.empty(), List.of(), Optional.empty()),
                options,
                Progress.NONE,
                out);
        return out.toByteArray();
    }

    /** The text of each page, with white space as single spaces. */
    public static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setPageEnd("\f");
            return Arrays.stream(stripper.getText(document).split("\f"))
                    .map(page -> page.replaceAll("[\\s\\u00a0]+", " "))
                    .toList();
        }
    }

    public static String text(byte[] pdf) throws IOException {
        return String.join(" ", pages(pdf));
    }
}
