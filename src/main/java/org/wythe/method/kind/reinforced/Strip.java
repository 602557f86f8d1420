package org.wythe.method.kind.reinforced;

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
import static org.wythe.units.Unit.MM;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Support;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** A metre of wall and the loads on it. */
record Strip(Working w, Rules rules) {
    private static final Topic LOADS = new Topic(Part.ACTIONS, "Vertical load");
    private static final Topic EFFECTS = ReinforcedSection.M_ED.term().topic();
    private static final int STOCKY = 12;

    static final ChoiceColumn<Support> SUPPORT = new ChoiceColumn<>(
            Support.COLUMN
                    .advising("A vertical span is held at top and bottom.")
                    .declaration(),
            List.of(Support.FREE_STANDING, Support.VERTICAL_SPAN),
            null);
    static final NumberColumn PERMANENT =
            result(LOADS, "G_base", "G_base", KN_PER_M, 0, 1e4, "permanent load at the base");
    static final NumberColumn N_ED =
            result(LOADS, "N_Ed", "N_Ed", KN_PER_M, 0, 1e4, "greatest design load at the base");
    static final NumberColumn SURPLUS = LoadCombinations.surplusColumn(LOADS, KN_PER_M);
    static final NumberColumn ON_TOP = result(LOADS, "N_top", "N_top", KN_PER_M, 0, 1e4, "design load on top");
    static final NumberColumn AXIAL =
            result(LOADS, "N_section", "N", KN_PER_M, 0, 1e4, "design load where the moment is greatest");
    static final NumberColumn LATERAL =
            result(EFFECTS, "M_lateral", "M_w", KNM_PER_M, 0, 1e4, "design moment from the lateral load");
    static final NumberColumn OFFSET =
            result(EFFECTS, "e_added", "e_a", MM, 0, 1e4, "lever arm of the load on top, with any for slenderness");
    static final NumberColumn COMBINED =
            result(EFFECTS, "M_combined", "M_c", KNM_PER_M, 0, 1e4, "design moment with the load on top");

    static boolean isHeld(Working w) {
        return w.choice(SUPPORT) == Support.VERTICAL_SPAN;
    }

    static Derivation momentUnder(Working w, Expr pressure) {
        return STATICS.formula(pressure.times(w.input(HEIGHT).squared()).over(isHeld(w) ? 8 : 2))
                .because(isHeld(w) ? "at mid-height" : "at the base of a cantilever");
    }

    static Derivation shearUnder(Working w, Expr pressure) {
        Expr force = pressure.times(w.input(HEIGHT));
        return STATICS.formula(isHeld(w) ? force.over(2) : force);
    }

    static Expr weight(Working w) {
        return w.input(UNIT_WEIGHT).times(w.input(THICKNESS));
    }

    boolean isHeld() {
        return isHeld(w);
    }

    boolean isLoaded() {
        return w.isPositive(DEAD_LOAD) || w.isPositive(LIVE_LOAD) || w.hasAny(List.of(N_ED, PERMANENT));
    }

    /** Whether the joint where the moment is greatest lies on a membrane. */
    boolean bendsOnMembrane() {
        return !isHeld() && BaseJoint.isMembrane(w);
    }

    List<LoadCase> cases() {
        return rules.masonry().combinations().lateral();
    }

    /** A given M_Ed stands for it, so that no other way of standing can pass on less. */
    Step lateralMoment() {
        return w.step(isLoaded() && !w.has(ReinforcedSection.M_ED) ? LATERAL : ReinforcedSection.M_ED, rules::moment);
    }

    Step moment() {
        return isLoaded()
                ? w.step(
                        ReinforcedSection.M_ED,
                        () -> STATICS.formula(
                                max(cases().stream().map(this::combined).toArray(Expr[]::new))))
                : lateralMoment();
    }

    String governingCase() {
        return (isLoaded() && !w.has(ReinforcedSection.M_ED)
                        ? Collections.max(
                                cases(),
                                Comparator.comparingDouble(
                                        each -> combined(each).value()))
                        : cases().get(0))
                .name();
    }

    Step shear() {
        return w.step(ReinforcedSection.V_ED, rules::shear);
    }

    Step permanent() {
        return w.step(PERMANENT, () -> STATICS.formula(known()));
    }

    /** The permanent load that the row itself describes. */
    private Expr known() {
        return w.input(DEAD_LOAD).plus(weight(w).times(w.input(HEIGHT)));
    }

    Step greatestLoad() {
        return w.step(N_ED, () -> rules.masonry().combinations().greatest(permanent(), w.input(LIVE_LOAD)));
    }

    Step load(LoadCase combination) {
        return w.in(combination.scope())
                .step(
                        AXIAL,
                        () -> combine(
                                combination,
                                isHeld()
                                        ? permanent()
                                                .minus(weight(w)
                                                        .times(w.input(HEIGHT))
                                                        .over(2))
                                        : permanent()));
    }

    /** What a given load adds to those on top. */
    Optional<Step> surplus() {
        return w.hasAny(List.of(N_ED, PERMANENT))
                ? Optional.of(w.step(
                        SURPLUS,
                        () -> rules.masonry().combinations().surplus(greatestLoad(), known(), w.input(LIVE_LOAD))))
                : Optional.empty();
    }

    private Derivation combine(LoadCase combination, Expr dead) {
        Expr load = combination.vertical(dead, w.input(LIVE_LOAD));
        return combination
                .citation()
                .formula(combination.imposed() > 0 ? surplus().map(load::plus).orElse(load) : load);
    }

    /** That of the load on top, where the moment is greatest. */
    Optional<Expr> eccentricity() {
        return isLoaded() ? rules.masonry().eccentricity().map(e -> isHeld() ? e.over(2) : e) : Optional.empty();
    }

    Step combined(LoadCase combination) {
        Working scoped = w.in(combination.scope());
        return scoped.step(COMBINED, () -> {
            Expr lateral = combination.lateral(lateralMoment());
            return STATICS.formula(isLoaded() ? lateral.plus(onTop(combination).times(offset())) : lateral);
        });
    }

    private Step onTop(LoadCase combination) {
        return w.in(combination.scope()).step(ON_TOP, () -> combine(combination, w.input(DEAD_LOAD)));
    }

    /** The lever arm of the load on top at a cantilever's base, with the bow of a slender wall. */
    Optional<Step> armAtBase() {
        return isLoaded() && !isHeld() ? Optional.of(offset()) : Optional.empty();
    }

    private Step offset() {
        return w.step(OFFSET, () -> {
            Step thickness = w.input(THICKNESS);
            Expr height = rules.masonry().effectiveHeight(isHeld());
            if (!height.over(thickness).exceeds(STOCKY)) {
                return eccentricity()
                        .map(STATICS::formula)
                        .orElseGet(() -> STATICS.value(0, MM, "a central load on a stocky wall"));
            }
            Expr bow = height.squared().over(of(2000).times(thickness));
            return En1996.STANDARD
                    .clause("6.6.2")
                    .toConfirm()
                    .formula(eccentricity().map(e -> e.plus(bow)).orElse(bow))
                    .because("the slenderness is above " + STOCKY);
        });
    }
}
