package org.wythe.archive;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wythe.archive.WallHistory.Difference;
import org.wythe.calc.Verdict;
import org.wythe.results.Changes;
import org.wythe.units.Numbers;

/** The results of a run, as its JSON has them. */
public record Recorded(String version, Map<Key, Entry> entries) {
    static final String UTILISATION = "Utilisation";

    /** The last figures of a yield-line search may differ from one computer to another. */
    private static final double TOLERANCE = 1e-6;

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Figure NONE = new Figure(Double.NaN, "");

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

    /** A number, or NaN for none, and whether it was read from a cell. */
    public record Figure(double value, String unit, boolean entered) {
        Figure(double value, String unit) {
            this(value, unit, false);
        }

        boolean isLike(Figure other) {
            return unit.equals(other.unit) && agree(value, other.value);
        }

        @Override
        public String toString() {
            return Double.isFinite(value) ? (Numbers.exact(value) + " " + unit).strip() : "";
        }
    }

    /** An action and a capacity, by their keys. With no capacity, the utilisation is infinite. */
    public record Check(String name, String action, String capacity, double utilisation) {
        boolean compares(Check other) {
            return action.equals(other.action) && capacity.equals(other.capacity);
        }
    }

    /** One calculation. */
    public record Entry(
            String kind,
            String cell,
            String verdict,
            double utilisation,
            String reason,
            Map<String, Figure> values,
            List<Check> checks) {
        boolean is(Verdict other) {
            return other.key().equals(verdict);
        }

        boolean isAdverse() {
            return known().map(Verdict::isAdverse).orElse(true);
        }

        String label() {
            return known().map(Verdict::label).orElse(verdict);
        }

        /** As "SUITABLE at 0.62", with the governing check or the reason if it is adverse. */
        String outcome() {
            return label()
                    + (Double.isNaN(utilisation)
                            ? ""
                            : " at " + Numbers.fixed(utilisation, Numbers.utilisationDecimals(utilisation)))
                    + (isAdverse() && !reason.isEmpty() ? " (" + reason + ")" : "");
        }

        Optional<Check> governing() {
            return is(Verdict.ERROR) || is(Verdict.OUTSIDE_METHOD)
                    ? Optional.empty()
                    : checks.stream().max(Comparator.comparingDouble(Check::utilisation));
        }

        boolean isWorseThan(Entry other) {
            return Comparator.<Entry>comparingInt(entry ->
                                    entry.known().map(Verdict::severity).orElse(0))
                            .thenComparingDouble(entry ->
                                    entry.governing().map(Check::utilisation).orElse(0.0))
                            .compare(this, other)
                    > 0;
        }

        /** Whether its checks follow from its own values, and its verdict from its checks. */
        boolean addsUp() {
            for (Check check : checks) {
                double action = values.getOrDefault(check.action, NONE).value;
                double capacity = values.getOrDefault(check.capacity, NONE).value;
                if (!agree(
                        check.utilisation,
                        capacity > 0 && action >= 0 ? action / capacity : Double.POSITIVE_INFINITY)) {
                    return false;
                }
            }
            return governing()
                    .map(check -> is(check.utilisation <= 1 ? Verdict.SUITABLE : Verdict.NOT_SUITABLE)
                            && agree(utilisation, Double.isFinite(check.utilisation) ? check.utilisation : Double.NaN))
                    .orElse(!is(Verdict.SUITABLE) && !is(Verdict.NOT_SUITABLE));
        }

        /** Every verdict and figure in which a recalculation differs. */
        List<Difference> against(Entry fresh) {
            List<Difference> differences = new ArrayList<>();
            if (!verdict.equals(fresh.verdict)) {
                differences.add(new Difference(Changes.VERDICT, verdict, fresh.verdict, Set.of()));
            }
            Map<String, Figure> were = figures();
            Map<String, Figure> are = fresh.figures();
            for (String name : union(were.keySet(), are.keySet())) {
                Figure was = were.getOrDefault(name, NONE);
                Figure now = are.getOrDefault(name, NONE);
                if (!was.isLike(now)) {
                    differences.add(new Difference(name, was.toString(), now.toString(), Set.of()));
                }
            }
            return differences;
        }

        private Map<String, Figure> figures() {
            Map<String, Figure> figures = new LinkedHashMap<>(Map.of(UTILISATION, new Figure(utilisation, "")));
            figures.putAll(values);
            checks.forEach(check -> figures.put(check.name + " utilisation", new Figure(check.utilisation, "")));
            return figures;
        }

        private Optional<Verdict> known() {
            return Stream.of(Verdict.values()).filter(this::is).findFirst();
        }
    }

    /** Throws {@link org.wythe.grid.BadInput} for what is not results. */
    public static Recorded parse(byte[] json) {
        try {
            JsonNode root = JSON.readTree(json);
            if (!root.path("calculations").isArray()) {
                throw new IOException("No calculations");
            }
            Map<Key, Entry> entries = new LinkedHashMap<>();
            Keys keys = new Keys();
            for (JsonNode node : root.path("calculations")) {
                entries.put(keys.next(text(node, "sheet"), text(node, "id"), text(node, "variant")), entry(node));
            }
            return new Recorded(text(root, "version"), entries);
        } catch (IOException unreadable) {
            throw PackFile.fault("The results attached to the pack cannot be read.");
        }
    }

    static boolean agree(double one, double other) {
        return Double.compare(one, other) == 0
                || (Double.isFinite(one - other)
                        && Math.abs(one - other) <= TOLERANCE * Math.max(Math.abs(one), Math.abs(other)) + 1e-12);
    }

    static <T> Set<T> union(Set<T> first, Set<T> second) {
        Set<T> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }

    private static Entry entry(JsonNode node) {
        Map<String, Figure> values = new LinkedHashMap<>();
        node.path("values")
                .properties()
                .forEach(value -> values.put(
                        value.getKey(),
                        new Figure(
                                number(value.getValue(), "value", Double.NaN),
                                text(value.getValue(), "unit"),
                                text(value.getValue(), "origin").matches("input|given"))));
        return new Entry(
                text(node, "kind"),
                text(node, "cell"),
                text(node, "verdict"),
                number(node, "utilisation", Double.NaN),
                text(node, "reason"),
                values,
                node.path("checks")
                        .valueStream()
                        .map(check -> new Check(
                                text(check, "name"),
                                text(check, "action"),
                                text(check, "capacity"),
                                number(check, "utilisation", Double.POSITIVE_INFINITY)))
                        .toList());
    }

    private static String text(JsonNode node, String field) {
        return node.path(field).asText();
    }

    private static double number(JsonNode node, String field, double otherwise) {
        return node.path(field).isNumber() ? node.path(field).asDouble() : otherwise;
    }
}
