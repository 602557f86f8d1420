package org.wythe.method.kind.ferrocement;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The source's seven expressions for the casing's ultimate load. They are for comparison only. */
record Estimates(Working w) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Estimates of the casing, not for design");

    static final NumberColumn EQ_3 = column(3, "mortar and mesh");
    static final NumberColumn EQ_4 = column(4, "mortar, mesh and bars");
    static final NumberColumn EQ_5 = column(5, "plate strength");
    static final NumberColumn EQ_6 = column(6, "plate strength and bars");
    static final NumberColumn EQ_7 = column(7, "as a wall to ACI 318-71");
    static final NumberColumn EQ_8 = column(8, "as a short wall to CP 110");
    static final NumberColumn EQ_9 = column(9, "as a slender wall, with its steel");

    /** An ultimate load of the whole wall, in newtons. */
    record Estimate(String name, double load) {}

    /** Each of equations 3 to 9, with the core's load added. */
    static List<Estimate> of(Function<NumberColumn, Step> steps) {
        List<NumberColumn> columns = List.of(EQ_3, EQ_4, EQ_5, EQ_6, EQ_7, EQ_8, EQ_9);
        return IntStream.range(0, columns.size())
                .mapToObj(i -> new Estimate(
                        "Core and equation " + (i + 3),
                        steps.apply(Core.LOAD).value()
                                + steps.apply(columns.get(i)).value()))
                .toList();
    }

    List<Estimate> all() {
        Casing casing = new Casing(w);
        Step cube = w.input(Casing.CUBE);
        Step gross = casing.area();
        Step mortar = casing.mortarArea();
        Expr mesh = w.input(Casing.MESH_YIELD).times(casing.meshArea());
        Expr bars = w.input(Casing.BAR_YIELD).times(w.input(Casing.BARS));
        Expr steel = Expr.of(0.67).times(mesh.plus(bars));
        Expr slender = cube.times(gross)
                .times(Expr.of(1)
                        .minus(w.input(HEIGHT)
                                .over(Expr.of(40).times(casing.overall()))
                                .squared()));
        Step third = w.step(
                EQ_3,
                () -> Ferrocement.equation(3)
                        .formula(Expr.of(0.7).times(cube).times(mortar).plus(mesh)));
        w.step(EQ_4, () -> Ferrocement.equation(4).formula(third.plus(bars)));
        Step fifth = w.step(
                EQ_5,
                () -> Ferrocement.equation(5).formula(Expr.of(0.83).times(cube).times(gross)));
        w.step(EQ_6, () -> Ferrocement.equation(6).formula(fifth.plus(bars)));
        w.step(
                EQ_7,
                () -> Ferrocement.equation(7)
                        .formula(Expr.of(0.55).times(Expr.of(0.7)).times(slender)));
        w.step(
                EQ_8,
                () -> Ferrocement.equation(8)
                        .formula(Expr.of(0.4).times(cube).times(mortar).plus(steel)));
        w.step(
                EQ_9,
                () -> Ferrocement.equation(9)
                        .formula(Expr.of(0.67).times(slender).plus(steel)));
        return of(column -> w.answer(w.input(column)));
    }

    private static NumberColumn column(int equation, String meaning) {
        return result(TOPIC, "P_eq" + equation, "P_eq" + equation, KN, 0, 1e7, "casing's ultimate load: " + meaning);
    }
}
