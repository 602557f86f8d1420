package org.wythe.method.shared;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** Steel posts that each give the panels beside them a simple support, and what a supplier needs to know of them. */
public record WindPosts(Working w, Face face) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Wind posts");
    private static final Citation DEFLECTION =
            Source.FIRST_PRINCIPLES.at("Makers' usual limit on deflection").toConfirm();

    public static final NumberColumn COUNT = SCHEDULE.number(
                    "Wind posts", "n_w", RATIO, 0, 20, "number of equally spaced wind posts")
            .whole();
    public static final NumberColumn RESISTANCE = SCHEDULE.number(
                    "Post resistance", "M_R,w", Unit.KNM, 0.01, 1000, "design moment of resistance of a post")
            .harmless();
    public static final NumberColumn INERTIA =
            SCHEDULE.number("Post inertia", "I_w", Unit.CM4, 0.1, 1e6, "second moment of area of a steel post");
    static final NumberColumn LOADED =
            result(TOPIC, "s_post", "s_w", M, 0.05, 500, "length of wall that loads the worst post");
    static final NumberColumn LOAD = result(TOPIC, "w_post", "w_w", KN_PER_M, 0, 1000, "design load on that post")
            .adverseUnless(0);
    static final NumberColumn MOMENT = result(TOPIC, "M_post", "M_w", Unit.KNM, 0, 1e4, "its design moment")
            .adverseUnless(0);
    static final NumberColumn REACTION =
            result(TOPIC, "R_post", "R_w", KN, 0, 1e4, "its design reaction at each held end");
    static final NumberColumn NEEDED =
            result(TOPIC, "I_post", "I_w,min", Unit.CM4, 0, 1e8, "second moment of area that it needs");

    static final List<NumberColumn> PLACES =
            IntStream.rangeClosed(1, 10).mapToObj(WindPosts::place).toList();

    public static List<Column> columns() {
        return Column.all(List.of(COUNT), PLACES, Column.declaredIn(WindPosts.class));
    }

    public static boolean areEntered(Working w) {
        return w.isPositive(COUNT)
                || arePlaced(w)
                || w.taken(COUNT).filter(count -> count.value() > 0).isPresent();
    }

    public static boolean arePlaced(Working w) {
        return w.hasAny(PLACES);
    }

    /** From the left end, in order. */
    public List<Double> positions() {
        List<NumberColumn> placed = PLACES.stream().filter(w::has).toList();
        if (placed.isEmpty()) {
            return spaced(face.length().value(), (int) w.relyOn(w.input(COUNT)).value());
        }
        if (w.has(COUNT) && w.relyOn(w.input(COUNT)).value() != placed.size()) {
            throw w.fault(
                    COUNT,
                    "Wind posts is not the number of posts that are placed (" + w.cells(placed)
                            + "). Clear it, or place each post.");
        }
        for (NumberColumn column : placed) {
            if (w.relyOn(w.input(column)).exceeds(face.length())) {
                throw w.fault(
                        column,
                        "This post is off the wall (" + w.cells(List.of(column, LENGTH))
                                + "). Measure it from the left end.");
            }
        }
        return placed.stream()
                .map(column -> w.input(column).value())
                .sorted()
                .distinct()
                .toList();
    }

    /**
     * Works the worst post's load, moment, reaction and stiffness.
     *
     * @param loadFactor that in the design pressure, where deflection is checked without it
     */
    public void describe(Step pressure, Optional<Step> loadFactor, Bays bays) {
        boolean cantilever = !face.edges().top().isHeld();
        Step h = face.height();
        Step loaded = w.step(
                LOADED,
                () -> GEOMETRY.found(
                        positions().stream().mapToDouble(bays::loading).max().orElseThrow(),
                        M,
                        "half of each panel beside it, and all of one whose far side is free"));
        Step load = w.step(LOAD, () -> STATICS.formula(pressure.times(loaded)));
        Expr service = loadFactor.map(load::over).orElse(load);
        Expr steel = of(210, Unit.GPA);
        w.answer(w.step(
                MOMENT,
                () -> STATICS.formula(load.times(h.squared()).over(cantilever ? 2 : 8))
                        .because(cantilever ? "a cantilever" : "a simple span")));
        w.answer(w.step(
                REACTION,
                () -> STATICS.formula(cantilever ? load.times(h) : load.times(h).over(2))));
        w.answer(w.step(
                NEEDED,
                () -> cantilever
                        ? DEFLECTION
                                .formula(of(180).times(service).times(h.pow(3)).over(of(8).times(steel)))
                                .because("height/180")
                        : DEFLECTION
                                .formula(of(5).times(of(360))
                                        .times(service)
                                        .times(h.pow(3))
                                        .over(of(384).times(steel)))
                                .because("span/360")));
    }

    /** Checks what the row says of the posts, once they have been described. */
    public void check() {
        if (w.has(RESISTANCE)) {
            w.check("Post bending", w.input(MOMENT), w.input(RESISTANCE), STATICS);
        }
        if (w.has(INERTIA)) {
            w.check("Post stiffness", w.input(NEEDED), w.input(INERTIA), DEFLECTION);
        }
    }

    /** Says what the posts must be, for a wall that stands by them. */
    public void specify() {
        String needs = "Each post must carry " + w.input(LOAD).shown() + ", with a moment of "
                + w.input(MOMENT).shown() + " and a reaction of "
                + w.input(REACTION).shown() + ", and needs a second moment of area of "
                + w.input(NEEDED).shown() + ".";
        w.notChecked("The posts' fixings, and their ties to the wall.");
        if (!w.has(RESISTANCE) || !w.has(INERTIA)) {
            w.notChecked("The wind posts' "
                    + (w.has(RESISTANCE) ? "stiffness" : w.has(INERTIA) ? "strength" : "strength and stiffness") + ".");
            w.caveat(w.has(RESISTANCE) ? INERTIA : RESISTANCE, "the posts are not checked", needs);
        }
    }

    static List<Double> spaced(double length, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> length * i / (count + 1))
                .toList();
    }

    private static NumberColumn place(int n) {
        NumberColumn column = SCHEDULE.number(
                        "Post " + n + " left", "x_w" + n, M, 0, 500, "distance from the wall's left end to post " + n)
                .advising("In place of equal spacing. Number further posts up to 10.");
        return n == 1 ? column : column.hidden();
    }
}
