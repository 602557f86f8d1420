package org.wythe.libreoffice;

import com.sun.star.awt.FontWeight;
import com.sun.star.beans.XMultiPropertySet;
import com.sun.star.container.XIndexAccess;
import com.sun.star.lang.Locale;
import com.sun.star.lang.XMultiServiceFactory;
import com.sun.star.sheet.ValidationType;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangeFormula;
import com.sun.star.sheet.XSheetAnnotationsSupplier;
import com.sun.star.sheet.XSheetCellRangeContainer;
import com.sun.star.sheet.XSheetCondition;
import com.sun.star.sheet.XSheetOutline;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.table.BorderLine;
import com.sun.star.table.CellAddress;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.CellVertJustify2;
import com.sun.star.table.TableOrientation;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XText;
import com.sun.star.text.XTextContent;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.grid.Progress;
import org.wythe.host.SheetPlan;
import org.wythe.workbook.tabs.FormTab;
import org.wythe.workbook.tabs.Look;

/** Draws a plan on an empty sheet, in parts small enough that Calc stays awake between them. */
final class SheetPainter {
    private static final int CELLS_AT_ONCE = 2000;
    private static final int RANGES_AT_ONCE = 200;

    /** Calc measures in hundredths of a millimetre. */
    private static final int LETTER = 198;

    private static final short HAIRLINE = 18;

    private final CalcDocument document;
    private final SheetPlan plan;
    private final UndoStep step;
    private final Progress progress;
    private final XSpreadsheet sheet;
    private final short index;

    SheetPainter(CalcDocument document, SheetPlan plan, UndoStep step, Progress progress) {
        this.step = step;
        this.document = document;
        this.plan = plan;
        this.progress = progress;
        this.sheet = document.sheet(plan.name());
        this.index = Uno.as(XCellRangeAddressable.class, sheet).getRangeAddress().Sheet;
    }

    void paint() {
        XIndexAccess columns = Uno.as(XColumnRowRange.class, sheet).getColumns();
        for (int i = 0; i < plan.widths().size(); i++) {
            int column = i;
            step.make(() -> Uno.set(
                    Uno.ask(() -> columns.getByIndex(column)),
                    Map.of("Width", plan.widths().get(column) * LETTER)));
        }
        fill();
        plan.links().forEach(link -> step.make(() -> link(link)));
        Map<Look, List<CellRangeAddress>> looks = new EnumMap<>(Look.class);
        plan.blocks()
                .forEach(block -> looks.computeIfAbsent(block.look(), key -> new ArrayList<>())
                        .add(address(block.row(), block.column(), block.rows(), block.columns())));
        looks.forEach((look, ranges) -> dress(ranges, properties(look)));
        formats().forEach((format, ranges) -> dress(ranges, Map.of("NumberFormat", key(format))));
        prepareForEntry(plan.entry());
    }

    private void fill() {
        List<List<Object>> cells = plan.cells();
        int width = cells.isEmpty() ? 0 : cells.get(0).size();
        int height = Math.max(1, CELLS_AT_ONCE / Math.max(1, width));
        for (int first = 0; width > 0 && first < cells.size(); first += height) {
            progress.report("Writing " + plan.name(), first, cells.size());
            String[][] typed = cells.subList(first, Math.min(cells.size(), first + height)).stream()
                    .map(row -> row.stream().map(SheetPainter::typed).toArray(String[]::new))
                    .toArray(String[][]::new);
            XCellRangeFormula part = Uno.as(XCellRangeFormula.class, range(first, 0, typed.length, width));
            step.make(() -> part.setFormulaArray(typed));
        }
    }

    private static String typed(Object cell) {
        if (cell instanceof Boolean truth) {
            return truth ? "=TRUE()" : "=FALSE()";
        }
        String text = cell.toString();
        return text.startsWith("=") ? CalcFormula.of(text) : text;
    }

    private void link(SheetPlan.Link link) {
        XText cell = Uno.as(XText.class, Uno.ask(() -> sheet.getCellByPosition(link.column(), link.row())));
        XTextContent field = Uno.as(XTextContent.class, create("com.sun.star.text.TextField.URL"));
        Uno.set(field, Map.of("URL", "#" + CalcFormula.of(link.target()), "Representation", cell.getString()));
        cell.setString("");
        cell.insertTextContent(cell.createTextCursor(), field, false);
        progress.report("Linking " + plan.name(), link.row(), plan.cells().size());
    }

    /** The runs of each format down the columns. */
    private Map<String, List<CellRangeAddress>> formats() {
        Map<String, List<CellRangeAddress>> runs = new HashMap<>();
        List<List<String>> rows = plan.formats();
        for (int column = 0; !rows.isEmpty() && column < rows.get(0).size(); column++) {
            int start = 0;
            for (int row = 1; row <= rows.size(); row++) {
                String format = rows.get(start).get(column);
                if (row == rows.size() || !rows.get(row).get(column).equals(format)) {
                    runs.computeIfAbsent(format, key -> new ArrayList<>()).add(address(start, column, row - start, 1));
                    start = row;
                }
            }
        }
        runs.remove(SheetPlan.GENERAL);
        return runs;
    }

