package org.wythe.method.kind.piers;

import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.Search;
import org.wythe.method.standard.as1170.AustralianWind;
import org.wythe.method.standard.as1170.LateralLoad;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;

/** The Piers kind of schedule. */
public final class Piers implements Kind {
    private static final ChoiceColumn<Search.Goal> FIND =
            new ChoiceColumn<>(Search.FIND.declaration(), List.of(Search.Goal.MIN_THICKNESS), null);
    private static final List<Column> COLUMNS = Column.all(
            List.of(
                    Code.COLUMN,
                    Pier.WIDTH,
                    THICKNESS,
                    HEIGHT,
                    Pier.TOP,
                    Pier.DEAD,
                    Pier.LIVE,
                    ECCENTRICITY,
                    Pier.ALONG,
                    Mortar.CLASS,
                    BaseJoint.COLUMN),
            Column.declaredIn(Pier.class),
            Pier.onEachAxis(List.of(Pier.BIAXIAL, Pier.ABOUT)),
            AustralianPier.columns(),
            EuropeanPier.columns(),
            List.of(FIND, Search.T_MIN));

    @Override
    public String name() {
        return "Piers";
    }

    @Override
    public String title() {
        return "Isolated piers";
    }

    @Override
    public String basis() {
        return "Actions and resistances are design values at the ultimate limit state. Axial loads are for the"
                + " whole pier, and the effects of wind are for each metre of the face that it blows on.";
    }

    @Override
    public String method() {
        return "Each axis is checked as a wall of that thickness, by the refined rules of AS 3700 or by EN 1996-1-1.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Pier.WIDTH, THICKNESS, Pier.DEAD);
    }

    @Override
    public List<Column> headline() {
        return List.of(Code.COLUMN, Pier.WIDTH, THICKNESS, HEIGHT, Pier.TOP);
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return Code.EUROCODE_6.wasFollowedBy(calculation) ? En1996.STANDARDS : As3700.STANDARDS;
    }

    @Override
    public void calculate(Working w) {
        if (w.has(FIND)) {
            new Search(w, Piers::check, new Search.Bounds(0, List.of(), As3700.LEAST_THICKNESS, false))
                    .run(List.of(), List.of(Pier.N_RD, Pier.AREA));
        }
        check(w);
        Reactions reactions = new Reactions(w);
        boolean held = w.choice(Pier.TOP).isHeld();
        String shear = reactions.greatest("V_Ed");
        reactions
                .on("top", held ? shear : "", "")
                .on("base", shear, held ? "" : reactions.greatest("M_Ed"), reactions.greatest("N_Ed", "G_base"))
                .add("Those of wind are for each metre of the face that it strikes. G_base is unfactored.");
    }

    private static void check(Working w) {
        w.require(List.of(Code.COLUMN, Pier.WIDTH, THICKNESS, HEIGHT, Pier.TOP));
        PierSketch.add(w);
        w.assume("The pier is solid, unreinforced and bonded throughout. A held top is held in both directions.");
        w.notChecked("The footing, the bearing on top, the restraint there, impact, earthquake and fire.");
        Stream.of(Edge.LEFT, Edge.RIGHT).forEach(side -> w.notNeeded(side, "An isolated pier has no held side."));
        if (!w.hasAny(List.of(AustralianWind.P_N, LateralLoad.P, EurocodeWind.W_ED))) {
            w.notChecked("Wind: no pressure is given.");
            w.notNeeded(BaseJoint.COLUMN, "There is no wind.");
        }
        if (!w.has(ECCENTRICITY) && (w.isPositive(Pier.DEAD) || w.isPositive(Pier.LIVE))) {
            w.warn(ECCENTRICITY, "With no Eccentricity, the load is taken as central.");
        }
        if (w.choice(Code.COLUMN) == Code.AS_3700) {
            new AustralianPier(w).check();
        } else {
            new EuropeanPier(w).check();
        }
    }
}
