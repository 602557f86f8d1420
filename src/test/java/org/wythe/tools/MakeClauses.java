package org.wythe.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes docs/clauses.md from the citations in the standards' packages. */
final class MakeClauses {
    static final Path PAGE = Path.of("docs", "clauses.md");

    private static final Path METHODS = Path.of("src/main/java/org/wythe/method");
    private static final Pattern SOURCE = Pattern.compile("Source (\\w+) =\\s*new Source\\(\\s*\"([^\"]+)\"");
    private static final Pattern CITATION =
            Pattern.compile("(?:(\\w+)\\.)?(\\w+|\\))\\s*\\.(clause|table|at)\\(\"([^\"]+)\"\\)");

    /** For a citation whose source is chosen as the row is worked, or is the package's own. */
    private static final Map<String, String> USUAL =
            Map.of("as1170", "AS/NZS 1170.2", "as3700", "AS 3700", "en1996", "EN 1996-1-1");

    private MakeClauses() {}

    static String make() throws IOException {
        Map<String, String> sources = new HashMap<>();
        for (Path file : files(METHODS)) {
            SOURCE.matcher(Files.readString(file))
                    .results()
                    .forEach(found -> sources.put(name(file) + "." + found.group(1), found.group(2)));
        }
        Map<String, Map<String, Set<String>>> covered = new TreeMap<>();
        for (Path file : files(METHODS.resolve("standard"))) {
            for (MatchResult found :
                    CITATION.matcher(Files.readString(file)).results().toList()) {
                String folder = file.getParent().getFileName().toString();
                String source = sources.getOrDefault(
                        Objects.requireNonNullElse(found.group(1), name(file)) + "." + found.group(2),
                        USUAL.get(folder));
                if (source != null && !found.group(2).equals("FIRST_PRINCIPLES")) {
                    covered.computeIfAbsent(source, key -> new TreeMap<>())
                            .computeIfAbsent(folder + "." + name(file), key -> new TreeSet<>())
                            .add(Map.of("clause", "Cl ", "table", "Table ", "at", "")
                                            .get(found.group(3))
                                    + found.group(4));
                }
            }
        }
        StringBuilder page = new StringBuilder("""
                # Clauses covered

                This page is generated from the citations under `org.wythe.method.standard`.
                Each method's page says what it leaves out.

                | Standard | Class | Cites |
                |---|---|---|
                """);
        covered.forEach((source, classes) -> classes.forEach((owner, places) ->
                page.append("| " + source + " | `" + owner + "` | " + String.join("; ", places) + " |\n")));
        return page.toString();
    }

    private static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(file -> file.toString().endsWith(".java")).toList();
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString().replace(".java", "");
    }
}
