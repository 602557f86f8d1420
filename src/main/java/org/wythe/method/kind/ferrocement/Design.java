package org.wythe.method.kind.ferrocement;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.standard.bs5628.Bs5628;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The load that the wall may carry. */
record Design(Working w) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Allowable and design loads");
    static final NumberColumn LOAD =
            result(new Topic(Part.ACTIONS, "Load"), "P", "P", KN, 0, 1e7, "working load on the wall");
    static final NumberColumn PROPOSED =
            result(TOPIC, "P_eq12", "P_eq12", KN, 1, 1e7, "proposed ultimate load of the whole wall");
    static final NumberColumn BARE =
            result(TOPIC, "P_all_core", "P_all,b", KN, 0, 1e7, "allowable load of the bare core");
    static final NumberColumn ALLOWABLE = result(TOPIC, "P_all", "P_all", KN, 1, 1e7, "source's allowable load");
    static final NumberColumn DESIGN = result(TOPIC, "P_design", "P_design", KN, 1, 1e7, "design load");
    static final NumberColumn SAFETY_ALLOWABLE =
            result(TOPIC, "FoS_all", "γ_all", RATIO, 0, 100, "factor of safety at the source's allowable load");
    static final NumberColumn SAFETY_DESIGN =
            result(TOPIC, "FoS_design", "γ_design", RATIO, 0, 100, "factor of safety at the design load");
    static final NumberColumn GAIN =
            result(TOPIC, "gain", "g_u", RATIO, 0, 100, "ultimate load over that of the bare core");
    static final NumberColumn GAIN_DESIGN =
            result(TOPIC, "gain_design", "g_d", RATIO, 0, 100, "design load over the bare core's allowable load");

    static final NumberColumn FACTORED = result(TOPIC, "P_factored", "P_u", KN, 0, 1e7, "factored load on the wall")
            .adverseUnless(0);
    static final NumberColumn CORE =
            result(TOPIC, "P_core", "P_R,b", KN, 0, 1e7, "design resistance of the bare core to BS 5628");

    static boolean isLoaded(Working w) {
        return Stream.of(DEAD_LOAD, LIVE_LOAD, LOAD)
                .anyMatch(column -> w.has(column) && w.input(column).value() > 0);
    }

    /** A wall that stands without its casing passes too. */
    void check() {
        Step capacity = w.answer(capacity());
        if (isLoaded(w)) {
            Step load = w.step(
                    LOAD,
                    () -> STATICS.formula(
                            w.input(DEAD_LOAD).plus(w.input(LIVE_LOAD)).times(w.input(LENGTH))));
            Citation source = w.taken(ALLOWABLE)
                            .filter(allowable -> allowable.exceeds(capacity))
                            .isPresent()
                    ? Citation.OURS
                    : Ferrocement.equation(15);
            if (w.best(List.of(() -> w.check("Vertical load", load, capacity, source), this::checkBareCore)) == 1) {
                w.conclude("stronger as a bare core to BS 5628");
            }
        }
    }

    private void checkBareCore() {
        Citation loads = Bs5628.STANDARD.clause("18");
        Step load = w.step(
                FACTORED,
                () -> w.has(LOAD)
                        ? loads.formula(of(1.6).times(w.input(LOAD))).because("a given load is taken as imposed")
                        : loads.formula(of(1.4).times(w.input(DEAD_LOAD))
                                .plus(of(1.6).times(w.input(LIVE_LOAD)))
                                .times(w.input(LENGTH))));
        Citation factor = Bs5628.STANDARD.table("4");
        w.check(
                "Vertical load on the bare core",
                load,
                w.step(CORE, () -> factor.formula(new Core(w).load().over(3.5))),
                factor);
    }

    /** Works the factors of safety, and the gain over the bare wall. */
    void compare() {
        w.answer(w.step(
                SAFETY_ALLOWABLE,
                () -> Ferrocement.equation(16).formula(proposed().over(allowable()))));
        w.answer(w.step(
                SAFETY_DESIGN, () -> Ferrocement.equation(16).formula(proposed().over(capacity()))));
        Step core = new Core(w).load();
        w.answer(w.step(GAIN, () -> STATICS.formula(proposed().over(core))));
        Step gain =
                w.answer(w.step(GAIN_DESIGN, () -> STATICS.formula(capacity().over(bare()))));
        w.conclude("carries " + capacity().shown() + ", " + gain.shown() + " × the bare core");
        if (core.exceeds(proposed())) {
            w.warn("Equation 12 gives less than the bare core's own ultimate load. It counts little of"
                    + " the brickwork, and so understates a thick or strong core.");
        }
    }

    private Step capacity() {
        w.ownRule("The limit of P_eq12/2.5 on the design load is not the source's. P_all"
                + " alone is above the load at which the tests cracked,"
                + " and for a thick core can exceed the source's own ultimate load.");
        return w.step(
                DESIGN, () -> Citation.OURS.formula(min(allowable(), proposed().over(2.5))));
    }

    private Step proposed() {
        return w.step(
                PROPOSED,
                () -> Ferrocement.equation(12)
                        .formula(Casing.STRAIN
                                .times(new Casing(w).compositeModulus())
                                .times(new Casing(w).area().plus(new Core(w).area())))
                        .because("the whole section at the source's failure strain"));
    }

    private Step allowable() {
        return w.step(
                ALLOWABLE,
                () -> Ferrocement.equation(15)
                        .formula(share(w.input(Casing.CUBE), 40, new Casing(w).overall(), new Casing(w).area())
                                .plus(bare())));
    }

    private Step bare() {
        return w.step(
                BARE,
                () -> Ferrocement.equation(14)
                        .formula(share(new Core(w).strength(), 42, w.input(THICKNESS), new Core(w).area())));
    }

    private Expr share(Step strength, int limit, Step thickness, Step area) {
        return of(0.2).times(strength)
                .times(of(1).minus(
                                w.input(HEIGHT).over(of(limit).times(thickness)).pow(3)))
                .times(area);
    }
}
