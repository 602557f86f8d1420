package org.wythe.method.kind.shear;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.as3700.AustralianUnreinforced;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.EuropeanUnreinforced;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.schedule.Action;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The Shear walls kind of schedule. */
public final class ShearWalls implements Kind {
    private static final NumberColumn FORCE = ShearWall.ULTIMATE.force();
    private static final List<Column> COLUMNS = Column.all(
            List.of(Code.COLUMN, LENGTH, HEIGHT, THICKNESS),
            List.of(FORCE, ShearWall.UNFACTORED.force(), ShearWall.ULTIMATE.moment(), ShearWall.UNFACTORED.moment()),
            Column.declaredIn(WallInputs.class),
            List.of(Edge.TOP, Mortar.CLASS, BaseJoint.COLUMN, ShearWall.TOP_JOINT, EurocodeWind.GAMMA_Q),
            List.of(
                    ShearWall.V_ED,
                    ShearWall.M_ED,
                    ShearWall.PERMANENT,
                    ShearWall.N_MIN,
                    ShearWall.N_ED,
                    ShearWall.SURPLUS),
            Joint.columns(List.of(
                    AustralianCombinations.HEAVY.scope(),
                    En1990.HEAVY.scope(),
                    En1990.UK.imposedLeading().scope())),
            AustralianUnreinforced.columns(),
            EuropeanUnreinforced.columns(),
            List.of(ShearWall.VOLUME, ShearWall.UNITS));

    @Override
    public String name() {
        return "Shear walls";
    }

    @Override
    public String title() {
        return "Unreinforced shear walls";
    }

    @Override
    public String basis() {
        return "Actions and resistances are design values at the ultimate limit state, for the whole wall in"
                + " its own plane.";
    }

    @Override
    public String method() {
        return "The wall is a cantilever in its own plane that takes no tension. Its compressed length resists"
                + " sliding, and its toe is checked with the wall's slenderness, by AS 3700 or EN 1996-1-1.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(FORCE, LENGTH, THICKNESS);
    }

    @Override
    public List<Column> headline() {
        return List.of(Code.COLUMN, LENGTH, HEIGHT, THICKNESS, FORCE, DEAD_LOAD);
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return Code.EUROCODE_6.wasFollowedBy(calculation) ? En1996.STANDARDS : As3700.STANDARDS;
    }

    @Override
    public void calculate(Working w) {
        w.require(List.of(Code.COLUMN, LENGTH, HEIGHT, THICKNESS));
        ShearWall wall = new ShearWall(
                w, w.choice(Code.COLUMN) == Code.AS_3700 ? new AustralianUnreinforced(w) : new EuropeanUnreinforced(w));
        ShearSketch.add(w);
        stateScope(w);
        new Checks(w, wall).make();
        wall.listQuantities();
        Reactions reactions = new Reactions(w);
        reactions
                .on("base", reactions.greatest("V_Ed"), reactions.greatest("M_Ed"), reactions.greatest("N_min", "N_Ed"))
                .add("N_Ed is for each metre, and the rest for the whole wall.");
    }

    private static void stateScope(Working w) {
        w.assume("The wall is one leaf with no openings or flanges.");
        w.assume("The vertical load is uniform along the wall. The Dead load is what remains after any uplift.");
        w.notChecked("Load on the wall's face, the footing, the fixing of the floor or roof, deflection and fire.");
        w.leaveSite(
                Action.WIND,
                "The site's wind is not worked here: the Shear force stands for it. Check the wall's face on"
                        + " another sheet.");
        w.leaveSite(
                Action.EARTHQUAKE,
                "The site has a Hazard factor, but earthquake is not worked here. The Shear force must include"
                        + " it, with the wall's own inertia.");
        Stream.of(Edge.LEFT, Edge.RIGHT).forEach(side -> w.notNeeded(side, "A shear wall counts on no held side."));
    }
}
