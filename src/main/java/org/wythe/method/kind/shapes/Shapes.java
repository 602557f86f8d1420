package org.wythe.method.kind.shapes;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Figure;
import org.wythe.calc.Source;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.Support;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** The Shapes kind of schedule. */
public final class Shapes implements Kind {
    static final Source THOMAS = new Source(
            "Thomas", "Walling Shape and Materials Usage: Plane, Buttressed, Crenelated and Wavy Walls (2016)");

    private static final ChoiceColumn<Code> CODE = Code.COLUMN.orElse(Code.AS_3700);
    private static final List<Column> COLUMNS = Column.all(
            List.of(Shape.COLUMN, CODE, THICKNESS),
            Column.declaredIn(Dimensions.class, Wavy.class),
            List.of(HEIGHT, LENGTH, DEAD_LOAD, UNIT_WEIGHT, BaseJoint.COLUMN, EurocodeWind.TERRAIN, Mortar.CLASS),
            Column.declaredIn(
                    Ratios.class,
                    EffectiveSection.class,
                    Buttressed.class,
                    Cheapest.class,
                    Candidate.class,
                    Bricks.class),
            As1170.windColumns(),
            EurocodeWind.columns(),
            As1170.earthquakeColumns(),
            Actions.columns(),
            Column.declaredIn(Strength.class),
            AustralianMasonry.columns(),
            EuropeanMasonry.columns(),
            Column.declaredIn(LeafChecks.class, Stability.class),
            Footing.columns(List.of(AustralianCombinations.ALL, En1990.UK)),
            Column.declaredIn(Quantities.class),
            Cheapest.columns());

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
        return "The part of the plan that acts as one is treated as an elastic section, with the strengths and"
                + " factors of AS 3700 or of Eurocode 6.";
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
    public Map<String, String> standards(Calculation calculation) {
        return Code.EUROCODE_6.wasFollowedBy(calculation) ? En1996.STANDARDS : As3700.STANDARDS;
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
        Reactions reactions = new Reactions(w);
        String shear = reactions.greatest("V_Ed");
        boolean held = w.peek("M_Ed").isPresent() && !new Actions(w, ratios).isTopFree();
        reactions
                .on("top", held ? shear : "", "")
                .on("base", shear, held ? "" : reactions.greatest("M_Ed"), reactions.greatest("N_Ed", "G_base"))
                .add("G_base is unfactored.");
        w.conclude(Numbers.brief(ratios.usage().value()) + " × the masonry of one leaf gives "
                + Numbers.brief(ratios.strength().value()) + " × its strength and "
                + Numbers.brief(ratios.stiffness().value()) + " × its stiffness");
        new Quantities(w, ratios).work();
    }

    static boolean isEuropean(Working w) {
        return w.choice(CODE) == Code.EUROCODE_6;
    }

    /** Works a plan's ratios, and whatever capacities and checks the row has the inputs for. */
    static Ratios check(Working w, Plan plan) {
        Strength.bond(w);
        Ratios ratios = Ratios.of(w, plan);
        new Cautions(w, ratios).warn();
        Actions actions = new Actions(w, ratios);
        if (!Actions.isLoaded(w) && !(w.has(HEIGHT) && w.has(UNIT_WEIGHT))) {
            w.notChecked("Everything: no load is given.");
            return ratios;
        }
        w.require(List.of(HEIGHT, UNIT_WEIGHT));
        Stream.of(Edge.LEFT, Edge.RIGHT)
                .forEach(side -> w.notNeeded(side, "A shaped wall does not count on its ends."));
        if (actions.isTopFree()) {
            w.notNeeded(Support.COLUMN, "The wall is checked as free-standing.");
        } else {
            w.notNeeded(Actions.TOP_FORCE, "It goes straight into the support at the top.");
        }
        Strength strength = new Strength(w, ratios, actions);
        strength.check();
        new Stability(w, ratios, strength).check();
        return ratios;
    }
}
