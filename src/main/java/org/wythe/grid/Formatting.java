package org.wythe.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a reader sees of a sheet besides its text. Rows and columns count from 0.
 *
 * @param merged by each row that they cross
 */
public record Formatting(Map<Integer, List<Area>> merged, Set<Integer> hiddenRows) {
    public static final Formatting PLAIN = new Formatting(Map.of(), Set.of());

    /** Merged cells, whose text is in the first. */
    public record Area(int top, int left, int bottom, int right) {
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
        return new Formatting(merged, hiddenRows);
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
