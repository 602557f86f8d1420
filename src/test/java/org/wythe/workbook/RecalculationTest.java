package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.Examples;
import org.wythe.Tools;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.read.InputSheet;

/** LibreOffice works the live formulas from scratch, and must get what the engine got. */
class RecalculationTest {
    @TempDir
    Path folder;

    @Test
    void everyFormulaComesToTheEnginesValue() throws Exception {
        Tools.require("soffice");
        List<Job> jobs =
                new ArrayList<>(Resources.EXAMPLES.stream().map(Examples::job).toList());
        jobs.addAll(Examples.everyBranch());
        List<Path> files = new ArrayList<>();
        for (Job job : jobs) {
            assertThat(job.results().problems()).isEmpty();
            files.add(stripped(open(Examples.workbook(job)), files.size() + ".xlsx"));
        }
        Path converted = Tools.convert(folder, "xlsx", files);
        for (int i = 0; i < jobs.size(); i++) {
            XSSFWorkbook ours = open(Examples.workbook(jobs.get(i)));
            XSSFWorkbook theirs = open(Files.readAllBytes(converted.resolve(i + ".xlsx")));
            assertThat(Books.formulas(ours)).hasSizeGreaterThan(30);
            for (XSSFCell cell : Books.formulas(ours)) {
                XSSFCell other = theirs.getSheet(cell.getSheet().getSheetName())
                        .getRow(cell.getRowIndex())
                        .getCell(cell.getColumnIndex());
                String where = jobs.get(i).input().name() + " " + cell.getReference() + " " + cell.getCellFormula();
                if (cell.getCachedFormulaResultType() == CellType.NUMERIC) {
                    double value = cell.getNumericCellValue();
                    assertThat(other.getNumericCellValue())
                            .as(where)
                            .isCloseTo(value, within(1e-9 * Math.abs(value) + 1e-15));
                } else {
                    assertThat(other.getStringCellValue()).as(where).isEqualTo(cell.getStringCellValue());
                }
            }
        }
    }

    @Test
    void theSummaryNoticesAChangedOrAddedInput() throws Exception {
        Tools.require("soffice");
        XSSFWorkbook changed = open(Examples.workbook(Examples.job("example")));
        changed.getSheet("Walls").getRow(1).getCell(5).setCellValue(3.01);
        XSSFWorkbook added = open(Examples.workbook(Examples.job("example")));
        added.getSheet("Walls").createRow(20).createCell(0).setCellValue("Wall 6");
        Path converted = Tools.convert(
                folder, "xlsx", List.of(stripped(changed, "changed.xlsx"), stripped(added, "added.xlsx")));
        for (String name : List.of("changed.xlsx", "added.xlsx")) {
            byte[] saved = Files.readAllBytes(converted.resolve(name));
            assertThat(open(saved).getSheet("Summary").getRow(2).getCell(0).getStringCellValue())
                    .isEqualTo("Inputs changed: run again");
            assertThat(InputFile.of(name, saved, sheet -> true).sheets())
                    .extracting(InputSheet::name)
                    .containsExactly("Project", "Sites", "Masonry", "Walls");
        }
    }

    private static XSSFWorkbook open(byte[] bytes) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(bytes));
    }

    private Path stripped(XSSFWorkbook workbook, String name) throws IOException {
        Books.forgetValues(workbook);
        return Files.write(folder.resolve(name), Books.bytes(workbook));
    }
}
