package org.wythe.workbook.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import org.wythe.grid.Cell;
import org.wythe.grid.Doubt;
import org.wythe.grid.Grid;
import org.wythe.grid.Limit;
import org.wythe.workbook.read.InputSheet.Value;

/** Reads the sheets of one workbook. */
final class SheetReader {
    /** A sheet is searched so many rows at a time, each lot overlapping the last by a quarter. */
    private static final int ROWS_AT_ONCE = 80;

    private static final int COLUMNS = 1 << 14;

    private final BookIndex book;
    private final List<RichText> strings;
    private final List<CellStyle> styles;
    private final ReadBudget budget = new ReadBudget();
    private final Formulas formulas;

    SheetReader(BookIndex book, List<RichText> strings, List<CellStyle> styles) {
        this.book = book;
        this.strings = strings;
        this.styles = styles;
        this.formulas = new Formulas(book);
    }

    /** Whether any stretch of a sheet passes a test. Little is held at once, so no limit applies. */
    boolean anywhere(BookIndex.Listed sheet, Predicate<Grid> wanted) throws IOException, XMLStreamException {
        List<List<Value>> rows = new ArrayList<>();
        boolean first = true;
        int row = -1;
        try (Xml xml = new Xml(book.parts(), sheet.part())) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                if (element.equals("row")) {
                    row = row(xml, row);
                    List<SavedFormula> found = new ArrayList<>();
                    List<Value> values = cells(xml, sheet.name(), row, found);
                    if (first) {
                        // A header may itself be a formula.
                        found.stream()
                                .filter(formula -> !formula.hasValue())
                                .forEach(formula -> formulas.evaluate(formula.place(), formula.format())
                                        .ifPresent(value ->
                                                place(values, formula.place().column(), value, Value.EMPTY)));
                    }
                    if (!values.isEmpty()) {
                        rows.add(values);
                    }
                }
                if (rows.size() == ROWS_AT_ONCE) {
                    if (wanted.test(new InputSheet(sheet.name(), rows).grid())) {
                        return true;
                    }
                    rows.subList(0, ROWS_AT_ONCE * 3 / 4).clear();
                    first = false;
                }
            }
        }
        return wanted.test(new InputSheet(sheet.name(), rows).grid());
    }

    InputSheet read(BookIndex.Listed sheet) throws IOException, XMLStreamException {
        List<List<Value>> rows = new ArrayList<>();
        List<String> merged = new ArrayList<>();
        Set<Integer> hiddenRows = new HashSet<>();
        Set<Integer> hiddenColumns = new HashSet<>();
        List<SavedFormula> found = new ArrayList<>();
        Recalculation.Mode mode = book.calculation();
        int row = -1;
        try (Xml xml = new Xml(book.parts(), sheet.part())) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                if (element.equals("mergeCell")) {
                    merged.add(xml.get("ref"));
                    Limit.CELLS.check(merged.size(), sheet.name());
                } else if (element.equals("col") && isHidden(xml, "width")) {
                    IntStream.range(
                                    Math.max(0, Integer.parseInt(xml.get("min")) - 1),
                                    Math.min(COLUMNS, Integer.parseInt(xml.get("max"))))
                            .forEach(hiddenColumns::add);
                } else if (element.equals("sheetCalcPr") && xml.isSet("fullCalcOnLoad")) {
                    mode = Recalculation.Mode.ON_OPENING;
                } else if (element.equals("row")) {
                    row = row(xml, row);
                    boolean isHidden = sheet.hidden() || isHidden(xml, "ht");
                    List<Value> values = cells(xml, sheet.name(), row, found);
                    count(sheet.name(), row, values);
                    if (!values.isEmpty()) {
                        place(rows, row, values, List.of());
                        if (isHidden) {
                            hiddenRows.add(row);
                        }
                    }
                }
            }
        }
        new Recalculation(formulas, mode, rows, budget).settle(found);
        return InputSheet.of(sheet.name(), rows, merged, hiddenRows, hiddenColumns);
    }

    private static boolean isHidden(Xml xml, String size) {
        return xml.isSet("hidden") || xml.get(size).matches("0(\\.0*|\\.[01]\\d*)?");
    }

    private static int row(Xml xml, int last) {
        return xml.get("r").isEmpty() ? last + 1 : Integer.parseInt(xml.get("r")) - 1;
    }

    private void count(String sheet, int row, List<Value> values) {
        int counted = 0;
        for (int column = 0; column < values.size(); column++) {
            if (values.get(column).stored() != null) {
                budget.add(new Cell(sheet, row, column, values.get(column).text()), column + 1 - counted);
                counted = column + 1;
            }
        }
    }

    private List<Value> cells(Xml xml, String sheet, int row, List<SavedFormula> found) throws XMLStreamException {
        List<Value> values = new ArrayList<>();
        int column = -1;
        for (String element = xml.nextWithin("row"); !element.isEmpty(); element = xml.nextWithin("row")) {
            if (element.equals("c")) {
                column = column(xml.get("r"), column + 1);
                Value value = cell(xml, new Cell(sheet, row, column, ""), found);
                if (value.stored() != null) {
                    place(values, column, value, Value.EMPTY);
                }
            }
        }
        return values;
    }

    private Value cell(Xml xml, Cell place, List<SavedFormula> found) throws XMLStreamException {
        String type = xml.get("t");
        boolean spills = !xml.get("cm").isEmpty();
        int index = xml.get("s").isEmpty() ? 0 : Integer.parseInt(xml.get("s"));
        CellStyle style = index < styles.size() ? styles.get(index) : CellStyle.PLAIN;
        Value value = Value.EMPTY;
        String formula = null;
        String array = "";
        for (String element = xml.nextWithin("c"); !element.isEmpty(); element = xml.nextWithin("c")) {
            switch (element) {
                case "v" -> value = value(type, xml.text(), style);
                case "is" -> value = style.text(RichText.read(xml, "is"));
                case "f" -> {
                    array = xml.get("t").matches("array|dataTable") ? xml.get("ref") : "";
                    formula = xml.text();
                }
                default -> {}
            }
        }
        if (formula == null) {
            return value;
        }
        found.add(new SavedFormula(place, formula, value.stored() != null, array, spills, style.format()));
        return value.stored() != null ? value : struckIf(style, new Value("", "=" + formula));
    }

    private Value value(String type, String saved, CellStyle style) {
        if (saved.isBlank() && !type.equals("str") && !type.equals("inlineStr")) {
            return Value.EMPTY;
        }
        if (type.equals("s")) {
            int index = Integer.parseInt(saved.strip());
            return index < strings.size() ? style.text(strings.get(index)) : Value.of("#REF!");
        }
        return struckIf(
                style,
                switch (type) {
                    case "inlineStr", "e" -> Value.of(saved);
                    case "str" -> Value.of(Xml.unescaped(saved));
                    case "b" -> Value.of(saved.equals("1") || saved.equals("true"));
                    case "d" -> Value.of(saved.split("T", 2)[0]);
                    default -> number(saved, style.format());
                });
    }

    /** A script may leave text in a cell that it calls a number. */
    private Value number(String saved, NumberFormat format) {
        try {
            double number = Double.parseDouble(saved);
            return Double.isFinite(number) ? format.read(number, book.since1904()) : Value.of("#NUM!");
        } catch (NumberFormatException text) {
            return Value.of(saved);
        }
    }

    private static Value struckIf(CellStyle style, Value value) {
        return style.font().struck() ? value.with(Doubt.STRUCK) : value;
    }

    private static int column(String address, int otherwise) {
        int column = 0;
        for (int i = 0; i < Math.min(3, address.length()) && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + (address.charAt(i) & 31);
        }
        return column == 0 ? otherwise : column - 1;
    }

    static <T> void place(List<T> list, int index, T item, T blank) {
        while (list.size() <= index) {
            list.add(blank);
        }
        list.set(index, item);
    }
}
