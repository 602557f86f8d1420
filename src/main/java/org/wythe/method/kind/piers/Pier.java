package org.wythe.method.kind.piers;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** An isolated pier's sizes and loads. */
record Pier(Working w, LoadCombinations code) {
    static final Topic LOADS = new Topic(Part.ACTIONS, "Vertical load");
    static final Topic AXIAL = new Topic(Part.CAPACITY, "Axial resistance");

    static final NumberColumn WIDTH = SCHEDULE.number("Width", "b", MM, 90, 3000, "width of the pier");
    static final ChoiceColumn<Edge> TOP = SCHEDULE.choice("Top edge", Edge.class, "support at the pier's top")
            .advising("Fixed counts as simple.")
            .adverseWhen(List.of(Edge.FREE));
    static final NumberColumn DEAD = SCHEDULE.number(
                    "Axial dead load", "G_top", KN, 0, 20_000, "permanent load on top of the pier")
            .advising("Unfactored, and without its own weight.")
            .alsoCalled("Axial dead load, unfactored", "Gk", "DL")
            .orElse(0);
    static final NumberColumn LIVE = SCHEDULE.number(
                    "Axial live load", "Q", KN, 0, 20_000, "imposed load on top of the pier")
            .advising("Unfactored.")
            .alsoCalled("Axial live load, unfactored", "Qk", "LL")
            .orElse(0);
    static final NumberColumn ALONG = SCHEDULE.number(
                    "Width eccentricity", "e_b", MM, 0, 1500, "distance of the load from the centre, along the width")
            .advising("Eccentricity is that across the thickness.")
            .adverseUnless(0);
    static final NumberColumn AREA =
            result(new Topic(Part.ANALYSIS, "Section"), "A_pier", "A", M2, 0.001, 10, "area of the pier");
    static final NumberColumn PERMANENT = result(LOADS, "G_base", "G_base", KN, 0, 1e5, "permanent load at the base");
    static final NumberColumn N_ED = result(LOADS, "N_Ed", "N_Ed", KN, 0, 1e5, "design load at the base");
    static final NumberColumn SURPLUS = LoadCombinations.surplusColumn(LOADS, KN);
    static final NumberColumn BIAXIAL =
            result(AXIAL, "k_biaxial", "k_2", RATIO, 0, 1, "factor for the eccentricity about the other axis");
    static final NumberColumn ABOUT =
            result(AXIAL, "N_Rd_axis", "N_Rd,a", KN, 0, 1e6, "design resistance about this axis");
    static final NumberColumn BOTH = result(
            AXIAL,
            "N_Rd_both",
            "N_Rd,2",
            KN,
            0,
            1e6,
            "design resistance about the thin axis, with the load off centre along it");
    static final NumberColumn N_RD = result(AXIAL, "N_Rd", "N_Rd", KN, 0, 1e6, "least design resistance");

    private static final Scope ACROSS_WIDTH = Scope.of("_width", "b", ", along the width");

    /**
     * The pier as a wall, bending about one axis.
     *
     * @param breadth the size along that wall
     * @param other the eccentricity along it
     */
    record Axis(Working w, Step thickness, Step breadth, Optional<Expr> eccentricity, Optional<Expr> other) {

        /** The eccentricity about this axis that stresses a corner as both do. */
        Optional<Expr> atCorner() {
            return Stream.concat(
                            eccentricity.stream(),
                            other.map(e -> e.times(thickness).over(breadth)).stream())
                    .reduce(Expr::plus);
        }

        /** A resistance, less what an eccentricity about the other axis takes when there are both. */
        Expr reduced(Expr resistance, boolean bent) {
            return other.filter(any -> bent)
                    .<Expr>map(e -> w.step(
                                    BIAXIAL,
                                    () -> Citation.OURS.formula(
                                            max(of(1).minus(of(2).times(e).over(breadth)), of(0))))
                            .times(resistance))
                    .orElse(resistance);
        }
    }

    /** Some steps, and their copies for the second axis. */
    static List<Column> onEachAxis(List<? extends Column> columns) {
        return ACROSS_WIDTH.beside(columns);
    }

    List<Axis> axes() {
        Optional<Expr> across = offCentre(ECCENTRICITY);
        Optional<Expr> along = offCentre(ALONG);
        return List.of(
                new Axis(w, w.input(THICKNESS), w.input(WIDTH), across, along),
                new Axis(w.in(ACROSS_WIDTH), w.input(WIDTH), w.input(THICKNESS), along, across));
    }

    boolean isHeld() {
        return w.choice(TOP).isHeld();
    }

    Step height() {
        return w.input(HEIGHT);
    }

    Step area() {
        return w.step(AREA, () -> GEOMETRY.formula(w.input(WIDTH).times(w.input(THICKNESS))));
    }

    Expr permanentAt(Expr depth) {
        return w.input(DEAD).plus(w.input(UNIT_WEIGHT).times(area()).times(depth));
    }

    /** Checks the design load against the lesser of the resistances about the two axes. */
    void checkAxialLoad(Function<Axis, Derivation> resistance, Citation clause) {
        Step least = w.step(
                N_RD,
                () -> clause.formula(min(axes().stream()
                        .map(axis -> axis.w.step(ABOUT, () -> resistance.apply(axis)))
                        .toArray(Expr[]::new))));
        Working named = w.in(Scope.ofCase(code.verticalNames()));
        named.check("Compression", load(), least, clause);
        // A load that is off centre only along the longer side still bears on less of the section that buckles.
        Axis thin = axes().get(w.input(THICKNESS).exceeds(w.input(WIDTH)) ? 1 : 0);
        if (thin.eccentricity.isEmpty() && thin.other.isPresent() && !w.has(N_RD)) {
            named.check(
                    "Compression, about both axes",
                    load(),
                    w.step(BOTH, () -> Citation.OURS.formula(thin.reduced(thin.w.input(ABOUT), true))),
                    clause);
        }
    }

    Step load() {
        return w.step(
                N_ED,
                () -> code.greatest(w.step(PERMANENT, () -> STATICS.formula(permanentAt(height()))), w.input(LIVE)));
    }

    /** What a given load adds to those on top, in a combination that has imposed load. */
    Optional<Step> surplus(LoadCase combination) {
        return combination.imposed() == 0 || !w.hasAny(List.of(N_ED, PERMANENT))
                ? Optional.empty()
                : Optional.of(w.step(SURPLUS, () -> code.surplus(load(), permanentAt(height()), w.input(LIVE))));
    }

    /** Whether it is long enough in plan to be a wall. */
    boolean isWall() {
        return w.input(WIDTH).exceeds(of(4).times(w.input(THICKNESS)))
                || w.input(THICKNESS).exceeds(of(4).times(w.input(WIDTH)));
    }

    private Optional<Expr> offCentre(NumberColumn column) {
        return w.isPositive(column) ? Optional.of(w.input(column)) : Optional.empty();
    }
}
