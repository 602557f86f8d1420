package org.wythe.method.kind.walls;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Gable;
import org.wythe.method.shared.Gap;
import org.wythe.method.shared.Wind;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as1170.LateralLoad;
import org.wythe.method.standard.as1170.Stance;
import org.wythe.method.standard.as3700.Section;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/**
 * The moments and forces in a metre of wall, in one way of standing.
 *
 * @param stance the whole wall's, which sets its load in every way
 */
record Analysis(Working w, Layout layout, Stance stance) {
    static final Topic FORCES = new Topic(Part.ANALYSIS, "Moments and forces");

    static final NumberColumn SPAN = result(FORCES, "h_span", "h", Unit.M, 0.1, 30, "height of one span");
    static final NumberColumn PIER = result(
            FORCES,
            "k_pier",
            "k_pier",
            RATIO,
            1,
            100,
            "width loaded for each metre of the worst pier between openings");
    static final NumberColumn M_DV = result(
                    FORCES, "M_dv", "M_dv", KNM_PER_M, 0, 2000, "design vertical bending moment")
            .advising("Give a model's moment without its sign.");
    static final NumberColumn M_DH = result(
                    FORCES, "M_dh", "M_dh", KNM_PER_M, 0, 2000, "design horizontal bending moment")
            .advising("Horizontal bending is checked when it is given.");
    static final NumberColumn V_D = result(FORCES, "V_d", "V_d", KN_PER_M, 0, 2000, "design shear force");
    static final NumberColumn F_D =
            result(FORCES, "f_d", "f_d", Unit.MPA, 0, 10, "least design compressive stress on the bed joint");
    static final NumberColumn F_BASE =
            result(FORCES, "f_d_base", "f_d,0", Unit.MPA, 0, 10, "least design compressive stress at the base");
    static final NumberColumn NET = result(
            FORCES,
            "k_net",
            "k_net",
            RATIO,
            1,
            100,
            "length of the panel for each metre of masonry beside its openings");
    static final NumberColumn V_NET =
            result(FORCES, "V_net", "V_net", KN_PER_M, 0, 2000, "design shear force beside the openings");
    static final NumberColumn M_NET =
            result(FORCES, "M_net", "M_net", KNM_PER_M, 0, 5000, "design vertical bending moment beside the openings");

    /** What one case of lateral load does. */
    record Forces(Working w, Step moment, Step shear) {}

    LateralLoad load() {
        return new LateralLoad(
                w,
                stance,
                () -> w.input(UNIT_WEIGHT).times(w.input(THICKNESS)),
                () -> new VerticalLoad(this).further());
    }

    /** The height between lateral supports. */
    Step span() {
        return layout.spans() == 1
                ? layout.height()
                : w.step(SPAN, () -> GEOMETRY.formula(layout.height().over(w.input(Layout.SPANS))));
    }

    /** Of a wall that spans one way: under the design pressure, and then in each case of wind that is worse. */
    List<Forces> cases() {
        List<Forces> cases = new ArrayList<>(List.of(new Forces(w, verticalMoment(), shear())));
        for (Wind.Case wind : load().further()) {
            if (w.has(M_DV) && wind.scope().equals(AustralianWind.OBLIQUE)) {
                continue;
            }
            Working scoped = w.in(wind.scope());
            cases.add(new Forces(
                    scoped,
                    w.has(M_DV)
                            ? verticalMoment()
                            : besideOpenings(scoped, M_NET, scoped.step(M_DV, () -> moment(wind.pressure()))),
                    besideOpenings(scoped, V_NET, scoped.step(V_D, () -> shear(wind.pressure())))));
        }
        return cases;
    }

