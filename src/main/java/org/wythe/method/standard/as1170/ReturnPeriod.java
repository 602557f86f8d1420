package org.wythe.method.standard.as1170;

import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.RATIO;
import static org.wythe.units.Unit.YEARS;

import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The return period of the design event: as entered, or from the importance level. */
final class ReturnPeriod {
    static final NumberColumn LEVEL = SITES.number("Importance level", "IL", RATIO, 1, 4, "importance level")
            .advising("It sets the return periods. Give this or a Return period.")
            .whole();
    static final NumberColumn ENTERED = SITES.number("Return period", "R", YEARS, 1, 10_000, "return period")
            .advising("For wind and earthquake alike. Give this or an Importance level.");
    static final NumberColumn OF_WIND =
            result(As1170.SITE_SPEED, "R_wind", "R_w", YEARS, 1, 10_000, "return period of the design wind");

    private static final Source CODE = new Source("NCC", "National Construction Code, Volume One");
    private static final Table PERIODS = Table.load(ReturnPeriod.class, "return-periods.csv");

    private ReturnPeriod() {}

    static Step ofWind(Working w, Region region) {
        return of(w, OF_WIND, region.isCyclonic() ? "cyclonic wind" : "wind");
    }

    /** Where a row has both columns its own cell wins, and between equals the longer period does. */
    static Step of(Working w, NumberColumn result, String event) {
        Step period = choose(w, result, event);
        NumberColumn cell = w.has(result) ? result : ENTERED;
        if (period.value() < 25) {
            throw w.fault(
                    cell,
                    "A return period of " + period.quantity()
                            + " is for serviceability, and these checks are of strength. Enter at least 25"
                            + " years, or an Importance level.");
        }
        if (period.value() < 100) {
            w.warn(
                    cell,
                    "A return period of " + period.quantity()
                            + " suits only a temporary wall. The least for a permanent one is 100 years.");
        }
        return period;
    }

    private static Step choose(Working w, NumberColumn result, String event) {
        if (!w.has(result) && !w.has(LEVEL) && !w.has(ENTERED)) {
            throw w.lacks(
                    ENTERED, "The " + event + " needs a Return period or an Importance level. Enter one of them.");
        }
        boolean onlyEntered = !w.has(LEVEL) || (w.hasOwn(ENTERED) && !w.hasOwn(LEVEL));
        if (!w.has(result) && onlyEntered) {
            return w.input(ENTERED);
        }
        return w.step(result, () -> {
            long level = Math.round(w.input(LEVEL).value());
            double years = PERIODS.line(Long.toString(level)).number(event);
            Citation table = level == 4 ? As1170.COMBINATIONS.table("F2") : CODE.table("B1D3b");
            String basis = "importance level " + level + ", " + event;
            return w.has(ENTERED) && w.hasOwn(ENTERED) == w.hasOwn(LEVEL)
                    ? table.formula(Expr.max(w.input(ENTERED), Expr.of(years, YEARS)))
                            .because("the longer of the period entered and that of " + basis)
                    : table.value(years, YEARS, basis);
        });
    }
}
