package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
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

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Wind;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as1170.Earthquake;
import org.wythe.method.standard.as1170.LateralLoad;
import org.wythe.method.standard.as1170.Stance;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.schedule.Action;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** Wind, earthquake, robustness and a force at the top, and the moment and shear that they cause. */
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
    static final NumberColumn TOP_FORCE = SCHEDULE.number(
                    "Top force", "F", KN_PER_M, 0, 100, "design horizontal force along the top")
            .alsoCalled("Top force, factored");
    static final NumberColumn P =
            result(PRESSURE, "p", "p", KPA, 0, 50, "design pressure").replacing(Action.WIND, Action.EARTHQUAKE);
    static final NumberColumn M_ED = result(FORCES, "M_Ed", "M_Ed", KNM_PER_M, 0, 2000, "design bending moment");
    static final NumberColumn V_ED =
            result(FORCES, "V_Ed", "V_Ed", KN_PER_M, 0, 2000, "design shear force at the base");

    static final NumberColumn SURPLUS = LoadCombinations.surplusColumn(FORCES, KN_PER_M);

    private static final Scope ROBUSTNESS = Scope.of("_robust", "r", ", for robustness");

    /** What one case of lateral load does. */
    record Forces(Working w, Step pressure, Step moment, Step shear) {}

    static List<Column> columns() {
        List<Scope> cases = Stream.concat(AustralianWind.CASES.stream(), Stream.of(ROBUSTNESS))
                .toList();
        return Column.all(
                Column.declaredIn(Actions.class), List.of(LateralLoad.P_MIN), Scope.each(cases, List.of(M_ED, V_ED)));
    }

    /** Whether any horizontal load is given. */
    static boolean isLateral(Working w) {
        return new AustralianWind(w, Stance.FREE_STANDING).isGiven()
                || EurocodeWind.blows(w)
                || new Earthquake(w, Stance.FREE_STANDING).isGiven()
                || w.hasAny(List.of(SEISMIC, TOP_FORCE, P, M_ED));
    }

    static boolean isLoaded(Working w) {
        return isLateral(w) || w.isPositive(DEAD_LOAD) || w.hasAny(List.of(Stability.N_ED, Stability.PERMANENT));
    }

    boolean carriesLoad() {
        return w.isPositive(DEAD_LOAD) || surplus().isPresent();
    }

    /** What a given load at the base adds to the wall's weight and its Dead load, if anything. */
    Optional<Step> surplus() {
        if (!w.hasAny(List.of(Stability.N_ED, Stability.PERMANENT))) {
            return Optional.empty();
        }
        LoadCombinations code = Masonry.of(w).combinations();
        Step design = w.step(Stability.N_ED, () -> code.greatest(w.input(Stability.PERMANENT)));
        return Optional.of(w.step(
                        SURPLUS,
                        () -> code.surplus(
                                design, w.input(DEAD_LOAD).plus(weight().times(w.input(HEIGHT))), of(0, KN_PER_M))))
                .filter(more -> more.value() > 0);
    }

    boolean isTopFree() {
        return !w.choice(TOP).isHeld();
    }

    /** Under the design pressure, and then in each further case that presses harder. */
    List<Forces> cases() {
        List<Forces> cases = new ArrayList<>();
        if (isLateral(w)) {
            cases.add(new Forces(w, pressure(), moment(), shear()));
        }
        if (!Shapes.isEuropean(w)) {
            List<Wind.Case> further =
                    w.taken(AustralianWind.P_D).isEmpty() ? List.of() : new AustralianWind(w, stance()).further();
            further.stream()
                    .filter(each -> !w.has(M_ED) || !each.scope().equals(AustralianWind.OBLIQUE))
                    .filter(each -> w.relyOn(each.pressure()).exceeds(pressure()))
                    .forEach(each -> cases.add(forces(w.in(each.scope()), each.pressure(), topForce())));
            if (cases.isEmpty() || LateralLoad.robustness(w).exceeds(pressure())) {
                cases.add(forces(w.in(ROBUSTNESS), LateralLoad.robustness(w), Optional.empty()));
            }
        }
        return cases;
    }

    /** Over the cases. */
    Optional<Step> worst(Function<Forces, Step> force) {
        return cases().stream().map(force).max(Comparator.comparingDouble(Step::value));
    }

    private Step pressure() {
        return w.step(P, () -> {
            Expr[] cases = Stream.concat(wind().stream(), earthquake().stream()).toArray(Expr[]::new);
            if (cases.length > 0) {
                return SOURCE.formula(max(cases));
            }
            return w.has(M_ED)
                    ? STATICS.formula(of(isTopFree() ? 2 : 8)
                                    .times(w.input(M_ED))
                                    .over(w.input(HEIGHT).squared()))
                            .because("that which causes the given moment")
                    : SOURCE.value(0, KPA, "no wind or earthquake is given");
        });
    }

    private Step moment() {
        return w.step(
                M_ED,
                () -> (isTopFree() ? SOURCE : STATICS)
                        .formula(withMass(this::moment))
                        .because(isTopFree() ? "at the base of a cantilever" : "at the middle of a simple span"));
    }

    private Step shear() {
        return w.step(V_ED, () -> STATICS.formula(withMass(this::shear)));
    }

    /** In an earthquake the load on a free top pushes there too. */
    private Expr withMass(BiFunction<Step, Optional<Expr>, Expr> effect) {
        Expr uniform = effect.apply(pressure(), topForce());
        Optional<Step> quake = isTopFree() && carriesLoad() ? earthquake() : Optional.empty();
        return quake.flatMap(pressure -> new Earthquake(w, stance())
                        .topForce(pressure, this::weight, surplus().map(Expr.class::cast))
                        .map(force -> max(
                                uniform,
                                effect.apply(
                                        pressure,
                                        Optional.of(topForce().map(force::plus).orElse(force))))))
                .orElse(uniform);
    }

    private Forces forces(Working scoped, Step pressure, Optional<Expr> force) {
        return new Forces(
                scoped,
                pressure,
                scoped.step(M_ED, () -> STATICS.formula(moment(pressure, force))),
                scoped.step(V_ED, () -> STATICS.formula(shear(pressure, force))));
    }

    private Expr moment(Step pressure, Optional<Expr> force) {
        Step h = w.input(HEIGHT);
        Expr uniform = pressure.times(h.squared()).over(isTopFree() ? 2 : 8);
        return force.map(top -> uniform.plus(top.times(h))).orElse(uniform);
    }

    private Expr shear(Step pressure, Optional<Expr> force) {
        Expr load = pressure.times(w.input(HEIGHT));
        return !isTopFree() ? load.over(2) : force.map(load::plus).orElse(load);
    }

    private Optional<Expr> topForce() {
        return isTopFree() && w.has(TOP_FORCE) ? Optional.of(w.input(TOP_FORCE)) : Optional.empty();
    }

    private Stance stance() {
        return isTopFree() ? Stance.FREE_STANDING : Stance.HELD_TOP;
    }

    private Expr weight() {
        return w.input(UNIT_WEIGHT).times(ratios.area(w));
    }

    private Optional<Step> wind() {
        AustralianWind australian = new AustralianWind(w, stance());
        EurocodeWind european = new EurocodeWind(w, isTopFree(), w.has(LENGTH));
        if (Shapes.isEuropean(w) && european.isGiven()) {
            return Optional.of(european.design());
        }

        if (!w.has(AustralianWind.P_N) && EurocodeWind.isEuropean(w)) {
            if (australian.isGiven()) {
                throw w.fault(
                        Column.SITE,
                        "This row has wind data of both standards. Keep either the Wind region or the"
                                + " European values.");
            }
            return Optional.of(w.step(AustralianWind.P_N, () -> STATICS.formula(european.design())));
        }
        if (Shapes.isEuropean(w)
                || (!australian.isGiven()
                        && !w.has(EurocodeWind.TERRAIN)
                        && (!w.has(Column.SITE) || new Earthquake(w, stance()).isGiven() || w.has(SEISMIC)))) {
            w.notChecked("Wind: no site or pressure is given.");
            return Optional.empty();
        }

        return Optional.of(australian.design());
    }

    private Optional<Step> earthquake() {
        Earthquake australian = new Earthquake(w, stance());
        if (Shapes.isEuropean(w) || (!w.has(SEISMIC) && !australian.isGiven())) {
            w.notChecked(
                    Shapes.isEuropean(w)
                            ? "Earthquake."
                            : "Earthquake: no seismic coefficient or hazard factor is given.");
            return Optional.empty();
        }
        return w.has(SEISMIC)
                ? Optional.of(w.step(
                        Earthquake.P_E, () -> SOURCE.formula(w.input(SEISMIC).times(weight()))))
                : australian.pressure(this::weight);
    }
}
