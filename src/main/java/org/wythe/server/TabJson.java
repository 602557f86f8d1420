package org.wythe.server;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.workbook.tabs.Content;
import org.wythe.workbook.tabs.Look;
import org.wythe.workbook.tabs.Tab;

/** Results sheets in a form that the add-in can write range by range. */
final class TabJson {
    /** A rectangle of cells that look alike. */
    record Block(String look, int row, int column, int rows, int columns) {}

    /** A cell that leads to a place in the workbook. */
    record Link(int row, int column, String target) {}

    /** A sheet. Its cells are as they would be typed: a formula starts with =, and text with an apostrophe. */
    record SheetJson(
            String name,
            Tab.Use use,
            List<List<Object>> cells,
            List<List<String>> formats,
            List<Block> blocks,
            List<Link> links,
            List<Integer> widths,
            int headerRows,
            int keyColumns,
            String bars) {}

    private static final int MOST_LINKS = 1000;

    private TabJson() {}

    static Map<String, Object> of(List<Tab> tabs) {
        return Map.of(
                "looks",
                Stream.of(Look.values()).collect(Collectors.toMap(Look::name, TabJson::look)),
                "sheets",
                tabs.stream().map(TabJson::sheet).toList());
    }

    static Map<String, Object> look(Look look) {
        return Map.of(
                "font",
                Look.FONT,
                "ink",
                "#" + look.ink(),
                "fill",
                look.fill().isEmpty() ? "" : "#" + look.fill(),
                "bold",
                look.bold(),
                "size",
                look.size(),
                "align",
                switch (look.align()) {
                    case LEFT -> "Left";
                    case CENTRE -> "Center";
                    case RIGHT -> "Right";
                },
                "rule",
                look.boxed() ? "#" + Look.RULE : "");
    }

    private static SheetJson sheet(Tab tab) {
        int width = tab.rows().stream().mapToInt(List::size).max().orElse(0);
        List<Link> links = new ArrayList<>();
        for (int r = 0; r < tab.rows().size() && links.size() < MOST_LINKS; r++) {
            for (int c = 0; c < tab.rows().get(r).size(); c++) {
                if (!tab.rows().get(r).get(c).link().isEmpty()) {
                    links.add(new Link(r, c, tab.rows().get(r).get(c).link()));
                }
            }
        }
        return new SheetJson(
                tab.name(),
                tab.use(),
                padded(tab, width, TabJson::typed, ""),
                padded(tab, width, cell -> cell.format().isEmpty() ? "General" : cell.format(), "General"),
                tab.use() == Tab.Use.HIDDEN ? List.of() : blocks(tab),
                links,
                tab.widths(),
                tab.headerRows(),
                tab.keyColumns(),
                tab.bars());
    }

    private static Object typed(Content cell) {
        Object value = cell.value();
        return !cell.formula().isEmpty()
                ? "=" + cell.formula()
                : value == null ? "" : value instanceof String text ? "'" + text : value;
    }

    private static <T> List<List<T>> padded(Tab tab, int width, Function<Content, T> field, T blank) {
        return tab.rows().stream()
                .map(row -> IntStream.range(0, width)
                        .mapToObj(c -> c < row.size() ? field.apply(row.get(c)) : blank)
                        .toList())
                .toList();
    }

    /** Runs along each row, joined to the like run above. */
    private static List<Block> blocks(Tab tab) {
        Map<Block, Integer> open = new HashMap<>();
        List<Block> blocks = new ArrayList<>();
        for (int r = 0; r < tab.rows().size(); r++) {
            List<Content> row = tab.rows().get(r);
            int start = 0;
            for (int c = 1; c <= row.size(); c++) {
                if (c == row.size() || row.get(c).look() != row.get(start).look()) {
                    String look = row.get(start).look().name();
                    Integer above = open.remove(new Block(look, r - 1, start, 1, c - start));
                    if (above == null) {
                        blocks.add(new Block(look, r, start, 1, c - start));
                    } else {
                        blocks.set(
                                above,
                                new Block(look, blocks.get(above).row, start, blocks.get(above).rows + 1, c - start));
                    }
                    open.put(new Block(look, r, start, 1, c - start), above == null ? blocks.size() - 1 : above);
                    start = c;
                }
            }
        }
        return blocks;
    }
}
