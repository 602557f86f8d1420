package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.junit.jupiter.api.Test;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;
import org.wythe.engine.Job;
import org.wythe.engine.Kinds;
import org.wythe.grid.Progress;
import org.wythe.results.Results;
import org.wythe.workbook.tabs.BlankJob;
import org.wythe.workbook.xlsx.InputBook;

/** Types the tables of docs/walk-through.md into blank workbooks, and expects what that page says will happen. */
class WalkThroughTest {
    @Test
    void theCavityWallFailsAtTheFirstTryAndIsMended() throws IOException {
        InputBook book = InputBook.blank(BlankJob.of(Kinds.ALL, "eurocode6", List.of("Panels")));
        assertThat(type(book, "Sites", 0)).as("in view").isTrue();
        assertThat(type(book, "Panels", 1)).as("in view").isTrue();
        Calculation drawn = check(book);
        assertThat(drawn.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(drawn.reason()).isEqualTo("Lateral bending");

        assertThat(type(book, "Panels", 2)).as("in view").isFalse();
        Calculation asked = check(book);
        assertThat(asked.findingsText()).contains("Thickness", "Wind posts");
        assertThat(asked.texts(Note.Type.WARNING)).hasSize(2).allMatch(text -> text.contains("typical values"));

        type(book, "Panels", 3);
        assertThat(check(book).verdict()).isEqualTo(Verdict.SUITABLE);
    }

    @Test
    void theFenceHasItsVerdictAtTheFirstTry() throws IOException {
        InputBook book = InputBook.blank(BlankJob.of(Kinds.ALL, "as3700", List.of("Walls")));
        assertThat(type(book, "Sites", 4)).as("in view").isTrue();
        assertThat(type(book, "Walls", 5)).as("in view").isTrue();
        Calculation fence = check(book);
        assertThat(fence.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(fence.reason()).startsWith("Vertical bending");
    }

    /** Types one of the page's tables over a sheet's sample row. Returns whether none of its columns is folded away. */
    private static boolean type(InputBook book, String name, int table) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("docs", "walk-through.md"));
        int rule = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).startsWith("|---"))
                .toArray()[table];
        List<String> headers = cells(lines.get(rule - 1));
        List<String> values = cells(lines.get(rule + 1));
        Sheet sheet = book.workbook().getSheet(name);
        boolean inView = true;
        for (int i = 0; i < headers.size(); i++) {
            int column = columnOf(sheet.getRow(0), headers.get(i));
            sheet.getRow(1)
                    .getCell(column, Row.MissingCellPolicy.CREATE_NULL_AS_BLANK)
                    .setCellValue(values.get(i));
            inView &= !sheet.isColumnHidden(column);
            sheet.setColumnHidden(column, false);
        }
        return inView;
    }

    private static List<String> cells(String line) {
        return Stream.of(line.substring(1, line.length() - 1).split("\\|", -1))
                .map(String::strip)
                .toList();
    }

    private static int columnOf(Row headers, String name) {
        for (Cell header : headers) {
            if (header.getStringCellValue().replaceFirst(" \\(.*", "").equals(name)) {
                return header.getColumnIndex();
            }
        }
        throw new AssertionError("The blank sheet has no column " + name);
    }

    private static Calculation check(InputBook book) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        book.write(out);
        Results results =
                Job.of("walls.xlsx", out.toByteArray(), "", Progress.NONE).results();
        assertThat(results.problems()).isEmpty();
        return results.calculations().findFirst().orElseThrow();
    }
}
