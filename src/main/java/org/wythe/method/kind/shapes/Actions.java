package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as1170.Earthquake;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.schedule.Action;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Wind, earthquake and a force at the top, and the moment and shear that they cause. */
record Actions(Working w, Ratios ratios) {
    private static final Topic PRESSURE = new Topic(Part.ACTIONS, "Design pressure");
    static final Topic FORCES = new Topic(Part.ANALYSIS, "Moments and forces");

    private static final Citation SOURCE = Shapes.THOMAS.at("Section 6");

    static final ChoiceColumn<Edge> TOP = SCHEDULE.choice("Top edge", Edge.class, "support along the top")
            .advising("Fixed counts as simple.")
            .orElse(Edge.FREE)
            .adverseWhen(List.of(Edge.FREE));
    static final NumberColumn SEISMIC = SCHEDULE.number(
                    "Seismic coefficient", "c_s", RATIO, 0, 3, "design horizontal acceleration, as a share of gravity")
            .adverseUnless(0)
            .describing(Action.EARTHQUAKE)
            .replacing(Action.EARTHQUAKE);
    static final NumberColumn TOP_FORCE =
            SCHEDULE.number("Top force", "F", KN_PER_M, 0, 100, "design horizontal force along the top");
    static final NumberColumn P =
            result(PRESSURE, "p", "p", KPA, 0, 50, "design pressure").replacing(Action.WIND, Action.EARTHQUAKE);
    static final NumberColumn M_ED = result(FORCES, "M_Ed", "M_Ed", KNM_PER_M, 0, 2000, "design bending moment");
    static final NumberColumn V_ED =
            result(FORCES, "V_Ed", "V_Ed", KN_PER_M, 0, 2000, "design shear force at the base");

    /** Whether any horizontal load is given. */
    static boolean isLateral(Working w) {
        return new AustralianWind(w, true).isGiven()
                || EurocodeWind.blows(w)
                || new Earthquake(w, true).isGiven()
                || Stream.of(SEISMIC, TOP_FORCE, P, M_ED).anyMatch(w::has);
    }

    static boolean isLoaded(Working w) {
        return isLateral(w) || w.has(DEAD_LOAD);
    }

    boolean isTopFree() {
        return !w.choice(TOP).isHeld();
    }

    Step pressure() {
        return w.step(P, () -> {
            List<Step> cases =
                    Stream.concat(wind().stream(), earthquake().stream()).toList();
            return cases.isEmpty()
                    ? SOURCE.value(0, KPA, "no wind or earthquake is given")
                    : SOURCE.formula(max(cases.toArray(Expr[]::new)));
        });
    }

    Step moment() {
        return w.step(M_ED, () -> {
            Step h = w.input(HEIGHT);
            Expr span = pressure().times(h.squared());
            if (!isTopFree()) {
                return STATICS.formula(span.over(8)).because("at the middle of a simple span");
            }
            return SOURCE.formula(
                            w.has(TOP_FORCE)
                                    ? span.over(2).plus(w.input(TOP_FORCE).times(h))
                                    : span.over(2))
                    .because("at the base of a cantilever");
        });
    }

    Step shear() {
        return w.step(V_ED, () -> {
            Expr load = pressure().times(w.input(HEIGHT));
            return STATICS.formula(
                    !isTopFree() ? load.over(2) : w.has(TOP_FORCE) ? load.plus(w.input(TOP_FORCE)) : load);
        });
    }

    private Optional<Step> wind() {
        AustralianWind australian = new AustralianWind(w, isTopFree());
        if (!w.has(AustralianWind.P_N) && EurocodeWind.isEuropean(w)) {
            if (australian.isGiven()) {
                throw w.fault(
                        Column.SITE,
                        "This row has wind data of both standards. Keep either the"
                                + " Wind region or the European values.");
            }
            Step design = new EurocodeWind(w, isTopFree(), w.has(LENGTH)).design();
            return Optional.of(w.step(AustralianWind.P_N, () -> STATICS.formula(design)));
        }
        if (!australian.isGiven()
                && !w.has(EurocodeWind.TERRAIN)
                && (!w.has(Column.SITE) || new Earthquake(w, true).isGiven() || w.has(SEISMIC))) {
            w.notChecked("Wind: the row has no wind site or Wind pressure.");
            return Optional.empty();
        }
        if (!w.has(AustralianWind.P_N)
                && w.has(EurocodeWind.TERRAIN)
                && w.input(EurocodeWind.TERRAIN).value() < 1) {
            throw w.fault(
                    EurocodeWind.TERRAIN,
                    "The Australian Terrain category is from 1 to 4. Enter one of those,"
                            + " or a Basic wind speed for a European site.");
        }
        return Optional.of(australian.design());
    }

    private Optional<Step> earthquake() {
        Supplier<Expr> weight = () -> w.input(UNIT_WEIGHT).times(ratios.area(w));
        Earthquake australian = new Earthquake(w, isTopFree());
        if (w.has(SEISMIC)) {
            return Optional.of(
                    w.step(Earthquake.P_E, () -> SOURCE.formula(w.input(SEISMIC).times(weight.get()))));
        }
        if (!australian.isGiven()) {
            w.notChecked("Earthquake: the row has no Seismic coefficient or Hazard factor.");
            return Optional.empty();
        }
        return australian.pressure(weight);
    }
}
