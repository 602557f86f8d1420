package org.wythe.method.standard.as1170;

import static org.wythe.method.standard.as1170.As1170.SITE_SPEED;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** The shielding multiplier. */
final class Shielding {
    static final NumberColumn COUNT = SITES.number(
                    "Shielding buildings", "n_s", RATIO, 0, 1000, "number of shielding buildings")
            .advising("Those at least as high as the wall or its building, upwind within a 45° sector of 20 heights.")
            .whole();
    static final NumberColumn HEIGHT =
            SITES.number("Shielding height", "h_s", M, 1, 300, "mean height of the shielding buildings");
    static final NumberColumn BREADTH =
            SITES.number("Shielding breadth", "b_s", M, 1, 300, "mean breadth of the shielding buildings");
    static final NumberColumn L_S =
            result(SITE_SPEED, "l_s", "l_s", M, 1, 5000, "mean spacing of the shielding buildings");
    static final NumberColumn S = result(SITE_SPEED, "s", "s", RATIO, 0.1, 1000, "shielding parameter");
    static final NumberColumn M_S = result(SITE_SPEED, "M_s", "M_s", RATIO, 0.7, 1, "shielding multiplier");

    private static final Curve MULTIPLIERS =
            Table.load(Shielding.class, "shielding.csv").curve("M_s");

    private Shielding() {}

    static Step multiplier(Working w) {
        return w.step(M_S, () -> {
            Edition edition = w.choice(Region.EDITION);
            Citation clause = edition.source().clause("4.3");
            if (Stream.of(COUNT, HEIGHT, BREADTH, L_S, S).noneMatch(w::has)
                    || (w.has(COUNT) && w.input(COUNT).value() == 0)) {
                return clause.value(1, "no shielding is claimed");
            }
            Step height = ReferenceHeight.of(w);
            if (edition == Edition.OF_2021 && height.exceeds(Expr.of(25, M))) {
                return clause.value(1, "no shielding above 25 m");
            }
            if (w.has(HEIGHT) && height.exceeds(w.input(HEIGHT))) {
                w.warn("The shielding buildings are lower than what they would shield, so no shielding is taken.");
                return clause.value(1, "the buildings upwind are too low to shield");
            }
            if (new Topography(w).isTooSteepToShield()) {
                return clause.toConfirm().value(1, "no shielding on ground steeper than 0.2");
            }
            double s = parameter(w, height).value();
            Curve.Reading reading = MULTIPLIERS.at(Math.max(MULTIPLIERS.least(), Math.min(s, MULTIPLIERS.greatest())));
            return edition.shieldingTable().value(reading.value(), "s = " + Numbers.brief(s) + reading.evidence());
        });
    }

    private static Step parameter(Working w, Step height) {
        Citation clause = Region.standard(w).clause("4.3.3");
        return w.step(S, () -> {
            Step spacing = w.step(
                    L_S,
                    () -> clause.formula(
                            height.times(Expr.of(10).over(w.input(COUNT)).plus(5))));
            return clause.formula(
                    spacing.over(w.input(HEIGHT).times(w.input(BREADTH)).sqrt()));
        });
    }
}
