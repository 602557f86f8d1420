package org.wythe.calc;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A table from a standard, read from a CSV resource. Lines that start with # are its citation and remarks. Cells hold
 * no commas or quotes, and a ragged line stops the load.
 */
public record Table(List<String> headers, List<Line> lines) {
    /** One line, by header. */
    public record Line(Map<String, String> cells) {
        public String text(String header) {
            return Objects.requireNonNull(cells.get(header), header);
        }

        public double number(String header) {
            return Double.parseDouble(text(header));
        }
    }

    /** Reads the resource that lies beside a class. */
    public static Table load(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return parse(name, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Table parse(String name, String text) {
        if (!text.startsWith("#")) {
            throw new IllegalArgumentException(name + " must start with its citation");
        }
        List<List<String>> rows = text.lines()
                .filter(line -> !line.startsWith("#"))
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        List<String> headers = rows.get(0);
        List<Line> lines = new ArrayList<>();
        for (List<String> row : rows.subList(1, rows.size())) {
            if (row.size() != headers.size()) {
                throw new IllegalArgumentException(name + " has a ragged line: " + row);
            }
            Map<String, String> cells = new HashMap<>();
            for (int i = 0; i < row.size(); i++) {
                cells.put(headers.get(i), row.get(i));
            }
            lines.add(new Line(Map.copyOf(cells)));
        }
        return new Table(headers, List.copyOf(lines));
    }

    /** The line whose first cells are these keys. */
    public Optional<Line> find(String... keys) {
        for (Line line : lines) {
            if (startsWith(line, keys)) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    public Line line(String... keys) {
        return find(keys).orElseThrow();
    }

    /** A column against the first column, over the lines where it is filled. */
    public Curve curve(String header) {
        return new Curve(lines.stream()
                .filter(line -> !line.text(header).isEmpty())
                .map(line -> new Curve.Point(line.number(headers.get(0)), line.number(header)))
                .toList());
    }

    private boolean startsWith(Line line, String... keys) {
        for (int i = 0; i < keys.length; i++) {
            if (!line.text(headers.get(i)).equals(keys[i])) {
                return false;
            }
        }
        return true;
    }
}
