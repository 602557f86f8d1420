package org.wythe.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineNode;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Examples;
import org.wythe.Release;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Tabulation;
import org.wythe.engine.Job;
import org.wythe.grid.Progress;
import org.wythe.report.view.Detail;
import org.wythe.results.Layout;
import org.wythe.results.Member;
import org.wythe.results.Results;
import org.wythe.results.Schedule;

/** The pack as a checker takes it: one wall at a time. */
class WallPagesTest {
    /** About the length of the title block, the stamp and three lines. */
    private static final int NEARLY_EMPTY = 480;

    /** The limits of pages are for the first release's examples, which never change. */
    @ParameterizedTest
    @CsvSource({
        "0.1.0, example, 22, 4",
        "0.1.0, panels, 22, 4",
        "0.1.0, flood, 26, 4",
        "0.1.0, all-methods, 44, 4",
        ", extension, 30, 5"
    })
    void eachWallHasOneBookmarkASheetOfItsChecksAndFewPages(
            @Nullable String release, String example, int mostPages, int mostForOne) throws IOException {
        Results results = (release == null
                        ? Examples.job(example)
                        : Job.of(new Release(release).workbook(example), "", Progress.NONE))
                .results();
        byte[] pdf = Packs.print(results, Detail.STANDARD);
        List<String> pages = Packs.pages(pdf);
        assertThat(pages).hasSizeLessThanOrEqualTo(mostPages).allMatch(page -> page.length() > NEARLY_EMPTY);
        List<Map.Entry<String, Integer>> bookmarks = bookmarks(pdf);
        for (Member wall : results.schedules().stream()
                .flatMap(schedule -> schedule.members().stream())
                .toList()) {
            int[] own = IntStream.range(0, bookmarks.size())
                    .filter(i -> bookmarks.get(i).getKey().equals(wall.id()))
                    .toArray();
            assertThat(own).as(wall.id()).hasSize(1);
            int first = bookmarks.get(own[0]).getValue();
            int next = bookmarks.get(own[0] + 1).getValue();
            boolean endsOnNext =
                    pages.get(next).contains("Section " + pages.get(first).replaceFirst(".*?Section (\\S+).*", "$1"));
            assertThat(next - first + (endsOnNext ? 1 : 0)).as(wall.id()).isLessThanOrEqualTo(mostForOne);
            assertThat(pages.get(first))
                    .contains(wall.governing().calculation().verdict().label(), "Inputs as typed", "Not checked");
            wall.governing()
                    .calculation()
                    .checks()
                    .forEach(check -> assertThat(pages.get(first)).contains(check.name(), check.loadCase()));
        }
        // One description, which is the user's own text, names a key.
        assertThat(String.join(" ", pages).replace("mortar's f_mt", "")).doesNotContain("_");
    }

    @Test
    void aPackOfOneWallIsShort() throws IOException {
        Results all = Examples.job("all-methods").results();
        for (Schedule schedule : all.schedules()) {
            Results one = Rows.calculate(Rows.gardenWall().grid());
            Results alone = new Results(one.project(), List.of(schedule), List.of(), List.of(), one.fingerprint());
            assertThat(Packs.pages(Packs.print(alone, Detail.STANDARD)))
                    .as(schedule.kind().name())
                    .hasSizeLessThanOrEqualTo(8);
        }
    }

    @Test
    void whatWallsShareIsWorkedOnceAndRecalled() throws IOException {
        String text = Packs.text(Packs.print(Examples.job("example").results(), Detail.STANDARD));
        assertThat(text)
                .containsOnlyOnce("Regional gust wind speed")
                .containsOnlyOnce("Capacity reduction factor in bending");
        assertThat(Stream.of(text.split("Working for Wall", -1)).skip(1))
                .hasSize(5)
                .allMatch(part -> part.contains("From A2."));
        // The two walls of buildings have a factor of their own.
        assertThat(text).contains("(a wall on the ground) Only for Wall 1, Wall 2, Wall 3");
        // Once for each of two gable walls, and once for both garages.
        assertThat(Packs.text(Packs.print(Examples.job("extension").results(), Detail.STANDARD))
                        .split("Exposure factor", -1))
                .hasSize(4);
    }

