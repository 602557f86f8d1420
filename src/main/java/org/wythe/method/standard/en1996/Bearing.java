package org.wythe.method.standard.en1996;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Panel;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** A concentrated load on top of the inner leaf. */
public record Bearing(Working w, Panel panel) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Bearing");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.1.3");

    static final NumberColumn LOAD = SCHEDULE.number(
                    "Bearing load", "F_Ed", KN, 0, 5000, "design value of a concentrated load on top of the wall")
            .advising("With its load factors.");
    static final NumberColumn ALONG =
            SCHEDULE.number("Bearing length", "l_b", MM, 20, 5000, "size of the bearing along the wall");
    static final NumberColumn ACROSS = SCHEDULE.number(
                    "Bearing width", "b_b", MM, 20, 2000, "size of the bearing across the wall")
            .advising("From one face.");
    static final NumberColumn POSITION = SCHEDULE.number(
                    "Bearing position", "a_1", M, 0, 250, "distance from the wall's nearer end to the bearing's edge")
            .orElse(0);
    static final NumberColumn SPREAD =
            result(TOPIC, "l_efm", "l_efm", MM, 20, 1e5, "length over which the load has spread at mid-height");
    static final NumberColumn BETA = result(TOPIC, "beta", "β", RATIO, 1, 1.5, "enhancement factor");
    static final NumberColumn N_EDC = result(TOPIC, "N_Edc", "N_Edc", KN, 0, 1e4, "design load on the bearing's area")
            .adverseUnless(0);
    static final NumberColumn N_RDC = result(TOPIC, "N_Rdc", "N_Rdc", KN, 0, 1e5, "design resistance of the bearing");

    static Optional<Expr> eccentricity(Working w) {
        return w.has(LOAD) && w.input(THICKNESS).exceeds(w.input(ACROSS))
                ? Optional.of(w.input(THICKNESS).minus(w.input(ACROSS)).over(2))
                : Optional.empty();
    }

    /** The line load that it adds lower down. */
    Optional<Expr> spread() {
        return w.has(LOAD) ? Optional.of(w.input(LOAD).over(length())) : Optional.empty();
    }

    void check(Step lineLoad) {
        if (!w.has(LOAD)) {
            w.notChecked("Concentrated loads: the row has no Bearing load.");
            return;
        }
        Step action = w.step(N_EDC, () -> STATICS.formula(w.input(LOAD).plus(lineLoad.times(w.input(ALONG)))));
        w.check(
                "Bearing",
                action,
                w.step(
                        N_RDC,
                        () -> CLAUSE.formula(w.step(BETA, this::enhancement)
                                .times(area())
                                .times(new Buckling(panel, panel.inner()).strength()))),
                CLAUSE);
    }

    private Expr area() {
        return w.input(ALONG).times(w.input(ACROSS));
    }

    private Step length() {
        w.require(List.of(ALONG, ACROSS));
        Step t = w.input(THICKNESS);
        Expr beyond = panel.length().minus(w.input(POSITION)).minus(w.input(ALONG));
        if (w.input(ACROSS).exceeds(t)) {
            throw w.fault(ACROSS, "Bearing width is more than the wall's Thickness. Check both values.");
        }
        if (w.input(POSITION).exceeds(beyond)) {
            throw w.fault(
                    POSITION,
                    "The bearing lies past the middle of the wall. Measure its position"
                            + " from the nearer end, and check its length.");
        }
        if (of(90, MM).exceeds(w.input(ACROSS)) || t.over(2).exceeds(w.input(ACROSS))) {
            throw new OutsideMethod("A bearing must be at least 90 mm wide, and at least half the wall's thickness, in "
                    + CLAUSE + ".");
        }
        Expr side = panel.height().over(of(2).times(of(3).sqrt()));
        return w.step(
                SPREAD,
                () -> panel.openings().isEmpty()
                        ? CLAUSE.formula(w.input(ALONG)
                                        .plus(min(side, w.input(POSITION)))
                                        .plus(min(side, beyond)))
                                .because("at 30° each side")
                        : CLAUSE.formula(w.input(ALONG)).because("no spread is counted on in a wall with openings"));
    }

    private Derivation enhancement() {
        Expr share = area().over(length().times(w.input(THICKNESS)));
        if (w.input(Compressive.GROUP).exceeds(1)) {
            return CLAUSE.value(1, "only Group 1 units are enhanced");
        }
        if (share.exceeds(0.45)) {
            return CLAUSE.value(1, "the bearing is over 0.45 of the effective area");
        }
        Expr distance = w.input(POSITION).over(panel.height());
        return CLAUSE.formula(max(
                min(
                        of(1).plus(of(0.3).times(distance)).times(of(1.5).minus(of(1.1).times(share))),
                        of(1.25).plus(distance.over(2)),
                        of(1.5)),
                of(1)));
    }
}
