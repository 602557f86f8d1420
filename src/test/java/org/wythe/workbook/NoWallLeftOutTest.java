package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.engine.Job;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.report.Packs;
import org.wythe.report.view.Detail;
import org.wythe.results.Member;
import org.wythe.results.Results;

/** Whatever looks like a wall is calculated or is an error. A tilde parts rows, and ^ stands for 300 rows of notes. */
class NoWallLeftOutTest {
    private static final String WALLS =
            "ID|Support|Height|Thickness|Wind pressure|Unit type|Mortar class|Unit strength|Density";
    private static final String WALL = "|free-standing|1|230|0.5|clay|M3|20|2000";

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "Mark|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0",
                "Wall ref.|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0",
                "Span|REFERENCE|Point load ~ 1.2|L1|5 ~ 1.5|L2|5 @ @ 0",
                "Mark|Ref|ID|Span|Point load ~ a|S-01|L1|1.2|5 ~ a|S-01|L2|1.5|5 @ @ 0",
                "Ref|Wall ID|Span|Point load ~ S-01|L1|1.2|5 ~ S-01|L2|1.5|5 @ @ 0",
                "Ref|J42|Client|Acme ~ Wall|north ~ Mark|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0",
                "Job|42|Rev|3|Sheet|1 ~ 1|2|3 ~ ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0",
                "^ ~ ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0",
                "Mark|Span|Point load ~ L1|1.2|5 ~ Ref|Point load|Span (mm) ~ L2|5|1500 @ @ 0",
                "ID|Span|Point load||ID|Span (mm)|Point load ~ L1|1.2|5||L2|1500|5 @ @ 0",
                "ID|L1|L2 ~ Span|1.2|1.5 ~ Point load|5|5 @ @ 0",
                "Lintel schedule ~ ~ |Mark|Unit|L1|L2 ~ |Span|mm|1200|1500 ~ ~ |Loads ~ |Point load|N|5000|5000 ~"
                        + " |Wires||6|6 @ @ 0",
                "ID|L1|L2 ~ Span|120|150|cm ~ Point load|5|5|kN @ @ 0",
                "ID|L1|L2 ~ Span|1.2|1.5 ~ Point load|5 @ B3:C3 @ 0",
                "Span|1.2|1.5 ~ ID|L1|L2 ~ Point load|5|5 ~ Wires|6|6 @ @ 0",
                "ID|L1 ~ Span|1.2 ~ Point load|5 ~ ~ ID|L2 ~ Span|1.5 ~ Point load|5 @ @ 0",
                "ID|L1||ID|L2 ~ Span|1.2||Span|1.5 ~ Point load|5||Point load|5 @ @ 0",
                "ID|Span|Point load ~ L1|1.2|5 ~ ~ ID|L2 ~ Span|1.5 ~ Point load|5 @ @ 0",
                "ID|L1 ~ Span|1.2 ~ Point load|5 ~ ~ ID|Span|Point load ~ L2|1.5|5 @ @ 0",
                "Lintel schedule ~ ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ A1:C1 @ 0",
                "Lintel schedule ~ ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ A1:B1 @ 0",
                "Lintels (rev A) ~ Level 2 ~ ID|Span|Point load ~ |m|kN ~ L1|1.2|5 ~ L2|1.5|5 @ A1:H1 A2:H2 @ 0",
                "|Lintel schedule ~ ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ B1:C1 @ 0",
                "Lintel schedule ~ ~ ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ A1:C2 @ 0",
                "Ground|Span|Point load ~ ID ~ L1|1.2|5 ~ L2|1.5|5 @ B1:B2 C1:C2 @ 0",
                "ID|Span|Point load|Wires ~ Level 1 ~ L1|1.2|5|6 ~ Level 1: 1|1.2 ~ Block 2 ~ L2|1.5|5|6 ~"
                        + " Block 2 total|1.5 ~ Grand total: 2|2.7 @ @ 5",
                "ID|Description|Span|Point load ~ L1||1.2|5 ~ L2||1.5|5 ~ |Total|2.7|10 @ @ 1",
                "ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 ~ |=SUM(B2:B3)|=SUM(C2:C3) @ @ 1",
                "ID|Span|Point load ~ Type A1 ~ L1|1.2|5 ~ L2|1.5|5 ~ 2|2.7 @ @ 2",
                "ID|Span|Point load|Thickness ~ |S|Q|t ~ |m|kN|mm ~ L1|1.2|5|450 ~ L2|1.5|5|450 @ @ 0",
                "Total|2.7|10 ~ ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0"
            })
    void bothLintelsAreRead(String lines, String merged, int warnings) throws IOException {
        XSSFWorkbook workbook = new XSSFWorkbook();
        Books.add(workbook, grid("Lintels north", lines));
        Stream.ofNullable(merged)
                .flatMap(all -> Stream.of(all.split(" ")))
                .forEach(area -> workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(area)));
        Results results = Books.results(workbook);
        assertThat(results.problems()).hasSize(warnings).noneMatch(Problem::isError);
        LayoutsTest.assertLintels(results);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "Lintels 2 @ L0|1.2|5 ~ ID|Span|Point load ~ L1|1.2|5 @ A1",
                "Lintels 2 @ Item|Span|Point load|Wires ~ L0|1.2|5|6 ~ ~ ID|Span ~ L1|1.2 @ A1",
                "Lintels 2 @ ID|Span ~ L1|1.2 ~ ~ Item|Span|Point load|Wires ~ L0|1.2|5|6 @ A4",
                "Lintels 2 @ ID|Span ~ L1|1.2||ID|Span|Point load|Wires ~ L2|1.2||L3|2|5|6 @ D2",
                "Walls L2 @ Name|Support|Height|Thickness ~ W3|panel|3|110 @ A1",
                "Walls L2 @ W3|vertical span|2.7|4|110 @ A1",
                "Walls L2 @ Item|W3 ~ Support|panel ~ Height|3 ~ Thickness|110 @ A2",
                "Walls L2 @ " + WALLS + " ~ W2" + WALL + "||W3|panel|3|4|110 @ K2",
                "Level 2 @ ^ ~ No.|Length|Height|Thickness ~ 1|4|3|110 @ A301",
                "Level 2 @ Mark|Length|Height|Thickness ~ W3|4|3|110 @ A1",
                "Level 2 @ ID|Dead load|Height|Thickness ~ W1|4|3|110 @ A1",
                "Level 2 @ ^ ~ Height|H|3|m ~ Length|L|4|m ~ Thickness|t|110|mm @ A301",
                "Level 2 @ ID|Type|H|L|t|Brick ~ W3|vertical span|2.7|4|110|clay @ A2",
                "Walls L2 @ ||W3" + WALL + " ~ ~ " + WALLS + " ~ W2" + WALL + " @ C1",
                "Masonry walls @ Name|Support|Height|Thickness ~ W3|panel|3|110 @ A1"
            })
    void whatCannotBeReadIsAnErrorAndIsInTheTally(String sheet, String lines, String cell) throws IOException {
        Results results = besideAWall(grid(sheet, lines));
        assertThat(results.hasErrors()).isTrue();
        assertThat(results.tally()).endsWith("; walls NOT CALCULATED at " + sheet + "!" + cell);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "Take-off @ Mark|Length|Height|Thickness|Cost ~ W1|4|3|110|900 ~ Total|4|||900",
                "Loads @ ID|Dead load|Live load|Wind pressure ~ W1|4|3|1",
                "Assumed @ Dead load|4 ~ Live load|3 ~ Wind pressure|1",
                "Walls key @ ID|its name ~ Height|to the top ~ Thickness|of the leaf ~ Length|between returns",
                "Walls queries @ Ref|Description ~ 1|Ring the client",
                "Source @ W1|vertical span|2.7|4|110|clay",
                "Doors @ Mark|Height|Cost ~ D1|2.1|300"
            })
    void otherSheetsStopNothing(String sheet, String lines) throws IOException {
        Results results = besideAWall(grid(sheet, lines));
        assertThat(results.problems()).noneMatch(Problem::isError);
        assertThat(results.tally()).isEqualTo("1 calculation: 1 SUITABLE");
    }

    @Test
    void aPackThatLeavesWallsOutRecordsAnErrorSoThatItIsNotSigned() throws IOException {
        Results results = besideAWall(grid("Level 2", "Mark|Length|Height|Thickness ~ W3|4|3|110"));
        try (PDDocument pack = Loader.loadPDF(Packs.print(results, Detail.SUMMARY))) {
            assertThat(pack.getDocumentInformation().getCustomMetadataValue("WytheErrors"))
                    .isEqualTo("1");
        }
    }

    @Test
    void aSheetCanBeListedUnderIgnore() throws IOException {
        Results results = besideAWall(
                grid("Slabs", "Mark|Length|Height|Thickness ~ S1|4|3|110"), grid("Project", "Ignore|Cost; Slabs"));
        assertThat(results.problems()).singleElement().asString().contains("Slabs!A1", "listed under Ignore");
        assertThat(results.hasErrors()).isFalse();
    }

    @Test
    void aWallWhoseNameStartsAsATotalDoesIsStillAWall() {
        assertThat(Rows.calculate(grid("Walls", WALLS + " ~ W1" + WALL + " ~ Total Tools: 2" + WALL + " ~ Sum" + WALL))
                        .calculations())
                .hasSize(3);
    }

    @Test
    void aWallInAColumnIsCitedAtItsOwnCells() {
        Results results = Rows.calculate(grid("Lintels", "ID|L1|L2 ~ Span|1.2|1.5 ~ Point load|5|4; heavy"));
        assertThat(results.schedules().get(0).members().get(1).key().place()).isEqualTo("Lintels!C1");
        assertThat(results.problems()).extracting(Problem::place).containsExactly("Lintels!C3");
    }

    @Test
    void aSecondTableMayBeOfAnotherKind() {
        Results results = Rows.calculate(grid("Walls", WALLS + " ~ W1" + WALL + " ~ ~ Mark|Span|Wires ~ L1|1.2|6"));
        assertThat(results.schedules()).extracting(each -> each.kind().name()).containsExactly("Walls", "Lintels");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Lintels and walls.csv", "flood.csv", "Stone walls, east.txt", "Panels 2.tsv"})
    void headersOutweighAMisleadingFileName(String file) {
        String text = (WALLS.replace("ID", "Mark") + "\nW1" + WALL).replace('|', '\t');
        Results results = Job.of(file, text.getBytes(StandardCharsets.UTF_8), "", Progress.NONE)
                .results();
        assertThat(results.schedules().get(0).members()).extracting(Member::id).containsExactly("W1");
        assertThat(results.problems()).singleElement().asString().contains("was read as Walls");
    }

    private static Results besideAWall(Grid... others) throws IOException {
        XSSFWorkbook workbook = Books.of("Walls", WALLS, "W1" + WALL);
        Stream.of(others).forEach(other -> Books.add(workbook, other));
        return Books.results(workbook);
    }

    private static Grid grid(String name, String lines) {
        return Rows.grid(
                name,
                lines.replace("^ ~", "See the sketch ~ ".repeat(300).strip()).split(" ?~ ?"));
    }
}
