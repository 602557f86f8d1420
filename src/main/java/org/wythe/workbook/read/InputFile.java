package org.wythe.workbook.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wythe.grid.BadInput;
import org.wythe.grid.Grid;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;

/** An input file, read once: what is calculated and what is written back come from the same bytes. */
public final class InputFile {
    private static final Set<String> TEXT = Set.of("csv", "tsv", "txt");
    private static final Set<String> WORKBOOKS = Set.of("xlsx", "xlsm", "xls");

    private final String name;
    private final byte[] bytes;
    private final byte[] book;
    private final Type type;
    private final List<InputSheet> sheets;

    private enum Type {
        TEXT,
        WORKBOOK,
        /** A workbook in a form that Wythe does not write. */
        CONVERTED
    }

    private InputFile(String name, byte[] bytes, byte[] book, Type type, List<InputSheet> sheets) {
        this.name = name;
        this.bytes = bytes;
        this.book = book;
        this.type = type;
        this.sheets = sheets;
    }

    /** Throws {@link BadInput} when the bytes are not a schedule's file. A sheet that is not wanted is left empty. */
    public static InputFile of(String name, byte[] bytes, Predicate<Grid> wanted) {
        checkSize(name, bytes.length);
        if (isText(name, bytes)) {
            Limit.CSV_MEGABYTES.checkMillions(bytes.length, name);
            return new InputFile(name, bytes, bytes, Type.TEXT, List.of(CsvReader.read(name, bytes)));
        }
        if (!WORKBOOKS.contains(extension(name))) {
            throw new BadInput(Problem.ofFile(name
                    + " is not a kind of file that Wythe reads. Save it as .xlsx, .xlsm, .xls, .csv, .tsv or .txt."));
        }
        Optional<byte[]> converted = WorkbookReader.converted(name, bytes);
        byte[] book = converted.orElse(bytes);
        Type type = converted.isPresent() || extension(name).equals("xls") ? Type.CONVERTED : Type.WORKBOOK;
        return new InputFile(name, bytes, book, type, WorkbookReader.read(name, book, wanted));
    }

    /** Many programs export text under the name .xls. */
    public static boolean isText(String name, byte[] bytes) {
        return TEXT.contains(extension(name)) || (extension(name).equals("xls") && !WorkbookReader.isWorkbook(bytes));
    }

    public static void checkSize(String name, long bytes) {
        (TEXT.contains(extension(name)) ? Limit.CSV_MEGABYTES : Limit.WORKBOOK_MEGABYTES).checkMillions(bytes, name);
    }

    /** Sheets that were read elsewhere, as the add-in's are. There is no file to write back to. */
    public static InputFile ofSheets(String name, List<InputSheet> sheets) {
        return new InputFile(name, new byte[0], new byte[0], Type.WORKBOOK, sheets);
    }

    /** A file's name without its extension. */
    public static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    public static String extension(String name) {
        return name.substring(Math.min(name.length(), stem(name).length() + 1)).toLowerCase(Locale.ROOT);
    }

    public String name() {
        return name;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    /** All but those that Wythe wrote. */
    public List<InputSheet> sheets() {
        return sheets;
    }

    public boolean isWorkbook() {
        return type != Type.TEXT;
    }

    /** Whether results can be added to the file itself, and not only to a new .xlsx file. */
    public boolean canHoldResults() {
        return type == Type.WORKBOOK;
    }

    /** The parts of a workbook, as an .xlsx file has them. */
    public Optional<BookIndex> book() {
        return isWorkbook() ? Optional.of(WorkbookReader.index(name, book)) : Optional.empty();
    }

    /** This CSV file, with its one sheet renamed. */
    public InputFile asSheet(String sheet) {
        return new InputFile(name, bytes, book, type, List.of(sheets.get(0).named(sheet)));
    }
}
