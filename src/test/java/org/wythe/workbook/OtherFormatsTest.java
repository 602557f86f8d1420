package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Examples;
import org.wythe.Rows;
import org.wythe.Tools;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;

/** Older, stricter and looser files than Excel's usual one. The results of each are valid input again. */
class OtherFormatsTest {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    private static final String BOOK = "xl/workbook.xml";
    private static final String BOOK_RELATIONS = "xl/_rels/workbook.xml.rels";

    private final Map<String, String> parts;

    OtherFormatsTest() throws IOException {
        parts = Books.parts(Books.bytes(Books.of("Lintels", "ID|Span|Point load", "L1|1.2|5", "L2|1.5|=2+3")));
    }

    @Test
    void anXlsFileIsReadWithItsFormatsFontsAndFormulas() throws IOException {
        HSSFWorkbook old = new HSSFWorkbook();
        HSSFSheet sheet = (HSSFSheet)
                Books.add(old, Rows.grid("Lintels", "Title", "ID|Span|Point load", "L1|1200|5", "L2|1.5|=C3"));
        sheet.addMergedRegion(CellRangeAddress.valueOf("A1:C1"));
        HSSFCellStyle millimetres = old.createCellStyle();
        millimetres.setDataFormat(old.createDataFormat().getFormat("0\" mm\""));
        sheet.getRow(2).getCell(1).setCellStyle(millimetres);
        HSSFFont struck = old.createFont();
        struck.setStrikeout(true);
        HSSFRichTextString amended = new HSSFRichTextString("11.5");
        amended.applyFont(0, 1, struck);
        sheet.getRow(3).getCell(1).setCellValue(amended);
        sheet.setColumnHidden(2, true);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        old.write(bytes);
        Job job = Job.of("old.xls", bytes.toByteArray(), "", Progress.NONE);
        assertThat(job.results().problems()).extracting(Problem::place).containsExactly("Lintels!C2", "Lintels!B4");
        assertThat(job.input().canHoldResults()).isFalse();
        assertThat(open(written(job)).getSheet("Lintels").getRow(3).getCell(2).getCellFormula())
                .isEqualTo("C3");
    }

    @Test
    void anXlsFileSavedByLibreOfficeIsTheSame(@TempDir Path folder) throws Exception {
        Path saved = Tools.convert(folder, "xls", List.of(Path.of("workbooks", "example.xlsx")))
                .resolve("example.xls");
        assertThat(JsonResults.bytes(Job.of(saved, "", Progress.NONE).results()))
                .isEqualTo(JsonResults.bytes(Examples.job("example").results()));
    }

    @Test
    void aStrictFileGivesAnOrdinaryOne() throws IOException {
        String strict = "http://purl.oclc.org/ooxml/";
        parts.replaceAll((name, xml) -> xml.replace(SCHEMAS + "spreadsheetml/2006/", strict + "spreadsheetml/")
                .replace(SCHEMAS + "officeDocument/2006/", strict + "officeDocument/")
                .replace("/extended-properties", "/extendedProperties")
                .replace("<workbook ", "<workbook conformance=\"strict\" "));
        byte[] results = written(job());
        assertThat(Books.parts(results).values()).noneMatch(xml -> xml.contains("purl.oclc") || xml.contains("strict"));
        assertThat(open(results).getSheet("Summary")).isNotNull();
    }

    @ParameterizedTest
    @CsvSource({"lintels.txt, UTF-16", "LINTELS.TXT, windows-1252", "lintels.xls, UTF-8"})
    void textWithTabsIsASchedule(String name, String charset) throws IOException {
        String text = "Lintels, level 1\r\nMark\tSpan\tPoint load\r\nL1\t1,2\t5\r\nL2\t1,5\t5\r\n";
        written(Job.of(name, text.getBytes(charset), "", Progress.NONE));
    }

