package org.wythe.engine;

import java.util.List;
import org.wythe.method.kind.ferrocement.Ferrocement;
import org.wythe.method.kind.flood.Flood;
import org.wythe.method.kind.panels.Panels;
import org.wythe.method.kind.piers.Piers;
import org.wythe.method.kind.reinforced.ReinforcedWalls;
import org.wythe.method.kind.retaining.RetainingWalls;
import org.wythe.method.kind.shapes.Shapes;
import org.wythe.method.kind.shear.ShearWalls;
import org.wythe.method.kind.stone.Lintels;
import org.wythe.method.kind.stone.StoneWalls;
import org.wythe.method.kind.walls.Walls;
import org.wythe.schedule.Kind;

/** The kinds of schedule, in the order of a blank workbook's sheets. */
public final class Kinds {
    public static final List<Kind> ALL = List.of(
            new Walls(),
            new Flood(),
            new Panels(),
            new Shapes(),
            new Ferrocement(),
            new StoneWalls(),
            new Lintels(),
            new Piers(),
            new ReinforcedWalls(),
            new RetainingWalls(),
            new ShearWalls());

    private Kinds() {}
}
