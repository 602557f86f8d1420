package org.wythe.workbook.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.IdHeader;
import org.wythe.grid.Limit;
import org.wythe.grid.Problem;

/** Reads a text file in the encodings and with the separators that spreadsheets write. */
final class CsvReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final Pattern PADDING = Pattern.compile("[\"\\p{Cf}\\p{Zs}]");

    /** What other code pages, and damaged UTF-8, look like in Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}\\u00a0–—]{4}|\\ufffd|Ã[¡-¿]");

    private CsvReader() {}

    static InputSheet read(String name, byte[] bytes) {
        String text = decode(name, bytes);
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(Problem.ofFile(name + " is not a text file. Save it again as \"CSV UTF-8\"."));
        }
        if (text.stripLeading().matches("(?is)<(?:\\?xml|!doctype|html|table).*")) {
            throw new BadInput(Problem.ofFile(name + " is a web page or XML under another name."
                    + " Open it in Excel and save it as an Excel Workbook (.xlsx)."));
        }
        char separator = separator(text);
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<List<InputSheet.Value>> rows = new ArrayList<>();
        ReadBudget budget = new ReadBudget();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    budget.add(new Cell(InputFile.stem(name), rows.size(), column, record.get(column)), 1);
                }
                rows.add(record.stream().map(InputSheet.Value::typed).toList());
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInput(Problem.ofFile(name + " has a stray quotation mark in row " + (rows.size() + 1)
                    + ". Close it, or double a mark that is part of the text."));
        }
        checkWidths(InputFile.stem(name), rows, format.getDelimiterString());
        return new InputSheet(InputFile.stem(name), rows);
    }

    /** A decimal comma or a list without quotation marks would push every later value into the wrong column. */
    private static void checkWidths(String sheet, List<List<InputSheet.Value>> rows, String separator) {
        int header = IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).size() > 2 && isHeaders(rows.get(row)))
                .findFirst()
                .orElse(rows.size());
        int width = 0;
        boolean someFit = IntStream.range(header + 1, rows.size())
                .anyMatch(row -> rows.get(row).size() == rows.get(header).size());
        for (int row = header; row < rows.size(); row++) {
            List<InputSheet.Value> cells = rows.get(row);
            width = isHeaders(cells) ? cells.size() : width;
            for (int column = 0; column < cells.size(); column++) {
                String text = cells.get(column).text();
                if (text.contains("\n")
                        && width > 3
                        && text.split(Pattern.quote(separator) + "(?! )", -1).length >= width) {
                    throw new BadInput(Problem.error(
                            new Cell(sheet, row, column, ""),
                            "A quotation mark here has swallowed the rows below it. Take it out,"
                                    + " and type the text in place of a ditto mark."));
                }
            }
            if (cells.size() > width
                    && (someFit
                            || cells.stream()
                                    .skip(width)
                                    .anyMatch(cell -> !cell.text().isBlank()))) {
                throw new BadInput(Problem.error(
                        new Cell(sheet, row, width, ""),
                        "This row has more cells than there are headers, so its values may be in the wrong columns."
                                + " Put quotation marks round any value that holds \"" + separator
                                + "\", or add the missing header."));
            }
        }
    }

    /** The one that stands beside the ID header. Counting would be misled by lists and decimal commas. */
    private static char separator(String text) {
        char best = text.indexOf('\t') >= 0 ? '\t' : ',';
        int rank = IdHeader.NONE;
        int most = 0;
        for (Iterator<String> lines = text.lines().limit(Limit.ROWS.most()).iterator(); lines.hasNext() && rank > 0; ) {
            String line = lines.next();
            for (char separator : SEPARATORS) {
                String[] cells = line.split(separator == '|' ? "\\|" : String.valueOf(separator), 1 << 14);
                int found = cells.length > 1 ? rank(Arrays.stream(cells)) : IdHeader.NONE;
                if (found < IdHeader.NONE && (found == 0 ? rank > 0 : rank > 0 && cells.length > most)) {
                    best = separator;
                    rank = found;
                    most = cells.length;
                }
            }
        }
        return best;
    }

    /** That of the likeliest header for an ID. */
    private static int rank(Stream<String> cells) {
        return cells.mapToInt(cell -> IdHeader.rank(PADDING.matcher(cell).replaceAll("")))
                .min()
                .orElse(IdHeader.NONE);
    }

    /** A word such as "Wall" heads a column only among other words. */
    private static boolean isHeaders(List<InputSheet.Value> row) {
        long numbers = row.stream()
                .filter(cell ->
                        !cell.text().isEmpty() && Character.isDigit(cell.text().charAt(0)))
                .count();
        int rank = rank(row.stream().map(InputSheet.Value::text));
        return rank == 0 || (rank < IdHeader.NONE && numbers == 0 && row.size() > 2);
    }

    private static String decode(String name, byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length > 1 && (bytes[0] == (byte) 0xFF || (bytes[0] != 0 && bytes[1] == 0))) {
            charset = StandardCharsets.UTF_16LE;
        } else if (bytes.length > 1 && (bytes[0] == (byte) 0xFE || (bytes[0] == 0 && bytes[1] != 0))) {
            charset = StandardCharsets.UTF_16BE;
        }
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException e) {
            String western = new String(bytes, Charset.forName("windows-1252"));
            if (GARBLED.matcher(western).find()) {
                throw new BadInput(Problem.ofFile(name
                        + " is in none of UTF-8, UTF-16 and Windows-1252, so its text would"
                        + " be garbled. Save it again as \"CSV UTF-8\"."));
            }
            return western;
        }
    }
}
