package org.wythe.method.kind.flood;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.Map;
import org.wythe.calc.Calculation;
import org.wythe.calc.Citation;
import org.wythe.calc.Source;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Search;
import org.wythe.method.shared.yieldline.Unsolved;
import org.wythe.method.standard.bs5628.LimitingDimensions;
import org.wythe.method.standard.en1996.Buckling;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Slenderness;
import org.wythe.method.standard.en1996.Ties;
import org.wythe.method.standard.en1996.Vertical;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The Flood kind of schedule. */
public final class Flood implements Kind {
    static final Source HERBERT = new Source(
            "Herbert et al.", "Performance of single skin masonry walls subjected to hydraulic loading (2018)");
    static final Citation YIELD_LINES = HERBERT.at("Section 4.1");

    private static final List<Column> COLUMNS = Column.all(
            List.of(LENGTH, HEIGHT, THICKNESS, DEAD_LOAD, LIVE_LOAD, ECCENTRICITY),
            Column.declaredIn(Water.class, PatternSearch.class),
            Search.sizeColumns(),
            Column.declaredIn(Edge.class),
            List.of(BaseJoint.COLUMN, Code.COLUMN.hidden()),
            En1996.columns(),
            Leaf.OUTER.beside(Column.declaredIn(Moments.class)),
            Balance.columns(),
            BaseShear.columns(),
            Column.declaredIn(Ties.class),
            Assessment.columns(),
            Slenderness.columns(),
            List.of(Buckling.F_D, Buckling.CREEP),
            Vertical.columns(),
            TopLoad.columns(),
            LimitingDimensions.columns(List.of()),
            WaterReactions.columns(),
            Opening.columns());

    @Override
    public String name() {
        return "Flood";
    }

    @Override
    public String title() {
        return "Walls sealed against a flood";
    }

    @Override
    public String basis() {
        return "Depths are measured from the wall's base. Moments and shears are for each metre of wall,"
                + " and work is for the whole panel with a greatest deflection of 1.";
    }

    @Override
    public String method() {
        return "The depth of water that a panel can hold is found by yield lines,"
                + " and checked against sliding at the base.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Water.DEPTH, LENGTH, HEIGHT, THICKNESS);
    }

    @Override
    public List<Column> headline() {
        return List.of(LENGTH, HEIGHT, THICKNESS, Water.DEPTH);
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return En1996.STANDARDS;
    }

    @Override
    public void calculate(Working w) {
        try {
            if (w.has(Search.FIND)) {
                double depth = w.input(Water.DEPTH).value();
                List<NumberColumn> fixed = List.of(Assessment.P_RD);
                new Search(
                                w,
                                trial -> Assessment.of(trial).check(),
                                new Search.Bounds(depth, List.of(), En1996.THINNEST, PatternSearch.isGeneral(w)))
                        .run(fixed, fixed);
            }
            Assessment.of(w).makeInFull();
        } catch (Unsolved unsolved) {
            throw w.fault(PatternSearch.METHOD, unsolved.reason());
        }
    }
}
