package org.wythe.method.kind.shapes;

import static org.wythe.method.shared.WallInputs.HEIGHT;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.standard.en1996.Annex;
import org.wythe.method.standard.en1996.Buckling;
import org.wythe.method.standard.en1996.Compressive;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Factors;
import org.wythe.method.standard.en1996.Flexural;
import org.wythe.method.standard.en1996.Flexure;
import org.wythe.method.standard.en1996.ShearStrength;
import org.wythe.method.standard.en1996.Slenderness;
import org.wythe.schedule.Column;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** To Eurocode 6. */
record EuropeanMasonry(Working w) implements Masonry {
    /** Keeps its f_d and u apart from this kind's own. */
    private static final Scope COMPRESSION = Scope.of("_compression", "c", ", in compression");

    private static final Citation SHEAR = En1996.STANDARD.clause("6.2");

    static List<Column> columns() {
        return Column.all(
                En1996.leafColumns().stream()
                        .filter(column -> !column.equals(Buckling.F_D))
                        .toList(),
                List.of(Flexure.M_RD2),
                Slenderness.repeated(),
                COMPRESSION.copies(Column.all(List.of(Buckling.F_D), Buckling.REPEATED)));
    }

    @Override
    public void checkScope() {
        w.assume("Wind is characteristic, and is multiplied by its partial factor. A Top force is a design value.");
    }

    @Override
    public Step bond() {
        return new Flexural(leaf()).vertical();
    }

    @Override
    public Expr designBond() {
        return bond().over(new Factors(leaf()).flexure());
    }

    @Override
    public boolean canSpan() {
        return true;
    }

    @Override
    public Step spanning(Supplier<Step> stress) {
        return Flexure.horizontal(leaf());
    }

    @Override
    public Derivation shear(Supplier<Step> stress, Step area, Step contact, boolean onMembrane) {
        ShearStrength joint = new ShearStrength(leaf());
        Expr strength = (onMembrane ? joint.onMembrane(stress.get()) : joint.under(Optional.of(stress.get()))).expr();
        return SHEAR.formula((contact.value() < 1 ? contact.times(strength) : strength)
                .times(area)
                .over(new Factors(leaf()).shear()));
    }

    @Override
    public Expr friction(Supplier<Step> stress, Step area) {
        return new ShearStrength(leaf())
                .onMembrane(stress.get())
                .expr()
                .times(area)
                .over(new Factors(leaf()).shear());
    }

    @Override
    public Expr shearBond() {
        return new ShearStrength(leaf()).under(Optional.empty()).expr().over(new Factors(leaf()).shear());
    }

    @Override
    public Optional<Step> compressiveStrength() {
        return new Compressive(leaf()).isKnown()
                ? Optional.of(Buckling.strength(leaf().in(COMPRESSION)))
                : Optional.empty();
    }

    @Override
    public Step reduction(Step thickness, boolean topFree, Step load, boolean mainlyVertical) {
        Slenderness slenderness = Slenderness.of(w, w.input(HEIGHT), !topFree, thickness);
        if (mainlyVertical) {
            slenderness.requireStocky();
        }
        return new Buckling(leaf().in(COMPRESSION), thickness, slenderness).factor(List.of());
    }

    @Override
    public Optional<Step> modulusOfElasticity() {
        Compressive masonry = new Compressive(leaf());
        return w.has(Compressive.E_M) || masonry.isKnown() ? Optional.of(masonry.modulus()) : Optional.empty();
    }

    @Override
    public LoadCombinations combinations() {
        return w.choice(Annex.COLUMN).combinations();
    }

    @Override
    public Citation shearClause() {
        return SHEAR;
    }

    @Override
    public Citation spanningClause() {
        return Flexure.CLAUSE;
    }

    private Leaf leaf() {
        return new Leaf(w, false);
    }
}
