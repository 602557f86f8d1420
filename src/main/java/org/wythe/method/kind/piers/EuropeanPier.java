package org.wythe.method.kind.piers;

import static org.wythe.calc.Expr.min;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Leaf;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.Annex;
import org.wythe.method.standard.en1996.Buckling;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.EuropeanUnreinforced;
import org.wythe.method.standard.en1996.Factors;
import org.wythe.method.standard.en1996.Flexural;
import org.wythe.method.standard.en1996.Flexure;
import org.wythe.method.standard.en1996.ShearStrength;
import org.wythe.method.standard.en1996.Slenderness;
import org.wythe.method.standard.en1996.UncrackedSection;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** A pier to Eurocode 6, as a wall about each axis. */
record EuropeanPier(Working w, Pier pier, Leaf leaf) {
    private static final Topic WIND = new Topic(Part.CAPACITY, "Bending and shear");
    private static final Citation AXIAL = En1996.STANDARD.clause("6.1.2");
    private static final Citation TOGETHER = En1996.STANDARD.clause("6.4");
    private static final Citation SHEAR = En1996.STANDARD.clause("6.2");

    private static final NumberColumn AT_ENDS = EuropeanUnreinforced.AT_ENDS;
    static final NumberColumn BENDING = result(WIND, "M_Rd1", "M_Rd1", KNM_PER_M, 0, 1e4, "moment of resistance");
    static final NumberColumn JOINT = result(WIND, "f_vk", "f_vk", MPA, 0, 5, "shear strength of the base");
    static final NumberColumn SLIDING = result(WIND, "V_Rd", "V_Rd", KN_PER_M, 0, 1e4, "design shear resistance");
    static final NumberColumn THRUST =
            result(WIND, "N_Rd_wind", "N_Rd,w", KN_PER_M, 0, 1e6, "design resistance with the wind's eccentricity");
    static final NumberColumn UNCRACKED =
            result(WIND, "M_Rd_uncracked", "M_u", KNM_PER_M, -1e4, 1e4, "moment that the uncracked section resists");

    EuropeanPier(Working w) {
        this(w, new Pier(w, w.choice(Annex.COLUMN).combinations()), new Leaf(w, false));
    }

    static List<Column> columns() {
        return Column.all(
                List.of(EurocodeWind.W_K, EurocodeWind.GAMMA_Q, EurocodeWind.W_ED, Buckling.SMALL, JOINT),
                En1996.leafColumns(),
                Pier.onEachAxis(Column.all(
                        Slenderness.repeated(),
                        List.of(AT_ENDS, Flexure.SIGMA_MAX, BENDING, SLIDING, UncrackedSection.CRITICAL))),
                WindForces.columns(En1990.UK, Column.all(Buckling.REPEATED, List.of(THRUST, UNCRACKED))));
    }

    void check() {
        pier.axes().forEach(axis -> {
            En1996.requireLoadable(axis.thickness());
            slenderness(axis).requireStocky();
        });
        pier.checkAxialLoad(this::resistance, AXIAL);
        if (w.hasAny(List.of(EurocodeWind.W_K, EurocodeWind.W_ED))) {
            Step pressure = new EurocodeWind(w, !pier.isHeld(), true).design();
            pier.axes().forEach(axis -> checkWind(new WindForces(pier, axis, pressure)));
        } else {
            w.notNeeded(EurocodeWind.GAMMA_Q, "There is no wind.");
        }
    }

    private Derivation resistance(Pier.Axis axis) {
        Buckling buckling = buckling(axis.w(), axis);
        List<Expr> eccentricity = axis.eccentricity().stream().toList();
        Expr factor =
                min(buckling.factor(eccentricity), axis.w().step(AT_ENDS, () -> buckling.endFactor(eccentricity)));
        return AXIAL.formula(small(axis.reduced(factor, axis.eccentricity().isPresent()))
                .times(pier.area())
                .times(Buckling.strength(leaf)));
    }

