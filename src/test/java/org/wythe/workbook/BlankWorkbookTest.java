package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;
import org.wythe.cli.Invocation;
import org.wythe.engine.Calculator;
import org.wythe.engine.Job;
import org.wythe.engine.Kinds;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.host.Offer;
import org.wythe.results.Results;
import org.wythe.workbook.tabs.BlankJob;
import org.wythe.workbook.tabs.BlankTabs;
import org.wythe.workbook.tabs.Content;
import org.wythe.workbook.tabs.FormTab;
import org.wythe.workbook.tabs.Look;
import org.wythe.workbook.xlsx.InputBook;

class BlankWorkbookTest {
    @TempDir
    Path folder;

    static Stream<Object[]> offers() {
        return Offer.all().stream()
                .flatMap(offer -> offer.schedules().stream().map(each -> new Object[] {offer.code(), each.kind()}));
    }

    /** A new kind fails this until it has a file in the resources' forms folder. */
    @ParameterizedTest
    @MethodSource("offers")
    void eachSampleWorksAndIsKnownForOne(String code, String kind) throws IOException {
        Results results = checked(code, List.of(kind), book -> {});
        assertThat(results.problems()).extracting(Problem::place).containsExactly(kind + "!A2");
        assertThat(results.calculations()).singleElement().satisfies(sample -> {
            assertThat(sample.verdict()).as(sample.reason()).isEqualTo(Verdict.SUITABLE);
            assertThat(sample.caveats()).contains("sample wall");
        });
    }

    @Test
    void theWholeWorkbookHasAWorkingSampleOfEveryKind() throws IOException {
        assertThat(checked("", List.of(), book -> {}).calculations().map(Calculation::verdict))
                .hasSameSizeAs(Kinds.ALL)
                .containsOnly(Verdict.SUITABLE);
    }

    @ParameterizedTest
    @MethodSource("offers")
    void requiredColumnsComeFirstAndEachLoadSaysWhetherItIsFactored(String code, String kind) {
        FormTab schedule =
                BlankTabs.of(BlankJob.of(Kinds.ALL, code, List.of(kind))).get(1);
        List<Content> headers = schedule.tab().rows().get(0);
        assertThat(headers.stream().dropWhile(header -> header.look() == Look.HEADER))
                .isNotEmpty()
                .allMatch(header ->
                        header.look() == Look.OPTIONAL && header.format().isEmpty());
        assertThat(headers.get(0).format()).endsWith("*\"");
        assertThat(headers.size() - schedule.folded()).isLessThanOrEqualTo(16);
        assertThat(headers.stream().map(header -> (String) header.value()))
                .filteredOn(header -> header.matches("(?i).*(load|force|wind pressure).* \\(k[NP].*"))
                .allMatch(header -> header.matches(".*, (unfactored|factored|ultimate) .*"));
    }

    @ParameterizedTest
    @MethodSource("offers")
    void aScheduleThatIsAddedToAnEverydayWorkbookHasASampleThatWorks(String code, String kind) {
        List<Grid> sheets = new ArrayList<>();
        for (String each : List.of(code.equals("as3700") ? "Walls" : "Panels", kind)) {
            for (FormTab form : BlankTabs.of(BlankJob.of(Kinds.ALL, code, List.of(each)), List.copyOf(sheets))) {
                sheets.add(new Grid(
                        form.tab().name(),
                        form.tab().rows().stream()
                                .map(row -> row.stream()
                                        .map(cell -> Objects.toString(cell.value(), ""))
                                        .toList())
                                .toList()));
            }
        }
        assertThat(Calculator.calculate(Kinds.ALL, sheets, Progress.NONE).calculations())
                .hasSize(2)
                .allSatisfy(wall -> assertThat(wall.verdict()).as(wall.reason()).isEqualTo(Verdict.SUITABLE));
    }

