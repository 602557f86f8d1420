package org.wythe.method.standard.en1996;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Bearing;
import org.wythe.method.shared.Leaf;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The masonry under a bearing. Its load spreads at 30° each way. */
public record BearingResistance(Bearing bearing, Leaf leaf) {
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.1.3");

    private static final NumberColumn BETA = result(Bearing.TOPIC, "beta", "β", RATIO, 1, 1.5, "enhancement factor");
    private static final NumberColumn N_EDC = result(
                    Bearing.TOPIC, "N_Edc", "N_Edc", KN, 0, 1e4, "design load on the bearing's area")
            .adverseUnless(0);
    private static final NumberColumn N_RDC =
            result(Bearing.TOPIC, "N_Rdc", "N_Rdc", KN, 0, 1e5, "design resistance of the bearing");

    public static List<Column> columns() {
        return Bearing.columns(List.of(BETA, N_EDC, N_RDC));
    }

    /** What some bearings add to a metre of wall at mid-height. */
    static Optional<Step> lineLoad(Working w, List<Bearing> bearings) {
        return bearings.stream().findFirst().map(first -> Bearing.lineLoad(w, bearings, side(first), CLAUSE));
    }

    void requireCovered() {
        Working w = bearing.w();
        Step t = leaf.thickness();
        if (of(90, MM).exceeds(bearing.across()) || t.over(2).exceeds(bearing.across())) {
            throw new OutsideMethod("A bearing must be at least 90 mm wide, and at least half the wall's thickness, in "
                    + CLAUSE + ".");
        }
        if (w.has(ECCENTRICITY) && w.input(ECCENTRICITY).exceeds(t.over(4))) {
            throw new OutsideMethod(
                    "The Eccentricity is above a quarter of the thickness, which is the most for a bearing in " + CLAUSE
                            + ".");
        }
    }

    /** @param lineLoad the design load along the top of the wall */
    void check(Step lineLoad) {
        Working w = bearing.w();
        Step action = w.step(N_EDC, () -> STATICS.formula(bearing.load().plus(lineLoad.times(bearing.along()))));
        w.in(Scope.ofCase(En1990.VERTICAL.name()))
                .check(
                        "Bearing",
                        action,
                        w.step(
                                N_RDC,
                                () -> CLAUSE.formula(w.step(BETA, this::enhancement)
                                        .times(bearing.area())
                                        .times(Buckling.strength(leaf)))),
                        CLAUSE);
    }

    private Derivation enhancement() {
        Expr share = bearing.area().over(bearing.spread(side(bearing), CLAUSE).times(leaf.thickness()));
        if (leaf.input(Compressive.GROUP).exceeds(1)) {
            return CLAUSE.value(1, "only Group 1 units are enhanced");
        }
        if (share.exceeds(0.45)) {
            return CLAUSE.value(1, "the bearing is over 0.45 of the effective area");
        }
        Expr distance = bearing.toEnd(side(bearing)).over(bearing.face().height());
        return CLAUSE.formula(max(
                min(
                        of(1).plus(of(0.3).times(distance)).times(of(1.5).minus(of(1.1).times(share))),
                        of(1.25).plus(distance.over(2)),
                        of(1.5)),
                of(1)));
    }

    private static Expr side(Bearing bearing) {
        return bearing.face().height().over(of(2).times(of(3).sqrt()));
    }
}
