package org.wythe.method.kind.walls;

import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Bays;
import org.wythe.method.shared.EngagedPiers;
import org.wythe.method.shared.Face;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.WindPosts;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.Earthquake;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.method.standard.as3700.Units;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** A wall that stands by its engaged piers or wind posts. */
record Stiffeners(Analysis analysis) {
    private static final NumberColumn STRESS = result(
            EngagedPiers.TOPIC,
            "f_d_pier",
            "f_d,p",
            MPA,
            0,
            10,
            "least design stress from the pier's own weight, where its moment is greatest");
    private static final NumberColumn AT_BASE =
            result(EngagedPiers.TOPIC, "f_d_pier_base", "f_d,p0", MPA, 0, 10, "the same at its base");

    private static final NumberColumn ON_PIER = result(
            EngagedPiers.TOPIC,
            "p_pier",
            "p_p",
            Unit.KPA,
            0.01,
            200,
            "pressure on a pier's share of the wall, with the earthquake on its own projection");

    static List<Column> columns() {
        return Column.all(Bays.columns(), List.of(ON_PIER, STRESS, AT_BASE));
    }

    /** Works what they carry, which is reported even where the wall stands without them. */
    void describe() {
        Working w = analysis.w();
        Bays bays = Bays.of(w, face());
        Bays.warnOfGiven(w, TwoWayBending.ofShape());
        if (EngagedPiers.areEntered(w)) {
            EngagedPiers piers = new EngagedPiers(w, face());
            w.answer(piers.modulus());
            w.answer(piers.moment(onPier()));
        }
        if (WindPosts.areEntered(w)) {
            new WindPosts(w, face()).describe(pressure(), Optional.empty(), bays);
        }
    }

    void check() {
        Working w = analysis.w();
        Bays.of(w, face()).check(TwoWayBending.ofShape(), (whole, sheet, bay) -> {
            // A bay that is all opening passes its load straight to its posts.
            if (bay.gaps().size() != 1 || bay.length().exceeds(bay.gaps().get(0).width())) {
                new LateralChecks(new Analysis(sheet, Layout.of(bay), analysis.stance())).check();
            }
        });
        if (EngagedPiers.areEntered(w)) {
            checkPier(w, new EngagedPiers(w, face()));
        }
        if (WindPosts.areEntered(w)) {
            new WindPosts(w, face()).check();
        }
    }

    private void checkPier(Working w, EngagedPiers piers) {
        if (new Units(w).bearOnShells()) {
            throw new OutsideMethod("A pier's section is taken as solid, so hollow units are not covered.");
        }
        LoadCase light = AustralianCombinations.LIGHT;
        boolean onMembrane = BaseJoint.isMembrane(w);
        Working named = w.in(Scope.ofCase(light.name()));
        Bending bending = new Bending(
                w,
                () -> w.step(
                        STRESS,
                        () -> light.citation()
                                .formula(light.dead(w.input(UNIT_WEIGHT).times(piers.above())))),
                piers::modulus);
        named.check(
                "Pier bending",
                piers.moment(onPier()),
                w.step(EngagedPiers.MOMENT_CAPACITY, () -> bending.capacity(onMembrane && piers.isCantilever())),
                Bending.VERTICAL);
        Shear shear = new Shear(
                w,
                () -> w.step(
                        AT_BASE,
                        () -> light.citation()
                                .formula(light.dead(w.input(UNIT_WEIGHT).times(face().height())))),
                onMembrane);
        named.check(
                "Pier shear",
                piers.shear(onPier()),
                w.step(EngagedPiers.SHEAR_CAPACITY, () -> shear.capacity(piers.area(), Optional.empty())),
                Shear.CLAUSE);
    }

    private Face face() {
        Face face = analysis.layout().face(analysis.w());
        return new Face(face.length(), analysis.span(), face.edges(), face.openings());
    }

    /** A pier weighs more than the leaf that it stands in, which matters only in an earthquake. */
    private Step onPier() {
        Working w = analysis.w();
        Step pressure = pressure();
        return w.taken(Earthquake.P_E)
                .map(quake -> w.step(ON_PIER, () -> {
                    Step leaf = w.input(WallInputs.THICKNESS);
                    Expr projection = quake.times(w.input(EngagedPiers.WIDTH))
                            .times(w.input(EngagedPiers.DEPTH).minus(leaf))
                            .over(leaf.times(w.input(EngagedPiers.SPACING)));
                    return Citation.STATICS.formula(Expr.max(
                            pressure,
                            analysis.load().shaken(quake, analysis.span()).plus(projection)));
                }))
                .orElse(pressure);
    }

    private Step pressure() {
        return analysis.load().worst(analysis.span());
    }
}
