package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.wythe.Examples;
import org.wythe.Rows;
import org.wythe.engine.CsvResults;
import org.wythe.engine.Job;
import org.wythe.grid.Progress;

class ResultsWorkbookTest {

    @Test
    void twentyRerunsAddNoSheetsStylesOrNames() throws IOException {
        byte[] bytes = Examples.workbook(Examples.job("annex-as-printed"));
        List<Integer> first = counts(bytes);
        for (int run = 0; run < 20; run++) {
            Job job = Job.of("again.xlsx", bytes, "", Progress.NONE);
            assertThat(job.results().fingerprint())
                    .isEqualTo(Examples.job("annex-as-printed").results().fingerprint());
            bytes = Examples.workbook(job);
        }
        assertThat(counts(bytes)).isEqualTo(first);
    }

    @Test
    void aUsersOwnSummaryAndARenamedResultAreKept() throws IOException {
        XSSFWorkbook workbook = open(Examples.workbook(Examples.job("example")));
        workbook.setSheetName(workbook.getSheetIndex("Summary"), "Summary rev A");
        workbook.createSheet("SUMMARY").createRow(0).createCell(0).setCellValue("Mine");
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        XSSFWorkbook rerun = open(Examples.workbook(Job.of("mine.xlsx", out.toByteArray(), "", Progress.NONE)));
        assertThat(rerun.getSheet("SUMMARY").getRow(0).getCell(0).getStringCellValue())
                .isEqualTo("Mine");
        assertThat(rerun.getSheet("Summary rev A")).isNotNull();
        assertThat(rerun.getSheet("Summary (Wythe)")).isNotNull();
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        String id = "=SUM(A1)&\"<b>_x0041_\"";
        Job job = Job.of(
                "walls.csv",
                Rows.gardenWall().with("ID=" + id).csv().getBytes(StandardCharsets.UTF_8),
                "",
                Progress.NONE);
        XSSFWorkbook workbook = open(Examples.workbook(job));
        for (XSSFCell cell : List.of(
                workbook.getSheet("Walls").getRow(1).getCell(0),
                workbook.getSheet("Summary").getRow(4).getCell(1))) {
            assertThat(cell.getCellType()).isEqualTo(CellType.STRING);
            assertThat(cell.getStringCellValue()).isEqualTo(id);
        }
        StringWriter csv = new StringWriter();
        CsvResults.write(job.results(), csv);
        assertThat(csv.toString()).contains("Walls,\"'=SUM(A1)");
    }

    @Test
    void theWorkingRunsDownwardsWithLiveFormulasAndRepeatsItsHeaders() throws IOException {
        XSSFWorkbook workbook = workbookOf(Rows.gardenWall());
        XSSFSheet sheet = workbook.getSheet("Working by wall");
        assertThat(sheet.getRepeatingRows().getLastRow()).isEqualTo(2);
        assertThat(sheet).allMatch(row -> row.getLastCellNum() <= 6);
        valueOf(sheet, "Height of the wall").setCellValue(2);
        valueOf(sheet, "Design pressure").setCellFormula("9");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        // A cantilever: 9 kPa × (2 m)² / 2.
        assertThat(valueOf(sheet, "Design vertical bending moment").getNumericCellValue())
                .isCloseTo(18, within(1e-9));
        assertThat(valueOf(sheet, "Verdict").getStringCellValue()).isEqualTo("NON-SUITABLE");
    }

    @Test
    void aWallsWorkingEndsWithItsRemediesOrItsProviso() throws IOException {
        assertThat(valueOf(workbookOf(Rows.gardenWall().with("Find=remedy")).getSheet("Working by wall"), "Conclusion")
                        .getRow()
                        .getCell(2)
                        .toString())
                .startsWith("passes with any one of: Thickness");
        assertThat(valueOf(workbookOf(Rows.gardenWall().with("Height=0.9")).getSheet("Working by wall"), "Proviso")
                        .getRow()
                        .getCell(2)
                        .toString())
                .contains("bonded base");
    }

    @Test
    void unusedCellsAreListedOnTheKindsSheet() throws IOException {
        XSSFWorkbook workbook =
                workbookOf(Rows.gardenWall().with("Height=0.6|Level=Roof|Live load=4|Ignore=Live load"));
        List<String> texts = new ArrayList<>();
        workbook.getSheet("Walls results").forEach(row -> row.forEach(cell -> texts.add(cell.toString())));
        assertThat(texts)
                .containsSubsequence("Entered but not used", "Level", "Roof")
                .contains("Live load");
        assertThat(workbook.getSheet("Summary").getRow(4).getCell(7).toString()).contains("Live load left out");
    }

    private static XSSFWorkbook workbookOf(Rows wall) throws IOException {
        return open(
                Examples.workbook(Job.of("walls.csv", wall.csv().getBytes(StandardCharsets.UTF_8), "", Progress.NONE)));
    }

    private static Cell valueOf(XSSFSheet sheet, String step) {
        return StreamSupport.stream(sheet.spliterator(), false)
                .filter(row -> String.valueOf(row.getCell(0)).startsWith(step))
                .findFirst()
                .orElseThrow()
                .getCell(3);
    }

    private static List<Integer> counts(byte[] bytes) throws IOException {
        XSSFWorkbook workbook = open(bytes);
        return List.of(
                workbook.getNumberOfSheets(),
                workbook.getNumCellStyles(),
                workbook.getNumberOfFonts(),
                workbook.getNumberOfNames(),
                workbook.getStylesSource().getFills().size(),
                workbook.getStylesSource().getBorders().size());
    }

    private static XSSFWorkbook open(byte[] bytes) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(bytes));
    }
}
