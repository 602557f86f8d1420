package org.wythe.workbook.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.wythe.grid.BadInput;
import org.wythe.grid.Grid;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;

/** Reads a workbook's cells as a stream, so that a limit stops it before memory runs out. */
public final class WorkbookReader {
    private static final byte[] OLE2 = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    public WorkbookReader() {}

    /** All sheets but those that Wythe wrote. One whose first rows fail the test is not read any further. */
    static List<InputSheet> read(String name, byte[] bytes, Predicate<Grid> wanted) {
        BookIndex book = index(name, bytes);
        try {
            SheetReader reader = new SheetReader(book, strings(name, book), formats(book), wanted);
            List<InputSheet> sheets = new ArrayList<>();
            for (int i = 0; i < book.sheets().size(); i++) {
                if (book.sheets().get(i).hasCells() && !book.isMarked(i)) {
                    sheets.add(reader.read(book.sheets().get(i)));
                }
            }
            return sheets;
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(name);
        }
    }

    public static BookIndex index(String name, byte[] bytes) {
        if (Arrays.equals(Arrays.copyOf(bytes, OLE2.length), OLE2)) {
            throw new BadInput(Problem.ofFile(name
                    + " has a password, or is an old .xls file under another name. Save it"
                    + " as an Excel Workbook (.xlsx) without a password."));
        }
        try {
            return new BookIndex(name, new Parts(name, bytes));
        } catch (IOException | XMLStreamException | IllegalArgumentException | NoSuchElementException e) {
            throw damaged(name);
        }
    }

    public static BadInput damaged(String name) {
        return new BadInput(Problem.ofFile(name
                + " is not an Excel workbook, or is damaged. Open it in Excel and save it"
                + " as an Excel Workbook (.xlsx)."));
    }

    private static List<String> strings(String name, BookIndex book) throws IOException, XMLStreamException {
        List<String> strings = new ArrayList<>();
        if (book.part("sharedStrings").isEmpty()) {
            return strings;
        }
        long length = 0;
        try (Xml xml = new Xml(book.parts(), book.part("sharedStrings"))) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                if (element.equals("si")) {
                    strings.add(xml.richText("si"));
                    length += strings.get(strings.size() - 1).length();
                    Limit.TEXT_MEGABYTES.checkMillions(length, name);
                    Limit.CELLS.check(strings.size(), name);
                }
            }
        }
        return strings;
    }

    /** The number format of each cell style. */
    private static List<NumberFormat> formats(BookIndex book) throws IOException, XMLStreamException {
        List<NumberFormat> formats = new ArrayList<>();
        if (book.part("styles").isEmpty()) {
            return formats;
        }
        Map<String, NumberFormat> known = new HashMap<>(Map.of("", NumberFormat.GENERAL));
        try (Xml xml = new Xml(book.parts(), book.part("styles"))) {
            for (String element = xml.next(); !element.isEmpty() && !element.equals("cellXfs"); element = xml.next()) {
                if (element.equals("numFmt")) {
                    known.put(xml.get("numFmtId"), NumberFormat.of(xml.get("formatCode")));
                }
            }
            for (String element = xml.nextWithin("cellXfs"); !element.isEmpty(); element = xml.nextWithin("cellXfs")) {
                if (element.equals("xf")) {
                    formats.add(known.computeIfAbsent(
                            xml.get("numFmtId"),
                            id -> NumberFormat.of(Objects.toString(
                                    BuiltinFormats.getBuiltinFormat(Integer.parseInt(id)), "General"))));
                }
            }
        }
        return formats;
    }
}
