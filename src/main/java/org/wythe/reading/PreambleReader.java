package org.wythe.reading;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Names;
import org.wythe.results.Preamble;
import org.wythe.results.Preamble.Paragraph;

/** Reads the Notes and Revisions sheets. */
final class PreambleReader {
    private static final Set<String> NOTE_HEADERS = Set.of("heading", "subject", "title", "text", "note", "notes");

    private static final int MOST_COLUMNS = 10;

    private PreambleReader() {}

    static Preamble read(List<Grid> notes, List<Grid> revisions) {
        return new Preamble(
                rows(notes)
                        .filter(row -> !row.stream().allMatch(cell -> NOTE_HEADERS.contains(Names.plain(cell.text()))))
                        .map(PreambleReader::paragraph)
                        .toList(),
                revisions.isEmpty() ? List.of() : table(revisions.get(0)));
    }

    private static Paragraph paragraph(List<Cell> row) {
        return new Paragraph(
                row.size() > 1 ? row.get(0).text() : "",
                row.stream().skip(row.size() > 1 ? 1 : 0).map(Cell::text).collect(Collectors.joining(" ")));
    }

    /** From the first row with two cells, since a title may stand above it. */
    private static List<List<String>> table(Grid grid) {
        List<List<Cell>> rows =
                rows(List.of(grid)).dropWhile(row -> row.size() < 2).toList();
        List<Integer> columns = rows.stream()
                .skip(1)
                .flatMap(List::stream)
                .map(Cell::column)
                .distinct()
                .sorted()
                .limit(MOST_COLUMNS)
                .toList();
        return columns.isEmpty()
                ? List.of()
                : rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> grid.printed(grid.cell(row.get(0).row(), column))
                                        .text())
                                .toList())
                        .toList();
    }

    private static Stream<List<Cell>> rows(List<Grid> grids) {
        return grids.stream()
                .flatMap(grid -> IntStream.range(0, grid.rows().size()).mapToObj(grid::filled))
                .filter(row -> !row.isEmpty());
    }
}
