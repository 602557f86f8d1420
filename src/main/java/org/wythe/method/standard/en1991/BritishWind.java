package org.wythe.method.standard.en1991;

import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.schedule.Action;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/** The peak velocity pressure by the UK annex, from the product of its two charts. */
record BritishWind(EurocodeWind wind) {
    private static final Source ANNEX =
            new Source("NA to BS EN 1991-1-4", "UK National Annex to Eurocode 1, Part 1-4: Wind actions (2008)");
    private static final Table EXPOSURES = Table.load(BritishWind.class, "uk-exposure.csv");

    static final NumberColumn SHORE = Home.SITES
            .number("Distance to shore", "d_s", Unit.KM, 0, 1000, "least distance from the site to the sea")
            .advising("It chooses the UK annex, which needs no Terrain category.")
            .adverseUnless(-1)
            .describing(Action.WIND);
    static final NumberColumn TOWN = Home.SITES
            .number(
                    "Distance into town",
                    "d_t",
                    Unit.KM,
                    0,
                    200,
                    "least distance from the site to the edge of its town")
            .advising("It counts from 2 km.");
    static final NumberColumn ALTITUDE = Home.SITES
            .number("Site elevation", "A", M, 0, 4000, "height above sea level")
            .advising("The UK annex needs it.");
    static final NumberColumn C_ALT = result(EurocodeWind.SITE, "c_alt", "c_alt", RATIO, 1, 5, "altitude factor");
    static final NumberColumn C_EF =
            result(EurocodeWind.SITE, "c_ef", "c_ef", RATIO, 0.5, 5, "exposure factor, with that for a town");

    static boolean applies(Working w) {
        return w.has(SHORE);
    }

    Derivation peak() {
        Working w = wind.w();
        w.require(w.has(C_ALT) ? List.of(EurocodeWind.BASIC) : List.of(EurocodeWind.BASIC, ALTITUDE));
        w.notChecked("Funnelling of the wind between buildings.");
        Step altitude = w.step(
                C_ALT,
                () -> ANNEX.clause("NA.2.5")
                        .formula(of(1).plus(of(0.001).times(w.input(ALTITUDE).in(M)))));
        Expr pressure = of(0.613, Unit.KG_PER_M3)
                .times(wind.basic().times(altitude).squared())
                .times(w.step(C_EF, this::exposure));
        Citation clause = ANNEX.clause("NA.2.17");
        if (!w.has(EurocodeWind.OROGRAPHY) || !w.input(EurocodeWind.OROGRAPHY).exceeds(1)) {
            return clause.formula(pressure);
        }
        if (height().exceeds(of(50, M))) {
            throw new OutsideMethod("With orography, " + clause + " is covered up to a height of 50 m. Give q_p.");
        }
        return clause.formula(pressure.times(
                w.input(EurocodeWind.OROGRAPHY).plus(0.6).over(1.6).squared()));
    }

    private Step height() {
        return wind.referenceHeight(ANNEX.clause("NA.2.17"), 2);
    }

    /** Interpolated in the logarithms of height and distance. */
    private Derivation exposure() {
        Working w = wind.w();
        Citation charts = ANNEX.at("Figures NA.7, NA.8");
        if (height().exceeds(of(100, M))) {
            throw new OutsideMethod(charts + " are covered up to a height of 100 m, and this is " + height().quantity()
                    + ". Give q_p.");
        }
        double shore = Math.max(0.1, Math.min(100, w.input(SHORE).quantity().number()));
        String ground = w.has(TOWN) && !of(2, Unit.KM).exceeds(w.input(TOWN)) && shore >= 2 ? "town" : "country";
        Curve byDistance = new Curve(EXPOSURES.headers().stream()
                .filter(header -> header.startsWith(ground))
                .map(header -> new Curve.Point(
                        Math.log(Double.parseDouble(header.substring(ground.length()))), byHeight(header)))
                .toList());
        return charts.value(
                byDistance.at(Math.log(shore)).value(),
                ground + ", " + Numbers.rounded(shore) + " km from the shore, at " + height().quantity()
                        + "; interpolated in logarithms");
    }

    private double byHeight(String header) {
        return new Curve(EXPOSURES.curve(header).points().stream()
                        .map(point -> new Curve.Point(Math.log(point.x()), point.y()))
                        .toList())
                .at(Math.log(height().value()))
                .value();
    }
}
