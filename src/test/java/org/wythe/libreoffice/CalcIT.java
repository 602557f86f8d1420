package org.wythe.libreoffice;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.awt.FontStrikeout;
import com.sun.star.sheet.XCalculatable;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.util.XMergeable;
import com.sun.star.util.XProtectable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.Examples;
import org.wythe.calc.Calculation;
import org.wythe.cli.Invocation;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.grid.Cell;
import org.wythe.host.Answer;
import org.wythe.host.Call;
import org.wythe.host.CellFunctions;
import org.wythe.host.Line;
import org.wythe.host.Selection;
import org.wythe.report.Packs;
import org.wythe.results.Member;
import org.wythe.results.Schedule;
import org.wythe.workbook.DrawnSheet;
import org.wythe.workbook.read.InputSheet;

/** Installs target/wythe.oxt in LibreOffice, and holds it to the results of the command line. */
class CalcIT {
    @TempDir
    static Path folder;

    private static Office office;

    @BeforeAll
    static void install() throws Exception {
        office = Office.withExtension(folder);
    }

    @AfterAll
    static void quit() throws InterruptedException {
        if (office != null) {
            office.close();
        }
    }

    static List<String> examples() {
        return Resources.EXAMPLES;
    }

    @ParameterizedTest
    @MethodSource("examples")
    void anExampleGivesTheCommandLinesResults(String name) throws IOException {
        Job job = Examples.job(name);
        try (Book book = open(name)) {
            assertThat(book.run(Command.CHECK)).isEqualTo(job.results().tally() + ".");
            assertThat(book.lines())
                    .isEqualTo(Line.all(job.results()).stream()
                            .map(WorkingText::of)
                            .toList());

            Member last = job.results().schedules().get(0).members().get(0);
            book.document().goTo(last.key().sheet(), "C" + (last.key().row() + 1));
            book.run(Command.WORKING);
            assertThat(book.working())
                    .contains(
                            last.id(), last.governing().calculation().verdict().label(), " = ");

            assertThat(book.run(Command.WRITE)).endsWith("The results sheets are written.");
            assertSummaryAndWorking(book, job);

            book.choose("Wythe", 0, "summary");
            Path pack = folder.resolve(name + ".pdf");
            assertThat(book.run(Command.PACK)).endsWith(pack.toString());
            assertThat(Packs.text(Files.readAllBytes(pack)))
                    .contains(job.results().fingerprint());
            assertThat(folder.resolve("opened")).hasContent(pack.toString());

            assertFunctions(book, job);
        }
    }

    @Test
    void writingResultsIsOneStepOfUndoAndLeavesTheUsersSheetsAlone() throws IOException {
        try (Book book = open("stone")) {
            book.addSheet("Summary");
            book.type("Summary!A1", "mine");
            book.type("Lintels!A2", "=\"=1+1, Bob's!\"");
            List<Object> before = contents(book);
            assertThat(book.run(Command.WRITE)).endsWith("are written.");
            List<Object> written = contents(book);
            assertThat(written).startsWith(before.toArray()).hasSizeGreaterThan(before.size());
            assertThat(book.values("Summary (Wythe)!B5:B40")).contains("=1+1, Bob's!");

            book.type("Summary!A2", "=$'Summary (Wythe)'.D5");
            book.type("Lintels!C2", "0.95");
            List<Object> edited = contents(book);
            book.run(Command.WRITE);
            assertThat(contents(book)).isNotEqualTo(edited);
            assertThat(book.values("Summary!A2")).containsExactly("NON-SUITABLE");
            Uno.make(book.undo()::undo);
            assertThat(contents(book)).isEqualTo(edited);
            Uno.make(book.undo()::undo);
            Uno.make(book.undo()::undo);
            assertThat(book.undo().getCurrentUndoActionTitle()).isEqualTo("Write results");
            Uno.make(book.undo()::undo);
            assertThat(contents(book)).isEqualTo(before);
            Uno.make(book.undo()::redo);
            assertThat(contents(book)).isEqualTo(written);
        } catch (com.sun.star.document.EmptyUndoStackException e) {
            throw new AssertionError(e);
        }
    }

    @Test
    void resultsAreKnownAgainInAnOdsFileAndByTheCommandLine() throws IOException {
        List<String> names;
        try (Book book = open("stone")) {
            book.run(Command.WRITE);
            names = book.document().names();
            book.saveCopy(folder.resolve("saved.ods"));
            assertThat(Invocation.of("diff", book.saveCopy(folder.resolve("saved.xlsx")), "workbooks/stone.xlsx")
                            .status())
                    .isZero();
        }
        for (String file : List.of("saved.ods", "saved.xlsx")) {
            try (Book book = office.open(folder.resolve(file))) {
                assertThat(book.run(Command.WRITE))
                        .startsWith(Examples.job("stone").results().tally());
                assertThat(book.document().names()).isEqualTo(names);
                assertThat(book.values("Summary!A3")).containsExactly("");
                book.type("Lintels!Z9", "1");
                assertThat(book.values("Summary!A3")).containsExactly("Inputs changed: run again");
            }
        }
    }

