package org.wythe.method.kind.stone;

import static org.wythe.calc.Draughting.at;
import static org.wythe.calc.Expr.of;
import static org.wythe.units.Unit.IN;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.method.shared.Loading;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** A lintel's mix of ladders: plain, then with 12-inch loops, then with 16-inch loops, in turn. */
record LintelLadders(Working w, Step span, Step wires) {
    private static final int LOOPS = 12;

    static final NumberColumn LADDERS = Stone.count(CuttingList.TOPIC, "ladders", "n_l", "number of ladders");
    static final NumberColumn PLAIN = Stone.count(CuttingList.TOPIC, "ladders_plain", "n_0", "number of plain ladders");
    static final NumberColumn LOW =
            Stone.count(CuttingList.TOPIC, "ladders_12in", "n_12", "number of ladders with 12-inch loops");
    static final NumberColumn HIGH =
            Stone.count(CuttingList.TOPIC, "ladders_16in", "n_16", "number of ladders with 16-inch loops");
    static final NumberColumn EACH = Stone.length(CuttingList.TOPIC, "ladder_length", "l", "length of each ladder");

    void add() {
        Citation table = Stone.SOURCE.at("Lintel table");
        Step ladders = w.step(LADDERS, () -> table.formula(wires.over(2).roundUp()));
        Step plain = w.step(PLAIN, () -> table.formula(ladders.over(3).roundUp()));
        Step low = w.step(LOW, () -> table.formula(ladders.minus(1).over(3).roundUp()));
        Step high = w.step(HIGH, () -> table.formula(ladders.minus(plain).minus(low)));
        Step length = w.step(EACH, () -> table.formula(span.plus(of(2).times(Stone.LAP))));
        w.assume("The detail and the cutting list show the wires entered, or those"
                + " recommended where none or too few are entered.");
        new CuttingList(List.of(
                        new CuttingList.Item("Plain", plain, length),
                        new CuttingList.Item("With 12-inch (0.3 m) loops", low, length),
                        new CuttingList.Item("With 16-inch (0.4 m) loops", high, length)))
                .add(w);
        w.figure(
                Part.INTRODUCTION,
                "elevation of the lintel, with ladders enough to pass. The loops' spacing is only indicative.",
                () -> draw(length, plain, low, high));
    }

    private Drawing draw(Step length, Step plain, Step low, Step high) {
        Draughting paper = new Draughting();
        double scale = 75;
        double whole = length.value() * scale;
        double lap = Stone.LAP.value() * scale;
        double depth = Lintels.BEAM_DEPTH.value() * scale;
        paper.area(
                Pen.OUTLINE,
                Fill.MASONRY,
                List.of(
                        at(-8, -26),
                        at(lap, -26),
                        at(lap, 0),
                        at(whole - lap, 0),
                        at(whole - lap, -26),
                        at(whole + 8, -26),
                        at(whole + 8, depth),
                        at(-8, depth)));
        paper.line(Pen.WIRE, at(0, 3), at(whole, 3));
        for (int i = 0; i < LOOPS; i++) {
            boolean tall = i % 2 == 1 && high.value() > 0;
            double x = whole * (i + 0.5) / LOOPS;
            double top = 3 + IN.toSi(tall ? 16 : 12) * scale;
            if (low.value() > 0) {
                paper.line(tall ? Pen.DASHED : Pen.OUTLINE, at(x - 3, 3), at(x - 2, top), at(x + 2, top), at(x + 3, 3));
            }
        }
        paper.arrow(at(whole / 2, depth + 40), at(whole / 2, depth + 25));
        Loading.list(
                paper,
                at(whole / 2 + 6, depth + 32),
                Anchor.START,
                new Loading(w).all("h_load", "Unit weight", "Point load"));
        paper.dimension(at(lap, -26), at(whole - lap, -26), -8, span);
        paper.dimension(at(0, depth), at(whole, depth), 9, length);
        paper.dimension(at(-8, 0), at(-8, depth), -9, "", "0.6 m (2 ft)");
        paper.legend(at(whole + 20, depth - 8), Pen.WIRE, plain.quantity() + " plain");
        paper.legend(at(whole + 20, depth - 21), Pen.OUTLINE, low.quantity() + " with 12-inch loops");
        paper.legend(at(whole + 20, depth - 34), Pen.DASHED, high.quantity() + " with 16-inch loops");
        return paper.finish();
    }
}
