package org.wythe.method.kind.piers;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M3_PER_M;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as1170.LateralLoad;
import org.wythe.method.standard.as1170.Stance;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Compression;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Restraint;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A pier to AS 3700, by the refined rules about each axis. */
record AustralianPier(Working w, Pier pier) {
    private static final Topic WIND = new Topic(Part.CAPACITY, "Bending and shear");
    private static final Scope ABOVE = Scope.of("_above", "a", ", in the bonded joint above the membrane");
    private static final double MOST_SLENDER = 13.5;

    static final NumberColumn LEAST =
            result(Pier.AXIAL, "t_limit", "t_lim", MM, 0, 1e4, "least thickness, for robustness");
    static final NumberColumn STRESS = result(
            WIND, "f_d_least", "f_d", MPA, 0, 50, "least design compressive stress where the moment is greatest");
    static final NumberColumn AT_BASE =
            result(WIND, "f_d_base", "f_d,0", MPA, 0, 50, "least design compressive stress at the base");
    static final NumberColumn MODULUS =
            result(WIND, "Z_axis", "Z", M3_PER_M, 1e-4, 2, "section modulus for each metre of breadth");

    AustralianPier(Working w) {
        this(w, new Pier(w, AustralianCombinations.ALL));
    }

    static List<Column> columns() {
        return Column.all(
                List.of(AustralianWind.P_N, LateralLoad.P_MIN, LateralLoad.P, LEAST, AT_BASE, Compression.K_T),
                As3700.materialColumns(),
                Pier.onEachAxis(Column.all(Compression.ofFactor(), List.of(MODULUS), Shear.repeated())),
                ABOVE.beside(Pier.onEachAxis(List.of(Bending.M_CV))),
                WindForces.columns(AustralianCombinations.ALL, List.of(STRESS, Bending.M_UNCRACKED)));
    }

    void check() {
        Material material = new Material(w);
        material.checkScope();
        if (material.isHollow()) {
            throw new OutsideMethod("A pier's section is taken as solid, so hollow units (" + material.cellsOfVoids()
                    + ") are not covered.");
        }
        pier.checkAxialLoad(this::resistance, Compression.CLAUSE);
        Step thinner = w.input(THICKNESS).exceeds(w.input(Pier.WIDTH)) ? w.input(Pier.WIDTH) : w.input(THICKNESS);
        Citation robustness = As3700.STANDARD.clause("4.6").toConfirm();
        Step least =
                w.answer(w.step(LEAST, () -> robustness.formula(pier.height().over(MOST_SLENDER))));
        if (least.exceeds(thinner)) {
            w.limit("Robustness", least, thinner, robustness);
        }
        pressure().ifPresent(pressure -> pier.axes().forEach(axis -> checkWind(new WindForces(pier, axis, pressure))));
    }

    /** One over four times as long as it is thick is a wall, and must resist a wall's least pressure too. */
    private Optional<Step> pressure() {
        Optional<Step> wind = w.has(AustralianWind.P_N)
                ? Optional.of(new AustralianWind(w, Stance.FREE_STANDING).design())
                : Optional.empty();
        if (!pier.isWall() && !w.has(LateralLoad.P)) {
            return wind;
        }
        return Optional.of(w.step(LateralLoad.P, () -> {
            Expr least = LateralLoad.robustness(w);
            return AustralianCombinations.LIGHT
                    .citation()
                    .formula(wind.map(given -> Expr.max(given, least)).orElse(least))
                    .because("it is over four times as long as it is thick, so it is a wall");
        }));
    }

    private Derivation resistance(Pier.Axis axis) {
        Material material = new Material(w);
        Restraint restraint = new Restraint(
                pier.isHeld() ? Edge.SIMPLE : Edge.FREE,
                Edge.SIMPLE,
                pier.height(),
                axis.thickness(),
                true,
                Optional.empty());
        Step factor = new Compression(axis.w(), restraint, pier.load(), axis::eccentricity).factor();
        return Compression.CLAUSE.formula(
                axis.reduced(factor, axis.eccentricity().isPresent())
                        .times(material.compressionFactor())
                        .times(material.compressiveStrength())
                        .times(pier.area()));
    }

    private void checkWind(WindForces wind) {
        Working about = wind.axis().w();
        LoadCase light = AustralianCombinations.LIGHT;
        Working named = about.in(light.scope());
        named.check("Bending", wind.moment(), bending(about, wind, light).vertical(!wind.isBonded()), Bending.VERTICAL);
        if (!wind.isBonded()) {
            named.in(ABOVE)
                    .check(
                            "Bending",
                            wind.moment(),
                            bending(about.in(ABOVE), wind, light).vertical(false),
                            Bending.VERTICAL);
        }
        for (LoadCase combination :
                wind.axis().atCorner().isPresent() ? pier.code().lateral() : List.<LoadCase>of()) {
            Working scoped = about.in(combination.scope());
            scoped.check(
                    "Bending with the eccentric load",
                    wind.withEccentricLoad(combination),
                    bending(scoped, wind, combination).uncracked(!wind.isBonded()),
                    Bending.VERTICAL);
        }
        Shear shear = new Shear(
                about,
                () -> w.step(AT_BASE, () -> light.citation().formula(wind.baseStress(light))),
                BaseJoint.isMembrane(w));
        named.check(
                "Shear",
                wind.shear(),
                about.step(Shear.V_CAP, () -> shear.capacity(wind.axis().thickness(), Optional.empty())),
                Shear.CLAUSE);
        if (!BaseJoint.isMembrane(w)) {
            boolean decisive = pier.isHeld()
                    ? wind.shear().exceeds(shear.friction(wind.axis().thickness()))
                    : wind.moment().exceeds(bending(about, wind, light).unbonded());
            BaseJoint.assumeBonded(w, decisive, "the base would have only the pier's weight and load");
        }
    }

    private Bending bending(Working scoped, WindForces wind, LoadCase combination) {
        Pier.Axis axis = wind.axis();
        return new Bending(
                scoped,
                () -> axis.w()
                        .in(combination.scope())
                        .step(
                                STRESS,
                                () -> STATICS.formula(wind.load(combination).over(axis.thickness()))),
                () -> axis.w()
                        .step(
                                MODULUS,
                                () -> GEOMETRY.formula(
                                        axis.thickness().squared().over(6))));
    }
}
