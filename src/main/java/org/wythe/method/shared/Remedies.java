package org.wythe.method.shared;

import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Part;
import org.wythe.calc.Verdict;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Setting;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Quantity;

/**
 * For a wall that fails, finds the least change of each sort that makes it pass. Each is checked in full.
 *
 * @param mortars the classes to try, weakest first
 * @param costly whether each trial solves a linear programme, so that few should be made
 */
public record Remedies(
        Working w,
        Consumer<Working> checks,
        NumberColumn unitStrength,
        Supplier<List<Setting>> mortars,
        boolean costly) {
    static final NumberColumn FEWEST = result(
            Search.SEARCHES,
            "n_posts",
            "n_w,min",
            RATIO,
            0,
            20,
            "fewest equally spaced wind posts with which this wall passes");

    private static final double[] STRENGTHS = {3.6, 7.3, 10.4, 15, 17.5, 20, 22.5, 30, 40, 50};
    private static final int MOST_PIERS = 8;

    /** Half a brick and its joint. */
    private static final int MODULE = 120;

    private record Remedy(List<Setting> settings, Calculation calculation) {
        String change() {
            return settings.stream().map(Setting::toString).collect(Collectors.joining(", "));
        }
    }

    public static List<Column> columns() {
        return Column.all(List.of(FEWEST), Padstones.columns());
    }

    /** Finds the fewest posts. A row that leaves Wind posts blank is worked with those. */
    public void posts() {
        if (WindPosts.arePlaced(w)) {
            throw w.fault(
                    Search.FIND,
                    "The search spaces its posts equally. Clear the posts that are placed, or clear Find.");
        }
        Optional<Remedy> found = first(postCounts(0));
        if (found.isEmpty()) {
            Search.refuse(w, "No number of wind posts was found that passes.");
            return;
        }
        Derivation count =
                Derivation.searched(Quantity.of(found.get().settings.get(0).si(), RATIO));
        w.found(FEWEST, count);
        if (!w.has(WindPosts.COUNT)) {
            w.found(WindPosts.COUNT, count);
        }
    }

    public void all() {
        Calculation entered = w.trial(checks);
        if (entered.verdict() == Verdict.ERROR) {
            return;
        }
        if (!entered.verdict().isAdverse()) {
            w.conclude("no remedy is needed");
            return;
        }
        Map<String, Optional<Remedy>> sorts = new LinkedHashMap<>();
        sorts.put("Thicker", thickness());
        sorts.put(
                "Stronger units",
                first(DoubleStream.of(STRENGTHS)
                        .mapToObj(strength -> List.of(Setting.of(unitStrength, Quantity.of(strength, MPA))))
                        .filter(this::isStronger)));
        sorts.put("Stronger mortar", first(mortars.get().stream().map(List::of)));
        sorts.put("Engaged piers", piers());
        sorts.put("Wind posts", WindPosts.arePlaced(w) ? Optional.empty() : first(postCounts(1)));
        sorts.put("A held edge", first(edges()));
        w.table(
                Part.RESULTS,
                "the least change of each sort with which the wall passes every check. Each stands alone.",
                List.of("Remedy", "Change", "Utilisation", "Governs"),
                sorts.entrySet().stream()
                        .map(sort -> sort.getValue()
                                .map(found -> List.of(
                                        sort.getKey(),
                                        found.change(),
                                        Numbers.utilisation(found.calculation.utilisation()),
                                        found.calculation.reason()))
                                .orElse(List.of(sort.getKey(), "None was found", "", "")))
                        .toList());
        List<Remedy> found = sorts.values().stream().flatMap(Optional::stream).toList();
        w.conclude(
                found.isEmpty()
                        ? "no single remedy was found"
                        : (found.size() > 1 ? "passes with any one of: " : "passes with ")
                                + found.stream().map(Remedy::change).collect(Collectors.joining("; ")));
    }

    private boolean isStronger(List<Setting> units) {
        return w.has(unitStrength) && units.get(0).si() > w.input(unitStrength).value();
    }

    /** Strides up until the wall passes, and then halves the last stride. */
    private Optional<Remedy> thickness() {
        IntFunction<Optional<Remedy>> at =
                thickness -> passing(List.of(Setting.of(THICKNESS, Quantity.of(thickness, MM))));
        int fails = (int) w.input(THICKNESS).quantity().number();
        int stride = costly ? 60 : 10;
        Optional<Remedy> best = at.apply(fails + stride);
        while (best.isEmpty() && fails + 2 * stride <= THICKNESS.range().greatest() / 2) {
            fails += stride;
            best = at.apply(fails + stride);
        }
        int passes = fails + stride;
        while (best.isPresent() && passes - fails > 1) {
            int middle = (passes + fails) / 2;
            Optional<Remedy> trial = at.apply(middle);
            passes = trial.isPresent() ? middle : passes;
            fails = trial.isPresent() ? fails : middle;
            best = trial.isPresent() ? trial : best;
        }
        return best;
    }

    /** The fewest piers, and then the smallest, in half bricks. */
    private Optional<Remedy> piers() {
        if (!w.has(LENGTH)) {
            return Optional.empty();
        }
        for (int count = 1; count <= MOST_PIERS; count++) {
            double spacing = Math.ceil(w.input(LENGTH).value() / (count + 1) * 100 - 1e-6) / 100;
            if (spacing >= EngagedPiers.SPACING.range().least()
                    && passing(pier(spacing, 4, 4)).isPresent()) {
                return first(IntStream.rangeClosed(1, 4)
                        .boxed()
                        .flatMap(deep -> IntStream.rangeClosed(2, 4).mapToObj(wide -> pier(spacing, wide, deep))));
            }
        }
        return Optional.empty();
    }

    private List<Setting> pier(double spacing, int wide, int deep) {
        return List.of(
                Setting.of(EngagedPiers.SPACING, Quantity.of(spacing, M)),
                Setting.of(EngagedPiers.WIDTH, Quantity.of(wide * MODULE - 10, MM)),
                Setting.of(
                        EngagedPiers.DEPTH,
                        Quantity.of(Math.ceil(w.input(THICKNESS).quantity().number()) + deep * MODULE, MM)));
    }

    private Stream<List<Setting>> postCounts(int least) {
        return IntStream.rangeClosed(
                        least,
                        costly ? MOST_PIERS : (int) WindPosts.COUNT.range().greatest())
                .mapToObj(count -> List.of(Setting.of(WindPosts.COUNT, Quantity.of(count, RATIO))));
    }

    /**
     * One edge simply held, then both sides, then the same fixed. Holding the top of a free-standing wall makes it a
     * vertical span.
     */
    private Stream<List<Setting>> edges() {
        if (w.has(Support.COLUMN) && w.choice(Support.COLUMN) != Support.PANEL) {
            List<Setting> sides = List.of(
                    Setting.of(Support.COLUMN, Support.PANEL),
                    Setting.of(Edge.LEFT, Edge.SIMPLE),
                    Setting.of(Edge.RIGHT, Edge.SIMPLE));
            return Stream.of(
                    w.choice(Support.COLUMN) == Support.VERTICAL_SPAN
                            ? sides
                            : List.of(
                                    Setting.of(Support.COLUMN, Support.VERTICAL_SPAN),
                                    Setting.of(Edge.TOP, Edge.SIMPLE)));
        }
        return Stream.of(Edge.SIMPLE, Edge.FIXED)
                .flatMap(edge -> Stream.of(
                                List.of(Edge.TOP),
                                List.of(Edge.LEFT),
                                List.of(Edge.RIGHT),
                                List.of(Edge.BOTTOM),
                                List.of(Edge.LEFT, Edge.RIGHT))
                        .filter(columns -> columns.stream()
                                .allMatch(column -> w.choice(column).compareTo(edge) < 0))
                        .map(columns -> columns.stream()
                                .map(column -> Setting.of(column, edge))
                                .toList()));
    }

    private Optional<Remedy> first(Stream<List<Setting>> changes) {
        for (List<Setting> change : changes.toList()) {
            Optional<Remedy> remedy = passing(change);
            if (remedy.isPresent()) {
                return remedy;
            }
        }
        return Optional.empty();
    }

    private Optional<Remedy> passing(List<Setting> settings) {
        return Optional.of(new Remedy(settings, w.trial(settings, checks)))
                .filter(remedy -> remedy.calculation.verdict() == Verdict.SUITABLE);
    }
}
