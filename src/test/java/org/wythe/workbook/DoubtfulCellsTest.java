package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;
import org.wythe.engine.Job;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.results.Results;

/** Cells that may not hold what they seem to. The live loads of two walls are in C2 and C3. */
class DoubtfulCellsTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";
    private static final String HEADERS = "ID|Description|Live load|Support|Height|Thickness (mm)|Wind pressure (kPa)"
            + "|Unit type|Mortar class|Unit strength (MPa)|Density (kg/m3)";
    private static final String REST = "|vertical span|2.7|230|0.5|clay|M3|20|2000";

    private final XSSFWorkbook workbook = Books.of("Walls", HEADERS, "W1||7" + REST, "W2||12" + REST);

    /** A pound is 4.448222 N, a foot 0.3048 m and a tonne 9.81 kN. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "0.0\" kip/ft\" @ 175.127 @",
                "0\" kips per foot\" @ 175.127 @",
                "General\" t/m\" @ 117.72 @",
                "0\\ \\t\\/\\m;[Red]\\-0\\ \\t\\/\\m;\"-\" @ 117.72 @",
                "0.0 [$klf] @ 175.127 @",
                "\"klf \"0.0 @ 175.127 @",
                "\"Q = \"0.0\" plf (max)\" @ 0.175 @",
                "_-* #,##0.00_-;\\-* #,##0.00_-;_-* \"-\"??_- @ 12 @",
                "# ?/8 @ 12 @",
                "0.0\" ton/yd\" @ @ not a unit that Wythe knows",
                "0.0\" k\" @ @ not a unit that Wythe knows",
                "0\"000\" @ @ not a unit that Wythe knows",
                "0.0\" x10³\" @ @ not a unit that Wythe knows",
                "0.0\" kPa\" @ @ cannot be read as a number",
                "#,##0, @ @ shows another number",
                "0.00,,\" MN/m\" @ @ shows another number",
                "0\\.0 @ @ shows another number",
                "[>10]0\" t/m\";0\" kN/m\" @ @ shows another number"
            })
    void aFormatsUnitIsAppliedOrRefused(String format, Double load, String cause) throws IOException {
        style(cell(2, 2)).setDataFormat(workbook.createDataFormat().getFormat(format));
        assertSecond(Books.results(workbook), load, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "All loads in kip/ft @ or 12 klf",
                "Loads in tonnes per metre run @ or 12 t/m",
                "Wall schedule (klf) @ or 12 klf",
                "Units: m, mm, t/m @ or 12 t/m",
                "Loads t/m @ or 12 t/m",
                "All loads are in kips @ not one of its units",
                "Loads in t/ft @ not one of its units",
                "Level 2 (loads in tons) @ not one of its units",
                "All loads in quintals. @ not one of its units",
                "Loads x 10 @ not one of its units",
                "Imperial units @ not one of its units",
                "All loads in kN/m, dimensions in mm @",
                "Loads in kN and kPa @",
                "Loads in accordance with AS/NZS 1170.1 @",
                "Revised loads in red @",
                "Block (T), N/A and w/c 3 May @",
                "Live loads include 2 t/m from the crane @"
            })
    void aTitlesUnitIsNeverPassedOver(String title, String cause) throws IOException {
        Results results = Books.results(Books.of("Walls", title, HEADERS, "W1||0" + REST, "W2||12" + REST));
        assertSecond(results, cause == null ? 12.0 : null, cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "<r><rPr><strike/></rPr><t>3</t></r><r><t>15</t></r> @ 15 @ Part of this cell is struck",
                "<r><t>15</t></r><r><rPr><strike val='true'/></rPr><t> 30</t></r> @ 15 @ Part of this cell is struck",
                "<r><rPr><strike val='0'/></rPr><t>1</t></r><r><t>5</t></r> @ 15 @",
                "<r><rPr><strike/></rPr><t>15</t></r> @ 15 @ This cell is struck",
                "<r><t>1</t></r><r><rPr><strike/></rPr><t>2</t></r><r><t>0</t></r> @ @ within this number",
                "<r><t>10</t></r><r><rPr><vertAlign val='superscript'/></rPr><t>2</t></r> @ @ \"10²\"",
                "<r><rPr><vertAlign val='superscript'/></rPr><t>1</t></r><r><t>5</t></r> @ @ \"¹5\"",
                "<r><t>1.</t></r><r><rPr><vertAlign val='subscript'/></rPr><t>5</t></r> @ @ \"1.₅\""
            })
    void struckAndRaisedFiguresNeverJoinANumber(String runs, Double load, String cause) throws IOException {
        assertSecond(
                edited("", "<c r=\"C2\"><v>7</v></c>", "<c r='C3' t='inlineStr'><is>" + runs + "</is></c>"),
                load,
                cause);
    }

    @Test
    void aLabelOnANumberStoredAsTextIsRefused() throws IOException {
        cell(2, 2).setCellValue("12");
        style(cell(2, 2)).setDataFormat(workbook.createDataFormat().getFormat("@\" klf\""));
        assertSecond(Books.results(workbook), null, "its format adds a label");
    }

    @Test
    void theFirstRunOfASharedTextHasItsCellsFont() throws IOException {
        XSSFFont struck = workbook.createFont();
        struck.setStrikeout(true);
        cell(2, 2).setCellValue("runs");
        style(cell(2, 2)).setFont(struck);
        byte[] bytes = Books.edited(
                Books.bytes(workbook),
                "xl/sharedStrings.xml",
                "<t>runs</t>",
                "<r><t>3</t></r><r><rPr><b/></rPr><t>15</t></r>");
        assertSecond(read(bytes), 15.0, "Part of this cell is struck");
    }

    /** The sheet Loads holds 5 and 120. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "fullCalcOnLoad='1' @ <f t='array' ref='C2:C3'>Loads!A1:A2</f><v>0</v> @ <v>0</v> @ 120 @",
                "calcId='1' @ <f t='array' ref='C2:C3'>Loads!A1:A2*2</f><v>0</v> @ <v>0</v> @ 240 @",
                "calcId='1' @ <f t='array' ref='C2:C3'>Loads!A1:A2</f><v>5</v> @ @ 120 @",
                "calcId='1' @ <f t='array' ref='C2:C3'>_xlfn._xlws.SORT(Loads!A1:A2)</f><v>5</v> @ @ @ no saved value",
                "calcId='1' @ <f t='array' ref='C2:C3'>_xlfn._xlws.SORT(Loads!A1:A2)</f><v>5</v> @ <v>0</v> @ 0 @",
                "fullCalcOnLoad='1' @ <f t='array' ref='C2:C3'>ODD1(2)</f><v>0</v> @ <v>0</v> @ @ no saved value",
                "fullCalcOnLoad='1' @ <f t='array' ref='C2'>Loads!A1:A2</f><v>0</v> @ @ @ no saved value",
                "@ <v>7</v> @ <f>Loads!A2</f><v>0</v> @ 120 @",
                "@ <v>7</v> @ <f>ODD1(2)</f><v>0</v> @ 0 @ as a script leaves",
                "calcId='1' @ <v>7</v> @ <f>Loads!A2</f><v>12</v> @ 12 @",
                "fullCalcOnLoad='true' @ <v>7</v> @ <f>Loads!A2</f><v>120</v> @ 120 @",
                "fullCalcOnLoad='1' @ <f>Loads!A2</f><v>12</v> @ <f>C2/2</f><v>6</v> @ 60 @ which was used",
                "fullCalcOnLoad='1' @ <v>7</v> @ <f>ODD1(2)</f><v>12</v> @ @ cannot work out",
                "forceFullCalc='1' @ <v>7</v> @ <f>Loads!A2</f><v>12</v> @ 120 @ which was used",
                "calcMode='manual' @ <v>7</v> @ <f>Loads!A2</f><v>120</v> @ 120 @ may be old",
                "calcMode='manual' @ <v>7</v> @ <f>ODD1(2)</f><v>12</v> @ 12 @ may be old",
                "calcCompleted='0' @ <v>7</v> @ <f>Loads!A2</f><v>12</v> @ @ works out as \"120\""
            })
    void aSavedValueIsTrustedOnlyAsFarAsItsFileSays(
            String calculation, String first, String second, Double load, String cause) throws IOException {
        Books.add(workbook, Rows.grid("Loads", "5", "120"));
        assertSecond(
                edited(
                        calculation == null ? "" : "<calcPr " + calculation + "/>",
                        "<c r='C2' cm='1'>" + first + "</c>",
                        second == null ? "" : "<c r='C3'>" + second + "</c>"),
                load,
                cause);
    }

    @Test
    void aFormulaDoesNotTakeAnUnspiltArrayForBlanks() throws IOException {
        Books.add(workbook, Rows.grid("Loads", "5|=A1:A2", "120"));
        cell(2, 2).setCellFormula("Loads!B2");
        byte[] bytes = Books.edited(Books.bytes(workbook), "xl/worksheets/sheet2.xml", "<f>", "<f t='array' ref='B1'>");
        bytes = Books.edited(bytes, "xl/worksheets/sheet2.xml", "r=\"B1\"", "r='B1' cm='1'");
        assertSecond(read(Books.edited(bytes, SHEET, "<v>12.0</v>", "")), null, "#N/A");
    }

    @Test
    void whatIsHiddenOrStruckOnASharedRowIsReportedToo() throws IOException {
        XSSFWorkbook book = Books.of("Lintels", "ID|Span|Masonry", "L1|1.2|stone");
        Books.add(book, Rows.grid("Masonry", "Name|Density|Thickness", "stone|2000|450"))
                .setColumnWidth(1, 0);
        XSSFFont struck = book.createFont();
        struck.setStrikeout(true);
        style(book.getSheetAt(1).getRow(1).getCell(2)).setFont(struck);
        assertThat(Books.results(book)
                        .calculations()
                        .findFirst()
                        .orElseThrow()
                        .notes()
                        .toString())
                .contains("Masonry!B1", "is hidden", "Masonry!C2", "struck through");
    }

    @ParameterizedTest
    @CsvSource({"000, 7, 007", "\"W\"0, 7, W7", "0.0, 2, 2.0", "General, 1.1, 1.1"})
    void anIdIsAsItIsShown(String format, double number, String id) throws IOException {
        cell(1, 0).setCellValue(number);
        style(cell(1, 0)).setDataFormat(workbook.createDataFormat().getFormat(format));
        Results results = Books.results(workbook);
        assertThat(results.schedules().get(0).members().get(0).id()).isEqualTo(id);
        assertThat(results.problems()).isEmpty();
    }

    /** It has a load and at most a warning, or no load and an error. */
    private static void assertSecond(Results results, Double load, String cause) {
        Calculation wall = results.calculations().toList().get(1);
        if (load == null) {
            assertThat(wall.verdict()).isEqualTo(Verdict.ERROR);
            assertThat(results.problems())
                    .filteredOn(Problem::isError)
                    .asString()
                    .contains(cause);
            return;
        }
        assertThat(Rows.value(wall, "Live load")).isCloseTo(load, within(0.001));
        assertThat(results.problems()).asString().contains(Objects.toString(cause, "[]"));
    }

    private Results edited(String calculation, String first, String second) throws IOException {
        byte[] bytes = Books.edited(Books.bytes(workbook), "xl/workbook.xml", "</sheets>", "</sheets>" + calculation);
        Map<String, String> parts = Books.parts(bytes);
        parts.put(
                SHEET,
                parts.get(SHEET).replaceFirst("<c r=\"C2\".*?</c>", first).replaceFirst("<c r=\"C3\".*?</c>", second));
        return read(Books.zip(parts));
    }

    private static Results read(byte[] bytes) {
        return Job.of("book.xlsx", bytes, "", Progress.NONE).results();
    }

    private XSSFCell cell(int row, int column) {
        return workbook.getSheetAt(0).getRow(row).getCell(column);
    }

    private static XSSFCellStyle style(XSSFCell cell) {
        XSSFCellStyle style = cell.getSheet().getWorkbook().createCellStyle();
        cell.setCellStyle(style);
        return style;
    }
}
