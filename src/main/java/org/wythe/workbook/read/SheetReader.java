package org.wythe.workbook.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Cell;
import org.wythe.grid.Grid;
import org.wythe.grid.Limit;
import org.wythe.reading.Listing;
import org.wythe.workbook.read.InputSheet.Value;

/**
 * Reads the sheets of one workbook. A formula gives the value that it was saved with, and is worked out if it has
 * none.
 */
final class SheetReader {
    private final BookIndex book;
    private final List<String> strings;
    private final List<NumberFormat> formats;
    private final Predicate<Grid> wanted;
    private final ReadBudget tally = new ReadBudget();
    private @Nullable Formulas formulas;

    SheetReader(BookIndex book, List<String> strings, List<NumberFormat> formats, Predicate<Grid> wanted) {
        this.book = book;
        this.strings = strings;
        this.formats = formats;
        this.wanted = wanted;
    }

    InputSheet read(BookIndex.Listed sheet) throws IOException, XMLStreamException {
        List<List<Value>> rows = new ArrayList<>();
        List<String> merged = new ArrayList<>();
        Set<Integer> hidden = new HashSet<>();
        boolean tested = false;
        int row = -1;
        try (Xml xml = new Xml(book.parts(), sheet.part())) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                if (element.equals("mergeCell")) {
                    merged.add(xml.get("ref"));
                    Limit.CELLS.check(merged.size(), sheet.name());
                } else if (element.equals("row")) {
                    row = xml.get("r").isEmpty() ? row + 1 : Integer.parseInt(xml.get("r")) - 1;
                    if (!tested
                            && row >= Listing.ROWS_SEARCHED
                            && !wanted.test(new InputSheet(sheet.name(), rows).grid())) {
                        break;
                    }
                    tested = row >= Listing.ROWS_SEARCHED;
                    boolean isHidden = sheet.hidden() || xml.isSet("hidden");
                    List<Value> values = cells(xml, sheet.name(), row);
                    if (!values.isEmpty()) {
                        place(rows, row, values, List.of());
                        if (isHidden) {
                            hidden.add(row);
                        }
                    }
                }
            }
        }
        return InputSheet.of(sheet.name(), rows, merged, hidden);
    }

    private List<Value> cells(Xml xml, String sheet, int row) throws XMLStreamException {
        List<Value> values = new ArrayList<>();
        int column = -1;
        for (String element = xml.nextWithin("row"); !element.isEmpty(); element = xml.nextWithin("row")) {
            if (element.equals("c")) {
                column = column(xml.get("r"), column + 1);
                Value value = cell(xml, new Cell(sheet, row, column, ""));
                if (value.stored() != null) {
                    tally.add(new Cell(sheet, row, column, value.text()), column + 1 - values.size());
                    place(values, column, value, Value.EMPTY);
                }
            }
        }
        return values;
    }

    private Value cell(Xml xml, Cell place) throws XMLStreamException {
        String type = xml.get("t");
        int style = xml.get("s").isEmpty() ? 0 : Integer.parseInt(xml.get("s"));
        NumberFormat format = style < formats.size() ? formats.get(style) : NumberFormat.GENERAL;
        String saved = null;
        String formula = null;
        for (String element = xml.nextWithin("c"); !element.isEmpty(); element = xml.nextWithin("c")) {
            switch (element) {
                case "v" -> saved = xml.text();
                case "is" -> saved = xml.richText("is");
                case "f" -> formula = xml.text();
                default -> {}
            }
        }
        if (formula != null
                && (saved == null
                        || (saved.isEmpty() && !type.equals("str"))
                        || (book.isUncalculated() && saved.equals("0") && !type.equals("s")))) {
            formulas = formulas == null ? new Formulas(book) : formulas;
            return formulas.evaluate(place, format).orElse(new Value("", "=" + formula));
        }
        return saved == null ? Value.EMPTY : value(type, saved, format);
    }

    private Value value(String type, String saved, NumberFormat format) {
        return switch (type) {
            case "inlineStr", "e" -> Value.of(saved);
            case "str" -> Value.of(Xml.unescaped(saved));
            case "s" -> Value.of(strings.get(Integer.parseInt(saved.strip())));
            case "b" -> Value.of(saved.equals("1") || saved.equals("true"));
            case "d" -> Value.of(saved.split("T", 2)[0]);
            default ->
                saved.isBlank()
                        ? Value.EMPTY
                        : Double.isFinite(Double.parseDouble(saved))
                                ? format.read(Double.parseDouble(saved), book.since1904())
                                : Value.of("#NUM!");
        };
    }

    private static int column(String address, int otherwise) {
        int column = 0;
        for (int i = 0; i < Math.min(3, address.length()) && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + (address.charAt(i) & 31);
        }
        return column == 0 ? otherwise : column - 1;
    }

    private static <T> void place(List<T> list, int index, T item, T blank) {
        while (list.size() <= index) {
            list.add(blank);
        }
        list.set(index, item);
    }
}
