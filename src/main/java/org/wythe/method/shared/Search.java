package org.wythe.method.shared;

import static org.wythe.schedule.NumberColumn.result;

import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Origin;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.calc.Verdict;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Range;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Quantity;
import org.wythe.units.Unit;

/**
 * Finds a wall's greatest height or least thickness by working it at every size in turn. Bisection would not do: a pass
 * is not monotonic in either. Only where each trial takes a second are the sizes sampled.
 */
public final class Search {
    public static final Topic SEARCHES = new Topic(Part.RESULTS, "Searches");

    public static final ChoiceColumn<Goal> FIND = Home.SCHEDULE
            .choice("Find", Goal.class, "what to search for")
            .advising("Leave a size blank to have the wall worked at the size found.");
    /** For a kind that has no piers, posts or bearings. */
    public static final ChoiceColumn<Goal> FIND_SIZE =
            new ChoiceColumn<>(FIND.declaration(), List.of(Goal.MAX_HEIGHT, Goal.MIN_THICKNESS), null);

    public static final NumberColumn H_MAX = result(
            SEARCHES, "H_max", "H_max", Unit.M, 0.1, 30, "greatest height at which this wall and every lower one pass");
    public static final NumberColumn T_MIN =
            result(SEARCHES, "t_min", "t_min", Unit.MM, 20, 2000, "least thickness at which this wall passes");

    /** What to search for. */
    public enum Goal implements Choice {
        MAX_HEIGHT,
        MIN_THICKNESS,
        WIND_POSTS,
        MIN_BEARING_LENGTH,
        REMEDY;

        @Override
        public List<String> spellings() {
            return switch (this) {
                case MAX_HEIGHT -> List.of("maximum height", "H_max");
                case MIN_THICKNESS -> List.of("minimum thickness", "t_min");
                case WIND_POSTS -> List.of("posts");
                case MIN_BEARING_LENGTH -> List.of("minimum bearing length", "padstone", "l_b_min");
                case REMEDY -> List.of("remedies");
            };
        }

        public NumberColumn size() {
            return this == MAX_HEIGHT ? WallInputs.HEIGHT : WallInputs.THICKNESS;
        }
    }

    private record Trial(Quantity size, Calculation calculation) {
        boolean passes() {
            return calculation.verdict() == Verdict.SUITABLE;
        }

        /** False where the size contradicts another input, as a wall lower than its own door does. */
        boolean isAWall() {
            return calculation.verdict() != Verdict.ERROR;
        }

        String describe() {
            String what = calculation
                    .governing()
                    .map(check -> check.name().toLowerCase(Locale.ROOT) + (passes() ? " governs: " : " fails: ")
                            + Numbers.rounded(check.action().quantity().number()) + " against "
                            + check.capacity().quantity() + ".")
                    .orElse("it cannot be checked. " + calculation.reason());
            return "At " + size + " " + what;
        }
    }

    /**
     * Where to look.
     *
     * @param lowest the least height to try, in metres
     * @param jumps heights at which a load drops, so that the wall is also tried just below each
     * @param sampled whether to bisect
     */
    public record Bounds(double lowest, List<Double> jumps, Quantity thinnest, boolean sampled) {}

    private final Working w;
    private final Consumer<Working> checks;
    private final Bounds bounds;

    public Search(Working w, Consumer<Working> checks, Bounds bounds) {
        this.w = w;
        this.checks = checks;
        this.bounds = bounds;
    }

    /**
     * Makes the search that the row asks for. With one of these given, bending would not change with that size, and any
     * answer would be false.
     */
    public void run(List<NumberColumn> fixHeight, List<NumberColumn> fixThickness) {
        Goal goal = w.choice(FIND);
        Optional<NumberColumn> frozen = (goal == Goal.MAX_HEIGHT ? fixHeight : fixThickness)
                .stream().filter(w::has).findFirst();
        if (w.isProbe()) {
            standIn(goal.size());
        } else if (frozen.isPresent()) {
            w.warn("No search was made: " + frozen.get().name() + " is given, so it would not change with the wall's "
                    + goal.size().name() + ".");
        } else if (bounds.sampled) {
            sample(goal);
        } else if (goal == Goal.MAX_HEIGHT) {
            greatestHeight(bounds.jumps);
        } else {
            least(WallInputs.THICKNESS, T_MIN);
        }
    }

    /** A search that finds nothing is never SUITABLE. */
    public static void refuse(Working w, String reason) {
        w.warn(reason);
        w.ifNothingFails(() -> {
            throw new OutsideMethod(reason);
        });
    }

    /** A row that is only being asked what it lacks needs no search. */
    private void standIn(NumberColumn size) {
        if (!w.has(size)) {
            w.found(size, Derivation.searched(Quantity.of(size.range().middle(), size.unit())));
        }
    }

    private long lowestCentimetres() {
        return (long) Math.ceil(Math.max(WallInputs.HEIGHT.range().least(), bounds.lowest) * 100 - 1e-6);
    }

