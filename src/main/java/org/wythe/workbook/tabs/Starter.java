package org.wythe.workbook.tabs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.workbook.tabs.Form.Need;

/**
 * What a blank sheet starts with under one code, from a file in the resources' {@code forms} folder. Its first line
 * says what the sheet is for. Its second names columns: * marks one that is required, and ~ one that is folded away
 * like those that it does not name. The rest are the sheet's rows.
 *
 * @param rows their filled cells, by column name
 */
public record Starter(String purpose, Map<String, Need> needs, List<Map<String, String>> rows) {
    /** The ID of a sample wall, and the first word of a sample site's name. */
    public static final String SAMPLE = "Sample";

    /** The description of each masonry that a blank workbook starts with. */
    public static final String TYPICAL = "Typical values: confirm them, then clear this cell";

    /** The folder of the kinds whose method is no code's. */
    static final String NO_CODE = "any";

    private static final Map<String, Optional<Starter>> KNOWN = new ConcurrentHashMap<>();

    /** Under every code. */
    public static List<Starter> all(String sheet) {
        return Stream.concat(Stream.of(DesignCode.values()).map(DesignCode::key), Stream.of(NO_CODE))
                .flatMap(folder -> find(folder, sheet).stream())
                .toList();
    }

    static Optional<Starter> find(String folder, String sheet) {
        return KNOWN.computeIfAbsent(
                "/org/wythe/forms/" + folder + "/"
                        + sheet.toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv",
                Starter::read);
    }

    static Starter bare(Kind kind) {
        Map<String, Need> needs = new LinkedHashMap<>(Map.of(Column.ID.name(), Need.REQUIRED));
        kind.signature().forEach(column -> needs.put(column.name(), Need.REQUIRED));
        return new Starter(kind.title() + ".", needs, List.of());
    }

    /** For a sheet that serves both. A column is required only if both require it. */
    Starter and(Starter other) {
        Map<String, Need> both = new LinkedHashMap<>();
        Stream.of(needs, other.needs).flatMap(each -> each.entrySet().stream()).forEach(column -> {
            boolean agreed = needs.get(column.getKey()) == other.needs.get(column.getKey());
            both.merge(
                    column.getKey(),
                    agreed || column.getValue() == Need.FOLDED ? column.getValue() : Need.OPTIONAL,
                    (first, second) -> first == Need.FOLDED ? second : first);
        });
        return new Starter(
                purpose.equals(other.purpose) ? purpose : purpose + " " + other.purpose,
                both,
                Stream.concat(rows.stream(), other.rows.stream()).toList());
    }

    private static Optional<Starter> read(String path) {
        try (InputStream in = Starter.class.getResourceAsStream(path)) {
            return in == null
                    ? Optional.empty()
                    : Optional.of(parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Starter parse(List<String> lines) {
        Map<String, Need> needs = new LinkedHashMap<>();
        for (String header : lines.get(1).split(",", -1)) {
            Need need = header.startsWith("*") ? Need.REQUIRED : header.startsWith("~") ? Need.FOLDED : Need.OPTIONAL;
            needs.put(need == Need.OPTIONAL ? header : header.substring(1), need);
        }
        List<String> names = List.copyOf(needs.keySet());
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : lines.subList(2, lines.size())) {
            String[] cells = line.split(",", -1);
            if (cells.length != names.size()) {
                throw new IllegalStateException("This row does not match its headers: " + line);
            }
            Map<String, String> row = new LinkedHashMap<>();
            for (int i = 0; i < cells.length; i++) {
                row.put(names.get(i), cells[i]);
            }
            row.values().removeIf(String::isEmpty);
            rows.add(row);
        }
        return new Starter(lines.get(0).substring(1).strip(), needs, rows);
    }
}
