package org.wythe.method.standard.as3700;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.wythe.calc.Source;
import org.wythe.schedule.Column;
import org.wythe.units.Quantity;
import org.wythe.units.Unit;

/** The masonry standard, and the columns that it reads and writes. */
public final class As3700 {
    public static final Source STANDARD = new Source("AS 3700", "Masonry structures (clauses as numbered in 2018)");
    public static final Quantity LEAST_THICKNESS = Quantity.of(90, Unit.MM);

    /** The Australian kinds' reading of the columns that European ones share. */
    public static final Map<String, String> STANDARDS =
            Map.of("Mortar class", "AS 3700", "Terrain category", "AS/NZS 1170.2");

    private As3700() {}

    /** Those of the materials, one-way bending and shear. */
    public static List<Column> basicColumns() {
        return Column.declaredIn(Units.class, Material.class, Section.class, Bending.class, Shear.class);
    }

    public static List<Column> columns() {
        List<Column> columns = new ArrayList<>(Column.declaredIn(
                Units.class, Material.class, Section.class, Compression.class, Bending.class, TwoWayBending.class));
        columns.addAll(TwoWayBending.sideColumns());
        columns.addAll(Column.declaredIn(Shear.class));
        return columns;
    }
}
