package org.wythe.host;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.grid.Grid;
import org.wythe.workbook.tabs.AddedTabs;
import org.wythe.workbook.tabs.BlankJob;
import org.wythe.workbook.tabs.BlankTabs;
import org.wythe.workbook.tabs.Content;
import org.wythe.workbook.tabs.FormTab;
import org.wythe.workbook.tabs.Look;
import org.wythe.workbook.tabs.Tab;

/**
 * A sheet in a form that a spreadsheet can draw range by range. Rows and columns count from 0.
 *
 * @param cells as they would be typed in Excel: a formula starts with =, and text with an apostrophe
 * @param entry what helps to fill a blank sheet
 */
public record SheetPlan(
        String name,
        Tab.Use use,
        List<List<Object>> cells,
        List<List<String>> formats,
        List<Block> blocks,
        List<Link> links,
        List<Integer> widths,
        int headerRows,
        int keyColumns,
        String bars,
        Entry entry) {
    public static final String GENERAL = "General";

    private static final int MOST_LINKS = 1000;

    /** A rectangle of cells that look alike. */
    public record Block(Look look, int row, int column, int rows, int columns) {}

    /** A cell that leads to a place in the workbook. */
    public record Link(int row, int column, String target) {}

    /**
     * As in a {@link FormTab}.
     *
     * @param rows how many under the headers are made ready, or 0 where the sheet is no table to add to
     */
    public record Entry(
            int rows, List<String> helps, List<FormTab.DropDown> dropDowns, List<Integer> textColumns, int folded) {
        static final Entry NONE = new Entry(0, List.of(), List.of(), List.of(), 0);
    }

    /**
     * The results sheets of a job, with its Summary first.
     *
     * @param kept the names of the sheets that stay in the workbook
     */
    public static List<SheetPlan> results(Job job, Collection<String> kept) {
        return AddedTabs.of(job.results(), job.input().sheets(), kept, Resources.VERSION).stream()
                .map(tab -> of(tab, tab.keyColumns(), Entry.NONE))
                .toList();
    }

    /** The blank sheets that a workbook lacks for a job. Only the first rows of its own need be given. */
    public static List<SheetPlan> blank(BlankJob job, List<Grid> existing) {
        return BlankTabs.of(job, existing).stream()
                .map(form -> of(
                        form.tab(),
                        form.isTable() ? 1 : 0,
                        new Entry(
                                form.isTable() ? FormTab.ROWS : 0,
                                form.helps(),
                                form.dropDowns(),
                                form.textColumns(),
                                form.folded())))
                .toList();
    }

    private static SheetPlan of(Tab tab, int keyColumns, Entry entry) {
        int width = tab.rows().stream().mapToInt(List::size).max().orElse(0);
        List<Link> links = new ArrayList<>();
        for (int r = 0; r < tab.rows().size() && links.size() < MOST_LINKS; r++) {
            for (int c = 0; c < tab.rows().get(r).size(); c++) {
                if (!tab.rows().get(r).get(c).link().isEmpty()) {
                    links.add(new Link(r, c, tab.rows().get(r).get(c).link()));
                }
            }
        }
        return new SheetPlan(
                tab.name(),
                tab.use(),
                padded(tab, width, SheetPlan::typed, ""),
                padded(tab, width, SheetPlan::format, GENERAL),
                tab.use() == Tab.Use.HIDDEN ? List.of() : blocks(tab),
                links,
                tab.widths(),
                tab.headerRows(),
                keyColumns,
                tab.bars(),
                entry);
    }

    /** A column is made text only once it is filled, lest a cell keep its apostrophe. */
    private static String format(Content cell) {
        return cell.format().isEmpty() || cell.format().equals("@") ? GENERAL : cell.format();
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
                    Look look = row.get(start).look();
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