    @Test
    void anUnsavedWorkbookGetsTheCommandLinesBlankSheetsAndAPack() throws IOException {
        Path made = folder.resolve("new.xlsx");
        Invocation.of("new", made, "--code", "eurocode6", "--kinds", "Panels");
        try (Book book = office.blank()) {
            assertThat(book.run(Command.CHECK)).startsWith("No walls were found");
            book.press(Command.INSERT);
            book.choose("Insert schedule", 0, "Eurocode 6");
            book.choose("Insert schedule", 1, "Panels");
            book.click("Insert schedule");
            assertThat(Book.await(book::status, said -> said.contains("Panels")))
                    .isNotEmpty();
            assertThat(book.outcome()).startsWith("The sheet Panels is ready");
            List<DrawnSheet> drawn = DrawnSheet.allIn(book.saveCopy(folder.resolve("inserted.xlsx")));
            assertThat(drawn.stream().skip(1).map(DrawnSheet::byColumn))
                    .isEqualTo(DrawnSheet.allIn(made).stream()
                            .map(DrawnSheet::byColumn)
                            .toList());

            Files.createDirectories(folder.resolve("home/firm"));
            Files.writeString(folder.resolve("home/firm/stamp.ftlx"), "<p>Our own stamp</p>");
            assertThat(book.run(Command.PACK))
                    .contains("1 SUITABLE", folder.resolve("home/packs").toString());
            Files.delete(folder.resolve("home/firm/stamp.ftlx"));
            Path pack = Path.of(Files.readString(folder.resolve("opened")).strip());
            assertThat(Packs.text(Files.readAllBytes(pack))).contains("Our own stamp", "sample wall");
        }
    }

    @Test
    void anErrorLeadsToItsCellAndAnEditTakesTheVerdictsAway() {
        try (Book book = lintels("L1,1.2,6", "L2,wide,6", "L3,,6")) {
            book.type("Lintels!B4", "=1/0");
            for (int edit = 0; edit < 2; edit++) {
                book.run(Command.CHECK);
                book.choose("Wythe", 1, "Error: Lintels!B3");
                assertThat(book.document().selected()).contains(new Selection("Lintels", 2, 1));
                assertThat(book.working()).contains("\"wide\"");
                assertThat(book.lines()).anyMatch(line -> line.startsWith("Error: Lintels!B4"));
                book.document().goTo("Lintels", "C2");
                assertThat(Book.await(book::working, text -> text.contains("L1")))
                        .contains("Checks");
                book.type("Lintels!C2", "8" + edit);
                assertThat(Book.await(book::lines, List::isEmpty)).isEmpty();
                assertThat(book.outcome()).startsWith("The workbook has changed");
            }
        }
    }

    @Test
    void theWorkingFollowsTheColumnWhereEachWallHasOne() {
        try (Book book = office.blank()) {
            book.addSheet("Lintels");
            book.fill(
                    "Lintels!A1:C4",
                    List.of(
                            List.of("ID", "First", "Second"),
                            List.of("Span", "1.2", "1.1"),
                            List.of("Wires", "6", "6"),
                            List.of("Thickness", "500", "500")));
            book.document().goTo("Lintels", "C2");
            book.run(Command.WORKING);
            assertThat(book.working()).contains("Second").doesNotContain("First");
            book.run(Command.CHECK);
            book.document().goTo("Lintels", "B3");
            assertThat(Book.await(book::working, text -> !text.contains("Second")))
                    .contains("First");
        }
    }

    @Test
    void hiddenStruckAndUnusedCellsAreReported() {
        try (Book book = lintels("L1,1.2,6")) {
            book.fill("Lintels!D1:E2", List.of(List.of("Dead load", "Ignore"), List.of("9", "Dead load")));
            Uno.set(book.cell("Lintels!B2"), Map.of("CharStrikeout", FontStrikeout.SINGLE));
            Uno.set(Uno.as(XColumnRowRange.class, book.range("Lintels!C1")).getColumns(), Map.of("IsVisible", false));
            book.document().goTo("Lintels", "A2");
            book.run(Command.CHECK);
            assertThat(String.join("\n", book.lines())).contains("B2: This cell is struck", "C1: Wires is hidden");
            assertThat(book.working()).contains("Not used", "Dead load: 9 (Lintels!D2)");

            book.choose("Wythe", 1, "C1: Wires is hidden");
            assertThat(book.working()).startsWith("Warning: Lintels!C1");
            assertThat(book.lines()).isNotEmpty();
            book.run(Command.CHECK);
            assertThat(book.lines()).noneMatch(line -> line.contains("is hidden"));
        }
    }

