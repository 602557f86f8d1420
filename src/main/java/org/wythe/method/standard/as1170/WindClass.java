package org.wythe.method.standard.as1170;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.units.Unit.M;

import java.util.List;
import org.wythe.calc.Derivation;
import org.wythe.calc.Source;
import org.wythe.calc.Table;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Home;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** The wind classes of AS 4055, by which a house's site is known. */
enum WindClass implements Choice {
    N1,
    N2,
    N3,
    N4,
    N5,
    N6,
    C1,
    C2,
    C3,
    C4;

    static final ChoiceColumn<WindClass> COLUMN = Home.SITES
            .choice("Wind class", WindClass.class, "wind class of a house's site, to AS 4055")
            .advising("In place of a Wind region.")
            .adverseWhen(List.of(values()))
            .describing(Action.WIND);

    private static final Source STANDARD = new Source("AS 4055", "Wind loads for housing (2021)");
    private static final Table CLASSES = Table.load(WindClass.class, "wind-classes.csv");

    static boolean applies(Working w) {
        return w.has(COLUMN);
    }

    static Derivation speed(Working w) {
        if (w.has(Region.REGION)) {
            throw w.fault(
                    COLUMN,
                    "The wind is described twice (" + w.cells(List.of(COLUMN, Region.REGION)) + "). Keep one of them.");
        }
        if (ReferenceHeight.of(w).exceeds(of(8.5, M))) {
            throw new OutsideMethod("A wind class covers buildings up to 8.5 m high, and this is "
                    + ReferenceHeight.of(w).quantity() + ". Enter a Wind region.");
        }
        if ((w.has(ReturnPeriod.LEVEL) && w.input(ReturnPeriod.LEVEL).exceeds(2))
                || (w.has(ReturnPeriod.ENTERED) && w.input(ReturnPeriod.ENTERED).value() > 500)) {
            throw new OutsideMethod(
                    "A wind class covers importance levels up to 2, and return periods up to 500 years. Enter a"
                            + " Wind region.");
        }
        return STANDARD.table("2.1").value(line(w).number("speed"), Unit.M_PER_S, "class " + w.choice(COLUMN));
    }

    /** The net coefficient on a house's wall. */
    static Derivation coefficient(Working w) {
        if (w.input(HEIGHT).exceeds(of(6, M))
                || (w.has(BuildingShape.WIDTH) && w.input(BuildingShape.WIDTH).exceeds(of(16, M)))) {
            throw new OutsideMethod(
                    "A wind class covers houses up to 16 m wide, with eaves up to 6 m high. Enter a Wind region.");
        }
        if (!w.has(LENGTH)) {
            w.warn(LENGTH, "With no Length, the wall takes the coefficient of a corner.");
        }
        boolean corner = !w.has(LENGTH) || of(2.4, M).exceeds(w.input(LENGTH));
        return STANDARD.at("Section 3")
                .value(
                        line(w).number(corner ? "corner" : "wall"),
                        corner ? "within 1.2 m of a corner" : "a house's wall, away from its corners");
    }

    static void warnOfFence(Working w) {
        w.warn(
                COLUMN,
                "AS 4055 does not cover a free-standing wall. Taking the class's speed with the coefficients of"
                        + " AS/NZS 1170.2 is only usual practice:"
                        + " that standard's own speeds can give 1.2 times this pressure, or 1.7 times if the"
                        + " class counts on shielding.");
    }

    private static Table.Line line(Working w) {
        return CLASSES.line(w.choice(COLUMN).name());
    }
}
