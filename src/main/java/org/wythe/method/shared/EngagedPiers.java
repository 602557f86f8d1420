package org.wythe.method.shared;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.MM;

import java.util.List;
import java.util.stream.IntStream;
import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Topic;
import org.wythe.grid.BadInput;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/** Piers bonded into a leaf, at each multiple of their spacing from the wall's left end. */
public record EngagedPiers(Working w, Face face) {
    public static final Topic TOPIC = new Topic(Part.CAPACITY, "Engaged piers");
    private static final Citation FLANGES = Source.FIRST_PRINCIPLES
            .at("The lesser of AS 3700 Cl 4.5.2 and EN 1996-1-1 Cl 6.3.1")
            .toConfirm();
    private static final int MOST = 500;

    public static final NumberColumn SPACING = SCHEDULE.number(
                    "Pier spacing", "S_p", M, 0.3, 30, "distance between the centres of engaged piers")
            .advising("They stand at each multiple of it from the left end, on the inner leaf.");
    public static final NumberColumn WIDTH =
            SCHEDULE.number("Pier width", "b_p", MM, 90, 3000, "width of an engaged pier");
    public static final NumberColumn DEPTH =
            SCHEDULE.number("Pier depth", "D_p", MM, 90, 3000, "depth of an engaged pier, with its leaf");
    static final NumberColumn FLANGE =
            result(TOPIC, "b_flange", "b_f", MM, 90, 30_000, "width of the pier with the leaf that works with it");
    static final NumberColumn AREA = result(TOPIC, "A_pier", "A_p", M2, 0.005, 50, "area of that section");
    static final NumberColumn CENTROID =
            result(TOPIC, "y_pier", "y_p", MM, 10, 3000, "distance of its centroid from the flat face");
    static final NumberColumn INERTIA = result(TOPIC, "I_pier", "I_p", Unit.M4, 1e-6, 50, "its second moment of area");
    static final NumberColumn MODULUS =
            result(TOPIC, "Z_pier", "Z_p", Unit.M3, 1e-5, 50, "its section modulus, to the weaker face");
    static final NumberColumn LOADED =
            result(TOPIC, "s_loaded", "s_l", M, 0.1, 60, "length of wall that loads the worst pier");
    static final NumberColumn MOMENT = result(TOPIC, "M_pier", "M_p", Unit.KNM, 0, 1e4, "design moment in that pier")
            .adverseUnless(0);
    static final NumberColumn SHEAR = result(TOPIC, "V_pier", "V_p", KN, 0, 1e4, "design shear at its base")
            .adverseUnless(0);
    public static final NumberColumn MOMENT_CAPACITY =
            result(TOPIC, "M_R_pier", "M_R,p", Unit.KNM, 0, 1e4, "its design moment of resistance");
    public static final NumberColumn SHEAR_CAPACITY =
            result(TOPIC, "V_R_pier", "V_R,p", KN, 0, 1e4, "its design shear resistance");

    private static final Table STIFFENING = Table.load(EngagedPiers.class, "piers.csv");

    public static boolean areEntered(Working w) {
        return w.hasAny(List.of(SPACING, WIDTH, DEPTH));
    }

    /**
     * The factor on the leaf's thickness for slenderness. One table serves both codes, and beyond it its last value
     * holds.
     */
    public static Derivation stiffening(Working w, Citation table) {
        w.require(List.of(SPACING, WIDTH, DEPTH));
        double spaced = Math.max(
                6, Math.min(20, w.input(SPACING).value() / w.input(WIDTH).value()));
        double deep = Math.max(
                1, Math.min(3, w.input(DEPTH).value() / w.input(THICKNESS).value()));
        Curve byDepth = new Curve(STIFFENING.headers().stream()
                .skip(1)
                .map(header -> new Curve.Point(
                        Double.parseDouble(header),
                        STIFFENING.curve(header).at(spaced).value()))
                .toList());
        return table.toConfirm()
                .value(
                        byDepth.at(deep).value(),
                        "spacing over width of " + Numbers.brief(spaced) + ", and depth over thickness of "
                                + Numbers.brief(deep));
    }

