package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Examples;
import org.wythe.Tools;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.grid.Progress;
import org.wythe.results.Results;
import org.wythe.workbook.read.InputFile;

/** Files as programs save them. */
class FileFormsTest {
    private static final String SHEET = "xl/worksheets/sheet1.xml";

    private final XSSFWorkbook workbook = Books.of("Lintels", "ID|Span|Point load", "L1|1.2|5", "L2|1.5|5");

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "UTF-8 @ , @",
                "UTF-8 @ ; @ \ufeff",
                "UTF-16LE @ '\t' @ \ufeff",
                "UTF-16BE @ | @",
                "windows-1252 @ ; @ 'sep=;\r\n'"
            })
    void csvInAnyUsualForm(String charset, String separator, String start) {
        String text = "ID~Description~Span~Point load\r\nL1~café~1.2~5\r\n\r\nL2~\"a~b\"~1.5~5\r\n"
                .replace("~", separator)
                .replace(".", separator.equals(";") ? "," : ".");
        Results results = read("lintels.csv", (Objects.toString(start, "") + text).getBytes(Charset.forName(charset)));
        LayoutsTest.assertLintels(results);
        assertThat(results.schedules().get(0).members().get(0).description()).isEqualTo("café");
    }

    @Test
    void anUnquotedDecimalCommaNeverShiftsAColumn() {
        assertThatThrownBy(() ->
                        read("lintels.csv", "ID,Span,Point load\nL1,1,2,\nL2,1.5,5".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("D2: This row has more cells");
    }

    @Test
    void dittoMarksAndOtherCodePagesAreRefused() {
        assertThatThrownBy(() -> read(
                        "lintels.csv",
                        "ID,Span,Wires,Description\nL1,1,6,\"\nL2,1,6,\"".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("ditto");
        assertThatThrownBy(() -> read("lintels.csv", "ID,Span\nСтена,1".getBytes(Charset.forName("windows-1251"))))
                .hasMessageContaining("CSV UTF-8");
    }

    @Test
    void aFormulaGivesItsSavedValueUnlessThatIsAPlaceholder() throws IOException {
        byte[] saved = Books.edited(Books.bytes(workbook), SHEET, "<v>1.5</v>", "<f>99</f><v>1.5</v>");
        LayoutsTest.assertLintels(read("saved.xlsx", saved));
        byte[] placeholder = Books.edited(Books.bytes(workbook), SHEET, "<v>5.0</v>", "<f>2+3</f><v>0</v>");
        LayoutsTest.assertLintels(read(
                "scripted.xlsx",
                Books.edited(placeholder, "xl/workbook.xml", "</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "0.0% @ 0.15 @ 15%",
                "0\"%\" @ 15 @ 15 %",
                "0.0\" ft\" @ 8.25 @ 8.25 ft",
                "0\\ \\m\\m @ 230 @ 230 mm",
                "#,##0.00_);(#,##0.00) @ 1234.567 @ 1234.567",
                "0\" days\" @ 3 @ 3",
                "0.0\" m\" @ 3 @ 3 m",
                "0.00E+00 @ 3 @ 3",
                "d-mmm @ 46024 @ 2026-01-02",
                "h:mm @ 0.0625 @ 01:30"
            })
    void aNumberIsWhatItsFormatShows(String format, double number, String text) throws IOException {
        format(1, 1, format, number);
        assertThat(InputFile.of("book.xlsx", Books.bytes(workbook), any -> true)
                        .sheets()
                        .get(0)
                        .grid()
                        .cell(1, 1)
                        .text())
                .isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"false, 46024", "true, 44562"})
    void anIdThatBecameADateIsReportedInEitherDateSystem(boolean since1904, double day) throws IOException {
        workbook.getCTWorkbook().getWorkbookPr().setDate1904(since1904);
        format(1, 0, "d-mmm", day);
        Results results = Books.results(workbook);
        assertThat(results.schedules().get(0).members().get(0).id()).isEqualTo("2026-01-02");
        assertThat(results.problems()).singleElement().asString().contains("This ID is a date");
    }

    @Test
    void anUnsavedFormulaSeesTheResultsSheetsToo() throws IOException {
        XSSFWorkbook results = new XSSFWorkbook(new ByteArrayInputStream(
                Examples.workbook(Job.of("book.xlsx", Books.bytes(workbook), "", Progress.NONE))));
        results.getSheet("Lintels").getRow(2).getCell(2).setCellFormula("'Wythe inputs'!C2");
        Books.forgetValues(results);
        LayoutsTest.assertLintels(Books.results(results));
    }

    @Test
    void aHeavilyStyledWorkbookIsNoZipBomb() throws IOException {
        String style = "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>";
        byte[] styled =
                Books.edited(Books.bytes(workbook), "xl/styles.xml", "</cellXfs>", style.repeat(40_000) + "</cellXfs>");
        assertThatThrownBy(() -> new XSSFWorkbook(new ByteArrayInputStream(styled)))
                .hasMessageContaining("Zip bomb");
        LayoutsTest.assertLintels(
                read("again.xlsx", Examples.workbook(Job.of("styled.xlsx", styled, "", Progress.NONE))));
    }

    @Test
    void aWorkbookSavedByLibreOfficeIsTheSame(@TempDir Path folder) throws Exception {
        Path saved = Tools.convert(folder, "xlsx", List.of(Path.of("workbooks", "example.xlsx")))
                .resolve("example.xlsx");
        assertThat(JsonResults.bytes(Job.of(saved, "", Progress.NONE).results()))
                .isEqualTo(JsonResults.bytes(Examples.job("example").results()));
    }

    @Test
    void otherFormatsSayHowToSaveThem() throws IOException {
        ByteArrayOutputStream container = new ByteArrayOutputStream();
        new POIFSFileSystem().writeFilesystem(container);
        assertThatThrownBy(() -> read("locked.xlsx", container.toByteArray()))
                .hasMessageContaining("without a password");
        for (String name : List.of("free.ods", "binary.xlsb")) {
            assertThatThrownBy(() -> read(name, container.toByteArray())).hasMessageContaining("Save it as .xlsx");
        }
    }

    private void format(int row, int column, String format, double number) {
        XSSFCellStyle style = workbook.createCellStyle();
        style.setDataFormat(workbook.createDataFormat().getFormat(format));
        workbook.getSheetAt(0).getRow(row).getCell(column).setCellValue(number);
        workbook.getSheetAt(0).getRow(row).getCell(column).setCellStyle(style);
    }

    private static Results read(String name, byte[] bytes) {
        return Job.of(name, bytes, "", Progress.NONE).results();
    }
}
