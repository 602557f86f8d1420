package org.wythe.method.standard.as3700;

import java.util.List;
import java.util.Map;
import org.wythe.calc.Source;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.schedule.Column;
import org.wythe.units.Quantity;
import org.wythe.units.Unit;

/** The masonry standard, and the columns that it reads and writes. */
public final class As3700 {
    public static final Source STANDARD = As1170.MASONRY;
    public static final Quantity LEAST_THICKNESS = Quantity.of(90, Unit.MM);

    /** The Australian kinds' reading of the columns that European ones share. */
    public static final Map<String, String> STANDARDS =
            Map.of("Mortar class", "AS 3700", "Terrain category", "AS/NZS 1170.2");

    private As3700() {}

    public static List<Column> materialColumns() {
        return Column.declaredIn(Units.class, Material.class);
    }

    /** Those of the materials, one-way bending and shear. */
    public static List<Column> basicColumns() {
        return Column.declaredIn(Units.class, Material.class, Section.class, Bending.class, Shear.class);
    }

    public static List<Column> columns() {
        return Column.all(
                Column.declaredIn(
                        Units.class,
                        Material.class,
                        Section.class,
                        Compression.class,
                        Bending.class,
                        TwoWayBending.class),
                TwoWayBending.repeated(),
                Column.declaredIn(Shear.class));
    }
}
