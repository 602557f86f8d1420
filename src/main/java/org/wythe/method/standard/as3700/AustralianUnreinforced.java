package org.wythe.method.standard.as3700;

import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Unreinforced;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.schedule.Column;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** Section 7, for a wall with no held side. */
public record AustralianUnreinforced(Working w) implements Unreinforced {
    private static final Scope ON_MEMBRANE = Scope.of("_membrane", "m", ", on the membrane");

    public static List<Column> columns() {
        return Column.all(
                As3700.basicColumns(), Column.declaredIn(Compression.class), ON_MEMBRANE.copies(List.of(Shear.F_MS)));
    }

    @Override
    public LoadCombinations combinations() {
        return AustralianCombinations.ALL;
    }

    @Override
    public Citation onCompression() {
        return Compression.CLAUSE;
    }

    @Override
    public Citation onSliding() {
        return Shear.CLAUSE;
    }

    @Override
    public Optional<Expr> eccentricity() {
        return Compression.eccentricity(w);
    }

    @Override
    public Expr effectiveHeight(boolean topHeld) {
        return topHeld ? w.input(HEIGHT) : of(2.5).times(w.input(HEIGHT));
    }

    @Override
    public Expr beddedWidth(Step thickness) {
        new Material(w).checkScope();
        return new Units(w).bearOnShells() ? new Section(w).area() : thickness;
    }

    @Override
    public Expr squashLoad() {
        Material material = new Material(w);
        return material.compressionFactor()
                .times(material.compressiveStrength())
                .times(new Section(w).area());
    }

    @Override
    public Step axialResistance(boolean topHeld, Step load) {
        Restraint restraint = new Restraint(
                topHeld ? Edge.SIMPLE : Edge.FREE,
                Edge.SIMPLE,
                w.input(HEIGHT),
                w.input(THICKNESS),
                false,
                Optional.empty());
        return new Compression(w, restraint, load, this::eccentricity).capacity();
    }

    @Override
    public Derivation sliding(Step stress, Expr area, boolean onMembrane) {
        return new Shear(onMembrane ? w.in(ON_MEMBRANE) : w, () -> stress, onMembrane).capacity(area, Optional.empty());
    }

    @Override
    public Derivation unbondedMoment(Step load, Step thickness) {
        return Bending.VERTICAL
                .formula(min(load.over(thickness), Bending.MOST_STRESS)
                        .times(thickness.squared().over(6)))
                .because("no bond under a lasting load");
    }
}
