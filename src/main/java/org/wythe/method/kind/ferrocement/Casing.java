package org.wythe.method.kind.ferrocement;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MM2;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.PER_MM;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The mortar, mesh and bars on both faces. */
record Casing(Working w) {
    static final Topic SECTION = new Topic(Part.ANALYSIS, "Section");

    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Moduli");
    private static final double TESTED_WIRE = 0.7;

    /** The strain at which the source takes the wall to fail. */
    static final Expr STRAIN = of(0.0006);

    static final NumberColumn EACH_FACE =
            SCHEDULE.number("Casing thickness", "t_f", MM, 10, 100, "thickness of the casing on each face");
    static final NumberColumn CUBE =
            SCHEDULE.number("Cube strength", "f_cu", MPA, 10, 120, "cube strength of the casing's mortar");
    static final NumberColumn LAYERS = SCHEDULE.number(
                    "Mesh layers", "n", RATIO, 1, 12, "number of layers of mesh on each face")
            .whole();
    static final NumberColumn WIRE = SCHEDULE.number("Wire diameter", "d", MM, 0.3, 3, "diameter of the mesh's wire")
            .orElse(TESTED_WIRE);
    static final NumberColumn MESH_YIELD = SCHEDULE.number(
                    "Mesh yield", "f_my", MPA, 100, 1000, "yield stress of the mesh")
            .orElse(300);
    static final NumberColumn BAR_YIELD = SCHEDULE.number(
                    "Bar yield", "f_sy", MPA, 100, 1000, "yield stress of the bars")
            .orElse(510);
    static final NumberColumn BARS = SCHEDULE.number(
                    "Bar area", "A_s", MM2, 0, 1e6, "area of the vertical bars in the whole wall")
            .orElse(0);
    static final NumberColumn GROSS = result(SECTION, "A_g", "A_g", MM2, 1000, 1e8, "gross area of both casings");
    static final NumberColumn OVERALL = result(SECTION, "t_c", "t_c", MM, 40, 2200, "overall thickness");
    static final NumberColumn SURFACE = result(
                    SECTION, "S_L", "S_L", PER_MM, 0.001, 0.3, "specific surface of the mesh along the load")
            .advising("Give it for any mesh but the source's, which is hexagonal and of 0.7 mm wire.")
            .offeredAs("S_L", SCHEDULE);
    static final NumberColumn MESH = result(SECTION, "A_m", "A_m", MM2, 0, 1e7, "area of the mesh along the load");
    static final NumberColumn MORTAR = result(SECTION, "A_c", "A_c", MM2, 1000, 1e8, "area of the casings' mortar");
    static final NumberColumn MODULUS = result(TOPIC, "E_f", "E_f", MPA, 1000, 80_000, "modulus of the ferrocement");
    static final NumberColumn COMPOSITE = result(TOPIC, "E_t", "E_t", MPA, 100, 80_000, "modulus of the whole wall");

    Step area() {
        return w.step(
                GROSS, () -> GEOMETRY.formula(of(2).times(w.input(EACH_FACE)).times(w.input(LENGTH))));
    }

    Step overall() {
        return w.step(OVERALL, () -> GEOMETRY.formula(w.input(THICKNESS).plus(of(2).times(w.input(EACH_FACE)))));
    }

    Step meshArea() {
        return w.step(
                MESH,
                () -> GEOMETRY.formula(
                        surface().times(w.input(WIRE)).times(area()).over(4)));
    }

    Step mortarArea() {
        Step mortar =
                w.step(MORTAR, () -> GEOMETRY.formula(area().minus(meshArea()).minus(w.input(BARS))));
        if (area().over(2).exceeds(mortar)) {
            throw w.fault(BARS, "The bars and mesh take up over half of the casing. Check the Bar area and its unit.");
        }
        return mortar;
    }

    /** The mean of the casing's modulus and the core's, by area. */
    Step compositeModulus() {
        return w.step(COMPOSITE, () -> {
            Core core = new Core(w);
            Step casing = w.step(
                    MODULUS,
                    () -> Ferrocement.equation(11)
                            .formula(of(2.72).times(w.input(CUBE).in(MPA).sqrt())
                                    .plus(of(116.129).times(surface().in(PER_MM)))
                                    .minus(5.945)
                                    .over(STRAIN)
                                    .as(MPA)));
            return Ferrocement.equation(10)
                    .formula(casing.times(area())
                            .plus(core.modulus().times(core.area()))
                            .over(area().plus(core.area())));
        });
    }

    private Step surface() {
        return w.step(SURFACE, () -> {
            if (Math.abs(w.input(WIRE).quantity().number() - TESTED_WIRE) > 0.01) {
                w.warn("S_L is that of the source's 0.7 mm hexagonal mesh, but the wire is "
                        + w.input(WIRE).quantity() + ". The value for this mesh may differ.");
            }
            return Ferrocement.SOURCE
                    .table("11")
                    .formula(of(0.165).times(w.input(LAYERS)).over(w.input(EACH_FACE)))
                    .because("hexagonal mesh");
        });
    }
}
