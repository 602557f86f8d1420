package org.wythe.method.kind.panels;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Step;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.Search;
import org.wythe.method.shared.yieldline.Unsolved;
import org.wythe.method.standard.bs5628.LimitingDimensions;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.AnnexE;
import org.wythe.method.standard.en1996.Bearing;
import org.wythe.method.standard.en1996.Buckling;
import org.wythe.method.standard.en1996.EdgeShear;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Flexural;
import org.wythe.method.standard.en1996.Flexure;
import org.wythe.method.standard.en1996.Lateral;
import org.wythe.method.standard.en1996.Slenderness;
import org.wythe.method.standard.en1996.Ties;
import org.wythe.method.standard.en1996.Vertical;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;

/** The Panels kind of schedule. */
public final class Panels implements Kind {
    private static final List<Column> COLUMNS = Stream.of(
                    List.<Column>of(LENGTH, HEIGHT, THICKNESS, DEAD_LOAD, LIVE_LOAD, ECCENTRICITY),
                    Column.declaredIn(EurocodeWind.class, Search.class, Edge.class),
                    En1996.columns(),
                    Column.declaredIn(Slenderness.class),
                    Buckling.columns(),
                    Leaf.OUTER.beside(Column.declaredIn(Flexure.class, AnnexE.class)),
                    Column.declaredIn(Lateral.class, Vertical.class, Bearing.class),
                    EdgeShear.columns(),
                    Column.declaredIn(Ties.class, LimitingDimensions.class),
                    Opening.columns())
            .flatMap(List::stream)
            .distinct()
            .toList();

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
    public Map<String, String> standards() {
        return En1996.STANDARDS;
    }

    @Override
    public void calculate(Working w) {
        try {
            if (w.has(Search.FIND)) {
                if (!EurocodeWind.blows(w) && !Vertical.isLoaded(w)) {
                    throw w.fault(
                            Search.FIND, "A search needs a load. Enter a Wind pressure, a Site or a vertical load.");
                }
                new Search(w, Panels::check, new Search.Bounds(0, List.of(), En1996.THINNEST, Lateral.isGeneral(w)))
                        .run(
                                List.of(Lateral.W_RD, AnnexE.ALPHA, Slenderness.H_EF),
                                List.of(Lateral.W_RD, Flexure.M_RD1, Flexure.M_RD2, Vertical.N_RD));
            }
            check(w);
        } catch (Unsolved unsolved) {
            throw w.fault(Lateral.METHOD, unsolved.reason());
        }
    }

    private static void check(Working w) {
        Panel panel = Panel.of(w);
        Lateral lateral = new Lateral(w, panel);
        boolean loaded = Vertical.isLoaded(w);
        Optional<Step> wind = EurocodeWind.blows(w)
                ? Optional.of(new EurocodeWind(
                                w, !panel.edges().top().isHeld(), panel.edges().heldSides() == 0)
                        .design())
                : Optional.empty();
        w.notChecked("The supports and their ties, in-plane shear, arching, deflection,"
                + " fire, durability and accidental actions.");
        if (wind.isPresent()) {
            w.check("Lateral bending", wind.get(), lateral.resistance(), Flexure.CLAUSE);
            new EdgeShear(w, panel).check(wind.get());
            if (panel.isCavityWall()) {
                new Ties(w).check(wind.get());
            }
        } else {
            w.notChecked("Wind: the row has no Site or Wind pressure.");
            if (!loaded || panel.leaves().stream().allMatch(leaf -> new Flexural(leaf).isKnown())) {
                w.answer(lateral.resistance());
            }
        }
        if (loaded) {
            new Vertical(w, panel, wind.map(lateral::moment)).check();
        } else {
            w.notChecked("Vertical load: the row has none.");
        }
        new LimitingDimensions(w, panel).check(loaded || wind.isPresent());
    }
}
