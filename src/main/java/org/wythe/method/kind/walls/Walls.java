package org.wythe.method.kind.walls;

import static org.wythe.calc.Expr.of;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Search;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.standard.as1170.As1170;
import org.wythe.method.standard.as1170.FreeStandingShape;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Section;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;

/** The Walls kind of schedule. */
public final class Walls implements Kind {
    private static final List<Column> COLUMNS = Stream.of(
                    List.<Column>of(Layout.SUPPORT),
                    Column.declaredIn(WallInputs.class, Search.class, Checks.class),
                    List.<Column>of(Layout.SPANS),
                    As1170.windColumns(),
                    As1170.earthquakeColumns(),
                    Column.declaredIn(Section.class, Analysis.class),
                    As3700.columns(),
                    Column.declaredIn(Footing.class, Edge.class),
                    Opening.columns())
            .flatMap(List::stream)
            .distinct()
            .toList();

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
        return List.of(Layout.SUPPORT, WallInputs.HEIGHT, WallInputs.THICKNESS);
    }

    @Override
    public List<Column> headline() {
        return List.of(Layout.SUPPORT, WallInputs.HEIGHT, WallInputs.LENGTH, WallInputs.THICKNESS);
    }

    @Override
    public void calculate(Working w) {
        if (w.has(Search.FIND)) {
            List<Double> jumps = w.has(WallInputs.LENGTH)
                    ? List.of(FreeStandingShape.jumpHeight(
                            w.input(WallInputs.LENGTH).value()))
                    : List.of();
            new Search(w, Checks::make, new Search.Bounds(0, jumps, As3700.LEAST_THICKNESS, false))
                    .run(
                            List.of(Analysis.M_DV, TwoWayBending.W_CAP),
                            List.of(Section.Z_D, Bending.M_CV, TwoWayBending.W_CAP));
        }
        Checks.make(w);
    }

    @Override
    public Map<String, String> standards() {
        return As3700.STANDARDS;
    }
}
