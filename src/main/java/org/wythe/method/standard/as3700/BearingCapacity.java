package org.wythe.method.standard.as3700;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.standard.as3700.As3700.STANDARD;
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
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The masonry under a bearing. Its load spreads at 45° each way. */
public record BearingCapacity(Bearing bearing) {
    public static final Citation CLAUSE = STANDARD.clause("7.3.5");

    private static final NumberColumn ACTION = result(
                    Bearing.TOPIC, "F_d_bearing", "F_d", KN, 0, 1e4, "design load on the bearing's area")
            .adverseUnless(0);
    private static final NumberColumn FACTOR =
            result(Bearing.TOPIC, "k_bearing", "k_b", RATIO, 1, 2, "concentrated bearing factor");
    private static final NumberColumn CAPACITY =
            result(Bearing.TOPIC, "F_cap_bearing", "F_cap", KN, 0, 1e5, "capacity of the bearing");

    public static List<Column> columns() {
        return Bearing.columns(List.of(ACTION, FACTOR, CAPACITY));
    }

    /** What some bearings add to a metre of wall at mid-height. */
    public static Optional<Step> lineLoad(Working w, List<Bearing> bearings) {
        return bearings.stream().findFirst().map(first -> Bearing.lineLoad(w, bearings, side(first), CLAUSE));
    }

    /** With the design load along the top of the wall. */
    public void check(Expr lineLoad) {
        Working w = bearing.w();
        Material material = new Material(w);
        Step action = w.step(
                ACTION,
                () -> STATICS.formula(
                        lineLoad.value() > 0 ? bearing.load().plus(lineLoad.times(bearing.along())) : bearing.load()));
        w.check(
                "Bearing",
                action,
                w.step(
                        CAPACITY,
                        () -> CLAUSE.formula(w.step(FACTOR, this::factor)
                                .times(material.compressionFactor())
                                .times(material.compressiveStrength())
                                .times(area()))),
                CLAUSE);
    }

    /** On face shells, only those under the bearing carry it. */
    private Expr area() {
        Working w = bearing.w();
        Units units = new Units(w);
        if (!units.bearOnShells()) {
            return bearing.area();
        }
        Expr far = max(bearing.across().plus(units.faceShell()).minus(w.input(THICKNESS)), of(0, MM));
        return bearing.along().times(min(bearing.across(), units.faceShell()).plus(far));
    }

    private Derivation factor() {
        Working w = bearing.w();
        if (new Units(w).bearOnShells()) {
            return CLAUSE.value(1, "face-shell bedding");
        }
        Expr nearness = bearing.toEnd(side(bearing)).over(bearing.face().length());
        Expr share = bearing.area().over(bearing.spread(side(bearing), CLAUSE).times(w.input(THICKNESS)));
        return CLAUSE.formula(max(
                min(of(0.55).times(of(1).plus(of(0.5).times(nearness))).over(share.pow(0.33)), of(1.5).plus(nearness)),
                of(1)));
    }

    private static Expr side(Bearing bearing) {
        return bearing.face().height().over(2);
    }
}
