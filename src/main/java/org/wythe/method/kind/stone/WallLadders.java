package org.wythe.method.kind.stone;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Draughting.at;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;

import java.util.List;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.method.shared.Elevation;
import org.wythe.method.shared.Loading;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/**
 * Where a wall's ladders go. It is laid out to pass, so a spacing that is too wide is closed up.
 *
 * @param ties the number of tie ladders
 * @param piers the number of upright ladders at each end
 */
record WallLadders(Working w, Step ties, Step piers) {
    private static final int MOST_DRAWN = 40;
    private static final double LINTEL_LEVEL = 0.7;

    static final NumberColumn COURSES =
            Stone.count(CuttingList.TOPIC, "level_ladders", "n_l", "number of level ladders");
    static final NumberColumn PITCH =
            Stone.length(CuttingList.TOPIC, "ladder_pitch", "s_l", "even spacing of those ladders");
    static final NumberColumn LEVEL =
            Stone.length(CuttingList.TOPIC, "ladder_length", "l_l", "length of a level or tie ladder");
    static final NumberColumn UPRIGHTS = Stone.count(
            CuttingList.TOPIC, "upright_ladders", "n_u", "number of upright ladders at the wall's two ends");
    static final NumberColumn UPRIGHT =
            Stone.length(CuttingList.TOPIC, "upright_length", "l_u", "length of an upright ladder");

    void add() {
        Step length = w.input(Strip.SPAN);
        Step height = w.input(Strip.TALL);
        Step courses = w.step(
                COURSES,
                () -> GEOMETRY.formula(height.over(min(w.input(Strip.SPACING), w.input(Strip.WIDEST)))
                        .roundUp()));
        Step pitch = w.step(PITCH, () -> GEOMETRY.formula(height.over(courses)));
        Step level = w.step(
                LEVEL,
                () -> GEOMETRY.formula(length.plus(of(2).times(Stone.LAP)))
                        .because("it runs 2 ft into each cross wall"));
        Step uprights = w.step(UPRIGHTS, () -> GEOMETRY.formula(of(2).times(piers)));
        Step upright =
                w.step(UPRIGHT, () -> GEOMETRY.formula(height.plus(Stone.LAP)).because("with one lap"));
        w.assume("The drawing and the cutting list show ladders enough to pass, where those entered"
                + " are too few. Tie ladders are extra to the level ones.");
        new CuttingList(List.of(
                        new CuttingList.Item("Level, one every " + pitch.shown(), courses, level),
                        new CuttingList.Item("Ties, at lintel and tie-beam level", ties, level),
                        new CuttingList.Item("Upright, at both ends", uprights, upright)))
                .add(w);
        w.figure(
                Part.INTRODUCTION,
                "elevation, with ladders enough to pass, whatever was entered. Give each side of"
                        + " any opening as many upright ladders as each end has.",
                () -> draw(length, height, courses, pitch));
    }

    private Drawing draw(Step length, Step height, Step courses, Step pitch) {
        Draughting paper = new Draughting();
        Elevation face = Elevation.fitted(paper, length, height, 240, 150);
        double cross = 14;
        paper.rectangle(Fill.CONCRETE, at(-cross, 0), face.width() + 2 * cross, face.top());
        paper.rectangle(Fill.MASONRY, at(0, 0), face.width(), face.top());
        paper.hatched(at(-cross - 6, 0), at(face.width() + cross + 6, 0));
        int drawn = (int) Math.min(MOST_DRAWN, courses.value());
        for (int i = 1; i <= drawn; i++) {
            double y = face.top() * i / drawn - 1.5;
            paper.line(Pen.WIRE, at(3 - cross, y), at(face.width() + cross - 3, y));
        }
        int upper = (int) Math.ceil(ties.value() / 2);
        tie(face, face.top() - 5, upper, "tie-beam");
        tie(face, LINTEL_LEVEL * face.top(), (int) ties.value() - upper, "lintel");
        for (int i = 1; i <= Math.min(6, piers.value()); i++) {
            paper.line(Pen.OUTLINE, at(3 * i, 0), at(3 * i, face.top()));
            paper.line(Pen.OUTLINE, at(face.width() - 3 * i, 0), at(face.width() - 3 * i, face.top()));
        }
        double x = face.width() + cross + 8;
        double y = Math.min(face.top() * 0.4, LINTEL_LEVEL * face.top() - 28);
        paper.legend(at(x, y), Pen.WIRE, courses.quantity() + " level ladders, every " + pitch.shown());
        paper.legend(at(x, y - 13), Pen.OUTLINE, piers.quantity() + " upright ladders at each end");
        Loading.list(paper, at(x, y - 38), Anchor.START, new Loading(w).all("Seismic coefficient", "V_tie"));
        paper.dimension(at(0, 0), at(face.width(), 0), -16, length);
        paper.dimension(at(-cross, 0), at(-cross, face.top()), -12, height);
        return paper.finish();
    }

    private static void tie(Elevation face, double y, int count, String level) {
        if (count > 0) {
            face.paper().line(Pen.HOGGING, at(-11, y), at(face.width() + 42, y));
            face.paper()
                    .text(
                            at(face.width() + 46, y),
                            Anchor.START,
                            count + (count == 1 ? " tie ladder at " : " tie ladders at ") + level + " level");
        }
    }
}
