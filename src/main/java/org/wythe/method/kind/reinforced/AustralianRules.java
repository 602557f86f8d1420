package org.wythe.method.kind.reinforced;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.method.shared.Unreinforced;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.LateralLoad;
import org.wythe.method.standard.as1170.Stance;
import org.wythe.method.standard.as3700.AustralianReinforced;
import org.wythe.method.standard.as3700.AustralianUnreinforced;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Section;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A reinforced wall to AS 3700, under wind or earthquake. */
record AustralianRules(Working w) implements Rules {
    static final NumberColumn STRESS = result(
            Checks.PLAIN, "f_d_least", "f_d", MPA, 0, 50, "design compressive stress where the moment is greatest");

    private static final Scope ABOVE = Scope.of("_above", "a", ", in the bonded joint above the membrane");

    static List<Column> columns() {
        return Column.all(
                As1170.windColumns(),
                As1170.earthquakeColumns(),
                Column.declaredIn(LateralLoad.class),
                AustralianUnreinforced.columns(),
                Column.declaredIn(AustralianReinforced.class),
                ABOVE.copies(List.of(Bending.M_CV)),
                AustralianCombinations.HEAVY.scope().beside(List.of(STRESS, Bending.M_UNCRACKED)));
    }

    @Override
    public Unreinforced masonry() {
        return new AustralianUnreinforced(w);
    }

    @Override
    public void requireVoids() {
        new Material(w).requireVoids();
    }

    @Override
    public ReinforcedSection section(Bars bars) {
        return new AustralianReinforced(bars);
    }

    @Override
    public Derivation moment() {
        return worst(
                Strip.isHeld(w) ? Strip.momentUnder(w, load().pressure()) : load().cantileverMoment(w.input(HEIGHT)),
                Strip::momentUnder);
    }

    @Override
    public Derivation shear() {
        return worst(
                Strip.isHeld(w) ? Strip.shearUnder(w, load().pressure()) : load().baseShear(w.input(HEIGHT)),
                Strip::shearUnder);
    }

    @Override
    public void checkPlainBending(Strip strip) {
        LoadCase light = AustralianCombinations.LIGHT;
        w.in(light.scope())
                .check(
                        "Bending without the bars",
                        strip.lateralMoment(),
                        bending(strip, light).vertical(strip.bendsOnMembrane()),
                        Bending.VERTICAL);
        if (strip.bendsOnMembrane()) {
            w.in(light.scope())
                    .in(ABOVE)
                    .check(
                            "Bending without the bars",
                            strip.lateralMoment(),
                            new Bending(w.in(ABOVE), bending(strip, light).stress()).vertical(false),
                            Bending.VERTICAL);
        }
        if (strip.isLoaded()) {
            for (LoadCase combination : strip.cases()) {
                w.in(combination.scope())
                        .check(
                                "Vertical and lateral load without the bars",
                                strip.combined(combination),
                                bending(strip, combination).uncracked(strip.bendsOnMembrane()),
                                Bending.VERTICAL);
            }
        }
    }

    private Bending bending(Strip strip, LoadCase combination) {
        Working scoped = w.in(combination.scope());
        return new Bending(
                scoped,
                () -> scoped.step(
                        STRESS, () -> STATICS.formula(strip.load(combination).over(new Section(w).area()))));
    }

    private Derivation worst(Derivation square, BiFunction<Working, Expr, Derivation> effect) {
        return STATICS.formula(max(Stream.concat(
                                Stream.of(square),
                                load().further().stream().map(each -> effect.apply(w, each.pressure())))
                        .map(Derivation::expr)
                        .toArray(Expr[]::new)))
                .because(square.basis());
    }

    private LateralLoad load() {
        return new LateralLoad(
                w,
                Strip.isHeld(w) ? Stance.HELD_TOP : Stance.FREE_STANDING,
                () -> Strip.weight(w),
                () -> new Strip(w, this).surplus().map(Expr.class::cast));
    }
}
