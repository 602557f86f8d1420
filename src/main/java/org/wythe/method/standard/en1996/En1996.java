package org.wythe.method.standard.en1996;

import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.units.Unit.MM;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.UnitType;
import org.wythe.schedule.Column;
import org.wythe.schedule.OutsideMethod;
import org.wythe.units.Quantity;

/** The standard, and the columns that its kinds share. */
public final class En1996 {
    public static final Source STANDARD =
            new Source("EN 1996-1-1", "Eurocode 6: Design of masonry structures, Part 1-1 (2005, with A1:2012)");
    public static final Source UK_ANNEX =
            new Source("NA to BS EN 1996-1-1", "UK National Annex to Eurocode 6, Part 1-1 (2005)");

    public static final Map<String, String> STANDARDS = Map.of(
            "Mortar class", STANDARD.name(), "Outer mortar class", STANDARD.name(), "Terrain category", "EN 1991-1-4");

    /** The thinnest leaf that a search tries. */
    public static final Quantity THINNEST = Quantity.of(75, MM);

    private En1996() {}

    /** Stops for a single leaf that is too thin to carry load. */
    public static void requireLoadable(Expr thickness) {
        if (Expr.of(90, MM).exceeds(thickness)) {
            throw new OutsideMethod(
                    "A single leaf that carries load must be at least 90 mm thick. Confirm that limit in "
                            + UK_ANNEX.name() + ".");
        }
    }

    /** What describes one leaf's masonry. */
    private static List<Column> masonry() {
        return Stream.of(
                        List.of(UnitType.COLUMN, UNIT_WEIGHT),
                        Column.declaredIn(Mortar.class, Compressive.class, Flexural.class, ShearStrength.class))
                .<Column>flatMap(List::stream)
                .toList();
    }

    /** Those of the masonry of one leaf, for a kind that has no cavity. */
    public static List<Column> leafColumns() {
        return Column.all(
                masonry(), Column.declaredIn(Factors.class, Annex.class), List.of(Buckling.F_D, Buckling.CREEP));
    }

    public static List<Column> columns() {
        return Stream.of(
                        Column.declaredIn(Leaf.class),
                        Leaf.OUTER.beside(masonry()),
                        Leaf.OUTER.beside(Column.declaredIn(Factors.class)),
                        Column.declaredIn(Annex.class))
                .flatMap(List::stream)
                .toList();
    }
}
