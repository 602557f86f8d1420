package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.method.standard.en1996.Mortar.MATERIALS;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KGF_PER_M3;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.PERCENT;

import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.UnitType;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;

/** A leaf's characteristic flexural strengths. */
public record Flexural(Leaf leaf) {
    static final NumberColumn ABSORPTION = MASONRY.number(
                    "Water absorption", "w_a", PERCENT, 1, 40, "water absorption of clay units")
            .advising("If blank, over 12%, the weakest.");
    static final NumberColumn F_XK1 = result(
                    MATERIALS, "f_xk1", "f_xk1", MPA, 0, 3, "flexural strength for a crack along the bed joints")
            .offeredAs("f_xk1", MASONRY)
            .like("f_mt");
    static final NumberColumn F_XK2 = result(
                    MATERIALS, "f_xk2", "f_xk2", MPA, 0.01, 6, "flexural strength for a crack across the bed joints")
            .offeredAs("f_xk2", MASONRY)
            .like("f_mt");

    private static final Table RECOMMENDED = Table.load(Flexural.class, "flexural-recommended.csv");
    private static final Table UK = Table.load(Flexural.class, "flexural-uk.csv");
    private static final Citation UK_TABLE = En1996.UK_ANNEX.table("NA.6");
    static final Expr TALLEST_BRICK = of(100, MM);

    public boolean isKnown() {
        return leaf.has(F_XK1) || leaf.has(F_XK2) || leaf.has(UnitType.COLUMN);
    }

    public Step vertical() {
        return strength(F_XK1);
    }

    public Step horizontal() {
        return strength(F_XK2);
    }

    private Step strength(NumberColumn column) {
        return leaf.step(column, () -> {
            if (!leaf.has(UnitType.COLUMN)) {
                throw leaf.lacks(
                        column,
                        column.name()
                                + " is not given, and cannot be found. Enter it, or enter"
                                + " the Unit type and Mortar class.");
            }
            return leaf.w().choice(Annex.COLUMN) == Annex.UK ? british(column.name()) : recommended(column.name());
        });
    }

    private Derivation recommended(String key) {
        Mortar mortar = new Mortar(leaf);
        UnitType type = leaf.choice(UnitType.COLUMN);
        boolean light = type == UnitType.AAC && of(400, KGF_PER_M3).exceeds(leaf.input(UNIT_WEIGHT));
        String units = light ? "AAC under 400 kg/m³" : type.label();
        String bed = mortar.isThin() ? "thin layer" : mortar.reaches(5) ? "M5 or stronger" : "weaker than M5";
        return En1996.STANDARD
                .clause("3.6.4")
                .confirmedIf(!light && !mortar.isThin())
                .value(RECOMMENDED.line(units, bed).number(key), MPA, "recommended for " + units + "; mortar " + bed);
    }

    private Derivation british(String key) {
        Mortar mortar = new Mortar(leaf);
        if (!mortar.isThin()) {
            mortar.require(2, UK_TABLE, key);
        }
        String band = mortar.isThin() || mortar.reaches(12) ? "M12" : mortar.reaches(4) ? "M4" : "M2";
        String header = key + " " + band;
        Citation table = UK_TABLE.confirmedIf(!mortar.isThin());
        Optional<String> bricks = bricks();
        if (bricks.isPresent()) {
            return table.value(UK.line(bricks.get()).number(header), MPA, bricks.get() + "; mortar as " + band);
        }
        double declared = leaf.input(Compressive.UNIT_STRENGTH).quantity().number() + 1e-9;
        String row = UK.lines().stream()
                .filter(line -> line.text("units").equals("blocks") && line.number("strength") <= declared)
                .map(line -> line.text("strength"))
                .reduce((weaker, stronger) -> stronger)
                .orElseThrow(
                        () -> new OutsideMethod(UK_TABLE + " starts at 2.9 MPa blocks. Give " + key + " from tests."));
        Curve.Reading reading = new Curve(Stream.of("100", "250")
                        .map(size -> new Curve.Point(
                                Double.parseDouble(size),
                                UK.line("blocks", row, size).number(header)))
                        .toList())
                .at(Math.max(100, Math.min(250, leaf.thickness().quantity().number())));
        return table.value(reading.value(), MPA, row + " MPa blocks; mortar as " + band + reading.evidence());
    }

    /** The table's row, unless the units are blocks. */
    private Optional<String> bricks() {
        UnitType type = leaf.choice(UnitType.COLUMN);
        if (type == UnitType.CLAY) {
            if (!leaf.has(ABSORPTION)) {
                leaf.w().assume("With no Water absorption, clay units are taken to absorb over 12%.");
            }
            boolean porous = !leaf.has(ABSORPTION) || leaf.input(ABSORPTION).exceeds(0.12);
            return Optional.of("clay absorbing "
                    + (porous ? "over 12%" : of(0.07).exceeds(leaf.input(ABSORPTION)) ? "under 7%" : "7 to 12%"));
        }
        if (type == UnitType.CALCIUM_SILICATE
                && leaf.has(Compressive.UNIT_HEIGHT)
                && leaf.input(Compressive.UNIT_HEIGHT).exceeds(TALLEST_BRICK)) {
            throw new OutsideMethod(UK_TABLE
                    + " covers calcium silicate bricks, and no higher units. Give f_xk1 and f_xk2 from tests.");
        }
        boolean small = leaf.has(Compressive.UNIT_HEIGHT) && TALLEST_BRICK.exceeds(leaf.input(Compressive.UNIT_HEIGHT));
        return type == UnitType.CALCIUM_SILICATE || (type == UnitType.CONCRETE && small)
                ? Optional.of("calcium silicate or concrete bricks")
                : Optional.empty();
    }
}
