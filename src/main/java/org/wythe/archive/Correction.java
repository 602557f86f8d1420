package org.wythe.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * A change to a method or to the reader that gives some walls other results than they had. The head of
 * {@code corrections.csv} explains the fields.
 */
public record Correction(
        String name,
        String release,
        List<String> kinds,
        List<String> when,
        List<String> keys,
        List<String> checks,
        Direction direction,
        String sentence) {
    public static final List<Correction> ALL = load();

    /** Stands among the checks for a change in which rows are taken for walls. */
    static final String ROWS = "ROWS";

    /** These stand among the keys, for any input whose cell was passed over, or was read otherwise. */
    static final String UNREAD = "UNREAD";

    static final String MISREAD = "MISREAD";

    /** The way in which it moves a utilisation or a verdict. */
    public enum Direction {
        STRICTER,
        KINDER,
        EITHER
    }

    /** Those made after a release. */
    public static List<Correction> since(String version) {
        return ALL.stream().filter(each -> isBefore(version, each.release)).toList();
    }

    /** False for what is not a version. */
    public static boolean isBefore(String version, String other) {
        try {
            return Version.parse(version).compareTo(Version.parse(other)) < 0;
        } catch (IllegalArgumentException unreadable) {
            return false;
        }
    }

    /** Whether a name fits a pattern, in which * stands for anything. */
    static boolean fits(String pattern, String name) {
        return pattern.indexOf('*') < 0
                ? pattern.equals(name)
                : name.matches(
                        Stream.of(pattern.split("\\*", -1)).map(Pattern::quote).collect(Collectors.joining(".*")));
    }

    boolean appliesTo(String kind, Predicate<String> holds) {
        return (kinds.isEmpty() || kinds.contains(kind))
                && (when.isEmpty()
                        || when.stream()
                                .anyMatch(all -> Stream.of(all.split(" & ")).allMatch(holds)));
    }

    boolean changesKey(String key) {
        return keys.stream().anyMatch(pattern -> fits(pattern, key));
    }

    boolean changesCheck(String check) {
        return checks.stream().anyMatch(pattern -> fits(pattern, check));
    }

    boolean mayMove(boolean forTheWorse) {
        return direction != (forTheWorse ? Direction.KINDER : Direction.STRICTER);
    }

    private static List<Correction> load() {
        try (InputStream in = Objects.requireNonNull(Correction.class.getResourceAsStream("corrections.csv"))) {
            CSVFormat format = CSVFormat.DEFAULT
                    .builder()
                    .setHeader()
                    .setCommentMarker('#')
                    .get();
            return CSVParser.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), format).stream()
                    .map(Correction::of)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Correction of(CSVRecord line) {
        if (!line.isConsistent()) {
            throw new IllegalArgumentException("corrections.csv has a ragged line: " + line.get(0));
        }
        return new Correction(
                line.get("name"),
                line.get("release"),
                list(line.get("kinds")),
                list(line.get("when")),
                list(line.get("keys")),
                list(line.get("checks")),
                Direction.valueOf(line.get("direction").toUpperCase(Locale.ROOT)),
                line.get("sentence"));
    }

    private static List<String> list(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split("; "));
    }
}
