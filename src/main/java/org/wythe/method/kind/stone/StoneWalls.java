package org.wythe.method.kind.stone;

import static org.wythe.calc.Expr.of;
import static org.wythe.units.Unit.FT;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Tabulation;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Reactions;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;

/** The Stone walls kind of schedule. */
public final class StoneWalls implements Kind {
    private static final List<Column> COLUMNS = Column.all(
            Column.declaredIn(Strip.class, Stone.class, WallTies.class, WallLadders.class), List.of(CuttingList.WIRE));

    @Override
    public String name() {
        return "Stone walls";
    }

    @Override
    public String title() {
        return "Stone walls with wire ladders";
    }

    @Override
    public String basis() {
        return Stone.BASIS;
    }

    @Override
    public String method() {
        return "Strips of wall span between cross walls under a steady seismic load,"
                + " with wires in the joints as reinforcement.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Strip.SPAN, Strip.TALL, Strip.SPACING);
    }

    @Override
    public List<Column> headline() {
        return List.of(Strip.SPAN, Strip.TALL, Stone.WIDTH, Strip.SPACING);
    }

    @Override
    public List<Tabulation> tables(List<Calculation> governing) {
        return Stream.concat(CuttingList.total(governing).stream(), Stream.of(Workmanship.WALLS))
                .toList();
    }

    @Override
    public void calculate(Working w) {
        w.require(List.of(Strip.SPAN, Strip.TALL));
        w.assume("The wall spans between cross walls, and is built to the conditions of workmanship."
                + " The earthquake is a steady share of the wall's weight.");
        w.notChecked("Wind, vertical load, the floors and roof and their ties, the footing, and any opening.");
        new Stone(w).warnOfMaterials();
        Stream.of(Edge.TOP, BaseJoint.COLUMN)
                .forEach(column -> w.notNeeded(column, "The wall spans between its cross walls."));
        if (Stream.of(Strip.SPAN, Strip.TALL).anyMatch(size -> w.input(size).exceeds(of(10, FT)))) {
            w.warn("The wall is longer or higher than the source's one example, of 3 m (10 ft) each way.");
        }
        new Strip(w).check();
        WallTies ties = new WallTies(w);
        new WallLadders(w, ties.check(), ties.checkPiers()).add();
        Reactions reactions = new Reactions(w);
        reactions
                .on("the cross walls, through the ties", reactions.greatest("V_tie"), "")
                .add("None is factored.");
    }
}