    private void checkWind(WindForces wind) {
        Pier.Axis axis = wind.axis();
        Working about = axis.w();
        Working named = about.in(Scope.ofCase(En1990.LIGHT.name()));
        Step most = about.step(
                Flexure.SIGMA_MAX,
                () -> Flexure.mostStress(
                        buckling(about, axis)
                                .factor(axis.eccentricity().stream().toList()),
                        leaf));
        Expr stress = min(wind.load(En1990.LIGHT).over(axis.thickness()), most);
        Expr modulus = axis.thickness().squared().over(6);
        named.check(
                "Bending",
                wind.moment(),
                about.step(
                        BENDING,
                        () -> Flexure.CLAUSE.formula((wind.isBonded()
                                        ? new Flexural(leaf)
                                                .vertical()
                                                .over(new Factors(leaf).flexure())
                                                .plus(stress)
                                        : stress)
                                .times(modulus))),
                Flexure.CLAUSE);
        for (LoadCase combination : pier.code().lateral()) {
            w.best(List.of(() -> byThrust(wind, combination), () -> uncracked(wind, combination)));
        }
        boolean onMembrane = BaseJoint.isMembrane(w);
        ShearStrength joint = new ShearStrength(leaf);
        Expr pressed = wind.baseStress(En1990.LIGHT);
        Step strength = w.step(JOINT, () -> onMembrane ? joint.onMembrane(pressed) : joint.under(Optional.of(pressed)));
        UnaryOperator<Expr> sliding =
                characteristic -> characteristic.times(axis.thickness()).over(new Factors(leaf).shear());
        named.check("Shear", wind.shear(), about.step(SLIDING, () -> SHEAR.formula(sliding.apply(strength))), SHEAR);
        if (!onMembrane) {
            BaseJoint.assumeBonded(
                    w,
                    !pier.isHeld()
                            || wind.shear()
                                    .exceeds(sliding.apply(
                                            joint.onMembrane(pressed).expr())),
                    "the base would have only the pier's weight and load");
        }
    }

    private void byThrust(WindForces wind, LoadCase combination) {
        Pier.Axis axis = wind.axis();
        Working scoped = axis.w().in(combination.scope());
        Step load = wind.load(combination);
        List<Expr> eccentricities = Stream.concat(
                        axis.eccentricity().stream(),
                        Stream.of(combination.lateral(wind.moment()).over(load)))
                .toList();
        scoped.check(
                "Vertical load and wind",
                load,
                scoped.step(
                        THRUST,
                        () -> TOGETHER.formula(
                                small(axis.reduced(buckling(scoped, axis).factor(eccentricities), true))
                                        .times(axis.thickness())
                                        .times(Buckling.strength(leaf)))),
                TOGETHER);
    }

    private void uncracked(WindForces wind, LoadCase combination) {
        Pier.Axis axis = wind.axis();
        Working scoped = axis.w().in(combination.scope());
        UncrackedSection section = new UncrackedSection(new Leaf(axis.w(), false), axis.thickness(), slenderness(axis));
        scoped.check(
                "Vertical load and wind",
                wind.withEccentricLoad(combination),
                scoped.step(
                        UNCRACKED,
                        () -> Citation.OURS.formula(
                                small(section.resistance(wind.load(combination), wind.isBonded())))),
                TOGETHER);
    }

    private Expr small(Expr resistance) {
        return Buckling.smallArea(w, pier.area())
                .map(factor -> factor.times(resistance))
                .orElse(resistance);
    }

    private Buckling buckling(Working scoped, Pier.Axis axis) {
        return new Buckling(new Leaf(scoped, false), axis.thickness(), slenderness(axis));
    }

    private Slenderness slenderness(Pier.Axis axis) {
        return Slenderness.of(axis.w(), pier.height(), pier.isHeld(), axis.thickness());
    }
}
