package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.min;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Unreinforced;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Clauses 6.1 and 6.2, for a single leaf with no held side. */
public record EuropeanUnreinforced(Working w) implements Unreinforced {
    private static final Citation AXIAL = En1996.STANDARD.clause("6.1.2");

    public static final NumberColumn AT_ENDS =
            result(Buckling.TOPIC, "Phi_top", "Φ_t", RATIO, 0, 1, "reduction factor at the ends");
    static final NumberColumn N_RD =
            result(Buckling.TOPIC, "N_Rd", "N_Rd", KN_PER_M, 0, 1e6, "design resistance to vertical load");

    public static List<Column> columns() {
        return Column.all(
                En1996.leafColumns(), Slenderness.columns(), Buckling.REPEATED, List.of(Buckling.SMALL, AT_ENDS, N_RD));
    }

    @Override
    public LoadCombinations combinations() {
        return w.choice(Annex.COLUMN).combinations();
    }

    @Override
    public Citation onCompression() {
        return AXIAL;
    }

    @Override
    public Citation onSliding() {
        return En1996.STANDARD.clause("6.2");
    }

    @Override
    public Optional<Expr> eccentricity() {
        return w.has(ECCENTRICITY) ? Optional.of(w.input(ECCENTRICITY)) : Optional.empty();
    }

    @Override
    public Expr effectiveHeight(boolean topHeld) {
        return slenderness(topHeld).height();
    }

    @Override
    public Expr beddedWidth(Step thickness) {
        return thickness;
    }

    @Override
    public Expr squashLoad() {
        return w.input(THICKNESS).times(Buckling.strength(leaf()));
    }

    @Override
    public Step axialResistance(boolean topHeld, Step load) {
        if (w.isPositive(DEAD_LOAD) || w.isPositive(LIVE_LOAD) || load.origin() == Origin.GIVEN) {
            En1996.requireLoadable(w.input(THICKNESS));
        }
        slenderness(topHeld)
                .requireStockyUnder(
                        load.origin() == Origin.GIVEN
                                ? load
                                : w.input(DEAD_LOAD).plus(w.input(LIVE_LOAD)),
                        w.input(HEIGHT));
        if (!w.has(ECCENTRICITY) && (w.isPositive(DEAD_LOAD) || w.isPositive(LIVE_LOAD))) {
            w.warn(ECCENTRICITY, "With no Eccentricity, the load is taken as central.");
        }
        return w.step(N_RD, () -> {
            Buckling buckling = buckling(topHeld);
            List<Expr> offsets = eccentricity().stream().toList();
            Expr resistance = min(buckling.factor(offsets), w.step(AT_ENDS, () -> buckling.endFactor(offsets)))
                    .times(squashLoad());
            Optional<Step> small =
                    w.has(LENGTH) ? Buckling.smallArea(w, w.input(LENGTH).times(w.input(THICKNESS))) : Optional.empty();
            return AXIAL.formula(small.map(factor -> factor.times(resistance)).orElse(resistance));
        });
    }

    @Override
    public Derivation sliding(Step stress, Expr area, boolean onMembrane) {
        ShearStrength joint = new ShearStrength(leaf());
        Derivation strength = onMembrane ? joint.onMembrane(stress) : joint.under(Optional.of(stress));
        return onSliding()
                .formula(strength.expr().times(area).over(new Factors(leaf()).shear()))
                .because(strength.basis());
    }

    @Override
    public void vouchForSliding(Expr stress) {
        new ShearStrength(leaf()).requireLimit(stress.times(new Factors(leaf()).shear()));
    }

    @Override
    public Derivation unbondedMoment(Step load, Step thickness) {
        return AXIAL.toConfirm()
                .formula(load.over(2).times(thickness.minus(load.over(Buckling.strength(leaf())))))
                .because("no bond under a lasting load");
    }

    public Slenderness slenderness(boolean topHeld) {
        return topHeld && w.has(Slenderness.FLOORS)
                ? Slenderness.betweenFloors(w, w.input(HEIGHT))
                : Slenderness.of(w, w.input(HEIGHT), topHeld, w.input(THICKNESS));
    }

    public Buckling buckling(boolean topHeld) {
        return new Buckling(leaf(), w.input(THICKNESS), slenderness(topHeld));
    }

    public Leaf leaf() {
        return new Leaf(w, false);
    }
}
