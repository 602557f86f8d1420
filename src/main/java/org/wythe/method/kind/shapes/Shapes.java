package org.wythe.method.kind.shapes;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Figure;
import org.wythe.calc.Source;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** The Shapes kind of schedule. */
public final class Shapes implements Kind {
    static final Source THOMAS = new Source(
            "Thomas", "Walling Shape and Materials Usage: Plane, Buttressed, Crenelated and Wavy Walls (2016)");

    private static final List<Column> COLUMNS = firstOfEachName(Stream.of(
                    List.<Column>of(Shape.COLUMN, THICKNESS),
                    Column.declaredIn(Dimensions.class, Wavy.class),
                    List.<Column>of(HEIGHT, LENGTH, DEAD_LOAD, UNIT_WEIGHT, EurocodeWind.TERRAIN),
                    Column.declaredIn(Ratios.class, Buttressed.class, Cheapest.class, Candidate.class, Bricks.class),
                    As1170.windColumns(),
                    Column.declaredIn(EurocodeWind.class),
                    As1170.earthquakeColumns(),
                    Column.declaredIn(Actions.class, Strength.class),
                    As3700.basicColumns(),
                    Column.declaredIn(LeafChecks.class, Stability.class, Footing.class, Quantities.class),
                    Cheapest.columns())
            .flatMap(List::stream));

    @Override
    public String name() {
        return "Shapes";
    }

    @Override
    public String title() {
        return "Plain, buttressed, crenelated and wavy walls";
    }

    @Override
    public String basis() {
        return "Ratios are against a straight wall one leaf thick. Actions and capacities are for each metre"
                + " along the wall's axis, and are design values unless they say otherwise.";
    }

    @Override
    public String method() {
        return "The plan is treated as one elastic section, with the factors and"
                + " the shear and bending capacities of AS 3700.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Shape.COLUMN, THICKNESS);
    }

    @Override
    public List<Column> headline() {
        return List.of(Shape.COLUMN, THICKNESS, HEIGHT, LENGTH);
    }

    @Override
    public Map<String, String> standards() {
        return Map.of("Mortar class", As3700.STANDARD.name());
    }

    @Override
    public List<Figure> figures(List<Calculation> all) {
        return ShapeChart.of(all);
    }

    @Override
    public void calculate(Working w) {
        Plan plan = w.has(Cheapest.FIND) ? new Cheapest(w).search() : Shape.entered(w);
        PlanSketch.add(w, plan);
        Ratios ratios = check(w, plan);
        plan.setOut(w);
        w.conclude(Numbers.rounded(ratios.usage().value()) + " × the masonry of one leaf gives "
                + Numbers.rounded(ratios.strength().value()) + " × its strength and "
                + Numbers.rounded(ratios.stiffness().value()) + " × its stiffness");
        new Quantities(w, ratios).work();
    }

    /** Works a plan's ratios, and whatever capacities and checks the row has the inputs for. */
    static Ratios check(Working w, Plan plan) {
        Strength.bond(w);
        Ratios ratios = Ratios.of(w, plan);
        new Cautions(w, ratios).warn();
        Actions actions = new Actions(w, ratios);
        if (!Actions.isLoaded(w) && !(w.has(HEIGHT) && w.has(UNIT_WEIGHT))) {
            w.notChecked("Everything: the row has no load.");
            return ratios;
        }
        w.require(List.of(HEIGHT, UNIT_WEIGHT));
        Strength strength = new Strength(w, ratios, actions);
        strength.check();
        new Stability(w, ratios, strength).check();
        return ratios;
    }

    /** Where the two wind standards and this kind each declare a column, one declaration reads the cell. */
    private static List<Column> firstOfEachName(Stream<Column> columns) {
        return List.copyOf(columns.collect(
                        Collectors.toMap(Column::name, column -> column, (first, later) -> first, LinkedHashMap::new))
                .values());
    }
}
