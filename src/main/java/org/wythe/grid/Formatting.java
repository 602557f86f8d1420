package org.wythe.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a reader sees of a sheet besides its text. Rows and columns count from 0.
 *
 * @param merged by each row that they cross
 */
public record Formatting(
        Map<Integer, List<Area>> merged, Set<Integer> hiddenRows, Set<Integer> hiddenColumns, Appearance appearance) {
    public static final Formatting PLAIN = new Formatting(Map.of(), Set.of(), Set.of(), Appearance.PLAIN);

    /** Merged cells, whose text is in the first. */
    public record Area(int top, int left, int bottom, int right) {
        @SuppressWarnings("ArgumentSelectionDefectChecker") // swapping them is the point
        Area turned() {
            return new Area(left, top, right, bottom);
        }

        public int width() {
            return right - left + 1;
        }
    }

    /** Of a sheet with so many rows. */
    public static Formatting of(List<Area> areas, Set<Integer> hiddenRows, int rows) {
        Map<Integer, List<Area>> merged = new HashMap<>();
        long count = 0;
        for (Area area : areas) {
            for (int row = area.top; row <= Math.min(area.bottom, rows - 1); row++) {
                Limit.CELLS.check(++count, "A sheet with merged cells");
                merged.computeIfAbsent(row, key -> new ArrayList<>()).add(area);
            }
        }
        return new Formatting(merged, hiddenRows, Set.of(), Appearance.PLAIN);
    }

    public Formatting with(Set<Integer> columnsHidden, Appearance ofCells) {
        return new Formatting(merged, hiddenRows, columnsHidden, ofCells);
    }

    /** Of only the merged cells that start in an area. */
    Formatting within(Area part, int rows) {
        return of(areas(part).toList(), hiddenRows, rows).with(hiddenColumns, appearance);
    }

    /** With rows for columns, on a sheet of that many columns. A cell's appearance stays at its place on the sheet. */
    Formatting turned(Area part, int columns) {
        return of(areas(part).map(Area::turned).toList(), hiddenColumns, columns)
                .with(hiddenRows, appearance);
    }

    private Stream<Area> areas(Area part) {
        return IntStream.rangeClosed(part.top, part.bottom)
                .boxed()
                .flatMap(row -> merged.getOrDefault(row, List.of()).stream().filter(area -> area.top == row))
                .filter(area -> part.left <= area.left && area.left <= part.right);
    }

    /** The merged cells that include this one, or else it alone. */
    public Area around(int row, int column) {
        for (Area area : merged.getOrDefault(row, List.of())) {
            if (area.left <= column && column <= area.right) {
                return area;
            }
        }
        return new Area(row, column, row, column);
    }
}
