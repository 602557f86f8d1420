package org.wythe.method.kind.shapes;

import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Search;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Quantity;

/** Finds, for each shape, the plan with the least masonry that passes. */
record Cheapest(Working w) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Cheapest plans");

    static final ChoiceColumn<Goal> FIND = SCHEDULE.choice("Find", Goal.class, "plan to search for")
            .advising("Leave the plan's sizes blank to have the wall worked at the cheapest"
                    + " plan, or at the cheapest of its Shape.");
    static final NumberColumn MATCH = SCHEDULE.number(
            "Match thickness", "t_m", MM, 20, 2000, "thickness of a plain wall that a search must equal");
    static final ChoiceColumn<Quality> QUALITY = SCHEDULE.choice(
                    "Match", Quality.class, "quality of that plain wall to equal")
            .orElse(Quality.STRENGTH);

    private static final List<NumberColumn> SIZES =
            List.of(Dimensions.DEPTH, Dimensions.SPACING, Wavy.RADIUS, Wavy.ANGLE, Wavy.WAVELENGTH);

    enum Goal implements Choice {
        CHEAPEST_SHAPE
    }

    enum Quality implements Choice {
        STRENGTH,
        STIFFNESS
    }

    /**
     * A candidate, worked.
     *
     * @param obstacle what stops it, or ""
     * @param shortfall how far it is from passing, as a utilisation
     */
    private record Trial(
            Candidate candidate, Calculation calculation, Optional<Plan> plan, String obstacle, double shortfall) {
        double value(NumberColumn column) {
            return calculation.step(column.term().key()).map(Step::value).orElse(Double.NaN);
        }
    }

    static List<Column> columns() {
        return Stream.of(Shape.values())
                .<Column>flatMap(shape -> keys(shape).stream().map(column -> of(column, shape)))
                .toList();
    }

    /** A result's column for the cheapest plan of a shape, as "u_wavy". */
    static NumberColumn of(NumberColumn column, Shape shape) {
        Term term = column.term();
        return result(
                TOPIC,
                term.key() + "_" + shape.label(),
                term.symbol(),
                term.unit(),
                column.range().least(),
                column.range().greatest(),
                "cheapest " + shape.label() + " plan's "
                        + (column.equals(Ratios.USAGE)
                                        || column.equals(Ratios.STIFFNESS)
                                        || column.equals(Ratios.STRENGTH)
                                ? term.meaning()
                                : term.key()));
    }

    /** Records and ranks the answers, and returns the plan to work in full. */
    Plan search() {
        w.choice(FIND);
        requireSomethingToMeet();
        List<Trial> best = Stream.of(Shape.values())
                .flatMap(shape -> cheapest(shape).stream())
                .sorted(Comparator.<Trial>comparingDouble(trial -> trial.obstacle.isEmpty() ? 0 : trial.shortfall)
                        .thenComparingDouble(trial -> trial.value(Ratios.USAGE)))
                .toList();
        report(best);
        if (SIZES.stream().anyMatch(w::has)) {
            return Shape.entered(w);
        }
        if (best.stream()
                .anyMatch(trial -> w.has(Shape.COLUMN)
                        && trial.candidate.shape() == w.choice(Shape.COLUMN)
                        && !trial.obstacle.isEmpty())) {
            Search.refuse(w, "The search found no " + w.choice(Shape.COLUMN).label() + " plan that passes.");
        }
        return best.stream()
                .filter(trial -> !w.has(Shape.COLUMN) || trial.candidate.shape() == w.choice(Shape.COLUMN))
                .findFirst()
                .orElseThrow(() -> new OutsideMethod("No "
                        + w.choice(Shape.COLUMN).label() + " plan in whole bricks fits within the Greatest depth."))
                .candidate
                .plan(w);
    }

    private void requireSomethingToMeet() {
        if (!Actions.isLateral(w) && !w.has(MATCH)) {
            throw w.fault(
                    FIND,
                    "A search needs something to meet. Enter a wind, earthquake or Top force, or a Match thickness.");
        }
        Stream.of(
                        Column.declaredIn(Ratios.class),
                        List.of(
                                Strength.M_R,
                                Strength.EFFECTIVE,
                                EffectiveSection.MODULUS,
                                Dimensions.N,
                                Buttressed.SHARE,
                                Buttressed.CENTROID,
                                Wavy.BRICK_ANGLE,
                                Wavy.SPREAD,
                                LeafChecks.SPAN,
                                LeafChecks.MOMENT))
                .flatMap(List::stream)
                .filter(w::has)
                .findFirst()
                .ifPresent(frozen -> {
                    throw w.fault(
                            frozen,
                            frozen.name()
                                    + " is given, so it would not change with the plan. Clear it, or clear Find.");
                });
        if (w.has(MATCH)) {
            w.relyOn(w.input(MATCH));
            w.choice(QUALITY);
        }
        if (w.has(Buttressed.WIDTH)) {
            w.relyOn(w.input(Buttressed.WIDTH));
        }
    }

    /** The first to pass, in rising order of masonry; or else the one that comes nearest. */
    private Optional<Trial> cheapest(Shape shape) {
        Map<Candidate, Double> usage = new LinkedHashMap<>();
        for (Candidate candidate : Candidate.all(w, shape)) {
            w.trial(pad -> Ratios.of(pad, candidate.plan(pad)))
                    .step(Ratios.USAGE.name())
                    .ifPresent(u -> usage.put(candidate, Math.rint(u.value() * 1e9)));
        }
        List<Trial> failed = new ArrayList<>();
        for (Candidate candidate :
                usage.keySet().stream().sorted(Comparator.comparing(usage::get)).toList()) {
            Trial trial = attempt(candidate);
            if (trial.obstacle.isEmpty()) {
                return Optional.of(trial);
            }
            failed.add(trial);
        }
        return failed.stream().min(Comparator.comparingDouble(Trial::shortfall));
    }

    private Trial attempt(Candidate candidate) {
        List<Ratios> worked = new ArrayList<>();
        List<String> limits = new ArrayList<>();
        Calculation calculation = w.trial(pad -> {
            worked.add(Shapes.check(pad, candidate.plan(pad)));
            new Cautions(pad, worked.get(0)).limitPassed().ifPresent(limits::add);
        });
        if (worked.isEmpty()) {
            return new Trial(candidate, calculation, Optional.empty(), calculation.reason(), Double.POSITIVE_INFINITY);
        }
        Optional<Plan> plan = Optional.of(worked.get(0).plan());
        // A plan that keeps to the limits is nearer than any that does not.
        double penalty = limits.isEmpty() ? 0 : 1e6;
        if (calculation.verdict().isAdverse()) {
            return new Trial(
                    candidate,
                    calculation,
                    plan,
                    calculation.reason().toLowerCase(Locale.ROOT) + " fails, at a utilisation of "
                            + Numbers.utilisation(calculation.utilisation()),
                    penalty + calculation.utilisation());
        }
        double shortfall = w.has(MATCH) ? toMatch(worked.get(0)) : 0;
        if (shortfall > 1 + 1e-9) {
            return new Trial(
                    candidate,
                    calculation,
                    plan,
                    "its " + w.choice(QUALITY).label() + " is below the plain wall's",
                    penalty + shortfall);
        }
        return new Trial(candidate, calculation, plan, String.join("", limits), penalty);
    }

    private double toMatch(Ratios ratios) {
        Expr leaves = w.input(MATCH).over(w.input(THICKNESS));
        return (w.choice(QUALITY) == Quality.STRENGTH
                        ? leaves.squared().over(ratios.strength())
                        : leaves.pow(3).over(ratios.stiffness()))
                .value();
    }

    private void report(List<Trial> best) {
        Optional<Trial> plain = best.stream()
                .filter(trial -> trial.candidate.shape() == Shape.PLAIN && trial.obstacle.isEmpty())
                .findFirst();
        List<List<String>> rows = new ArrayList<>();
        for (Trial trial : best) {
            Shape shape = trial.candidate.shape();
            if (!trial.obstacle.isEmpty()) {
                w.warn("No " + shape.label() + " plan passes. In the nearest (" + trial.candidate.describe() + "), "
                        + trial.obstacle + (trial.obstacle.endsWith(".") ? "" : "."));
                continue;
            }
            keys(shape)
                    .forEach(column -> w.found(
                            of(column, shape), Derivation.searched(new Quantity(trial.value(column), column.unit()))));
            String saving = plain.map(datum ->
                            Numbers.fixed(100 * (1 - trial.value(Ratios.USAGE) / datum.value(Ratios.USAGE)), 0) + "%")
                    .orElse("–");
            if (rows.isEmpty()) {
                w.conclude("cheapest: " + shape.label() + " (" + trial.candidate.describe() + ")"
                        + (plain.isEmpty() || shape == Shape.PLAIN ? "" : ", " + saving + " less masonry than plain"));
            }
            rows.add(List.of(
                    (rows.size() + 1) + ". " + shape.label(),
                    trial.candidate.describe(),
                    Numbers.shown(trial.value(Ratios.USAGE)),
                    saving,
                    Numbers.shown(trial.value(Ratios.STRENGTH)),
                    Numbers.shown(trial.value(Ratios.STIFFNESS)),
                    Numbers.utilisation(trial.calculation.utilisation()),
                    trial.calculation.reason()));
            w.figure(
                    Part.RESULTS,
                    "the cheapest " + shape.label() + " plan, to scale.",
                    () -> PlanSketch.draw(trial.plan.orElseThrow()));
        }
        Stream.of(Shape.values())
                .filter(shape -> best.stream().noneMatch(trial -> trial.candidate.shape() == shape))
                .forEach(shape ->
                        w.warn("No " + shape.label() + " plan in whole bricks fits within the Greatest depth."));
        if (rows.isEmpty()) {
            w.conclude("no plan passes");
            Search.refuse(w, "The search found no plan that passes.");
        } else {
            w.table(
                    Part.RESULTS,
                    "the cheapest plan of each shape, ranked by the masonry used. Enter one as"
                            + " a row of its own for its working and cautions.",
                    List.of(
                            "Shape",
                            "Plan",
                            "Masonry u",
                            "Saving on plain",
                            "Strength",
                            "Stiffness",
                            "Utilisation",
                            "Governs"),
                    rows);
        }
    }

    private static List<NumberColumn> keys(Shape shape) {
        Stream<NumberColumn> size = shape == Shape.PLAIN
                ? Stream.empty()
                : Stream.of(shape == Shape.WAVY ? Wavy.RADIUS : Dimensions.SPACING);
        return Stream.of(Stream.of(Dimensions.DEPTH), size, Stream.of(Ratios.USAGE, Ratios.STRENGTH, Ratios.STIFFNESS))
                .flatMap(each -> each)
                .toList();
    }
}
