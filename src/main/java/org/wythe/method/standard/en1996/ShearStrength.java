package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.en1996.En1996.STANDARD;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MPA;

import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.UnitType;
import org.wythe.schedule.NumberColumn;

/** The shear strength of a leaf's joints, with the perpends filled. */
public record ShearStrength(Leaf leaf) {
    static final NumberColumn F_VK0 = result(Mortar.MATERIALS, "f_vk0", "f_vk0", MPA, 0, 1.5, "initial shear strength")
            .advising("From the unit and mortar if blank, or else 0.1 MPa. ")
            .offeredAs("f_vk0", MASONRY)
            .like("f_ms");

    private static final double LIMIT = 0.065;
    private static final Table STRENGTHS = Table.load(ShearStrength.class, "initial-shear.csv");

    /** The characteristic strength, under a permanent stress if there is one. */
    public Derivation under(Optional<Expr> stress) {
        Step initial = leaf.step(F_VK0, this::initial);
        return limited(stress.map(sigma -> initial.plus(of(0.4).times(sigma))).orElse(initial));
    }

    /** Friction alone. */
    public Derivation onMembrane(Expr stress) {
        return limited(of(0.4).times(stress)).because("no bond across the membrane");
    }

    /** The limit needs the units' strength, which is above the masonry's. So it matters only for a high strength. */
    void requireLimit(Expr needed) {
        Compressive compressive = new Compressive(leaf);
        if (!compressive.knowsUnits() && needed.exceeds(of(LIMIT).times(compressive.strength()))) {
            throw leaf.lacks(
                    Compressive.F_B,
                    "The shear stress is high, and Eurocode 6 limits it by the units' strength. Enter the Unit"
                            + " strength and Unit height, or f_b.");
        }
    }

    private Derivation limited(Expr strength) {
        Compressive compressive = new Compressive(leaf);
        return STANDARD.clause("3.6.2")
                .formula(compressive.knowsUnits() ? min(strength, of(LIMIT).times(compressive.units())) : strength);
    }

    private Derivation initial() {
        Mortar mortar = new Mortar(leaf);
        if (!leaf.has(UnitType.COLUMN) || !mortar.isKnown()) {
            return STANDARD.table("3.4").value(0.1, MPA, "a default, the table's least, as the masonry does not say");
        }
        Annex annex = leaf.w().choice(Annex.COLUMN);
        boolean uk = annex == Annex.UK;
        Citation table = annex.cite("NA.5", STANDARD.table("3.4"));
        if (!mortar.isThin()) {
            mortar.require(1, table, "f_vk0");
        }
        String band = mortar.isThin()
                ? "thin layer"
                : mortar.reaches(uk ? 12 : 10) ? "strong" : mortar.reaches(uk ? 4 : 2.5) ? "medium" : "weak";
        String type = leaf.choice(UnitType.COLUMN).label();
        return table.value(
                STRENGTHS.line(type).number(band),
                MPA,
                type + " units in "
                        + (mortar.isThin() ? band : mortar.strength().quantity()) + " mortar");
    }
}