    @Test
    void theSummarySaysWhatAVerdictHangsOn() throws IOException {
        assertThat(pages(Rows.gardenWall().with("Height=0.6|Live load=4|Ignore=Live load"))
                        .get(1))
                .contains("Live load left out");
        assertThat(pages(Rows.panel().with("Wind pressure=0.05")).get(1))
                .containsPattern("Limiting dimensions .* Strength: 0\\.\\d\\d");
        assertThat(pages(Rows.floodWall()).get(1)).containsIgnoringCase("the load on top is not checked");
        // On a membrane it has 0.4 × (4.51 + 4.53) / 2.5 = 1.45 kN/m, and 0.6 m of water needs 2.4.
        Rows unloaded = Rows.floodWall().with("Flood depth=");
        assertThat(pages(unloaded).get(1))
                .contains("0.6 m is safe", "The load on top is not checked; only with a bonded base");
        assertThat(pages(unloaded.with("Base joint=bonded")).get(1)).doesNotContainIgnoringCase("only with");
    }

    @Test
    void remediesAndPadstonesStandOnTheSheetAndTheSummaryIsBrief() throws IOException {
        Results results = Examples.job("extension").results();
        List<String> pages = Packs.pages(Packs.print(results, Detail.STANDARD));
        assertThat(pages)
                .anySatisfy(page -> assertThat(page).contains("Inputs as typed", "Remedy Change", "Stronger mortar"));
        assertThat(pages)
                .anySatisfy(page -> assertThat(page).contains("Inputs as typed", "Padstone Length Depth Bearing 1"));
        assertThat(results.calculations().map(Calculation::findingsText).filter(text -> text.contains("padstone")))
                .singleElement(InstanceOfAssertFactories.STRING)
                .matches("l_b_min = \\d+ mm, on a padstone [\\d.]+ mm deep under every bearing");
    }

    @Test
    void reactionsAreThoseOfTheWayInWhichTheWallStands() {
        // Bays 2 m long: 0.9 kPa × 2 m / 2. As one panel it would have been 0.9 × 2.7 / 2, and without its base more.
        Tabulation reactions = Rows.blockWall(
                        "Panels", "Length=8|Height=2.7|Thickness=100|Wind pressure=0.6|Wind posts=3")
                .work()
                .tables()
                .stream()
                .filter(table -> table.headers().contains("Support"))
                .findFirst()
                .orElseThrow();
        assertThat(reactions.headers()).containsExactly("Support", "Lateral", "Vertical");
        assertThat(reactions.rows().get(0)).startsWith("Top, left, right", "V_Ed,b = 0.9 kN/m");
    }

    @Test
    void anAustralianBaseTakesItsBearingsAndAlwaysItsWeight() throws IOException {
        Rows panel = Rows.brickWall("Support=panel|Height=3|Length=4");
        // 19 × 0.23 × 3 = 13.1, and 1.35 × that + 32 / (0.2 + 3) = 27.7.
        assertThat(String.join(" ", pages(panel))).containsPattern("Base V\\S+ = \\S+ kN/m Gbase = 13.1 kN/m");
        assertThat(String.join(
                        " ",
                        pages(panel.with(
                                "Bearing 1 load=32|Bearing 1 left=1.9|Bearing 1 length=200|Bearing 1 width=230"))))
                .contains("Ntot = 27.7 kN/m, Gbase = 13.1 kN/m");
    }

    @Test
    void aCavityWallWithAWindowAndAFloorFitsInEightPages() throws IOException {
        assertThat(pages(Rows.blockWall(
                        "Panels",
                        "Length=5|Height=2.6|Thickness=100|Wind pressure=0.5|Dead load=12|Live load=4"
                                + "|Outer thickness=102.5|Outer unit type=clay|Outer unit strength=20|Outer"
                                + " unit height=65"
                                + "|Outer mortar class=M4|Outer water absorption=9|Outer unit weight=19|Tie"
                                + " strength=1.8"
                                + "|Opening 1 left=1.5|Opening 1 sill=0.9|Opening 1 width=1.5|Opening 1 height=1.2")))
                .hasSizeLessThanOrEqualTo(8)
                // A pressure that is the wall's own stays in its working.
                .anySatisfy(page -> assertThat(page).containsSubsequence("Working for", "Design wind pressure"));
    }

    @Test
    void aFloodWallsLoadCasesSpeakOfWater() throws IOException {
        assertThat(String.join(" ", pages(Rows.floodWall().with("f_k=5"))))
                .contains("with water leading")
                .doesNotContain("wind leading");
    }

