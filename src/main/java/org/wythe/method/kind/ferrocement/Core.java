package org.wythe.method.kind.ferrocement;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.MM2;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Leaf;
import org.wythe.method.standard.bs5628.Bs5628;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** The brickwork inside the casing. */
record Core(Working w) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "The core");

    static final NumberColumn BRICKS =
            MASONRY.number("Unit strength", "f_u", MPA, 1, 200, "compressive strength of the bricks");
    static final NumberColumn F_K = result(
                    TOPIC, "f_k", "f_k", MPA, 0.3, 50, "characteristic compressive strength of the masonry")
            .offeredAs("f_k", MASONRY);
    static final NumberColumn AREA = result(Casing.SECTION, "A_b", "A_b", MM2, 1000, 1e9, "area of the core");
    static final NumberColumn SLENDERNESS =
            result(Casing.SECTION, "slenderness", "λ", RATIO, 0.05, 1500, "slenderness of the core");
    static final NumberColumn BETA = result(TOPIC, "beta", "β", RATIO, 0.1, 1, "capacity reduction factor");
    static final NumberColumn MODULUS = result(TOPIC, "E_b", "E_b", MPA, 100, 30_000, "modulus of the core");
    static final NumberColumn LOAD = result(TOPIC, "P_1", "P_1", KN, 1, 1e7, "ultimate load of the bare core");

    private static final Curve REDUCTIONS =
            Table.load(Core.class, "reduction.csv").curve("beta");
    private static final Curve STRENGTHS =
            Table.load(Core.class, "brickwork.csv").curve("f_k");

    Step area() {
        return w.step(AREA, () -> GEOMETRY.formula(w.input(THICKNESS).times(w.input(LENGTH))));
    }

    Step slenderness() {
        return w.step(SLENDERNESS, () -> GEOMETRY.formula(w.input(HEIGHT).over(w.input(THICKNESS))));
    }

    Step modulus() {
        return w.step(
                MODULUS,
                () -> Ferrocement.equation(10)
                        .formula(of(350).times(strength().in(MPA).sqrt()).as(MPA)));
    }

    Step load() {
        return w.step(LOAD, () -> {
            Step beta = w.step(BETA, () -> {
                Curve.Reading reading = REDUCTIONS.at(slenderness().value());
                return Bs5628.STANDARD
                        .table("7")
                        .value(
                                reading.value(),
                                "at a slenderness of " + slenderness().shown() + reading.evidence());
            });
            Expr load = beta.times(area()).times(strength());
            return of(0.2, M2).exceeds(area())
                    ? Ferrocement.equation(2)
                            .formula(load.times(of(0.7).plus(of(1.5).times(area().in(M2)))))
                            .because("the area is under 0.2 m²")
                    : Ferrocement.equation(2).formula(load);
        });
    }

    Step strength() {
        return w.step(F_K, () -> {
            Citation table = Ferrocement.SOURCE.table("6");
            if (!w.has(BRICKS)) {
                throw w.lacks(
                        F_K, "f_k is not given, and cannot be found. Enter it, or the Unit strength of the bricks.");
            }
            double bricks = w.input(BRICKS).quantity().number();
            Mortar mortar = new Mortar(new Leaf(w, false));
            if (!STRENGTHS.covers(bricks) || (mortar.isKnown() && !mortar.reaches(12))) {
                throw new OutsideMethod(
                        table + " covers bricks of 5 to 100 MPa in a mortar of designation (i), or M12. Give f_k.");
            }
            if (!mortar.isKnown()) {
                w.warn("f_k is that of brickwork in a 1:3 cement mortar, designation"
                        + " (i). It is too high for a weaker mortar.");
            }
            Curve.Reading reading = STRENGTHS.at(bricks);
            return table.value(reading.value(), MPA, w.input(BRICKS).quantity() + " bricks" + reading.evidence());
        });
    }
}