    @Test
    void aFormulaThatWaitsToBeRecalculatedGivesNoVerdict() {
        try (Book book = lintels("L1,1.2,=Sheet1.A1")) {
            book.type("Sheet1!A1", "8");
            assertThat(book.values("Lintels!C2")).containsExactly(8.0);
            Uno.as(XCalculatable.class, book.document().model()).enableAutomaticCalculation(false);
            assertThat(book.run(Command.CHECK)).endsWith(" 1 SUITABLE.");
            assertThat(book.lines()).anyMatch(line -> line.contains("C2: The workbook is calculated only on request"));
            book.type("Sheet1!A1", "1");
            assertThat(book.run(Command.CHECK)).endsWith("1 ERROR.");
            assertThat(book.lines().get(0)).contains("Lintels!C2", "works out as \"1\"");
        }
    }

    @Test
    void aMergedCellServesEachOfItsRows() {
        try (Book book = lintels("L1,1.2,1", "L2,1.2,")) {
            Uno.as(XMergeable.class, book.range("Lintels!C2:C3")).merge(true);
            assertThat(book.run(Command.CHECK)).isEqualTo("2 calculations: 2 NON-SUITABLE.");
        }
    }

    @Test
    void aBlankIsNeverAZeroAndAnEditUpdatesTheFunction() {
        try (Book book = lintels("L1,1.2,")) {
            book.type("Lintels!E2", "=WYTHE.CHECK(A1:C1;A2:C2)");
            assertThat(book.values("Lintels!E2")).containsExactly("COMPUTED");
            book.type("Lintels!C2", "0");
            assertThat(book.values("Lintels!E2")).containsExactly("NON-SUITABLE");
            book.type("Lintels!C2", "8");
            assertThat(book.values("Lintels!E2")).containsExactly("SUITABLE");
            book.type("Lintels!C2", "=NA()");
            assertThat(book.cell("Lintels!E2").getError()).isNotZero();
            book.type("Lintels!C2", "many");
            assertThat(book.values("Lintels!E2")).containsExactly("ERROR");

            // Terrain category 0 is the open sea, which a blank must not become.
            book.type("Lintels!F2", "=WYTHE.PEAKPRESSURE(25;H9;10)");
            book.document().goTo("Lintels", "F2");
            assertThat(book.cell("Lintels!F2").getError()).isNotZero();
            assertThat(book.run(Command.WORKING)).contains("Terrain category", "\"0\" in quotes");
        }
    }

    @Test
    void eachDirectFunctionGivesWhatExcelIsGiven() {
        List<List<String>> calls = List.of(
                List.of("WINDPRESSURE", "A2", "2021", "500", "3", "1.8", "6"),
                List.of("PEAKPRESSURE", "25", "II", "10"),
                List.of("UKPEAKPRESSURE", "22", "100", "8", "20", "2"),
                List.of("SAFEDEPTH", "4", "2.5", "102.5", "0.5", "1.5", "2000", "5"),
                List.of("LINTELWIRES", "4 ft"));
        try (Book book = office.blank()) {
            for (List<String> call : calls) {
                List<String> arguments = call.subList(1, call.size());
                book.fill("Sheet1!A1:" + Cell.letters(arguments.size() - 1) + "1", List.of(arguments));
                List<String> cells = IntStream.range(0, arguments.size())
                        .mapToObj(column -> Cell.letters(column) + "1")
                        .toList();
                book.type("Sheet1!A2", "=WYTHE." + call.get(0) + "(" + String.join(";", cells) + ")");
                assertThat(new Answer.Single(book.values("Sheet1!A2").get(0)))
                        .isEqualTo(new CellFunctions()
                                .answer(new Call(
                                        call.get(0),
                                        arguments.stream()
                                                .map(text -> List.of(List.of(text)))
                                                .toList())));
                book.type("Sheet1!A2", "");
            }
        }
    }

    @Test
    void cancellingAWriteLeavesTheWorkbookAsItWas() {
        try (Book book = lintels(
                IntStream.range(0, 3000).mapToObj(i -> "L" + i + ",1.2,6").toArray(String[]::new))) {
            List<Object> before = contents(book);
            book.press(Command.WRITE);
            assertThat(Book.await(book::status, said -> said.contains("Summary") || !said.endsWith("…")))
                    .matches(".*: \\d+ of \\d+ done, \\d+ s…");
            book.click("Wythe");
            assertThat(book.outcome()).isEqualTo(Session.CANCELLED);
            assertThat(contents(book)).isEqualTo(before);
        }
    }