    /** Their centres, from the left end. */
    public List<Double> centres() {
        w.require(List.of(SPACING, WIDTH, DEPTH));
        Step spacing = w.relyOn(w.input(SPACING));
        if (!w.input(DEPTH).exceeds(w.input(THICKNESS))) {
            throw fault(DEPTH, "A pier must be deeper than its leaf", THICKNESS);
        }
        if (!spacing.exceeds(w.input(WIDTH))) {
            throw fault(SPACING, "The piers are no further apart than they are wide", WIDTH);
        }
        if (!face.length().exceeds(spacing)) {
            throw fault(SPACING, "No pier stands within the wall's length", LENGTH);
        }
        List<Double> centres = IntStream.rangeClosed(1, MOST)
                .mapToObj(i -> i * spacing.value())
                .takeWhile(x -> face.length().exceeds(of(x, M)))
                .toList();
        if (centres.size() == MOST) {
            throw fault(SPACING, "There are too many piers for one wall", LENGTH);
        }
        double half = w.input(WIDTH).value() / 2;
        for (Opening opening : face.openings()) {
            if (centres.stream()
                    .anyMatch(x -> opening.right().exceeds(of(x - half, M))
                            && of(x + half, M).exceeds(opening.left()))) {
                throw w.fault(
                        opening.placing().get(0),
                        "Opening " + opening.number() + " cuts a pier ("
                                + w.cells(Column.all(opening.placing(), List.of(SPACING, WIDTH)))
                                + "). Move one of them.");
            }
        }
        return centres;
    }

    /** Whether a rectangle in plan lies wholly on one of them. */
    boolean carries(Expr left, Expr right, Expr across) {
        return centres().stream().anyMatch(x -> {
            Expr half = w.input(WIDTH).over(2);
            return !of(x, M).minus(half).exceeds(left)
                    && !right.exceeds(of(x, M).plus(half))
                    && !across.exceeds(w.input(DEPTH));
        });
    }

    public boolean isCantilever() {
        return !face.edges().top().isHeld();
    }

    /** The height of pier above its most stressed joint. */
    public Expr above() {
        return isCantilever() ? face.height() : face.height().over(2);
    }

    public Step area() {
        return w.step(AREA, () -> GEOMETRY.formula(section().area()));
    }

    public Step modulus() {
        return w.step(MODULUS, () -> {
            Step centroid = w.step(CENTROID, () -> GEOMETRY.formula(section().centroid(area())));
            return GEOMETRY.formula(section()
                    .modulus(w.step(INERTIA, () -> GEOMETRY.formula(section().inertia(area(), centroid))), centroid));
        });
    }

    public Step moment(Step pressure) {
        return w.step(
                MOMENT,
                () -> STATICS.formula(pressure.times(loaded())
                                .times(face.height().squared())
                                .over(isCantilever() ? 2 : 8))
                        .because(isCantilever() ? "a cantilever" : "a simple span"));
    }

    public Step shear(Step pressure) {
        Expr load = pressure.times(loaded()).times(face.height());
        return w.step(SHEAR, () -> STATICS.formula(isCantilever() ? load : load.over(2)));
    }

    private Step loaded() {
        return w.step(LOADED, () -> {
            Step spacing = w.input(SPACING);
            int count = centres().size();
            Expr last = face.length().minus(of(count).times(spacing));
            boolean left = !face.edges().left().isHeld();
            boolean right = !face.edges().right().isHeld();
            if (!left && !right) {
                return GEOMETRY.formula(spacing).because("one whole spacing");
            }
            Expr end = left && right && count == 1 ? face.length() : (left ? spacing : last).plus(spacing.over(2));
            return GEOMETRY.formula(max(spacing, end)).because("with all of an end bay whose far side is free");
        });
    }

    /** An opening beside a pier takes away its flange. */
    private TSection section() {
        Step flange = w.step(FLANGE, () -> {
            Step width = w.input(WIDTH);
            Expr whole = min(width.plus(of(2).times(TSection.reach(face.height(), isCantilever()))), w.input(SPACING));
            double lost = centres().stream()
                    .mapToDouble(x -> lost(x, whole.value() / 2))
                    .max()
                    .orElse(0);
            return lost < 1e-6
                    ? FLANGES.formula(whole)
                    : FLANGES.formula(whole.minus(of(Math.rint(lost * 1e6) / 1e3, MM)))
                            .because("less what an opening or the wall's end takes");
        });
        return new TSection(flange, w.input(THICKNESS), w.input(WIDTH), w.input(DEPTH));
    }

    private double lost(double centre, double reach) {
        double from = centre - reach;
        double to = Math.max(
                Math.min(centre + reach, face.length().value()),
                centre + w.input(WIDTH).value() / 2);
        for (Opening opening : face.openings()) {
            if (opening.left().value() > centre) {
                to = Math.min(to, opening.left().value());
            } else {
                from = Math.max(from, opening.right().value());
            }
        }
        return 2 * reach - (to - from);
    }

    private BadInput fault(NumberColumn column, String cause, NumberColumn other) {
        return w.fault(column, cause + " (" + w.cells(List.of(column, other)) + "). Check these values.");
    }
}
