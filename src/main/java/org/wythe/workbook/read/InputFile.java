package org.wythe.workbook.read;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.wythe.grid.BadInput;
import org.wythe.grid.Grid;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;

/** An input file, read once: what is calculated and what is written back come from the same bytes. */
public final class InputFile {
    private final String name;
    private final byte[] bytes;
    private final List<InputSheet> sheets;

    private InputFile(String name, byte[] bytes, List<InputSheet> sheets) {
        this.name = name;
        this.bytes = bytes;
        this.sheets = sheets;
    }

    /**
     * Throws {@link BadInput} when the bytes are not a schedule's file. A sheet that is not wanted may be cut short.
     */
    public static InputFile of(String name, byte[] bytes, Predicate<Grid> wanted) {
        checkSize(name, bytes.length);
        List<InputSheet> sheets = switch (extension(name)) {
            case "xlsx", "xlsm" -> WorkbookReader.read(name, bytes, wanted);
            case "csv", "tsv" -> List.of(CsvReader.read(name, bytes));
            default ->
                throw new BadInput(Problem.ofFile(
                        name + " is not a kind of file that Wythe reads. Save it as .xlsx, .xlsm, .csv or .tsv."));
        };
        return new InputFile(name, bytes, sheets);
    }

    public static void checkSize(String name, long bytes) {
        (extension(name).endsWith("sv") ? Limit.CSV_MEGABYTES : Limit.WORKBOOK_MEGABYTES).checkMillions(bytes, name);
    }

    /** Sheets that were read elsewhere, as the add-in's are. There is no file to write back to. */
    public static InputFile ofSheets(String name, List<InputSheet> sheets) {
        return new InputFile(name, new byte[0], sheets);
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
        return extension(name).startsWith("xls");
    }

    /** This CSV file, with its one sheet renamed. */
    public InputFile asSheet(String sheet) {
        return new InputFile(name, bytes, List.of(sheets.get(0).named(sheet)));
    }
}
