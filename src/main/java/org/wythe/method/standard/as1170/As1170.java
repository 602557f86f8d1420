package org.wythe.method.standard.as1170;

import java.util.List;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Exposure;
import org.wythe.schedule.Column;

/** The loading standards, and the columns that they read and write. */
public final class As1170 {
    public static final Source COMBINATIONS =
            new Source("AS/NZS 1170.0", "Structural design actions, Part 0: General principles (2002)");

    /** Its clause on robustness sets a load. */
    public static final Source MASONRY = new Source("AS 3700", "Masonry structures (clauses as numbered in 2018)");

    static final Topic SITE_SPEED = new Topic(Part.ACTIONS, "Site wind speed");
    static final Topic PRESSURE = new Topic(Part.ACTIONS, "Wind pressure");
    static final Topic EARTHQUAKE = new Topic(Part.ACTIONS, "Earthquake");

    private As1170() {}

    public static List<Column> windColumns() {
        return Column.all(
                Column.declaredIn(
                        Region.class,
                        WindClass.class,
                        ReturnPeriod.class,
                        SiteWind.class,
                        Terrain.class,
                        Shielding.class,
                        Topography.class,
                        ReferenceHeight.class,
                        FreeStandingShape.class,
                        BuildingShape.class,
                        AustralianWind.class),
                List.of(Exposure.COLUMN));
    }

    public static List<Column> earthquakeColumns() {
        return Column.declaredIn(Earthquake.class);
    }
}