    /** In a panel, that of the piers between its openings. */
    Step verticalMoment() {
        if (layout.isPanel()) {
            return w.step(
                    M_DV,
                    () -> moment(
                            layout.gaps().size() > 1
                                    ? pierFactor().times(load().worst(span()))
                                    : load().worst(span())));
        }
        return besideOpenings(
                w,
                M_NET,
                w.step(
                        M_DV,
                        () -> layout.isFreeStanding() ? load().cantileverMoment(span()) : moment(load().pressure())));
    }

    Step shear() {
        return besideOpenings(
                w,
                V_NET,
                w.step(
                        V_D,
                        () -> layout.isPanel() && stance == Stance.FREE_STANDING
                                ? shear(load().worst(span()))
                                : layout.edges().top().isHeld() ? shear(load().pressure()) : load().baseShear(span())));
    }

    /** Where the moment is greatest. */
    Step stress() {
        return stress(AustralianCombinations.LIGHT, Optional.empty());
    }

    Step stress(LoadCase combination, Optional<Expr> added) {
        String where = layout.isFreeStanding()
                ? "at the base"
                : layout.spans() > 1 ? "at mid-height of the top span" : "at mid-height";
        return w.in(combination.scope()).step(F_D, () -> {
            Expr height = layout.spans() == 1
                    ? w.input(HEIGHT)
                    : w.has(Gable.APEX) ? w.input(HEIGHT).over(w.input(Layout.SPANS)) : span();
            return stressUnder(layout.isFreeStanding() ? height : height.over(2), combination, added)
                    .because(where);
        });
    }

    Step baseStress() {
        return layout.isFreeStanding()
                ? stress()
                : w.step(F_BASE, () -> stressUnder(w.input(HEIGHT), AustralianCombinations.LIGHT, Optional.empty()));
    }

    Expr weight(Expr height) {
        return w.input(UNIT_WEIGHT).times(w.input(THICKNESS)).times(height);
    }

    Step besideOpenings(Working scoped, NumberColumn column, Step gross) {
        return layout.openings().isEmpty()
                ? gross
                : scoped.step(column, () -> STATICS.formula(concentration().times(gross)));
    }

    Step concentration() {
        return w.step(NET, layout.face(w)::concentration);
    }

    /** A gable's weight above its eaves is not counted on. */
    private Derivation stressUnder(Expr height, LoadCase combination, Optional<Expr> added) {
        Expr dead = w.input(DEAD_LOAD).plus(weight(height));
        Expr load = combination.imposed() > 0 ? combination.vertical(dead, w.input(LIVE_LOAD)) : combination.dead(dead);
        return combination.citation().formula(added.map(load::plus).orElse(load).over(new Section(w).area()));
    }

    private Derivation moment(Expr pressure) {
        Expr twiceCantilever = pressure.times(span().squared());
        return layout.isFreeStanding()
                ? STATICS.formula(twiceCantilever.over(2)).because("at the base of a cantilever")
                : STATICS.formula(twiceCantilever.over(8)).because("at the middle of a simple span");
    }

    private Derivation shear(Step pressure) {
        return layout.edges().top().isHeld()
                ? STATICS.formula(pressure.times(span()).over(2)).because("at each support")
                : STATICS.formula(pressure.times(span())).because("at the base");
    }

    private Step pierFactor() {
        return w.step(PIER, () -> {
            if (!layout.edges().top().isHeld()) {
                throw new OutsideMethod(
                        "A pier between two openings must span vertically, so the top edge must be held.");
            }
            List<Gap> gaps = layout.gaps();
            Expr[] piers = IntStream.range(1, gaps.size())
                    .mapToObj(i -> share(
                            gaps.get(i - 1).width().plus(gaps.get(i).width()),
                            gaps.get(i).left().minus(gaps.get(i - 1).right())))
                    .toArray(Expr[]::new);
            return STATICS.formula(piers.length == 1 ? piers[0] : max(piers))
                    .because("a pier takes half of each opening next to it");
        });
    }

    private static Expr share(Expr openings, Expr masonry) {
        return of(1).plus(openings.over(of(2).times(masonry)));
    }
}
