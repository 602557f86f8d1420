package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.footing.Footing;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/**
 * How a base bears on its soil, under a resultant that lies within it.
 *
 * @param eccentricity from the base's middle, towards the toe
 */
record Contact(Resultant forces, Step load, Step eccentricity) {
    static final Topic TOPIC = new Topic(Part.CAPACITY, "Bearing");
    static final NumberColumn Q_ED =
            result(Resultant.TOPIC, "q_Ed", "q_Ed", KPA, 0, 1e5, "greatest design bearing pressure");
    private static final NumberColumn OFFSET = result(
            Resultant.TOPIC,
            "e_soil",
            "e",
            M,
            -1e4,
            1e4,
            "distance of the resultant from the base's middle, towards the toe");
    private static final NumberColumn PRESSURE = result(
            Resultant.TOPIC, "q_soil", "q_b", KPA, 0, 1e5, "bearing pressure on the width centred under the resultant");
    private static final NumberColumn FURTHEST =
            result(Resultant.TOPIC, "e_max", "e_max", M, 0, 1e4, "greatest eccentricity");
    private static final NumberColumn ALLOWED =
            result(TOPIC, "e_limit", "e_lim", M, 0, 5, "greatest eccentricity allowed");
    private static final NumberColumn LIFTING =
            result(Resultant.TOPIC, "U_lifting", "U_d", KN_PER_M, 0, 1e4, "design uplift");
    private static final NumberColumn SINKING =
            result(TOPIC, "N_downward", "N_w", KN_PER_M, 0, 1e4, "design downward load");
    private static final NumberColumn LENGTH =
            result(Resultant.TOPIC, "l_contact", "l_c", M, 0, 15, "width of the base that presses on the soil");
    private static final NumberColumn LEAST = result(
            Resultant.TOPIC, "q_least", "q_min", KPA, 0, 1e5, "least pressure on that width, if it varies linearly");
    private static final NumberColumn PEAK =
            result(Resultant.TOPIC, "q_peak", "q_max", KPA, 0, 1e5, "greatest pressure on that width");

    /** The linear pressure for which the base is designed. It peaks at the end that the resultant is nearer. */
    record Spread(Step length, Step peak, Step least, boolean peaksAtToe) {}

    static List<Column> columns() {
        return Column.all(
                Stability.copies(
                        Rules.scopes(each -> !each.isForOverturningOnly()),
                        List.of(OFFSET, PRESSURE, LENGTH, LEAST, PEAK),
                        Arrangement.values()),
                List.of(Q_ED, FURTHEST, ALLOWED, LIFTING, SINKING));
    }

    /** Checks bearing. Returns the contact under each resultant, or none if the wall would float or topple. */
    static List<Contact> check(Working w, Step width, List<Resultant> all) {
        Step capacity = w.input(Footing.BEARING);
        List<Contact> contacts = new ArrayList<>();
        for (Resultant forces : all) {
            Step load = forces.vertical();
            if (load.value() <= 0) {
                fail(w, forces, capacity, "The uplift exceeds the weights");
                checkUplift(w, forces);
                return List.of();
            }
            contacts.add(new Contact(
                    forces,
                    load,
                    forces.w()
                            .step(
                                    OFFSET,
                                    () -> STATICS.formula(width.over(2)
                                            .minus(forces.restoring()
                                                    .minus(forces.overturning())
                                                    .over(load))))));
        }
        Contact furthest = Collections.max(
                contacts, Comparator.comparingDouble(each -> each.offset().value()));
        named(w, furthest.forces)
                .check(
                        "Bearing eccentricity",
                        w.step(
                                FURTHEST,
                                () -> STATICS.formula(max(
                                        contacts.stream().map(Contact::offset).toArray(Expr[]::new)))),
                        w.step(
                                ALLOWED,
                                () -> Source.FIRST_PRINCIPLES
                                        .at("Usual practice")
                                        .toConfirm()
                                        .formula(width.over(3))),
                        STATICS);
        if (!width.over(2).exceeds(furthest.offset())) {
            fail(w, furthest.forces, capacity, "The resultant lies outside the base");
            if (w.has(FURTHEST) || w.has(ALLOWED)) {
                throw new OutsideMethod(
                        "The resultant lies outside the base, whatever eccentricity is given or allowed.");
            }
            return List.of();
        }
        named(w, hardest(contacts).orElseThrow().forces)
                .check(
                        "Bearing",
                        w.step(
                                Q_ED,
                                () -> STATICS.formula(max(
                                        contacts.stream().map(Contact::pressure).toArray(Expr[]::new)))),
                        capacity,
                        STATICS);
        return contacts;
    }

    /** That with the greatest bearing pressure. */
    static Optional<Contact> hardest(List<Contact> contacts) {
        return contacts.stream()
                .max(Comparator.comparingDouble(each -> each.pressure().value()));
    }

    static Working named(Working w, Resultant forces) {
        return w.in(Scope.ofCase(forces.name()));
    }

    Spread spread() {
        Working w = forces.w();
        Step width = forces.pressures().actions().wall().width();
        Step length = w.step(
                LENGTH,
                () -> STATICS.formula(min(width, of(3).times(width.over(2).minus(offset())))));
        Step least = w.step(
                LEAST,
                () -> STATICS.formula(load.over(width)
                        .times(max(of(1).minus(of(6).times(offset()).over(width)), of(0)))));
        return new Spread(
                length,
                w.step(
                        PEAK,
                        () -> STATICS.formula(of(2).times(load).over(length).minus(least))),
                least,
                eccentricity.value() >= 0);
    }

    private Step pressure() {
        Step width = forces.pressures().actions().wall().width();
        return forces.w().step(PRESSURE, () -> STATICS.formula(load.over(width.minus(of(2).times(offset())))));
    }

    private Expr offset() {
        return eccentricity.value() < 0 ? eccentricity.abs() : eccentricity;
    }

    private static void checkUplift(Working w, Resultant forces) {
        Step uplift = w.step(
                LIFTING, () -> STATICS.formula(forces.pressures().uplift().orElse(of(0, KN_PER_M))));
        named(w, forces)
                .check(
                        "Bearing against uplift",
                        uplift,
                        w.step(SINKING, () -> STATICS.formula(forces.downward())),
                        STATICS);
        if (!uplift.exceeds(w.input(SINKING))) {
            throw new OutsideMethod("No load reaches the soil under the base.");
        }
    }

    private static void fail(Working w, Resultant forces, Step capacity, String cause) {
        w.relyOn(capacity);
        w.notNeeded(Q_ED, cause + ".");
        w.warn(cause + " in " + forces.name()
                + ", so there is no bearing pressure, and the base is not checked. Widen the base.");
    }
}
