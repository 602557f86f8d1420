package org.wythe.method.shared;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.wythe.calc.Calculation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/**
 * The panels into which engaged piers and wind posts divide a wall.
 *
 * @param supports their distances from the left end, in order
 */
public record Bays(Working w, Face face, List<Double> supports) {
    public static final Scope SCOPE =
            Scope.of("_bay", "b", ", in the worst bay").sharingGivens();

    private static final Topic TOPIC = new Topic(Part.ANALYSIS, "Bays");
    private static final double SLACK = 1e-6;

    static final NumberColumn START =
            result(TOPIC, "x_bay", "x_b", M, 0, 500, "distance from the wall's left end to the worst bay");
    static final NumberColumn SPAN = result(TOPIC, "L_bay", "L_b", M, 0.01, 500, "length of that bay");

    /** Says why the bays will not be counted on, if a value is given that only the whole panel can take. */
    public static void warnOfGiven(Working w, List<Column> ofShape) {
        ofShape.stream()
                .filter(w::has)
                .findFirst()
                .ifPresent(given -> w.warn(
                        given,
                        given.key() + " is given for the whole panel, so its piers and posts are not counted on."));
    }

    /**
     * The checks of one bay. They may be made on a trial's sheet, so they take all their steps from the sheet that they
     * are handed.
     */
    public interface Checks {
        void make(Working whole, Working inBay, Face bay);
    }

    private record Bay(double from, double to, Edges edges) {}

    public static List<Column> columns() {
        return Column.all(Column.declaredIn(EngagedPiers.class), WindPosts.columns(), List.of(START, SPAN));
    }

    public static boolean areEntered(Working w) {
        return EngagedPiers.areEntered(w) || WindPosts.areEntered(w);
    }

    public static Bays of(Working w, Face face) {
        TreeSet<Double> supports = new TreeSet<>();
        if (EngagedPiers.areEntered(w)) {
            supports.addAll(new EngagedPiers(w, face).centres());
        }
        if (WindPosts.areEntered(w)) {
            supports.addAll(new WindPosts(w, face).positions());
        }
        return new Bays(w, face, List.copyOf(supports));
    }

    /**
     * Tries each bay that differs, and then works the worst in full.
     *
     * @param ofShape the steps whose given values describe the whole panel, and would be wrong for a bay
     */
    public void check(List<Column> ofShape, Checks checks) {
        if (w.hasAny(ofShape)) {
            throw new OutsideMethod("A coefficient that is given for the whole panel (" + w.cells(ofShape)
                    + ") does not hold for a bay.");
        }
        if (!face.edges().bottom().isHeld()) {
            throw new OutsideMethod("Piers and posts need a held base to stand on.");
        }
        List<Bay> distinct = distinct();
        Bay worst = distinct.size() == 1
                ? distinct.get(0)
                : distinct.stream()
                        .map(bay -> Map.entry(bay, w.trial(trial -> work(trial, bay, checks))))
                        .max(Map.Entry.comparingByValue(Calculation.BY_SEVERITY))
                        .orElseThrow()
                        .getKey();
        // The other bays have their say in which is the worst.
        face.openings()
                .forEach(opening ->
                        opening.right().plus(opening.head()).operands().forEach(w::relyOn));
        w.relyOn(face.length());
        work(w, worst, checks);
    }

    /** The length of wall whose load a support takes. */
    double loading(double x) {
        return all().stream()
                .mapToDouble(bay -> {
                    boolean before = Math.abs(bay.to - x) < SLACK;
                    boolean beside = before || Math.abs(bay.from - x) < SLACK;
                    return !beside
                            ? 0
                            : (bay.to - bay.from) / ((before ? bay.edges.left() : bay.edges.right()).isHeld() ? 2 : 1);
                })
                .sum();
    }

    /** The wall's ends are its own, unless a post stands at one. */
    private List<Bay> all() {
        double length = face.length().value();
        Edges edges = face.edges();
        List<Bay> bays = new ArrayList<>();
        double from = 0;
        Edge left = edges.left();
        for (double x : supports) {
            if (x - from > SLACK) {
                boolean end = length - x < SLACK && edges.right().isHeld();
                bays.add(new Bay(from, x, edges.withSides(left, end ? edges.right() : Edge.SIMPLE)));
            }
            left = x < SLACK && left.isHeld() ? left : Edge.SIMPLE;
            from = x;
        }
        if (length - from > SLACK) {
            bays.add(new Bay(from, length, edges.withSides(left, edges.right())));
        }
        return bays;
    }

    private List<Bay> distinct() {
        Set<List<?>> seen = new HashSet<>();
        return all().stream()
                .filter(bay -> isPierced(bay) || seen.add(List.of(Math.round((bay.to - bay.from) / SLACK), bay.edges)))
                .toList();
    }

    private boolean isPierced(Bay bay) {
        return face.openings().stream()
                .anyMatch(opening -> opening.right().value() > bay.from + SLACK
                        && opening.left().value() < bay.to - SLACK);
    }

    private void work(Working sheet, Bay bay, Checks checks) {
        Step length = sheet.step(
                SPAN,
                () -> GEOMETRY.found(
                        bay.to - bay.from,
                        M,
                        "from " + new Quantity(bay.from, M) + " to " + new Quantity(bay.to, M) + " along the wall"));
        List<Opening> openings = !isPierced(bay)
                ? List.of()
                : face.openings().stream()
                        .flatMap(opening ->
                                opening
                                        .within(sheet.step(START, () -> GEOMETRY.found(bay.from, M, "")), length)
                                        .stream())
                        .toList();
        checks.make(sheet, sheet.in(SCOPE), new Face(length, face.height(), bay.edges, openings));
    }
}
