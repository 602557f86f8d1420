package org.wythe.method.shared;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/**
 * A concentrated design load on top of a wall, or of its inner leaf.
 *
 * @param before the length of wall to its left
 * @param after that to its right
 */
public record Bearing(
        Working w, Columns columns, Face face, Step load, Step along, Step across, Expr before, Expr after) {
    public static final Topic TOPIC = new Topic(Part.CAPACITY, "Bearing");

    static final NumberColumn SPREAD =
            result(TOPIC, "l_efm", "l_efm", MM, 20, 1e5, "length over which the load has spread at mid-height");
    static final NumberColumn LINE = result(
                    TOPIC, "N_spread", "N_s", KN_PER_M, 0, 1e5, "greatest line load from the bearings at mid-height")
            .adverseUnless(0);

    /** The unnumbered bearing, and then those from 1 to 10. */
    public static final List<Columns> ALL =
            IntStream.rangeClosed(0, 10).mapToObj(Columns::of).toList();

    /** One bearing's inputs, and the scope of its steps. */
    public record Columns(
            int number, NumberColumn load, NumberColumn along, NumberColumn across, NumberColumn place, Scope scope) {
        static Columns of(int n) {
            String name = n == 0 ? "Bearing " : "Bearing " + n + " ";
            String which = n == 0 ? "the bearing" : "bearing " + n;
            String mark = n == 0 ? "" : Integer.toString(n);
            UnaryOperator<NumberColumn> shown = column -> n == 1 ? column : column.hidden();
            return new Columns(
                    n,
                    shown.apply(SCHEDULE.number(name + "load", "F_Ed" + mark, KN, 0, 5000, "design load on " + which)
                            .advising("With its load factors. Number further bearings up to 10.")
                            .alsoCalled(name + "load, factored")),
                    shown.apply(SCHEDULE.number(
                            name + "length", "l_b" + mark, MM, 20, 5000, "size of " + which + " along the wall")),
                    shown.apply(SCHEDULE.number(
                                    name + "width", "b_b" + mark, MM, 20, 2000, "size of " + which + " across the wall")
                            .advising("From one face.")),
                    shown.apply(
                            n == 0
                                    ? SCHEDULE.number(
                                                    name + "position",
                                                    "a_1",
                                                    M,
                                                    0,
                                                    250,
                                                    "distance from the wall's nearer end to the bearing's edge")
                                            .orElse(0)
                                    : SCHEDULE.number(
                                            name + "left",
                                            "x_b" + mark,
                                            M,
                                            0,
                                            500,
                                            "distance from the wall's left end to the edge of " + which)),
                    n == 0
                            ? Scope.of("", "", "")
                            : Scope.of("_b" + n, mark, ", bearing " + n).namingChecks(" " + n));
        }
    }

    /** Their inputs, and a copy for each of a code's own steps. */
    public static List<Column> columns(List<NumberColumn> steps) {
        return Column.all(
                ALL.stream()
                        .flatMap(each -> Stream.of(each.load, each.place, each.along, each.across))
                        .toList(),
                Scope.each(ALL.stream().skip(1).map(Columns::scope).toList(), Column.all(List.of(SPREAD), steps)),
                List.of(LINE));
    }

    /** The columns of those that have a load. */
    public static List<Columns> entered(Working w) {
        return ALL.stream().filter(each -> w.isPositive(each.load)).toList();
    }

    /** Each that has a load, once it is seen to lie on the wall and clear of the others. */
    public static List<Bearing> of(Working w, Face face) {
        ALL.stream()
                .filter(each -> !w.has(each.load) && w.hasAny(List.of(each.along, each.across, each.place)))
                .forEach(each -> w.require(List.of(each.load)));
        List<Bearing> bearings = new ArrayList<>();
        for (Columns columns : entered(w)) {
            Bearing bearing = read(w, columns, face);
            for (Bearing other : bearings) {
                if (bearing.before.plus(bearing.along).exceeds(other.before)
                        && other.before.plus(other.along).exceeds(bearing.before)) {
                    throw w.fault(
                            columns.place,
                            "Two bearings overlap ("
                                    + w.cells(List.of(other.columns.place, other.columns.along, columns.place))
                                    + "). Enter them as one.");
                }
            }
            bearings.add(bearing);
        }
        return bearings;
    }

    /** That of the narrowest, where one does not cover the leaf. */
    public static Optional<Expr> eccentricity(Working w) {
        return entered(w).stream()
                .map(each -> w.input(each.across))
                .min(Comparator.comparingDouble(Step::value))
                .filter(w.input(THICKNESS)::exceeds)
                .map(narrowest -> w.input(THICKNESS).minus(narrowest).over(2));
    }

    /**
     * The greatest line load that they add at mid-height, where spreads that overlap add.
     *
     * @param side how far a load spreads each way by then
     */
    public static Step lineLoad(Working w, List<Bearing> bearings, Expr side, Citation clause) {
        bearings.stream()
                .filter(one -> bearings.stream().anyMatch(one::almostReaches))
                .findFirst()
                .ifPresent(one -> w.caveat(
                        one.columns.place,
                        "check close bearings as one too",
                        "Bearings under 100 mm apart are each checked alone, but act together. Check"
                                + " them as one bearing too."));
        return w.step(LINE, () -> {
            Expr[] sums = bearings.stream()
                    .map(first -> bearings.stream()
                            .filter(other -> other.covers(first.start(side), side))
                            .map(Bearing::columns)
                            .toList())
                    .distinct()
                    .map(group -> Expr.sum(bearings.stream()
                            .filter(each -> group.contains(each.columns))
                            .map(each -> each.load.over(each.spread(side, clause)))
                            .toList()))
                    .toArray(Expr[]::new);
            return STATICS.formula(max(sums)).because(bearings.size() > 1 ? "spreads that overlap add" : "");
        });
    }

    private boolean almostReaches(Bearing next) {
        return next.before.exceeds(before) && next.before.value() - before.value() - along.value() < 0.1;
    }

    public Expr area() {
        return along.times(across);
    }

    /** From its edge to the nearer end of the wall, or to an opening within its spread. */
    public Expr toEnd(Expr side) {
        return Stream.concat(
                        Stream.of(before, after),
                        Stream.of(room(true), room(false)).filter(side::exceeds))
                .min(Comparator.comparingDouble(Expr::value))
                .orElseThrow();
    }

    /** The length that it loads at mid-height. An end of the wall cuts that short, and so does an opening within it. */
    public Step spread(Expr side, Citation clause) {
        return w.step(SPREAD, () -> {
            if (isOverAnOpening()) {
                w.warn(
                        columns.place,
                        "A bearing stands over an opening. No spread is counted on, and the lintel that carries"
                                + " it is not checked.");
                return clause.formula(along).because("over an opening");
            }
            return clause.formula(along.plus(min(side, room(true))).plus(min(side, room(false))));
        });
    }

    private double start(Expr side) {
        return before.value()
                - (isOverAnOpening() ? 0 : Math.min(side.value(), room(true).value()));
    }

    private boolean covers(double x, Expr side) {
        double end = before.value()
                + along.value()
                + (isOverAnOpening() ? 0 : Math.min(side.value(), room(false).value()));
        return start(side) <= x + 1e-9 && x < end - 1e-9;
    }

    private Stream<Opening> obstacles() {
        return face.openings().stream()
                .filter(opening -> opening.head().exceeds(face.height().over(2)));
    }

    private boolean isOverAnOpening() {
        return obstacles()
                .anyMatch(opening ->
                        opening.right().exceeds(before) && before.plus(along).exceeds(opening.left()));
    }

    /** The unbroken masonry on one side of it. */
    private Expr room(boolean left) {
        Expr end = before.plus(along);
        Stream<Expr> nearer = left
                ? obstacles()
                        .filter(opening -> !opening.right().exceeds(before))
                        .map(opening -> before.minus(opening.right()))
                : obstacles()
                        .filter(opening -> !end.exceeds(opening.left()))
                        .map(opening -> opening.left().minus(end));
        return Stream.concat(Stream.of(left ? before : after), nearer)
                .min(Comparator.comparingDouble(Expr::value))
                .orElseThrow();
    }

    private static Bearing read(Working w, Columns columns, Face face) {
        w.require(
                columns.number == 0
                        ? List.of(columns.along, columns.across)
                        : List.of(columns.place, columns.along, columns.across));
        Step place = w.input(columns.place);
        Step along = w.input(columns.along);
        Expr beyond = face.length().minus(place).minus(along);
        Step across = across(w, columns, face);
        if (place.plus(along).exceeds(face.length())) {
            throw w.fault(
                    columns.place,
                    "The bearing runs off the wall (" + w.cells(List.of(columns.place, columns.along, LENGTH))
                            + "). Check these values.");
        }
        if (columns.number == 0 && place.exceeds(beyond)) {
            throw w.fault(
                    columns.place,
                    "The bearing lies past the middle of the wall. Measure its position from the nearer end,"
                            + " and check its length.");
        }
        Working own = w.in(columns.scope);
        Bearing left = new Bearing(own, columns, face, w.input(columns.load), along, across, place, beyond);
        Bearing right = new Bearing(own, columns, face, left.load, along, left.across, beyond, place);
        // The unnumbered bearing does not say which end is the nearer, so it takes the worse.
        return columns.number == 0 && !face.openings().isEmpty() && right.clearance() < left.clearance() - 1e-9
                ? right
                : left;
    }

    /** One that lies wholly on an engaged pier may be wider than the leaf, and is checked as if it were not. */
    private static Step across(Working w, Columns columns, Face face) {
        Step across = w.input(columns.across);
        if (!across.exceeds(w.input(THICKNESS))) {
            return across;
        }
        Expr left = w.input(columns.place);
        if (!EngagedPiers.areEntered(w)
                || !new EngagedPiers(w, face).carries(left, left.plus(w.input(columns.along)), across)) {
            throw w.fault(
                    columns.across,
                    columns.across.name()
                            + " is more than the wall's Thickness, and the bearing does not lie wholly on a"
                            + " pier. Check both values.");
        }
        w.relyOn(across);
        w.ownRule("A bearing on an engaged pier is checked on the thickness of the leaf alone.");
        return w.input(THICKNESS);
    }

    private double clearance() {
        double most = face.height().value() / 2;
        return isOverAnOpening()
                ? 0
                : Math.min(most, room(true).value())
                        + Math.min(most, room(false).value());
    }
}
