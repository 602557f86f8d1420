package org.wythe.method.kind.walls;

import static org.wythe.method.shared.WallInputs.LENGTH;

import java.util.List;
import java.util.Map;
import org.wythe.calc.Calculation;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Gable;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Padstones;
import org.wythe.method.shared.Remedies;
import org.wythe.method.shared.Search;
import org.wythe.method.shared.Support;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.FreeStandingShape;
import org.wythe.method.standard.as1170.LateralLoad;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Section;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;

/** The Walls kind of schedule. */
public final class Walls implements Kind {
    private static final List<Column> COLUMNS = Column.all(
            List.of(Support.COLUMN),
            Column.declaredIn(WallInputs.class),
            Search.columns(),
            List.of(BaseJoint.COLUMN, Layout.SPANS, Code.COLUMN.hidden()),
            Column.declaredIn(Gable.class),
            As1170.windColumns(),
            As1170.earthquakeColumns(),
            Column.declaredIn(LateralLoad.class, Section.class, Analysis.class),
            As3700.columns(),
            LateralChecks.columns(),
            VerticalLoad.columns(),
            Stiffeners.columns(),
            Footing.columns(List.of(AustralianCombinations.ALL)),
            Remedies.columns(),
            Column.declaredIn(Edge.class),
            Opening.columns());

    @Override
    public String name() {
        return "Walls";
    }

    @Override
    public String title() {
        return "Masonry walls under wind and earthquake";
    }

    @Override
    public String basis() {
        return "Actions and capacities are design values at the ultimate limit state, for each metre of wall.";
    }

    @Override
    public String method() {
        return "Wind and earthquake follow the Australian loading standards. Bending, shear and"
                + " compression follow AS 3700, with virtual work for panels.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Support.COLUMN, WallInputs.HEIGHT, WallInputs.THICKNESS);
    }

    @Override
    public List<Column> headline() {
        return List.of(Support.COLUMN, WallInputs.HEIGHT, WallInputs.LENGTH, WallInputs.THICKNESS);
    }

    @Override
    public void calculate(Working w) {
        if (w.has(Search.FIND)) {
            search(w);
        }
        Checks.make(w);
    }

    private static void search(Working w) {
        Remedies remedies =
                new Remedies(w, Checks::make, Material.UNIT_STRENGTH, new Material(w)::strongerMortars, false);
        switch (w.choice(Search.FIND)) {
            case WIND_POSTS -> remedies.posts();
            case REMEDY -> remedies.all();
            case MIN_BEARING_LENGTH -> new Padstones(w, Checks::makeVertical).search();
            case MAX_HEIGHT, MIN_THICKNESS -> {
                List<Double> jumps = w.has(LENGTH)
                        ? List.of(FreeStandingShape.jumpHeight(w.input(LENGTH).value()))
                        : List.of();
                new Search(w, Checks::make, new Search.Bounds(0, jumps, As3700.LEAST_THICKNESS, false))
                        .run(
                                List.of(Analysis.M_DV, TwoWayBending.W_CAP),
                                List.of(Section.Z_D, Bending.M_CV, TwoWayBending.W_CAP));
            }
        }
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return As3700.STANDARDS;
    }
}
