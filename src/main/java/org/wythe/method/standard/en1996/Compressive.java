package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.en1996.En1996.STANDARD;
import static org.wythe.method.standard.en1996.Mortar.MATERIALS;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.UnitType;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.units.Numbers;

/** A leaf's compressive strength. */
public record Compressive(Leaf leaf) {
    public static final NumberColumn UNIT_STRENGTH = MASONRY.number(
            "Unit strength", "f_u", MPA, 1, 200, "declared mean compressive strength of the units, air dry");
    static final NumberColumn UNIT_HEIGHT = MASONRY.number("Unit height", "h_u", MM, 30, 1000, "height of a unit");
    static final NumberColumn UNIT_WIDTH = MASONRY.number("Unit width", "t_u", MM, 50, 500, "width of a unit");
    public static final NumberColumn GROUP = MASONRY.number("Unit group", "group", RATIO, 1, 4, "group of the units")
            .advising("Group 1 has holes of at most 25% of its volume.")
            .whole()
            .orElse(1);
    static final NumberColumn DELTA = result(MATERIALS, "delta", "δ", RATIO, 0.5, 1.6, "shape factor of the units")
            .kept(MASONRY);
    static final NumberColumn F_B = result(MATERIALS, "f_b", "f_b", MPA, 1, 200, "normalised strength of the units")
            .kept(MASONRY);
    static final NumberColumn K = result(
                    MATERIALS, "K_strength", "K", RATIO, 0.1, 1, "constant for the unit and mortar")
            .kept(MASONRY);
    public static final NumberColumn F_K = result(
                    MATERIALS, "f_k", "f_k", MPA, 0.3, 50, "characteristic compressive strength of the masonry")
            .offeredAs("f_k", MASONRY)
            .like("f_m");

    public static final NumberColumn E_M = result(
                    MATERIALS, "E_m", "E", MPA, 200, 60_000, "short-term modulus of elasticity")
            .advising("If blank, 1000 f_k.")
            .offeredAs("E_m", MASONRY);

    private static final Source TESTING =
            new Source("EN 772-1", "Methods of test for masonry units: compressive strength (2011)");
    private static final Table SHAPES = Table.load(Compressive.class, "shape-factor.csv");
    private static final Table CONSTANTS = Table.load(Compressive.class, "strength-constant.csv");

    /** A leaf of bricks up to this thick is one unit wide. */
    private static final Expr ONE_UNIT = of(150, MM);

    public boolean isKnown() {
        return leaf.has(F_K) || knowsUnits();
    }

    boolean knowsUnits() {
        return leaf.has(F_B) || (leaf.has(UNIT_STRENGTH) && (leaf.has(UNIT_HEIGHT) || leaf.has(DELTA)));
    }

    public Step strength() {
        return leaf.step(F_K, () -> {
            if (!knowsUnits() && leaf.has(UNIT_STRENGTH)) {
                throw leaf.lacks(
                        UNIT_HEIGHT,
                        "Unit height is blank, and Eurocode 6 needs it to find f_k. Enter it, or enter f_k.");
            }
            if (!knowsUnits()) {
                throw leaf.lacks(
                        F_K,
                        "f_k is not given, and cannot be found. Enter it, or enter the Unit type,"
                                + " Unit strength, Unit height and Mortar class.");
            }
            Citation clause = STANDARD.clause("3.6.1.2");
            Mortar mortar = new Mortar(leaf);
            Expr units = units().in(MPA);
            Step constant = leaf.step(K, this::constant);
            if (mortar.isThin()) {
                boolean perforated = leaf.choice(UnitType.COLUMN) == UnitType.CLAY
                        && leaf.input(GROUP).exceeds(1);
                return clause.formula(constant.times(
                                min(units, of(50)).pow(perforated ? 0.7 : 0.85).as(MPA)))
                        .because("thin layer mortar");
            }
            Expr bed = min(
                    mortar.strength().in(MPA),
                    of(2).times(units),
                    of(leaf.w().choice(Annex.COLUMN) == Annex.UK ? 12 : 20));
            Expr strength = constant.times(
                    min(units, of(75)).pow(0.7).times(bed.pow(0.3)).as(MPA));
            return hasCollarJoint()
                    ? clause.formula(of(0.8).times(strength))
                            .because("a joint runs along the wall inside its thickness")
                    : clause.formula(strength);
        });
    }

    public Step modulus() {
        return leaf.step(E_M, () -> STANDARD.clause("3.7.2").formula(of(1000).times(strength())));
    }

    Step units() {
        return leaf.step(
                F_B,
                () -> STANDARD.clause("3.1.2")
                        .formula(leaf.step(DELTA, this::shapeFactor).times(leaf.input(UNIT_STRENGTH))));
    }

    private boolean hasCollarJoint() {
        return leaf.has(UNIT_WIDTH)
                ? leaf.thickness().exceeds(of(1.5).times(width()))
                : leaf.thickness().exceeds(ONE_UNIT)
                        && !(leaf.has(UNIT_HEIGHT) && leaf.input(UNIT_HEIGHT).exceeds(Flexural.TALLEST_BRICK));
    }

    private Step width() {
        if (leaf.has(UNIT_WIDTH)) {
            Step width = leaf.input(UNIT_WIDTH);
            Step whole = leaf.thickness();
            if (whole.exceeds(of(1.15).times(width)) && !whole.exceeds(of(1.5).times(width))) {
                leaf.w()
                        .warn(
                                UNIT_WIDTH,
                                "The units" + leaf.label()
                                        + " are narrower than the masonry, yet too wide for two to fit. Check"
                                        + " the Unit width: a wider unit gives a lower strength.");
            }
            return width;
        }
        leaf.w()
                .assume("With no Unit width, the units are as wide as the leaf. A leaf of bricks over"
                        + " 150 mm thick is also taken to have a joint along it.");
        return leaf.thickness();
    }

    private Derivation shapeFactor() {
        Citation table = TESTING.table("A.1");
        Step high = leaf.input(UNIT_HEIGHT);
        double width = Math.min(250, width().quantity().number());
        double height = Math.min(250, high.quantity().number());
        Curve byHeight = new Curve(SHAPES.headers().stream()
                .skip(1)
                .filter(header -> SHAPES.curve(header).covers(width))
                .map(header -> new Curve.Point(
                        Double.parseDouble(header),
                        SHAPES.curve(header).at(width).value()))
                .toList());
        String size = high.quantity() + " high and " + width().quantity() + " wide";
        if (byHeight.points().isEmpty() || !byHeight.covers(height)) {
            throw new OutsideMethod(table + " has no unit " + size + ". Give f_b.");
        }
        return table.value(byHeight.at(height).value(), size);
    }

    private Derivation constant() {
        Annex annex = leaf.w().choice(Annex.COLUMN);
        Citation table = annex.cite("NA.4", STANDARD.table("3.3"));
        String type = leaf.choice(UnitType.COLUMN).label();
        String group = Numbers.exact(leaf.input(GROUP).value());
        String mortar = leaf.choice(Mortar.TYPE).label();
        String masonry = "Group " + group + " " + type + " units in " + mortar + " mortar";
        Table.Line line = CONSTANTS
                .find(annex.label(), mortar, type, group)
                .orElseThrow(() -> new OutsideMethod(table + " has no K for " + masonry + ". Give f_k from tests."));
        return table.confirmedIf(line.text("unconfirmed").isEmpty()).value(line.number("K"), masonry);
    }
}
