package org.wythe.method.standard.as1170;

import static org.wythe.units.Unit.RATIO;

import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** The terrain and height multiplier. */
final class Terrain {
    static final NumberColumn CATEGORY = Home.SITES
            .number("Terrain category", "TC", RATIO, 1, 4, "terrain category")
            .advising("1 is open water or bare plain, 2 grassland, 3 suburbs, 4 a city centre. 2.5 lies between.")
            .prefixed("TC");
    static final NumberColumn M_ZCAT = NumberColumn.result(
            As1170.SITE_SPEED, "M_zcat", "M_z,cat", RATIO, 0.7, 1.5, "terrain and height multiplier");

    /** For each edition, the curve against height of each tabulated category. */
    private static final Map<Edition, SortedMap<Double, Curve>> CURVES =
            Map.of(Edition.OF_2011, load(Edition.OF_2011), Edition.OF_2021, load(Edition.OF_2021));

    private Terrain() {}

    static Step multiplier(Working w) {
        return w.step(M_ZCAT, () -> {
            Edition edition = w.choice(Region.EDITION);
            Citation table = edition.source().table("4.1");
            SortedMap<Double, Curve> curves = Objects.requireNonNull(CURVES.get(edition));
            Curve heights = curves.values().iterator().next();
            Step height = ReferenceHeight.of(w);
            double z = Math.max(height.value(), heights.least());
            if (!heights.covers(z)) {
                throw new OutsideMethod(table + " stops at a height of 200 m, and this is " + height.quantity() + ".");
            }
            boolean inland = w.has(Region.REGION) && Region.of(w).code() == Region.Code.A0;
            if (inland && z > 100) {
                return table.value(1.24, "region A0, above 100 m");
            }
            double category = inland ? 2 : w.input(CATEGORY).value();
            if (category < 1) {
                throw w.fault(
                        CATEGORY,
                        "The Australian Terrain category is from 1 to 4. Enter one of those, or a Basic wind"
                                + " speed for a European site.");
            }
            Curve tabulated = curves.get(category);
            Curve.Reading reading =
                    tabulated != null ? tabulated.at(z) : across(curves, z).at(category);
            String where = z > heights.least() ? "height " + height.quantity() : "height up to 3 m";
            String terrain = (inland ? "region A0 takes" : "terrain") + " category " + Numbers.rounded(category);
            return table.value(
                    reading.value(),
                    (tabulated != null ? terrain + ", " + where : where + ", " + terrain) + reading.evidence());
        });
    }

    private static Curve across(SortedMap<Double, Curve> curves, double z) {
        return new Curve(curves.entrySet().stream()
                .map(category -> new Curve.Point(
                        category.getKey(), category.getValue().at(z).value()))
                .toList());
    }

    private static SortedMap<Double, Curve> load(Edition edition) {
        Table table = Table.load(Terrain.class, "terrain-" + edition.label() + ".csv");
        SortedMap<Double, Curve> curves = new TreeMap<>();
        table.headers().stream()
                .skip(1)
                .forEach(category -> curves.put(Double.valueOf(category), table.curve(category)));
        return curves;
    }
}
