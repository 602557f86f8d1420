package org.wythe.reading;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;

/** What a sheet says outside its tables' headers and values: titles above them, and notes among and beside them. */
final class Remarks {
    /** A title stands within so many rows above its table. */
    private static final int TITLE_ROWS = 50;

    private final Grid sheet;
    private final int start;
    private final int reach;
    private final Set<Integer> headerRows = new HashSet<>();
    private final Set<Integer> headerColumns = new HashSet<>();

    private Remarks(Grid sheet, List<Listing> listings) {
        this.sheet = sheet;
        Listing top = listings.get(0);
        start = top.grid().turned() ? top.keyColumn() : top.headerRow();
        listings.forEach(listing -> (listing.grid().turned() ? headerColumns : headerRows).addAll(listing.band()));
        reach = headerRows.stream()
                .flatMap(row -> sheet.filled(row).stream())
                .mapToInt(cell -> cell.column() + 1)
                .max()
                .orElse(Integer.MAX_VALUE);
    }

    /** The same tables, with the units that their sheet's remarks speak of. */
    static List<Listing> applied(Grid sheet, List<Listing> listings) {
        if (listings.isEmpty()) {
            return listings;
        }
        Remarks remarks = new Remarks(sheet, listings);
        Map<String, Cell> declared = new LinkedHashMap<>();
        IntStream.range(0, sheet.rows().size())
                .boxed()
                .flatMap(remarks::in)
                .forEach(cell -> TitleUnits.in(cell.text()).forEach(unit -> declared.putIfAbsent(unit, cell)));
        return listings.stream().map(listing -> listing.with(declared)).toList();
    }

    private Stream<Cell> in(int row) {
        List<Cell> cells = sheet.filled(row);
        if (headerRows.contains(row)) {
            return cells.stream().filter(this::isStatementAmongHeaders);
        }
        if (row < start && row >= start - TITLE_ROWS) {
            return cells.stream();
        }
        if (cells.size() > 1 && cells.get(0).text().matches("(?i)units?:?") && headerColumns.isEmpty()) {
            return Stream.of(cells.get(0)
                    .with("Units: " + cells.stream().skip(1).map(Cell::text).collect(Collectors.joining(", "))));
        }
        boolean prose = cells.size() < 3 || Listing.isWordy(sheet, row);
        return cells.stream()
                .filter(cell -> (prose || cell.column() >= reach) && cell.text().contains(" "))
                .filter(cell -> cells.size() == 1 || !headerColumns.contains(cell.column()));
    }

    /** A header's own unit covers only its column. A group's, or one over no values, may cover any. */
    private boolean isStatementAmongHeaders(Cell cell) {
        return cell.text().matches("(?is).*(?:s in |s are |units).*")
                && !cell.text().matches("(?is)thickness.*")
                && (sheet.formatting().around(cell.row(), cell.column()).width() > 1
                        || IntStream.range(cell.row() + 1, sheet.rows().size())
                                .noneMatch(row -> Listing.isNumber(sheet.text(row, cell.column()))));
    }
}
