package org.wythe.workbook.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import org.wythe.grid.BadInput;
import org.wythe.grid.Grid;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;

/** Reads a workbook's cells as a stream, so that a limit stops it before memory runs out. */
public final class WorkbookReader {
    private static final byte[] OLE2 = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};
    private static final byte[] ZIP = {'P', 'K', 3, 4};

    private WorkbookReader() {}

    /** All sheets but those that Wythe wrote. One that nowhere passes the test is left empty. */
    static List<InputSheet> read(String name, byte[] bytes, Predicate<Grid> wanted) {
        return read(name, index(name, bytes), wanted);
    }

    /** The same, as an open spreadsheet has exported them, which knows whether it calculates only on request. */
    public static List<InputSheet> readOpen(String name, byte[] bytes, Predicate<Grid> wanted, boolean manual) {
        BookIndex book = index(name, bytes);
        if (manual) {
            book.markManual();
        }
        return read(name, book, wanted);
    }

    private static List<InputSheet> read(String name, BookIndex book, Predicate<Grid> wanted) {
        try {
            SheetReader reader = new SheetReader(book, strings(name, book), CellStyle.all(book));
            List<InputSheet> sheets = new ArrayList<>();
            for (int i = 0; i < book.sheets().size(); i++) {
                BookIndex.Listed sheet = book.sheets().get(i);
                if (sheet.hasCells() && !book.isMarked(i)) {
                    sheets.add(
                            reader.anywhere(sheet, wanted)
                                    ? reader.read(sheet)
                                    : new InputSheet(sheet.name(), List.of()));
                }
            }
            return sheets;
        } catch (IOException | XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(name);
        }
    }

    /** Whether a file starts as a workbook of any age does. */
    static boolean isWorkbook(byte[] bytes) {
        return startsWith(bytes, OLE2) || startsWith(bytes, ZIP);
    }

    private static boolean startsWith(byte[] bytes, byte[] mark) {
        return Arrays.equals(Arrays.copyOf(bytes, mark.length), mark);
    }

    /** An .xls or a Strict Open XML file as an ordinary .xlsx file. Empty for one that is so already. */
    static Optional<byte[]> converted(String name, byte[] bytes) {
        try {
            if (startsWith(bytes, OLE2)) {
                return Optional.of(OldWorkbook.toXlsx(name, bytes));
            }
            BookIndex book = index(name, bytes);
            return book.isStrict() ? Optional.of(StrictWorkbook.toXlsx(name, book.parts())) : Optional.empty();
        } catch (BadInput explained) {
            throw explained;
        } catch (IOException | RuntimeException unreadable) {
            throw !startsWith(bytes, OLE2)
                    ? damaged(name)
                    : new BadInput(Problem.ofFile(name
                            + " has a password, is older than Excel 97, or is damaged. Save it"
                            + " as an Excel Workbook (.xlsx) without a password."));
        }
    }

    public static BookIndex index(String name, byte[] bytes) {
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

    private static List<RichText> strings(String name, BookIndex book) throws IOException, XMLStreamException {
        List<RichText> strings = new ArrayList<>();
        if (book.parts().size(List.of(book.part("sharedStrings"))) == 0) {
            return strings;
        }
        long length = 0;
        try (Xml xml = new Xml(book.parts(), book.part("sharedStrings"))) {
            for (String element = xml.next(); !element.isEmpty(); element = xml.next()) {
                if (element.equals("si")) {
                    strings.add(RichText.read(xml, "si"));
                    length += strings.get(strings.size() - 1).plain().length();
                    Limit.TEXT_MEGABYTES.checkMillions(length, name);
                    Limit.CELLS.check(strings.size(), name);
                }
            }
        }
        return strings;
    }
}