    @Test
    void aWebPageUnderAnotherNameSaysHowToSaveIt() {
        assertThatThrownBy(() -> Job.of("a.xls", "<html>".getBytes(StandardCharsets.UTF_8), "", Progress.NONE))
                .hasMessageContaining("save it as an Excel Workbook");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {RELATIONS + "/dialogsheet", "http://schemas.microsoft.com/office/2006/relationships/xlMacrosheet"
            })
    void dialogMacroAndModuleSheetsKeepTheirPlaces(String type) throws IOException {
        edit(
                BOOK,
                "<sheets>",
                "<sheets><sheet name=\"Module1\" sheetId=\"2\" state=\"veryHidden\" r:id=\"\"/>"
                        + "<sheet name=\"Old\" sheetId=\"3\" r:id=\"rId9\"/>");
        edit(
                BOOK_RELATIONS,
                "</Rel",
                "<Relationship Id=\"rId9\" Type=\"" + type + "\" Target=\"old/sheet1.xml\"/></Rel");
        parts.put("xl/old/sheet1.xml", "<kept/>");
        Map<String, String> results = Books.parts(written(Job.of("b.xlsm", written(job()), "", Progress.NONE)));
        assertThat(results).containsEntry("xl/old/sheet1.xml", "<kept/>");
        assertThat(results.get(BOOK_RELATIONS)).containsOnlyOnce(type);
        assertThat(results.get(BOOK))
                .containsSubsequence("Module1", ":id=\"\"", "Old", "Lintels", "Summary")
                .containsPattern("localSheetId=\"3\"[^>]*>\"Summary\"")
                .doesNotContain("Summary (");
        assertThat(results.toString()).doesNotContain("wythemodule");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            value = {
                "core @ </cp:coreProperties> @ <dc:title xml:lang='en'>A</dc:title></cp:coreProperties>",
                "core @ </cp:coreProperties> @ <cp:lastPrinted>last Tuesday</cp:lastPrinted></cp:coreProperties>",
                "core @ </cp:coreProperties> @ <dcterms:issued>2024</dcterms:issued></cp:coreProperties>",
                "app @ xmlns= @ xmlns:other=",
                "app @ </Properties> @ <TotalTime>long</TotalTime></Properties>"
            })
    void looseDocumentPropertiesStopNothing(String part, String old, String loose) throws IOException {
        edit("docProps/" + part + ".xml", old, loose);
        assertThat(Books.parts(written(job()))).containsEntry("docProps/core.xml", parts.get("docProps/core.xml"));
    }

    @Test
    void aFullListOfFormatsGetsNoLonger() throws IOException {
        Job job = Job.of(Path.of("test-data", "files", "number-formats-246.xlsx"), "", Progress.NONE);
        assertThat(open(Examples.workbook(job)).getStylesSource().getNumDataFormats())
                .isEqualTo(246);
    }

    @Test
    void aFontsElementsAreInTheOrderOfTheSchema() throws IOException {
        assertThat(Books.parts(written(job())).get("xl/styles.xml"))
                .containsPattern("<font><b [^>]*/><sz [^>]*/><color [^>]*/><name ")
                .doesNotContain("<font><name");
    }

    @Test
    void errorsAndEmptyTextAmongTheInputsAreNoChange(@TempDir Path folder) throws Exception {
        XSSFWorkbook workbook = Books.of("Lintels", "ID|Span|Point load|Cost", "L1|1.2|5|=1/0", "L2|1.5|5|=\"\"");
        XSSFWorkbook results = open(written(Job.of("a.xlsx", Books.bytes(workbook), "", Progress.NONE)));
        Books.forgetValues(results);
        Path file = Files.write(folder.resolve("same.xlsx"), Books.bytes(results));
        XSSFWorkbook saved = open(
                Files.readAllBytes(Tools.convert(folder, "xlsx", List.of(file)).resolve("same.xlsx")));
        assertThat(saved.getSheet("Summary").getRow(2).getCell(0).getStringCellValue())
                .isEmpty();
    }

    private void edit(String part, String old, String replacement) {
        assertThat(parts.get(part)).contains(old);
        parts.put(part, parts.get(part).replace(old, replacement));
    }

    private Job job() throws IOException {
        return Job.of("book.xlsx", Books.zip(parts), "", Progress.NONE);
    }

    private static byte[] written(Job job) throws IOException {
        LayoutsTest.assertLintels(job.results());
        byte[] results = Examples.workbook(job);
        LayoutsTest.assertLintels(
                Job.of("again.xlsx", results, "", Progress.NONE).results());
        return results;
    }

    private static XSSFWorkbook open(byte[] bytes) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(bytes));
    }
}
