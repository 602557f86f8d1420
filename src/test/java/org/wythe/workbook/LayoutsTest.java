package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.grid.Problem;
import org.wythe.report.Packs;
import org.wythe.report.view.Detail;
import org.wythe.results.Member;
import org.wythe.results.Results;
import org.wythe.units.Numbers;

/** Sheets as people lay them out. Each holds the same two lintels: 1.2 m with 5 kN, and 1.5 m with 5 kN. */
class LayoutsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0",
                "Lintel schedule ~ Job|42 ~ ~ ~ ||ID|Span|Point load ~ ||L1|1.2|5 ~ ~ ||L2|1.5|5 @ A1:E1 @ 0",
                "Sizes in mm ~ ID|Span L (m)|Point load P_k (kN) ~ L1|1.2|5 ~ L2|1.5|5 @ @ 0",
                "ID|Span|Point load ~ |S|Q ~ |mm|kN ~ L1|1200|5 ~ L2|1500|5 @ @ 0",
                "Point load|Span|id ~ 5|1.2|L1 ~ 5|1.5|L2 @ @ 0",
                "ID|Span|Point load ~ |mm|N ~ L1|1200|5000 ~ L2|1500|5000 @ @ 0",
                "ID|Span|Point load ~ Units|[cm]|(kN) ~ ~ L1|120|5 ~ L2|150|5 @ @ 0",
                "|cm|N ~ ID|Span|Point load ~ L1|120|5000 ~ L2|150|5000 @ @ 0",
                "ID|Span^(mm)|Point^load^(kN) ~ L1|1200|5 ~ L2|1500|5 @ @ 0",
                "ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5| @ C2:C3 @ 0",
                "ID|Span||Point load ~ L1|1.2||5 ~ L2|1.5||5 @ B1:C1 B2:C2 B3:C3 @ 0",
                "ID|Sizes (mm)||Point ~ |Span|Thickness|load ~ L1|1200|500|5 ~ L2|1500|500|5 @ A1:A2 B1:C1 @ 0",
                "|Sizes (cm)|| ~ ID|Span|Thickness|Point load ~ L1|120|50|5 ~ L2|150|50|5 @ B1:C1 @ 0",
                "ID|Span|Point load ~ Ground floor ~ L1|1.2|5 ~ Level 1 ~ L2|1.5|5 @ A4:C4 @ 2",
                "ID|Span|Point load ~ L1|1.2|5 ~ L2|1.5|5 ~ Total||10 ~ ~ Notes: ~ 1|See the drawings. ~"
                        + " |All spans are clear ~ Checked|yes @ @ 5",
                "ID|Span|Point load ~ |mm|kN ~ L1|1200|5 ~ ID|Span|Point load ~ L2|1500|5 @ @ 0",
                "ID|Span|Point load ~ L1|1.2|5 ~ ~ Point load|ID|Span (mm) ~ 5|L2|1500 @ @ 0",
                "ID|Span|Point load ~ =\"L\"&1|=0.6*2|5 ~ L2|=B2+0.3|=C2 @ @ 0"
            })
    void givesTheSameAsACleanSheet(String lines, String merged, int warnings) throws IOException {
        XSSFWorkbook workbook = Books.of("LINTELS", lines.replace('^', '\n').split(" ?~ ?"));
        Stream.ofNullable(merged)
                .flatMap(all -> Stream.of(all.split(" ")))
                .forEach(area -> workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(area)));
        Results results = Books.results(workbook);
        assertThat(results.problems()).hasSize(warnings).noneMatch(Problem::isError);
        assertLintels(results);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "ID|Span|Point load ~ |furlong|kN ~ L1|1.2|5 @ furlong",
                "ID|Span (m)|Point load ~ |ft|kN ~ L1|1.2|5 @ m and ft",
                "ID|Span|Point load ~ L1|1.2|5 ~ ~ L2 @ Span is blank",
                "ID|Span|Point load ~ L1|1.2|5 ~ ~ |1.5 @ no ID",
                "All dimensions in feet ~ ID|Span ~ L1|2 @ may be 2 m or 2 ft",
                "ID|Span|Wires ~ L1|2|6 ~ ~ Spans are in ft. @ may be 2 m or 2 ft",
                "ID|Span||Spans are in ft ~ L1|2 @ may be 2 m or 2 ft",
                "ID|Span|Wires ~ L1|2|6||Sizes in feet @ may be 2 m or 2 ft",
                "ID|Span|Wires ~ L1|2|6 ~ ~ Units|ft @ may be 2 m or 2 ft",
                "|Loads (kgf) ~ ID|Point load|Span ~ L1|5|1.2 @ may be 5 kN or 5 kgf",
                "ID|Span|Wall above|Wires ~ L1|1.2|1|6 ~ Item|Wall above|Span|Wires ~ L2|1|1.5|6 @ none of its walls",
                "ID|Span|Point load ~ L1|1.2|=1/0 @ formula has an error",
                "ID|Span|Point load ~ L1|1.2|=BESSELK(1,1) @ Point load is"
            })
    void whatIsDoubtfulIsAnError(String lines, String cause) throws IOException {
        assertThat(Books.results(Books.of("Lintels", lines.split(" ?~ ?"))).problems())
                .anyMatch(problem -> problem.isError() && problem.message().contains(cause));
    }

    @Test
    void aHiddenRowOfATableIsCalculatedAndReported() throws IOException {
        XSSFWorkbook workbook = Books.of("Lintels", "ID|Span|Point load", "L1|1.2|5", "L2|1.5|5");
        workbook.getSheetAt(0).createTable(new AreaReference("A1:C3", SpreadsheetVersion.EXCEL2007));
        workbook.getSheetAt(0).getRow(2).setZeroHeight(true);
        Results results = Books.results(workbook);
        assertLintels(results);
        assertThat(results.problems()).singleElement().asString().startsWith("Lintels!A3: This row is hidden");
        assertThat(Packs.text(Packs.print(results, Detail.SUMMARY))).contains("This row is hidden");
    }

    @Test
    void aSpanMergedIntoALoadIsAnError() throws IOException {
        XSSFWorkbook workbook = Books.of("Lintels", "ID|Span|Point load", "L1|1.2");
        workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("B2:C2"));
        assertThat(Books.results(workbook).calculations())
                .singleElement()
                .satisfies(lintel -> assertThat(lintel.reason()).contains("Unmerge it"));
    }

    @Test
    void eachTableOfALibraryHasItsOwnHeaders() {
        Results results = Rows.calculate(
                Rows.grid(
                        "Masonry",
                        "Name|The mill",
                        "Name|f_xk1|f_xk2",
                        "a|0.3|0.9",
                        "",
                        "Name|f_xk2|f_xk1",
                        "b|1.1|0.4"),
                Rows.floodWall().with("f_xk1=|f_xk2=|Masonry=a; b").grid());
        assertThat(results.calculations().map(calculation -> Rows.value(calculation, "f_xk1")))
                .containsExactly(0.3, 0.4);
    }

    @Test
    void anOpeningsColumnsMayShareOneTitle() throws IOException {
        XSSFWorkbook workbook = Books.of(
                "Walls",
                "ID|Support|Length|Height|Thickness|Unit type|Mortar class|Unit strength|Density|Wind"
                        + " pressure|Opening 1 (mm)",
                "||||||||||left|sill|width|height",
                "W|panel|5|3|230|clay|M3|20|2000|1|1000|900|1200|1100");
        workbook.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf("K1:N1"));
        Calculation wall = Books.results(workbook).calculations().findFirst().orElseThrow();
        assertThat(List.of(
                        Rows.value(wall, "Height"),
                        Rows.value(wall, "Opening 1 height"),
                        Rows.value(wall, "Opening 1 left")))
                .containsExactly(3.0, 1.1, 1.0);
    }

    static void assertLintels(Results results) {
        assertThat(results.schedules().get(0).members()).extracting(Member::id).containsExactly("L1", "L2");
        assertThat(results.calculations()
                        .flatMap(each ->
                                Stream.of("Span", "Point load").map(key -> Numbers.exact(Rows.value(each, key)))))
                .containsExactly("1.2", "5", "1.5", "5");
    }
}
