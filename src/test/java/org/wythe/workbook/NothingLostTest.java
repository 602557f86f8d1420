package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.poi.ss.SpreadsheetVersion;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.AreaReference;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.Examples;
import org.wythe.Rows;
import org.wythe.Tools;
import org.wythe.cli.Invocation;
import org.wythe.cli.Main;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Progress;

class NothingLostTest {
    @Test
    void everyPartOfTheUsersSurvivesTwoRunsByteForByte() throws Exception {
        byte[] before = furnished();
        byte[] after = Examples.workbook(
                Job.of("b.xlsm", Examples.workbook(Job.of("a.xlsm", before, "", Progress.NONE)), "", Progress.NONE));
        Map<String, String> was = Books.parts(before);
        Map<String, String> now = Books.parts(after);
        assertThat(String.join(" ", was.keySet()))
                .contains("charts/", "media/", "comments", "tables/", "vbaProject.bin", "vmlDrawing");
        List<String> structure = List.of(
                "[Content_Types].xml",
                "_rels/.rels",
                "docProps/app.xml",
                "xl/workbook.xml",
                "xl/_rels/workbook.xml.rels",
                "xl/styles.xml");
        was.forEach((part, content) -> {
            if (structure.contains(part)) {
                Pattern.compile("(PartName|Extension|ContentType|Target|formatCode)=\"[^\"]*\"")
                        .matcher(content)
                        .results()
                        .forEach(found -> assertThat(now.get(part)).contains(found.group()));
            } else {
                assertThat(now.get(part)).as(part).isEqualTo(content.replace(" tabSelected=\"true\"", ""));
            }
        });
        XSSFWorkbook reopened = new XSSFWorkbook(new ByteArrayInputStream(after));
        assertThat(reopened.getName("Loads").getRefersToFormula()).isEqualTo("Walls!$A$1:$B$2");
        assertThat(reopened.getName("Local").getSheetName()).isEqualTo("Fees");
        assertThat(reopened.getSheet("Walls").getDataValidations()).isNotEmpty();
        assertThat(reopened.isMacroEnabled()).isTrue();
        assertThat(reopened)
                .filteredOn(sheet -> sheet.isSelected())
                .extracting(sheet -> sheet.getSheetName())
                .containsExactly("Summary");
    }

    @Test
    void aFullDiskLeavesTheOldFileWhole(@TempDir Path folder) throws IOException {
        Path old = Files.writeString(folder.resolve("walls.pdf"), "old");
        assertThatThrownBy(() -> SafeFiles.draft(old, out -> {
                    out.write(new byte[1 << 20]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(BadInput.class)
                .hasMessageContaining("disk has room");
        assertThat(old).hasContent("old");
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void anOutputThatCannotBeReplacedLeavesTheOtherAsItWas(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("walls.xlsx"), Resources.example("stone"));
        Files.createDirectories(folder.resolve("walls.pdf").resolve("in the way"));
        assertThat(Invocation.of("run", file, "--in-place", "--detail", "summary")
                        .status())
                .isEqualTo(2);
        assertThat(file).hasBinaryContent(Resources.example("stone"));
    }

    @Test
    @Timeout(120)
    void aRunThatIsKilledLeavesTheOldFilesWhole(@TempDir Path folder) throws Exception {
        Path file = Files.write(folder.resolve("walls.xlsx"), Resources.example("example"));
        Path pack = Files.writeString(folder.resolve("walls.pdf"), "old");
        Process run =
                new ProcessBuilder(Tools.java(512, Main.class, "run", file, "--in-place", "--detail", "full")).start();
        while (run.isAlive() && folder.toFile().list().length == 2) {
            Thread.sleep(2);
        }
        assertThat(run.destroyForcibly().waitFor()).isNotZero();
        assertThat(file).hasBinaryContent(Resources.example("example"));
        assertThat(pack).hasContent("old");
    }

    /** The example, which has comments and validation, with a chart, a picture, a table, names and macros. */
    private static byte[] furnished() throws Exception {
        XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(Resources.example("example")));
        XSSFSheet fees = (XSSFSheet) Books.add(workbook, Rows.grid("Fees", "Item|Cost", "Survey|=2*300"));
        fees.createTable(new AreaReference("A1:B2", SpreadsheetVersion.EXCEL2007));
        fees.createDrawingPatriarch()
                .createChart(new XSSFClientAnchor(0, 0, 0, 0, 4, 1, 9, 9))
                .setTitleText("Fees");
        workbook.getSheet("Walls")
                .createDrawingPatriarch()
                .createPicture(
                        new XSSFClientAnchor(0, 0, 0, 0, 4, 20, 9, 29),
                        workbook.addPicture(
                                Files.readAllBytes(Path.of("docs/images/report-page.png")), Workbook.PICTURE_TYPE_PNG));
        workbook.createName().setNameName("Loads");
        workbook.getName("Loads").setRefersToFormula("Walls!$A$1:$B$2");
        XSSFName local = workbook.createName();
        local.setSheetIndex(workbook.getSheetIndex(fees));
        local.setNameName("Local");
        local.setRefersToFormula("Fees!$B$2");
        workbook.setVBAProject(new ByteArrayInputStream("stands for the macros".getBytes(StandardCharsets.UTF_8)));
        return Books.bytes(workbook);
    }
}
