package org.wythe.method.kind.panels;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.wythe.calc.Calculation;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Gable;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Padstones;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.Remedies;
import org.wythe.method.shared.Search;
import org.wythe.method.shared.yieldline.Unsolved;
import org.wythe.method.standard.bs5628.LimitingDimensions;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.AnnexE;
import org.wythe.method.standard.en1996.BearingResistance;
import org.wythe.method.standard.en1996.Buckling;
import org.wythe.method.standard.en1996.CombinedLoad;
import org.wythe.method.standard.en1996.Compressive;
import org.wythe.method.standard.en1996.EdgeShear;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Flexure;
import org.wythe.method.standard.en1996.Lateral;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.method.standard.en1996.Slenderness;
import org.wythe.method.standard.en1996.Ties;
import org.wythe.method.standard.en1996.Vertical;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The Panels kind of schedule. */
public final class Panels implements Kind {
    private static final List<Column> COLUMNS = Column.all(
            List.of(LENGTH, HEIGHT, THICKNESS, DEAD_LOAD, LIVE_LOAD, ECCENTRICITY),
            EurocodeWind.columns(),
            Search.columns(),
            Column.declaredIn(Edge.class),
            List.of(BaseJoint.COLUMN, Code.COLUMN.hidden()),
            Column.declaredIn(Gable.class),
            En1996.columns(),
            Column.declaredIn(Slenderness.class),
            Buckling.columns(),
            Leaf.OUTER.beside(Column.declaredIn(Flexure.class, AnnexE.class)),
            Column.declaredIn(Lateral.class),
            Lateral.columns(Checks.WAYS),
            Vertical.columns(),
            CombinedLoad.columns("wind", Checks.WAYS, Lateral.reworked()),
            BearingResistance.columns(),
            EdgeShear.columns(Checks.WAYS),
            Column.declaredIn(Ties.class),
            Scope.each(Checks.WAYS, List.of(Ties.F_ED)),
            LimitingDimensions.columns(Checks.WAYS),
            Stiffeners.columns(),
            Remedies.columns(),
            List.of(Reactions.WEIGHT),
            Opening.columns());

    @Override
    public String name() {
        return "Panels";
    }

    @Override
    public String title() {
        return "Wall panels to Eurocode 6";
    }

    @Override
    public String basis() {
        return "Actions and resistances are design values at the ultimate limit state."
                + " Moments and line loads are for each metre of wall.";
    }

    @Override
    public String method() {
        return "Lateral resistance is found by yield lines. Vertical load, bearings and shear follow EN 1996-1-1.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(LENGTH, HEIGHT, THICKNESS, Edge.LEFT, Edge.RIGHT);
    }

    @Override
    public List<Column> headline() {
        return List.of(LENGTH, HEIGHT, THICKNESS, Edge.TOP, Edge.BOTTOM, Edge.LEFT, Edge.RIGHT);
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return En1996.STANDARDS;
    }

    @Override
    public void calculate(Working w) {
        try {
            if (w.has(Search.FIND)) {
                search(w);
            }
            Checks.make(w);
        } catch (Unsolved unsolved) {
            throw w.fault(Lateral.METHOD, unsolved.reason());
        }
    }

    private static void search(Working w) {
        if (!EurocodeWind.blows(w) && !Vertical.isLoaded(w)) {
            throw w.fault(Search.FIND, "A search needs a load. Enter a Wind pressure, a Site or a vertical load.");
        }
        Consumer<Working> checks = trial -> {
            try {
                Checks.make(trial);
            } catch (Unsolved unsolved) {
                throw new OutsideMethod(unsolved.reason());
            }
        };
        Remedies remedies = new Remedies(
                w, checks, Compressive.UNIT_STRENGTH, new Mortar(new Leaf(w, false))::stronger, Lateral.isGeneral(w));
        switch (w.choice(Search.FIND)) {
            case WIND_POSTS -> remedies.posts();
            case REMEDY -> remedies.all();
            case MIN_BEARING_LENGTH -> new Padstones(w, Checks::makeVertical).search();
            case MAX_HEIGHT, MIN_THICKNESS ->
                new Search(w, Checks::make, new Search.Bounds(0, List.of(), En1996.THINNEST, Lateral.isGeneral(w)))
                        .run(
                                List.of(Lateral.W_RD, AnnexE.ALPHA, Slenderness.H_EF),
                                List.of(Lateral.W_RD, Flexure.M_RD1, Flexure.M_RD2, Vertical.N_RD));
        }
    }
}
