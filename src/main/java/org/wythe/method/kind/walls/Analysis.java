package org.wythe.method.kind.walls;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Gap;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as1170.Earthquake;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.as3700.Restraint;
import org.wythe.method.standard.as3700.Section;
import org.wythe.schedule.Action;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** The design pressure, and the moments and forces that it and gravity cause in a metre of wall. */
record Analysis(Working w, Layout layout) {
    private static final Topic LATERAL = new Topic(Part.ACTIONS, "Design pressure");
    private static final Topic FORCES = new Topic(Part.ANALYSIS, "Moments and forces");
    private static final Citation COMBINATION = As1170.COMBINATIONS.clause("4.2.2");

    static final NumberColumn P_MIN = result(LATERAL, "p_min", "p_min", KPA, 0, 5, "least pressure, for robustness");
    static final NumberColumn P =
            result(LATERAL, "p", "p", KPA, 0.01, 50, "design pressure").replacing(Action.WIND, Action.EARTHQUAKE);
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
    static final NumberColumn G_BASE =
            result(FORCES, "G_base", "G_base", KN_PER_M, 0, 5000, "permanent load at the base");
    static final NumberColumn N_D =
            result(FORCES, "N_d", "N_d", KN_PER_M, 0, 10_000, "design compressive force at the base");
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
    static final NumberColumn N_NET =
            result(FORCES, "N_net", "N_net", KN_PER_M, 0, 10_000, "design compressive force beside the openings");

    Step pressure() {
        return w.step(P, () -> {
            Map<String, Step> cases = new LinkedHashMap<>();
            cases.put("wind", new AustralianWind(w, layout.isFreeStanding()).design());
            new Earthquake(w, layout.isFreeStanding())
                    .pressure(() -> w.input(WallInputs.UNIT_WEIGHT).times(w.input(WallInputs.THICKNESS)))
                    .ifPresent(pressure -> cases.put("earthquake", pressure));
            cases.put(
                    "robustness",
                    w.step(
                            P_MIN,
                            () -> As3700.STANDARD.clause("4.6").toConfirm().value(0.5, KPA, "")));
            String governing = Collections.max(
                            cases.entrySet(),
                            Comparator.comparingDouble(each -> each.getValue().value()))
                    .getKey();
            return COMBINATION.formula(max(cases.values().toArray(Expr[]::new))).because(governing + " governs");
        });
    }

    /** The height between lateral supports. */
    Step span() {
        return layout.spans() == 1
                ? w.input(WallInputs.HEIGHT)
                : w.step(SPAN, () -> GEOMETRY.formula(w.input(WallInputs.HEIGHT).over(w.input(Layout.SPANS))));
    }

    Step verticalMoment() {
        return w.step(M_DV, () -> {
            Expr load = layout.isPanel() ? pierFactor().times(pressure()) : pressure();
            Expr twiceCantilever = load.times(span().squared());
            return layout.isFreeStanding()
                    ? STATICS.formula(twiceCantilever.over(2)).because("at the base of a cantilever")
                    : STATICS.formula(twiceCantilever.over(8)).because("at the middle of a simple span");
        });
    }

    Step shear() {
        Step shear = w.step(
                V_D,
                () -> layout.edges().top().isHeld()
                        ? STATICS.formula(pressure().times(span()).over(2)).because("at each support")
                        : STATICS.formula(pressure().times(span())).because("at the base"));
        return besideOpenings(V_NET, shear);
    }

    Step stress() {
        return w.step(F_D, () -> {
            Expr above = weight(layout.isFreeStanding() ? span() : span().over(2));
            String where = layout.isFreeStanding()
                    ? "at the base"
                    : layout.spans() > 1 ? "at mid-height of the top span" : "at mid-height";
            return COMBINATION
                    .formula(AustralianCombinations.LIGHT
                            .dead(w.input(WallInputs.DEAD_LOAD).plus(above))
                            .over(new Section(w).area()))
                    .because(where);
        });
    }

    Step permanent() {
        return w.step(
                G_BASE, () -> STATICS.formula(w.input(WallInputs.DEAD_LOAD).plus(weight(w.input(WallInputs.HEIGHT)))));
    }

    Step compression() {
        Step force = w.step(N_D, () -> {
            Step dead = permanent();
            return AustralianCombinations.ALL.greatest(dead, w.input(WallInputs.LIVE_LOAD));
        });
        return besideOpenings(N_NET, force);
    }

    /** Beside one opening a length of wall keeps one side support. A pier between two openings has none. */
    Restraint restraint() {
        Edges edges = layout.edges();
        List<Gap> gaps = layout.gaps();
        Optional<Restraint.Sides> sides = Optional.empty();
        if (layout.isPanel() && gaps.size() < 2) {
            Step length = w.input(WallInputs.LENGTH);
            sides = Optional.of(
                    gaps.isEmpty()
                            ? new Restraint.Sides(edges.bothSidesHeld() ? 2 : 1, length)
                            : new Restraint.Sides(
                                    1,
                                    max(
                                            gaps.get(0).left(),
                                            length.minus(gaps.get(0).right()))));
        }
        return new Restraint(edges.top(), edges.bottom(), span(), layout.isPanel(), sides);
    }

    private Expr weight(Expr height) {
        return w.input(WallInputs.UNIT_WEIGHT)
                .times(w.input(WallInputs.THICKNESS))
                .times(height);
    }

    private Step besideOpenings(NumberColumn column, Step gross) {
        if (layout.gaps().isEmpty()) {
            return gross;
        }
        return w.step(
                column, () -> STATICS.formula(w.step(NET, this::concentration).times(gross)));
    }

    /** Each length of masonry takes the load on itself and on half of each opening next to it. */
    private Derivation concentration() {
        List<Gap> gaps = layout.gaps();
        Gap first = gaps.get(0);
        Gap last = gaps.get(gaps.size() - 1);
        List<Expr> shares = new ArrayList<>();
        shares.add(share(first.width(), first.left()));
        if (gaps.size() > 1) {
            shares.add(pierFactor());
        }
        shares.add(share(last.width(), w.input(WallInputs.LENGTH).minus(last.right())));
        return STATICS.formula(max(shares.toArray(Expr[]::new))).because("each jamb takes half of its opening");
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