    @Test
    void aBritishWallGetsOnlyItsOwnSheetsAndColumns() throws IOException {
        Path file = folder.resolve("walls.xlsx");
        assertThat(Invocation.of("new", file, "--code", "eurocode6", "--kinds", "panels,Shapes")
                        .status())
                .isZero();
        List<DrawnSheet> sheets = DrawnSheet.allIn(file);
        assertThat(sheets)
                .extracting(DrawnSheet::name)
                .containsExactly("Start", "Panels", "Shapes", "Sites", "Masonry", "Project", "Notes", "Revisions");
        assertThat(sheets.get(0).cells()).anySatisfy(row -> assertThat(row).contains("Panels", "Eurocode 6"));
        DrawnSheet panels = sheets.get(1);
        assertThat(panels.lists())
                .contains(
                        List.of(1, 1, 2000, 1, "='Sites'!$A$2:$A$200"),
                        List.of(1, 2, 2000, 1, "='Masonry'!$A$2:$A$200"))
                .anySatisfy(list -> assertThat(list).endsWith("free,simple,fixed"));
        assertThat(panels.notes().get(panels.cells().get(0).indexOf("Height (m)")))
                .contains("Required", "0.1 to 30 m");
        assertThat(panels.folded()).endsWith("hidden");
        assertThat(sheets.get(3).cells().get(0))
                .contains("Basic wind speed (m/s)")
                .doesNotContain("Wind region");
        // All that the UK annex needs is in view.
        assertThat(sheets.get(3).cells().get(0).subList(0, 5)).contains("Site elevation (m)", "Distance to shore (km)");
        assertThat(sheets.get(5).cells()).anySatisfy(row -> assertThat(row).startsWith("Code", "Eurocode 6"));
    }

    @ParameterizedTest
    @CsvSource({"as3700, Walls", "eurocode6, Panels"})
    void everyUsualMasonryGivesAVerdictThatSaysItIsTypical(String code, String kind) throws IOException {
        Results results = checked(code, List.of(kind), book -> {
            List<String> names = Stream.iterate(
                            1, row -> row <= book.getSheet("Masonry").getLastRowNum(), row -> row + 1)
                    .map(row -> book.getSheet("Masonry").getRow(row).getCell(0).getStringCellValue())
                    .toList();
            book.getSheet(kind).getRow(1).getCell(2).setCellValue(String.join("; ", names));
        });
        assertThat(results.calculations()).hasSizeGreaterThan(4).allSatisfy(wall -> {
            assertThat(wall.verdict()).as(wall.reason()).isIn(Verdict.SUITABLE, Verdict.NOT_SUITABLE);
            assertThat(wall.caveats()).contains("typical masonry");
        });
    }

    @Test
    void renamingASampleDoesNotMakeItTheUsers() throws IOException {
        Consumer<XSSFWorkbook> rename = book -> {
            book.getSheet("Walls").getRow(1).getCell(0).setCellValue("Fence");
            book.getSheet("Walls").getRow(1).getCell(1).setCellValue("Home");
            book.getSheet("Sites").getRow(1).getCell(0).setCellValue("Home");
        };
        Consumer<XSSFWorkbook> resize =
                book -> book.getSheet("Walls").getRow(1).getCell(4).setCellValue(1.2);
        Consumer<XSSFWorkbook> move =
                book -> book.getSheet("Sites").getRow(1).getCell(1).setCellValue("A2");
        assertThat(caveats(rename)).contains("sample wall", "sample site");
        assertThat(caveats(resize)).contains("sample wall", "sample site");
        assertThat(caveats(rename.andThen(resize))).contains("sample site").doesNotContain("sample wall");
        assertThat(caveats(rename.andThen(resize).andThen(move))).doesNotContain("sample wall", "sample site");
    }

    @ParameterizedTest
    @CsvSource({
        "--code bs5628, Use as3700 or eurocode6",
        "--kinds Arches, There is no kind called",
        "--code as3700 --kinds Panels, Panels is not worked to AS 3700",
        "--code as3700 --example flood, Leave out --code"
    })
    void aJobThatCannotBeIsExplained(String options, String message) {
        Path file = folder.resolve("walls.xlsx");
        Invocation made = Invocation.of(Stream.concat(Stream.of("new", file), Stream.of(options.split(" ")))
                .toArray());
        assertThat(made.status()).isEqualTo(2);
        assertThat(made.err()).contains(message);
        assertThat(file).doesNotExist();
    }

    private static List<String> caveats(Consumer<XSSFWorkbook> edit) throws IOException {
        return checked("as3700", List.of("Walls"), edit)
                .calculations()
                .flatMap(wall -> wall.caveats().stream())
                .toList();
    }

    private static Results checked(String code, List<String> kinds, Consumer<XSSFWorkbook> edit) throws IOException {
        InputBook book = InputBook.blank(BlankJob.of(Kinds.ALL, code, kinds));
        edit.accept(book.workbook());
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        return Job.of("blank.xlsx", out.toByteArray(), "", Progress.NONE).results();
    }
}