    /** Doubles the size until the verdict turns, and then halves the gap. */
    private void sample(Goal goal) {
        boolean rising = goal == Goal.MAX_HEIGHT;
        NumberColumn size = goal.size();
        double perUnit = rising ? 100 : 1;
        long least = rising ? lowestCentimetres() : Math.round(bounds.thinnest.number());
        long most = Math.round(size.range().greatest() * perUnit);
        NavigableMap<Long, Trial> smaller = new TreeMap<>();
        NavigableMap<Long, Trial> larger = new TreeMap<>();
        long low = least - 1;
        long high = most + 1;
        while (high - low > 1) {
            long next = larger.isEmpty()
                    ? Math.min(most, Math.max(least, Math.max(2 * low, rising ? 200 : 0)))
                    : (low + high) / 2;
            Trial trial = attempt(size, Quantity.of(next / perUnit, size.unit()));
            if (rising ? trial.passes() || !trial.isAWall() : !trial.passes()) {
                smaller.put(next, trial);
                low = next;
            } else {
                larger.put(next, trial);
                high = next;
            }
        }
        Trial found = rising ? smaller.get(low) : larger.get(high);
        Trial beyond = rising ? larger.get(high) : smaller.get(low);
        if (found == null || !found.passes()) {
            giveUp(size, Objects.requireNonNull(beyond == null ? found : beyond));
            return;
        }
        record(
                rising ? H_MAX : T_MIN,
                size,
                found,
                (beyond == null ? "The search goes no further." : beyond.describe())
                        + " Other sizes were sampled, not all tried.");
    }

    /** Rises by 0.01 m until the wall first fails. */
    private void greatestHeight(List<Double> jumps) {
        Range range = WallInputs.HEIGHT.range();
        Trial last = null;
        for (long centimetres = lowestCentimetres(); centimetres <= range.greatest() * 100; centimetres++) {
            Trial trial = rise(centimetres / 100.0, jumps);
            if (trial.passes()) {
                last = trial;
            } else if (last != null) {
                record(H_MAX, WallInputs.HEIGHT, last, trial.describe());
                return;
            } else if (trial.isAWall()) {
                giveUp(WallInputs.HEIGHT, trial);
                return;
            }
        }
        if (last == null) {
            giveUp(WallInputs.HEIGHT, rise(range.greatest(), List.of()));
        } else {
            record(H_MAX, WallInputs.HEIGHT, last, "The search goes no higher.");
            w.warn("The wall passes at every height searched, so H_max is only the"
                    + " search's limit. See what is not checked.");
        }
    }

    /** Thickens a size by 1 mm at a time, until the wall first passes. */
    public void least(NumberColumn size, NumberColumn result) {
        String thinner = "The search goes no thinner.";
        Trial trial = attempt(size, bounds.thinnest);
        while (!trial.passes()) {
            double next = Math.round(trial.size().number()) + 1;
            if (next > size.range().greatest()) {
                giveUp(size, trial);
                return;
            }
            thinner = trial.describe();
            trial = attempt(size, Quantity.of(next, Unit.MM));
        }
        record(result, size, trial, thinner);
    }

    private Trial rise(double height, List<Double> jumps) {
        for (double jump : jumps) {
            double below = jump * (1 - 1e-6);
            if (below > height - 0.01 && below < height) {
                Trial probe = attempt(WallInputs.HEIGHT, Quantity.of(below, Unit.M));
                if (probe.isAWall() && !probe.passes()) {
                    return probe;
                }
            }
        }
        return attempt(WallInputs.HEIGHT, Quantity.of(height, Unit.M));
    }

    private Trial attempt(NumberColumn size, Quantity value) {
        return new Trial(value, w.trial(size, value, checks));
    }

    private void record(NumberColumn result, NumberColumn size, Trial found, String beyond) {
        Derivation derivation = Derivation.searched(found.size());
        w.found(result, derivation.because(found.describe() + " " + beyond));
        if (!w.has(size)) {
            w.found(size, derivation);
        }
        List<Step> given = found.calculation().steps().stream()
                .filter(step -> step.origin() == Origin.GIVEN && !w.isMaterial(step))
                .toList();
        if (!given.isEmpty()) {
            String text = "The search holds these given values fixed: "
                    + given.stream().map(Step::key).collect(Collectors.joining(", ")) + ".";
            if (given.stream().allMatch(step -> step.term().topic().part() == Part.ACTIONS)) {
                w.assume(text);
            } else {
                w.warn(text + " Check that they still hold at the size found.");
            }
        }
    }

    /** A row that left the size blank is worked at the size that failed, which shows why. */
    private void giveUp(NumberColumn size, Trial failed) {
        refuse(w, "No " + size.name().toLowerCase(Locale.ROOT) + " was found that passes. " + failed.describe());

        if (!w.has(size)) {
            w.found(size, Derivation.searched(failed.size()));
        }
    }

    /** The columns of a search of the sizes alone. */
    public static List<Column> sizeColumns() {
        return List.of(FIND_SIZE, H_MAX, T_MIN);
    }

    public static List<Column> columns() {
        return List.of(FIND, H_MAX, T_MIN);
    }
}
