package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Examples;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;
import org.wythe.engine.Job;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.results.Member;
import org.wythe.results.Project;
import org.wythe.results.Results;

/** The ordinary but awkward files in test-data/files. Most hold a wall W1 that stands and a wall W3 that is crushed. */
class AwkwardFilesTest {
    @ParameterizedTest
    @CsvSource({
        "array-empty.xlsx, 0",
        "stale-full-calc.xlsx, 1",
        "dropped-transposed-sheet.xlsx, 0",
        "dropped-table-above.xlsx, 0",
        "dropped-headers-row-55.xlsx, 0",
        "header-Qk.csv, 0",
        "second-sheet-Mark.xlsx, 0",
        "Flood street walls.csv, 1",
        "merged-title.xlsx, 0",
        "number-formats-246.xlsx, 0",
        "empty-shared-string.xlsx, 0",
        "dialog-sheet.xlsx, 0",
        "core-date-no-type.xlsx, 0",
        "revit-groups.csv, 2",
        "empty-styles.xlsx, 0",
        "own-columns.csv, 0"
    })
    void bothWallsAreReadAndWrittenOut(String file, int warnings) throws IOException {
        Job job = job(file);
        assertThat(job.results().problems()).hasSize(warnings).noneMatch(Problem::isError);
        Job again = Job.of("results.xlsx", Examples.workbook(job), "", Progress.NONE);
        for (Results results : List.of(job.results(), again.results())) {
            assertThat(results.calculations()).hasSize(2);
            assertThat(wall(results, "W1").utilisation()).isCloseTo(0.28, within(0.01));
            assertThat(wall(results, "W3").utilisation()).isCloseTo(1.48, within(0.01));
            assertThat(wall(results, "W3").verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "format-unit-klf.xlsx, W3, Live load, 175.127",
        "struck-part.xlsx, W2, Dead load, 1",
        "header-Gk.csv, W1, Dead load, 500",
        "header-Wind-load.csv, W1, p_N, 3"
    })
    void aWallFailsUnderTheLoadThatIsShown(String file, String id, String key, double value) {
        Calculation wall = wall(job(file).results(), id);
        assertThat(Rows.value(wall, key)).isCloseTo(value, within(0.001));
        assertThat(wall.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "stale-manual-calc.xlsx, true, Walls!H3, 'saved as \"12\", but works out as \"120\"'",
        "title-unit-t-per-m.xlsx, true, Walls!H4, may be 12 kN/m or 12 t/m",
        "format-scaled.xlsx, true, Walls!G2, shows another number",
        "struck-cell.xlsx, false, Walls!G2, struck through",
        "hidden-column.xlsx, false, Walls!G1, Dead load is hidden"
    })
    void aDoubtfulCellIsNamed(String file, boolean isError, String place, String cause) {
        assertThat(job(file).results().problems())
                .anyMatch(problem -> problem.isError() == isError
                        && problem.place().equals(place)
                        && problem.message().contains(cause));
    }

    @Test
    void namesAreAsTheSheetShowsThem() {
        assertThat(job("id-format.xlsx").results().schedules().get(0).members())
                .extracting(Member::id)
                .containsExactly("1.09", "1.10");
        Project project = job("project-merged-labels.xlsx").results().project();
        assertThat(project.get(Project.Field.PROJECT)).isEqualTo("Garden walls");
        assertThat(project.status()).isEqualTo("FOR APPROVAL");
    }

    @Test
    void noFormulaIsTooLongForExcel() throws IOException {
        XSSFWorkbook results = written("sheets-65.xlsx");
        assertThat(results.getSheet("Summary").getRow(2).getCell(0).getCellFormula())
                .contains("Inputs changed");
        assertThat(Books.formulas(results))
                .allMatch(cell -> cell.getCellFormula().length() <= 8192);
    }

    @Test
    void aFileWithNoStylesKeepsItsLook() throws IOException {
        XSSFCellStyle style = written("empty-styles.xlsx")
                .getSheet("Walls")
                .getRow(1)
                .getCell(0)
                .getCellStyle();
        assertThat(style.getFont().getFontHeightInPoints()).isEqualTo((short) 11);
        assertThat(style.getFont().getBold()).isFalse();
        assertThat(style.getFillPattern()).hasToString("NO_FILL");
        assertThat(style.getBorderTop()).hasToString("NONE");
    }

    private static XSSFWorkbook written(String file) throws IOException {
        return new XSSFWorkbook(new ByteArrayInputStream(Examples.workbook(job(file))));
    }

    private static Job job(String file) {
        return Job.of(Path.of("test-data", "files", file), "", Progress.NONE);
    }

    private static Calculation wall(Results results, String id) {
        return results.schedules().get(0).members().stream()
                .filter(wall -> wall.id().equals(id))
                .findFirst()
                .orElseThrow()
                .governing()
                .calculation();
    }
}
