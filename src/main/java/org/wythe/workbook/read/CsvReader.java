package org.wythe.workbook.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.reading.Listing;

/** Reads a CSV or TSV file in the encodings and with the separators that spreadsheets write. */
final class CsvReader {
    private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|');

    private static final Pattern ID = Pattern.compile("(?i)[\"\\s\\p{Cf}\\p{Zs}]*+ID[\"\\s\\p{Cf}\\p{Zs}]*+");

    /** What other code pages, and damaged UTF-8, look like in Windows-1252. */
    private static final Pattern GARBLED = Pattern.compile("[^\\p{ASCII}\\u00a0–—]{4}|\\ufffd|Ã[¡-¿]");

    private CsvReader() {}

    static InputSheet read(String name, byte[] bytes) {
        String text = decode(name, bytes);
        if (text.indexOf('\0') >= 0) {
            throw new BadInput(Problem.ofFile(name + " is not a text file. Save it again as \"CSV UTF-8\"."));
        }
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator(text))
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<List<InputSheet.Value>> rows = new ArrayList<>();
        ReadBudget tally = new ReadBudget();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                for (int column = 0; column < record.size(); column++) {
                    tally.add(new Cell(InputFile.stem(name), rows.size(), column, record.get(column)), 1);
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
                .filter(row ->
                        rows.get(row).size() > 2 && rows.get(row).stream().anyMatch(cell -> isId(cell.text())))
                .findFirst()
                .orElse(rows.size());
        int width = 0;
        boolean someFit = IntStream.range(header + 1, rows.size())
                .anyMatch(row -> rows.get(row).size() == rows.get(header).size());
        for (int row = header; row < rows.size(); row++) {
            List<InputSheet.Value> cells = rows.get(row);
            width = cells.stream().anyMatch(cell -> isId(cell.text())) ? cells.size() : width;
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
        for (String line : text.lines().limit(Listing.ROWS_SEARCHED).toList()) {
            for (char separator : SEPARATORS) {
                String[] cells = line.split(Pattern.quote(String.valueOf(separator)), 1 << 14);
                if (cells.length > 1 && Arrays.stream(cells).anyMatch(CsvReader::isId)) {
                    return separator;
                }
            }
        }
        return ',';
    }

    private static boolean isId(String cell) {
        return ID.matcher(cell).matches();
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
