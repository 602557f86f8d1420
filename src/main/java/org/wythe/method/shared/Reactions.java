package org.wythe.method.shared;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** Lists what a wall's supports must take, from the steps that its checks have worked. It finds them by their keys. */
public final class Reactions {
    public static final Topic TOPIC = new Topic(Part.CAPACITY, "Reactions");
    public static final NumberColumn WEIGHT =
            result(TOPIC, "R_weight", "G_base", Unit.KN_PER_M, 0, 1e4, "permanent load on the base, unfactored");

    private static final List<String> HEADERS = List.of("Support", "Lateral", "Moment", "Vertical");

    private final Working w;
    /** The supports that take each lateral force, moment and vertical load. */
    private final Map<List<String>, List<String>> supports = new LinkedHashMap<>();

    public Reactions(Working w) {
        this.w = w;
    }

    /** The greatest of a step's copies, over the load cases of the way in which the wall stands. */
    private Optional<Step> peak(String key) {
        return peak(w.peekAll(), key).map(ofAll -> {
            List<Step> checked = w.peekChecked();
            return checked.isEmpty() ? ofAll : w.answer(peak(checked, key).orElse(ofAll));
        });
    }

    private static Optional<Step> peak(List<Step> steps, String key) {
        String ofCopy = key + "_";
        return steps.stream()
                .filter(step -> step.key().equals(key) || step.key().startsWith(ofCopy))
                .max(Comparator.comparingDouble(Step::value));
    }

    /** The greatest design wind or earthquake pressure of any load case. */
    public static Optional<Step> pressure(Working w) {
        return Stream.of("W_Ed", "p", "p_oblique", "p_reverse")
                .flatMap(key -> w.peek(key).stream())
                .filter(step -> step.value() > 0)
                .max(Comparator.comparingDouble(Step::value));
    }

    /** The peaks of some steps, as text. */
    public String greatest(String... keys) {
        return text(Stream.of(keys).flatMap(key -> peak(key).stream()));
    }

    /** The most that a fixed edge can pass on: each leaf's moment of resistance. */
    public String upTo(String key) {
        String moments = text(Stream.of(key, key + "_outer").flatMap(each -> w.peek(each).stream()));
        return moments.isEmpty() ? "" : "up to " + moments;
    }

    /** Works the weight on a panel's base, where the weights of its leaves are known. */
    public String weight(Panel panel) {
        if (!panel.edges().bottom().isHeld() || !panel.leaves().stream().allMatch(leaf -> leaf.has(UNIT_WEIGHT))) {
            return "";
        }
        return text(Stream.of(w.answer(w.step(
                WEIGHT,
                () -> STATICS.formula(w.input(DEAD_LOAD)
                        .plus(panel.sum(leaf -> leaf.input(UNIT_WEIGHT).times(leaf.thickness()))
                                .times(panel.height())))))));
    }

    public Reactions on(String support, String lateral, String moment, String... vertical) {
        String down = Stream.of(vertical).filter(load -> !load.isEmpty()).collect(Collectors.joining(", "));
        if (!(lateral + moment + down).isEmpty()) {
            supports.computeIfAbsent(List.of(lateral, moment, down), key -> new ArrayList<>())
                    .add(support);
        }
        return this;
    }

    /** An edge takes nothing if it is free, and a moment only if it is fixed. */
    public Reactions on(String support, Edge edge, String lateral, String moment, String... vertical) {
        return edge.isHeld() ? on(support, lateral, edge == Edge.FIXED ? moment : "", vertical) : this;
    }

    public Reactions onSides(Edges edges, String lateral, String moment) {
        return on("left", edges.left(), lateral, moment).on("right", edges.right(), lateral, moment);
    }

    /** The ends of any engaged piers and wind posts. */
    public Reactions onStiffeners(Edges edges) {
        boolean cantilever = !edges.top().isHeld();
        return on("each held end of a pier", greatest("V_pier"), cantilever ? greatest("M_pier") : "")
                .on("each held end of a post", greatest("R_post"), cantilever ? greatest("M_post") : "");
    }

    /** The greater of two steps' peaks, as text. */
    public String greater(String key, String other) {
        return text(
                Stream.of(key, other)
                        .flatMap(each -> peak(each).stream())
                        .max(Comparator.comparingDouble(Step::value))
                        .stream());
    }

    /** Adds the table, with a remark on how to read it. */
    public void add(String remark) {
        List<List<String>> rows = new ArrayList<>();
        supports.forEach((loads, names) -> {
            String name = String.join(", ", names);
            rows.add(Stream.concat(Stream.of(Character.toUpperCase(name.charAt(0)) + name.substring(1)), loads.stream())
                    .toList());
        });
        List<Integer> filled = IntStream.range(0, HEADERS.size())
                .filter(i -> rows.stream().anyMatch(row -> !row.get(i).isEmpty()))
                .boxed()
                .toList();
        if (!rows.isEmpty()) {
            w.table(
                    Part.INTRODUCTION,
                    ("reactions on the supports, each at its greatest. " + remark).strip(),
                    filled.stream().map(HEADERS::get).toList(),
                    rows.stream()
                            .map(row -> filled.stream().map(row::get).toList())
                            .toList());
        }
    }

    private static String text(Stream<Step> steps) {
        return steps.filter(step -> step.value() != 0)
                .map(step -> step.term().symbol() + " = " + step.shown())
                .collect(Collectors.joining(", "));
    }
}
