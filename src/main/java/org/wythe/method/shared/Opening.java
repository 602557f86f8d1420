package org.wythe.method.shared;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** A rectangular opening in a panel, measured from the panel's bottom left corner. */
public record Opening(int number, Expr left, Step sill, Expr width, Step height, Spans spans) {
    public static final int MOST = 30;

    private static final List<Columns> COLUMNS =
            IntStream.rangeClosed(1, MOST).mapToObj(Columns::of).toList();

    /** Where the load on a door or window goes. */
    public enum Spans implements Choice {
        SIDEWAYS,
        VERTICALLY,
        NONE;

        @Override
        public List<String> spellings() {
            return this == SIDEWAYS
                    ? List.of("horizontally", "horizontal")
                    : this == VERTICALLY ? List.of("vertical") : List.of();
        }
    }

    private record Columns(
            int number,
            NumberColumn left,
            NumberColumn sill,
            NumberColumn width,
            NumberColumn height,
            ChoiceColumn<Spans> spans) {
        static Columns of(int n) {
            ChoiceColumn<Spans> spans = Home.SCHEDULE
                    .choice("Opening " + n + " spans", Spans.class, "edges that take the load on opening " + n)
                    .orElse(Spans.SIDEWAYS);
            return new Columns(
                    n,
                    size(n, "left", "x", 0, "distance from the panel's left edge to"),
                    size(n, "sill", "y", 0, "height from the panel's base to"),
                    size(n, "width", "b", 0.05, "width of").adverseUnless(0),
                    size(n, "height", "h", 0.05, "height of"),
                    n == 1 ? spans : spans.hidden());
        }

        static NumberColumn size(int n, String name, String letter, double least, String meaning) {
            NumberColumn column = Home.SCHEDULE
                    .number(
                            "Opening " + n + " " + name,
                            letter + "_o" + n,
                            Unit.M,
                            least,
                            50,
                            meaning + " opening " + n)
                    .advising("Number further openings up to " + MOST + ".");
            return n == 1 ? column : column.hidden();
        }

        List<Column> all() {
            return List.of(left, sill, width, height, spans);
        }

        boolean areFilled(Working w) {
            return w.has(left) || w.has(sill) || w.has(width) || w.has(height);
        }
    }

    /** A row fills few columns, so it is quicker to look through those first. */
    private static final Set<String> NAMES =
            columns().stream().map(Column::name).collect(Collectors.toSet());

    public static List<Column> columns() {
        return COLUMNS.stream().flatMap(columns -> columns.all().stream()).toList();
    }

    public static boolean any(Working w) {
        return w.hasAny(column -> NAMES.contains(column.name()))
                && COLUMNS.stream().anyMatch(columns -> columns.areFilled(w));
    }

    /** The row's openings from left to right, each inside the panel and clear of the others. */
    public static List<Opening> of(Working w) {
        List<Opening> openings = new ArrayList<>();
        for (Columns columns : COLUMNS) {
            if (columns.areFilled(w)) {
                openings.add(read(w, columns, openings));
            }
        }
        openings.sort(Comparator.comparingDouble(opening -> opening.left.value()));
        return List.copyOf(openings);
    }

    public Expr right() {
        return left.plus(width);
    }

    /** The part of it that lies in a bay, measured from the bay's own corner. */
    public Optional<Opening> within(Step start, Step length) {
        Expr end = start.plus(length);
        if (!right().exceeds(start) || !end.exceeds(left)) {
            return Optional.empty();
        }
        boolean cutLeft = !left.exceeds(start);
        boolean cutRight = right().exceeds(end);
        Expr wide = cutLeft || cutRight ? (cutRight ? end : right()).minus(cutLeft ? start : left) : width;
        return Optional.of(new Opening(
                number,
                cutLeft ? Expr.of(0, Unit.M) : start.value() == 0 ? left : left.minus(start),
                sill,
                wide,
                height,
                spans));
    }

    /** Its cells, for a message. */
    public List<Column> placing() {
        return List.of(COLUMNS.get(number - 1).left, COLUMNS.get(number - 1).width);
    }

    public Expr head() {
        return sill.plus(height);
    }

    private static Opening read(Working w, Columns columns, List<Opening> others) {
        w.require(List.of(columns.left, columns.sill, columns.width, columns.height));
        Opening opening = new Opening(
                columns.number,
                w.input(columns.left),
                w.input(columns.sill),
                w.input(columns.width),
                w.input(columns.height),
                w.choice(columns.spans));
        String name = "Opening " + opening.number;
        if (opening.right().exceeds(w.input(WallInputs.LENGTH))) {
            throw w.fault(
                    columns.width,
                    name + " runs past the panel's right edge. Check its left and width against Length.");
        }
        if (Stream.of(opening.left, opening.right())
                .anyMatch(x -> opening.head().exceeds(Expr.of(Gable.heightAt(w, x.value()), Unit.M)))) {
            throw w.fault(
                    columns.height, name + " runs past the panel's top. Check its sill and height against Height.");
        }
        for (Opening other : others) {
            if (opening.overlaps(other)) {
                throw w.fault(
                        columns.left,
                        name + " overlaps opening " + other.number + ". Move it, or enter the two as one.");
            }
        }
        return opening;
    }

    private boolean overlaps(Opening other) {
        return right().exceeds(other.left)
                && other.right().exceeds(left)
                && head().exceeds(other.sill)
                && other.head().exceeds(sill);
    }

    /** For a method that takes each opening as running the wall's full height. */
    public static void takeAsFullHeight(Working w, List<Opening> openings) {
        w.assume("Each opening runs the panel's full height and passes its load to its jambs, whichever way it spans.");
        // Where they touch or stand over one another, each has its say in the gap that they make.
        openings.forEach(opening -> opening.right().operands().forEach(w::relyOn));
        openings.stream()
                .map(opening -> COLUMNS.get(opening.number - 1))
                .flatMap(columns -> Stream.<Column>of(columns.sill, columns.height, columns.spans))
                .forEach(column -> w.notNeeded(
                        column, "The opening is taken as running the full height, and as loading its jambs."));
    }
}
