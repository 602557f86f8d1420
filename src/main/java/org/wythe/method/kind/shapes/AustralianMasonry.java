package org.wythe.method.kind.shapes;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Compression;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Restraint;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.Compressive;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** To AS 3700. */
record AustralianMasonry(Working w) implements Masonry {
    private static final Scope JUNCTION =
            Scope.of("_junction", "j", ", at a junction").sharingGivens();

    static final NumberColumn CRUSHING =
            result(Stability.TOPIC, "f_crushing", "f_Rd", MPA, 0, 100, "design compressive strength");

    static List<Column> columns() {
        return Column.all(
                As3700.basicColumns(),
                JUNCTION.copies(List.of(Shear.F_MS)),
                List.of(CRUSHING, Compression.K_T),
                Compression.ofFactor());
    }

    @Override
    public void checkScope() {
        new Material(w).checkScope();
        if (!w.has(Code.COLUMN)
                && (EurocodeWind.isEuropean(w)
                        || w.hasAny(column -> List.of("f_xk1", "f_xk2", "f_k", "Water absorption")
                                .contains(column.name())))) {
            w.warn(
                    Code.COLUMN,
                    "The site or the masonry is European, but no code is named, so the wall is checked to AS 3700.");
        }
    }

    @Override
    public Step bond() {
        return new Material(w).bond();
    }

    @Override
    public Expr designBond() {
        return new Material(w).bendingFactor().times(bond());
    }

    @Override
    public boolean canSpan() {
        return new Material(w).hasBond();
    }

    @Override
    public Step spanning(Supplier<Step> stress) {
        return new Bending(w, stress).horizontal();
    }

    @Override
    public Derivation shear(Supplier<Step> stress, Step area, Step contact, boolean onMembrane) {
        return new Shear(w, stress, onMembrane).capacity(area, Optional.of(contact));
    }

    @Override
    public Expr friction(Supplier<Step> stress, Step area) {
        return new Shear(w, stress, false).friction(area);
    }

    @Override
    public Expr shearBond() {
        return new Shear(BaseJoint.isMembrane(w) ? w.in(JUNCTION) : w, this::bond, false).bond();
    }

    @Override
    public Optional<Step> compressiveStrength() {
        Material material = new Material(w);
        if (!material.knowsStrength() && !w.hasAny(List.of(Compressive.F_K, CRUSHING))) {
            return Optional.empty();
        }
        return Optional.of(w.step(
                CRUSHING,
                () -> w.has(Compressive.F_K)
                        ? En1996.UK_ANNEX
                                .table("NA.1")
                                .formula(w.input(Compressive.F_K).over(3))
                                .because("with the worst partial factor")
                        : As3700.STANDARD
                                .clause("7.3.2")
                                .formula(material.compressionFactor().times(material.compressiveStrength()))));
    }

    @Override
    public Step reduction(Step thickness, boolean topFree, Step load, boolean mainlyVertical) {
        Restraint restraint = new Restraint(
                topFree ? Edge.FREE : Edge.SIMPLE, Edge.SIMPLE, w.input(HEIGHT), thickness, false, Optional.empty());
        return new Compression(w, restraint, load, Optional::empty).factor();
    }

    @Override
    public Optional<Step> modulusOfElasticity() {
        new Material(w).stateModulus();
        return w.taken(Material.E_M);
    }

    @Override
    public LoadCombinations combinations() {
        return AustralianCombinations.ALL;
    }

    @Override
    public Citation shearClause() {
        return Shear.CLAUSE;
    }

    @Override
    public Citation spanningClause() {
        return Bending.HORIZONTAL;
    }
}