    /** Of a format in the user's own language. */
    private int key(String format) {
        return Uno.ask(() -> Uno.as(XNumberFormatsSupplier.class, document.model())
                .getNumberFormats()
                .addNewConverted(format, new Locale("en", "US", ""), new Locale()));
    }

    private void dress(List<CellRangeAddress> ranges, Map<String, Object> properties) {
        Map<String, Object> sorted = new TreeMap<>(properties);
        for (int first = 0; first < ranges.size(); first += RANGES_AT_ONCE) {
            progress.report("Formatting " + plan.name(), first, ranges.size());
            XSheetCellRangeContainer part =
                    Uno.as(XSheetCellRangeContainer.class, create("com.sun.star.sheet.SheetCellRanges"));
            part.addRangeAddresses(
                    ranges.subList(first, Math.min(ranges.size(), first + RANGES_AT_ONCE))
                            .toArray(CellRangeAddress[]::new),
                    false);
            step.make(() -> Uno.make(() -> Uno.as(XMultiPropertySet.class, part)
                    .setPropertyValues(
                            sorted.keySet().toArray(String[]::new),
                            sorted.values().toArray())));
        }
    }

    private static Map<String, Object> properties(Look look) {
        Map<String, Object> properties = new HashMap<>();
        properties.put("CharFontName", Look.FONT);
        properties.put("CharColor", Integer.parseInt(look.ink(), 16));
        properties.put("CharHeight", (float) look.size());
        properties.put("CharWeight", look.bold() ? FontWeight.BOLD : FontWeight.NORMAL);
        properties.put("IsTextWrapped", look.boxed());
        properties.put("VertJustify", CellVertJustify2.CENTER);
        properties.put(
                "HoriJustify",
                switch (look.align()) {
                    case LEFT -> CellHoriJustify.LEFT;
                    case CENTRE -> CellHoriJustify.CENTER;
                    case RIGHT -> CellHoriJustify.RIGHT;
                });
        if (look.boxed() && look.align() != Look.Align.CENTRE) {
            properties.put("ParaIndent", (short) LETTER);
        }
        if (!look.fill().isEmpty()) {
            properties.put("CellBackColor", Integer.parseInt(look.fill(), 16));
        }
        if (look.boxed()) {
            BorderLine rule = new BorderLine(Integer.parseInt(Look.RULE, 16), (short) 0, HAIRLINE, (short) 0);
            Stream.of("Top", "Bottom", "Left", "Right").forEach(side -> properties.put(side + "Border", rule));
        }
        return properties;
    }

    private void prepareForEntry(SheetPlan.Entry entry) {
        for (int column = 0; column < entry.helps().size(); column++) {
            CellAddress header = new CellAddress(index, column, 0);
            step.make(() -> Uno.as(XSheetAnnotationsSupplier.class, sheet)
                    .getAnnotations()
                    .insertNew(header, entry.helps().get(header.Column)));
        }
        dress(
                entry.textColumns().stream()
                        .map(column -> address(1, column, entry.rows(), 1))
                        .toList(),
                Map.of("NumberFormat", key("@")));
        entry.dropDowns().forEach(list -> step.make(() -> offer(list)));
        if (entry.folded() > 0) {
            CellRangeAddress folded = address(0, plan.widths().size() - entry.folded(), 1, entry.folded());
            XSheetOutline outline = Uno.as(XSheetOutline.class, sheet);
            step.make(() -> outline.group(folded, TableOrientation.COLUMNS));
            step.make(() -> outline.hideDetail(folded));
        }
    }

    private void offer(FormTab.DropDown list) {
        XCellRange cells = range(list.row(), list.column(), list.rows(), 1);
        XSheetCondition validation = Uno.as(XSheetCondition.class, Uno.get(cells, "Validation"));
        Uno.set(validation, Map.of("Type", ValidationType.LIST, "ShowErrorMessage", false));
        validation.setFormula1(
                list.source().isEmpty()
                        ? list.choices().stream().collect(Collectors.joining("\";\"", "\"", "\""))
                        : CalcFormula.of(list.source()));
        Uno.set(cells, Map.of("Validation", validation));
    }

    private Object create(String service) {
        return Uno.ask(
                () -> Uno.as(XMultiServiceFactory.class, document.model()).createInstance(service));
    }

    private XCellRange range(int row, int column, int rows, int columns) {
        return Uno.ask(() -> sheet.getCellRangeByPosition(column, row, column + columns - 1, row + rows - 1));
    }

    private CellRangeAddress address(int row, int column, int rows, int columns) {
        return new CellRangeAddress(index, column, row, column + columns - 1, row + rows - 1);
    }
}
