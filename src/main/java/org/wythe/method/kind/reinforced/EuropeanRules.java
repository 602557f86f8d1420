package org.wythe.method.kind.reinforced;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Step;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.standard.bs5628.Bs5628;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.Buckling;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.EuropeanReinforced;
import org.wythe.method.standard.en1996.EuropeanUnreinforced;
import org.wythe.method.standard.en1996.UncrackedSection;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A reinforced wall to Eurocode 6, under wind. */
record EuropeanRules(Working w) implements Rules {
    private static final Citation TOGETHER = En1996.STANDARD.clause("6.4");
    private static final String SUBJECT = "Vertical load and wind without the bars";

    static final NumberColumn THRUST = result(
            Checks.PLAIN, "N_Rd_wind", "N_Rd,w", KN_PER_M, 0, 1e6, "design resistance with the wind's eccentricity");
    static final NumberColumn UNCRACKED = result(
            Checks.PLAIN, "M_Rd_uncracked", "M_u", KNM_PER_M, -1e4, 1e4, "moment that the uncracked section resists");
    static final NumberColumn TALLEST =
            result(Checks.PLAIN, "H_plain", "H_u", M, 0.1, 100, "greatest height without bars");

    static List<Column> columns() {
        return Column.all(
                EurocodeWind.columns(),
                EuropeanUnreinforced.columns(),
                Column.declaredIn(EuropeanReinforced.class),
                List.of(UncrackedSection.CRITICAL, TALLEST),
                Scope.each(
                        En1990.UK.lateral().stream().map(LoadCase::scope).toList(),
                        Column.all(Buckling.REPEATED, List.of(THRUST, UNCRACKED))));
    }

    @Override
    public EuropeanUnreinforced masonry() {
        return new EuropeanUnreinforced(w);
    }

    @Override
    public ReinforcedSection section(Bars bars) {
        return new EuropeanReinforced(bars);
    }

    @Override
    public Derivation moment() {
        return Strip.momentUnder(w, pressure());
    }

    @Override
    public Derivation shear() {
        return Strip.shearUnder(w, pressure());
    }

    @Override
    public void checkPlainBending(Strip strip) {
        for (LoadCase combination : strip.cases()) {
            w.firstPassing(List.of(() -> byThrust(strip, combination), () -> uncracked(strip, combination)));
        }
        Citation limit = Bs5628.STANDARD.at("Limiting dimensions").toConfirm();
        w.limit(
                "Span without the bars",
                w.input(HEIGHT),
                w.step(TALLEST, () -> limit.formula(of(strip.isHeld() ? 40 : 12).times(w.input(THICKNESS)))),
                limit);
    }

    private void byThrust(Strip strip, LoadCase combination) {
        Working scoped = w.in(combination.scope());
        Step load = strip.load(combination);
        Buckling buckling = new EuropeanUnreinforced(scoped).buckling(strip.isHeld());
        scoped.check(
                SUBJECT,
                load,
                scoped.step(
                        THRUST,
                        () -> TOGETHER.formula(buckling.factor(
                                        List.of(strip.combined(combination).over(load)))
                                .times(masonry().squashLoad()))),
                TOGETHER);
    }

    private void uncracked(Strip strip, LoadCase combination) {
        Working scoped = w.in(combination.scope());
        UncrackedSection section = new UncrackedSection(
                masonry().leaf(), w.input(THICKNESS), masonry().slenderness(strip.isHeld()));
        scoped.check(
                SUBJECT,
                strip.combined(combination),
                scoped.step(
                        UNCRACKED,
                        () -> Citation.OURS.formula(
                                section.resistance(strip.load(combination), !strip.bendsOnMembrane()))),
                TOGETHER);
    }

    private Step pressure() {
        EurocodeWind wind = new EurocodeWind(w, !Strip.isHeld(w), true);
        if (!wind.isGiven()) {
            throw w.lacks(EurocodeWind.W_K, "This wall has no wind load. Name a Site, or enter a Wind pressure.");
        }
        w.notChecked("Earthquake.");
        return wind.design();
    }
}