    @Test
    void aLongEntryInTheContentsTurnsOntoASecondLine() throws IOException {
        assertThat(pages(Rows.gardenWall()).get(1))
                .containsSubsequence("Contents", "Annex A: Masonry walls", "earthquake", "A1")
                .doesNotContain("…");
    }

    @Test
    void aSheetListsItsReactionsAndItsWorkingNamesTheCase() throws IOException {
        // 0.8 kPa × 1.5 × 2.5 m / 2, and 20 kN/m³ × 0.2 m × 2.5 m.
        Rows panel = Rows.panel()
                .with("Length=4|Height=2.5|Thickness=200|Unit weight=20|Wind pressure=0.8|Right edge=fixed");
        assertThat(String.join(" ", pages(panel)).replace(" ", ""))
                .containsSubsequence(
                        "Reactionsonthesupports",
                        "Top,leftVEd=1.5kN/m",
                        "RightVEd=1.5kN/muptoMRd2",
                        "Gbase=10kN/m",
                        "AnnexEcaseF");
        // A simple span: 1.5 × 9.81 × 0.6³ / (6 × 2.5).
        assertThat(Rows.floodWall().with("Height=2.5|Flood depth=0.6").value("R_top"))
                .isCloseTo(0.2119, within(1e-4));
        // (16 × 0.5 × 2 × 2 + 10) / 2.
        assertThat(Rows.lintel()
                        .with("Span=2|Wall above=2|Unit weight=16|Point load=10")
                        .value("R_end"))
                .isCloseTo(21, within(1e-9));
    }

    @Test
    void unusedCellsArePrintedInBothLayouts() throws IOException {
        Results results =
                Rows.calculate(Rows.gardenWall().with("Grid_line=C_4|f_xk2=0.9").grid());
        for (Layout layout : Layout.values()) {
            assertThat(Packs.text(Packs.print(results, layout)))
                    .containsSubsequence("Entered but not used", "Grid_line: C_4")
                    .contains("0.9 MPa");
        }
    }

    @Test
    void aStoppedWallHasItsInputsAndItsCause() throws IOException {
        assertThat(String.join(" ", pages(Rows.gardenWall().with("Height=tall|Length=7.25"))))
                .containsSubsequence("A4 Walls", "ERROR", "\"tall\"", "Inputs as typed", "7.25 m")
                .doesNotContain("Working for");
        assertThat(String.join(" ", pages(Rows.gardenWall().with("Thickness=50|Length=7.25"))))
                .containsSubsequence("A4 Walls", "OUTSIDE METHOD", "90 mm", "Inputs as typed", "7.25 m")
                .doesNotContain("Working for");
    }

    @Test
    void manyVariantsHaveARowEach() throws IOException {
        String thicknesses =
                IntStream.range(200, 240).mapToObj(Integer::toString).collect(Collectors.joining("; "));
        List<String> pages = pages(Rows.gardenWall().with("Thickness=" + thicknesses));
        assertThat(pages).hasSizeLessThan(11);
        assertThat(String.join(" ", pages))
                .containsOnlyOnce("Working for")
                .containsSubsequence("A5 Results", "(200)", "(239)");
    }

    @Test
    void aPatternShowsADozenLinesUnlessAllAreAskedFor() throws IOException {
        Results results = Examples.job("panels").results();
        assertThat(Packs.text(Packs.print(results, Detail.STANDARD)))
                .containsPattern(" \\d+ more ")
                .doesNotContainPattern(" 13 \\d\\.\\d{3}, ");
        assertThat(Packs.text(Packs.print(results, Detail.FULL)))
                .doesNotContainPattern(" \\d+ more ")
                .containsPattern(" 13 \\d\\.\\d{3}, ");
    }

    private static List<String> pages(Rows wall) throws IOException {
        return Packs.pages(Packs.print(Rows.calculate(wall.grid()), Detail.STANDARD));
    }

    private static List<Map.Entry<String, Integer>> bookmarks(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return under(document.getDocumentCatalog().getDocumentOutline(), document);
        }
    }

    private static List<Map.Entry<String, Integer>> under(PDOutlineNode parent, PDDocument document)
            throws IOException {
        List<Map.Entry<String, Integer>> found = new ArrayList<>();
        for (PDOutlineItem item : parent.children()) {
            found.add(Map.entry(item.getTitle(), document.getPages().indexOf(item.findDestinationPage(document))));
            found.addAll(under(item, document));
        }
        return found;
    }
}
