package org.wythe.method.kind.flood;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KPA;

import java.util.List;
import java.util.function.DoublePredicate;
import org.wythe.calc.Citation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Panel;
import org.wythe.method.standard.en1996.Buckling;
import org.wythe.method.standard.en1996.CombinedLoad;
import org.wythe.method.standard.en1996.Compressive;
import org.wythe.method.standard.en1996.Factors;
import org.wythe.method.standard.en1996.Flexure;
import org.wythe.method.standard.en1996.Vertical;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/**
 * The load on top of a wall, together with the water. A level crack that loses some of its moment is taken to cost the
 * whole panel as much.
 */
record TopLoad(Panel whole, Step resistance) implements CombinedLoad.Bent {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Vertical and lateral load together");
    private static final double CLOSE = 1e-3;

    static final NumberColumn LEVEL =
            result(TOPIC, "M_Rd1", "M_Rd1", KNM_PER_M, 0, 2000, "design moment of resistance of a level crack");
    static final NumberColumn MOMENT = result(
                    TOPIC, "M_Ed1", "M_Ed1", KNM_PER_M, 0, 2000, "design moment from the water on a level crack")
            .adverseUnless(0);
    static final NumberColumn REDUCED =
            result(TOPIC, "p_Rd_loaded", "p_Rd", KPA, 0, 1000, "pressure at the base that the loaded wall resists");

    static List<Column> columns() {
        return Column.all(List.of(LEVEL, MOMENT), CombinedLoad.columns("water", List.of(), List.of(REDUCED)));
    }

    static boolean canBeChecked(Panel whole) {
        Working w = whole.inner().w();
        return Vertical.isLoaded(w)
                && (new Compressive(whole.inner()).isKnown() || w.hasAny(List.of(Vertical.N_RD, Buckling.F_D)));
    }

    /** The share of its resistance to water that a wall keeps under its load: none if that alone is too much. */
    static double share(Working w, boolean wet) {
        DoublePredicate fails =
                share -> w.trial(trial -> check(trial, wet, share)).verdict().isAdverse();
        if (!fails.test(1)) {
            return 1;
        }
        double passes = 0;
        for (double step = 0.5; step > CLOSE; step /= 2) {
            passes += fails.test(passes + step) ? 0 : step;
        }
        return passes;
    }

    private static void check(Working trial, boolean wet, double share) {
        Panel whole = Panel.of(trial);
        new Vertical(whole).check();
        if (wet) {
            new TopLoad(whole, trial.found(Assessment.P_RD, STATICS.value(1, KPA, "")))
                    .check(trial.found(Assessment.P_ED, STATICS.value(share, KPA, "")));
        }
    }

    void check(Step pressure) {
        if (new Compressive(whole.inner()).isKnown()) {
            new CombinedLoad(new Vertical(whole), this, pressure).check();
        } else {
            w().notChecked("Vertical load together with the water: f_k is not known.");
        }
    }

    @Override
    public Panel panel() {
        return whole;
    }

    @Override
    public String action() {
        return "water";
    }

    @Override
    public Step resistance(Scope scope, Step moment) {
        return w().in(scope)
                .step(
                        REDUCED,
                        () -> Citation.OURS
                                .formula(resistance.times(max(min(moment.over(level()), of(1)), of(0))))
                                .because("no gain is counted on, and a loss in proportion"));
    }

    @Override
    public Step moment(Step pressure) {
        return w().step(
                        MOMENT,
                        () -> STATICS.formula(level().times(pressure).over(resistance))
                                .because("every crack is equally utilised"));
    }

    @Override
    public boolean isCostly() {
        return false;
    }

    private Step level() {
        boolean cantilever = whole.edges().isCantilever();
        return w().step(
                        LEVEL,
                        () -> Flood.YIELD_LINES
                                .formula(new Moments(whole.inner(), Flexure.isBonded(whole))
                                        .vertical(
                                                cantilever
                                                        ? whole.height()
                                                        : whole.height().over(2))
                                        .over(new Factors(whole.inner()).flexure()))
                                .because(cantilever ? "at the base" : "at mid-height"));
    }

    private Working w() {
        return whole.inner().w();
    }
}
