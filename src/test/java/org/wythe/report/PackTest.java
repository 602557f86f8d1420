package org.wythe.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Examples;
import org.wythe.Rows;
import org.wythe.grid.BadInput;
import org.wythe.grid.Grid;
import org.wythe.report.view.Detail;
import org.wythe.results.Layout;
import org.wythe.results.Results;

class PackTest {
    @TempDir
    Path folder;

    @Test
    void everyPageIsStampedAndNumbered() throws IOException {
        Results results = Examples.job("example").results();
        List<String> pages = Packs.pages(Packs.print(results, Detail.STANDARD));
        for (int i = 0; i < pages.size(); i++) {
            assertThat(pages.get(i))
                    .contains(
                            "Sheet " + (i + 1) + " of " + pages.size(),
                            "PRELIMINARY",
                            "Wythe 1.2.3",
                            results.fingerprint(),
                            "2026-12-21",
                            "EX-001");
        }
        assertThat(String.join(" ", pages))
                .containsSubsequence(
                        "A1 Introduction",
                        "A2 Actions",
                        "A3 Materials",
                        "A4 Walls",
                        "Figure A4.1",
                        "Table A4.2",
                        "A5 Results");
    }

    @Test
    void theOptionOrTheProjectSheetChoosesTheLayoutByTopics() throws IOException {
        Results asked = Rows.calculate(
                Rows.grid("Project", "Layout|Topics"), Rows.gardenWall().grid());
        String[] topics = {"Figure A1.1", "A2 Actions", "where:", "A3 Analysis", "A4 Capacity", "A5 Results"};
        assertThat(Packs.text(Packs.print(asked, Detail.STANDARD))).containsSubsequence(topics);
        assertThat(Packs.text(Packs.print(Rows.calculate(Rows.gardenWall().grid()), Layout.TOPICS)))
                .containsSubsequence(topics);
        assertThat(Packs.text(Packs.print(asked, Layout.WALLS)))
                .contains("A4 Walls")
                .doesNotContain("where:");
        assertThat(Rows.calculate(
                                Rows.grid("Project", "Layout|sideways"),
                                Rows.gardenWall().grid())
                        .problems())
                .anyMatch(problem -> problem.message().contains("Use walls or topics"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"annex", "introduction", "working", "results", "basis", "summary", "common"})
    void aTemplateOfTheFirstReleaseIsStillUsed(String name) throws IOException {
        String saved = Files.readString(Path.of("test-data/releases/0.1.0/templates", name + ".ftlx"));
        Files.writeString(folder.resolve(name + ".ftlx"), saved.replaceAll("</(p|h|td)>", " OURS</$1>"));
        assertThat(Packs.text(Packs.print(
                        Rows.calculate(Rows.gardenWall().grid()),
                        new PackOptions(Detail.STANDARD, folder, Packs.TODAY))))
                .contains("OURS", "Vertical bending capacity");
    }

    @Test
    void bookmarksLeadToTheirHeadings() throws IOException {
        byte[] pdf = Packs.print(Examples.job("example").results(), Detail.STANDARD);
        List<String> pages = Packs.pages(pdf);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> titles = new ArrayList<>();
            for (PDOutlineItem part : document.getDocumentCatalog()
                    .getDocumentOutline()
                    .getLastChild()
                    .children()) {
                int index = document.getPages().indexOf(part.findDestinationPage(document));
                assertThat(pages.get(index)).contains(part.getTitle());
                titles.add(part.getTitle());
            }
            assertThat(titles)
                    .containsExactly("A1 Introduction", "A2 Actions", "A3 Materials", "A4 Walls", "A5 Results");
        }
    }

    @Test
    void detailDecidesWhichVariantsAreWorked() throws IOException {
        Results results =
                Rows.calculate(Rows.gardenWall().with("f_mt=0.1; 0.15; 0.2").grid());
        List<Integer> worked = new ArrayList<>();
        for (Detail detail : Detail.values()) {
            worked.add(Packs.text(Packs.print(results, detail)).split("Working for", -1).length - 1);
        }
        assertThat(worked).containsExactly(0, 1, 3);
    }

    @ParameterizedTest
    @CsvSource({"A4, 595.3", "Letter, 612"})
    void awkwardTextStaysTextAndInsideTheMargins(String paper, float width) throws IOException {
        String awkward = "<b>${1+1}</b> Стена\t\u0007東 " + "W".repeat(500);
        Grid project = Rows.grid(
                "Project",
                "Paper|" + paper,
                "Project|" + awkward,
                "Client|" + awkward,
                "Status|" + awkward,
                "Checked by|" + awkward);
        Rows wall = Rows.gardenWall()
                .with("ID=" + awkward + "|Description=" + "long ".repeat(3000) + "|Support=panel|Eccentricity=20")
                .opening(1, 2, 0, 1, 1.5);
        byte[] pdf = Packs.print(Rows.calculate(project, wall.grid()), Detail.FULL);
        assertThat(Packs.text(pdf)).contains("<b>${1+1}</b> Стена □");
        try (PDDocument document = Loader.loadPDF(pdf)) {
            assertThat(document.getPage(0).getMediaBox().getWidth()).isCloseTo(width, within(0.1f));
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition letter) {
                    assertThat(letter.getX()).isBetween(50f, width - 36);
                    assertThat(letter.getY()).isBetween(28f, letter.getPageHeight() - 26);
                }
            }.getText(document);
        }
    }

    @Test
    void aFirmsTemplateReplacesOnlyItsNamesake() throws IOException {
        Files.writeString(folder.resolve("cover.ftlx"), "<p>Our own cover for ${pack.title}</p>");
        List<String> pages = Packs.pages(
                Packs.print(Examples.job("example").results(), new PackOptions(Detail.SUMMARY, folder, Packs.TODAY)));
        assertThat(pages.get(0)).contains("Our own cover for Five brick walls in Adelaide");
        assertThat(pages.get(1)).contains("Contents");
    }

    @ParameterizedTest
    @CsvSource({
        "'${pack.nothing}', 'cover.ftlx, line 1'",
        "<#if>, cover.ftlx",
        "<p>open, end-tag",
        "<blink/>, <blink> cannot stand here",
        "'${\"freemarker.template.utility.Execute\"?new()}', not allowed"
    })
    void aFaultyTemplateGetsAMessage(String template, String message) throws IOException {
        Files.writeString(folder.resolve("cover.ftlx"), template);
        assertThatThrownBy(() -> Packs.print(
                        Examples.job("example").results(), new PackOptions(Detail.SUMMARY, folder, Packs.TODAY)))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining(message);
    }
}
