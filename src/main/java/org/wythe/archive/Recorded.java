package org.wythe.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.wythe.results.Changes;
import org.wythe.units.Numbers;

/** The results of a run, as its JSON has them. */
public record Recorded(String version, Map<Key, Entry> entries) {
    /** The last figures of a yield-line search may differ from one computer to another. */
    private static final double TOLERANCE = 1e-6;

    /** Names one calculation. A repeat counts the earlier ones of the same name, which only a faulty input has. */
    public record Key(String sheet, String id, String variant, int repeat) {
        @Override
        public String toString() {
            return sheet + " " + id + (variant.isEmpty() ? "" : " (" + variant + ")");
        }
    }

    /** Gives each calculation its key, in turn, by counting the uses of each name. */
    static final class Keys {
        private final Map<List<String>, Integer> uses = new HashMap<>();

        Key next(String sheet, String id, String variant) {
            return new Key(sheet, id, variant, uses.merge(List.of(sheet, id, variant), 1, Integer::sum) - 1);
        }
    }

    /** One calculation. Its figures are its values and each check's utilisation, by name. */
    public record Entry(String kind, String verdict, double utilisation, String reason, Map<String, Figure> figures) {}

    /** A number, or NaN for none. */
    public record Figure(double value, String unit) {
        boolean isLike(Figure other) {
            return unit.equals(other.unit) && agree(value, other.value);
        }

        @Override
        public String toString() {
            return Double.isFinite(value) ? (Numbers.exact(value) + " " + unit).strip() : "";
        }
    }

    /** Throws {@link BadInput} for what is not results. */
    public static Recorded parse(byte[] json) {
        try {
            JsonNode root = new ObjectMapper().readTree(json);
            if (!root.path("calculations").isArray()) {
                throw new IOException("No calculations");
            }
            Map<Key, Entry> entries = new LinkedHashMap<>();
            Keys keys = new Keys();
            for (JsonNode node : root.path("calculations")) {
                Map<String, Figure> figures = new LinkedHashMap<>();
                node.path("values")
                        .properties()
                        .forEach(value -> figures.put(
                                value.getKey(),
                                new Figure(
                                        number(value.getValue().path("value")),
                                        value.getValue().path("unit").asText())));
                node.path("checks")
                        .forEach(check -> figures.put(
                                check.path("name").asText() + " utilisation",
                                new Figure(number(check.path("utilisation")), "")));
                entries.put(
                        keys.next(
                                node.path("sheet").asText(),
                                node.path("id").asText(),
                                node.path("variant").asText()),
                        new Entry(
                                node.path("kind").asText(),
                                node.path("verdict").asText(),
                                number(node.path("utilisation")),
                                node.path("reason").asText(),
                                figures));
            }
            return new Recorded(root.path("version").asText(), entries);
        } catch (IOException unreadable) {
            throw PackFile.fault("The results attached to the pack cannot be read.");
        }
    }

    static boolean agree(double one, double other) {
        return Double.compare(one, other) == 0
                || Math.abs(one - other) <= TOLERANCE * Math.max(Math.abs(one), Math.abs(other)) + 1e-12;
    }

    static <T> Set<T> union(Set<T> first, Set<T> second) {
        Set<T> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }

    /** Every verdict and figure in which a recalculation differs. */
    public List<Changes.Change> against(Recorded fresh) {
        List<Changes.Change> changes = new ArrayList<>();
        Figure none = new Figure(Double.NaN, "");
        for (Key key : union(entries.keySet(), fresh.entries.keySet())) {
            Entry was = entries.get(key);
            Entry now = fresh.entries.get(key);
            if (was == null || now == null || !was.verdict.equals(now.verdict)) {
                changes.add(new Changes.Change(
                        key.toString(),
                        Changes.VERDICT,
                        was == null ? "" : was.verdict,
                        now == null ? "" : now.verdict));
            }
            if (was != null && now != null) {
                BiConsumer<String, List<Figure>> compare = (name, pair) -> {
                    if (!pair.get(0).isLike(pair.get(1))) {
                        changes.add(new Changes.Change(
                                key.toString(),
                                name,
                                pair.get(0).toString(),
                                pair.get(1).toString()));
                    }
                };
                compare.accept(
                        "Utilisation", List.of(new Figure(was.utilisation, ""), new Figure(now.utilisation, "")));
                union(was.figures.keySet(), now.figures.keySet())
                        .forEach(name -> compare.accept(
                                name,
                                List.of(was.figures.getOrDefault(name, none), now.figures.getOrDefault(name, none))));
            }
        }
        return changes;
    }

    private static double number(JsonNode node) {
        return node.isNumber() ? node.asDouble() : Double.NaN;
    }
}
