package org.wythe.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.Rows;
import org.wythe.Tools;
import org.wythe.cli.Invocation;
import org.wythe.grid.Grid;
import org.wythe.report.view.Detail;
import org.wythe.results.Project;
import org.wythe.results.Results;

class AnyTextTest {
    private static final String AWKWARD = "Стена Τοίχος é\tx\ny\u200b\u0007 <b>&amp;${7*7} ";

    @Test
    void longAndAwkwardTextNeverStopsOrOverrunsAPack() throws IOException {
        String text = AWKWARD + "W".repeat(250) + " word".repeat(50);
        Grid project = new Grid(
                "Project",
                Stream.of(Project.Field.values())
                        .filter(field -> field != Project.Field.CODE)
                        .map(field -> List.of(field.label(), text))
                        .toList());
        Grid masonry = new Grid(
                "Masonry",
                List.of(List.of("Name", "f_mt"), List.of(text.replace(";", ""), "0.2"), List.of("b", "0.1")));
        Results results = Rows.calculate(
                project,
                masonry,
                Rows.gardenWall()
                        .with("ID=" + text + "|Description=" + text.repeat(20) + "|Masonry=b;" + text.replace(";", ""))
                        .grid());
        assertThat(results.hasErrors()).isFalse();
        byte[] pack = Packs.print(results, Detail.FULL);
        assertThat(Packs.text(pack)).contains("Стена Τοίχος é x y <b>&amp;${7*7}");
        List<TextPosition> letters = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pack)) {
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    letters.add(letter);
                }
            }.getText(document);
        }
        assertThat(letters.stream()
                        .filter(letter -> letter.getX() < 50
                                || letter.getEndX() > 562
                                || letter.getY() < 28
                                || letter.getY() > 816)
                        .limit(5))
                .isEmpty();
    }

    @Test
    void aMissingGlyphDrawsAWarningUnlessAFallbackHasIt(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("lintels.csv"), "ID,Span\nკედელი,1.2");
        assertThat(Invocation.of("run", file, "--no-workbook").err()).contains("lacks", "კ", "--font");
        assertThat(Invocation.of("run", file, "--font", file).err()).contains("cannot be used as a font");
        Path font = Path.of("/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf");
        Tools.need(Files.exists(font), "fonts-dejavu-core is not installed");
        assertThat(Invocation.of("run", file, "--no-workbook", "--font", font).err())
                .isEmpty();
        assertThat(Packs.text(Files.readAllBytes(folder.resolve("lintels.pdf"))))
                .contains("კედელი");
    }
}