    @Test
    void aWallsRemediesAndItsPostsAreShown() throws IOException {
        try (Book book = open("extension")) {
            book.run(Command.CHECK);
            assertThat(book.working()).as("with no wall selected").contains("Gable");
            book.choose("Wythe", 1, "Garage as first drawn");
            assertThat(book.working()).contains("Remedy: Engaged piers · Change: Pier spacing", "— Assumed —");
            book.choose("Wythe", 1, "Rear");
            assertThat(book.working()).containsIgnoringCase("post");
        }
    }

    @Test
    void aProtectedWorkbookIsExplained() {
        try (Book book = lintels("L1,1.2,6")) {
            Uno.as(XProtectable.class, book.document().model()).protect("");
            assertThat(book.run(Command.WRITE)).contains("unprotect it");
        }
    }

    private static void assertSummaryAndWorking(Book book, Job job) {
        List<Calculation> all = job.results().calculations().toList();
        Uno.as(XCalculatable.class, book.document().model()).calculateAll();
        List<List<String>> summary = book.formulas("Summary");
        int header = IntStream.range(0, summary.size())
                .filter(row -> summary.get(row).contains("Utilisation"))
                .findFirst()
                .orElseThrow();
        String column = Cell.letters(summary.get(header).indexOf("Utilisation"));
        List<Object> shown = book.values("Summary!" + column + (header + 2) + ":" + column + (header + 1 + all.size()));
        IntStream.range(0, all.size())
                .filter(i -> Double.isFinite(all.get(i).utilisation()))
                .forEach(i -> assertThat(shown.get(i)).isEqualTo(all.get(i).utilisation()));
        assertThat(book.values("Summary!A3")).containsExactly("");
        for (Schedule schedule : job.results().schedules()) {
            String sheet = schedule.kind().name() + " Working";
            List<List<String>> typed = book.formulas(sheet);
            assertThat(typed.stream().flatMap(List::stream)).anyMatch(cell -> cell.startsWith("="));
            List<Double> worked =
                    book.values(sheet + "!A1:" + Cell.letters(typed.get(0).size() - 1) + typed.size()).stream()
                            .filter(Double.class::isInstance)
                            .map(Double.class::cast)
                            .toList();
            schedule.calculations().flatMap(each -> each.governing().stream()).forEach(check -> {
                double capacity = check.capacity().quantity().number();
                assertThat(worked).anyMatch(value -> Math.abs(value - capacity) <= 1e-9 * Math.abs(capacity));
            });
        }
    }

    /** CHECK and VALUE of every wall. */
    private static void assertFunctions(Book book, Job job) {
        book.addSheet("Calls");
        List<Member> walls = new ArrayList<>();
        for (Schedule schedule : job.results().schedules()) {
            for (Member wall : schedule.members()) {
                walls.add(wall);
                String sheet = wall.key().sheet();
                int row = wall.key().row() + 1;
                String own = rows(job, sheet, 1, 1) + ";" + rows(job, sheet, row, row);
                String rest = rows(job, "Sites", 1, 20) + ";" + rows(job, "Masonry", 1, 20) + ";\"" + sheet + "\";"
                        + rows(job, "Project", 1, 30) + ")";
                int at = walls.size();
                book.typeArray("Calls!A" + at + ":C" + at, "=WYTHE.CHECK(" + own + ";" + rest);
                book.type("Calls!D" + at, "=WYTHE.VALUE(" + own + ";\"verdict\";" + rest);
            }
        }
        List<Object> values = book.values("Calls!A1:D" + walls.size());
        for (int i = 0; i < walls.size(); i++) {
            Calculation worst = walls.get(i).governing().calculation();
            String verdict = worst.verdict().label();
            assertThat(values.subList(4 * i, 4 * i + 4))
                    .startsWith(verdict, Double.isFinite(worst.utilisation()) ? (Object) worst.utilisation() : "")
                    .endsWith(verdict);
        }
    }

    private static String rows(Job job, String sheet, int first, int last) {
        return job.input().sheets().stream()
                .filter(each -> each.name().equals(sheet))
                .map(InputSheet::width)
                .map(width -> "$'" + sheet + "'.A" + first + ":" + Cell.letters(width - 1) + last)
                .findFirst()
                .orElse("");
    }

    private static Book open(String example) throws IOException {
        return office.open(Files.write(folder.resolve(example + ".xlsx"), Resources.example(example)));
    }

    private static Book lintels(String... rows) {
        Book book = office.blank();
        book.addSheet("Lintels");
        book.fill(
                "Lintels!A1:C" + (rows.length + 1),
                Stream.concat(Stream.of("ID,Span,Wires"), Stream.of(rows))
                        .map(row -> List.of(row.split(",", -1)))
                        .toList());
        return book;
    }

    private static List<Object> contents(Book book) {
        return book.document().names().stream()
                .<Object>map(name -> List.of(name, book.formulas(name)))
                .toList();
    }
}
