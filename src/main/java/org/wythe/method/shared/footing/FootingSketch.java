package org.wythe.method.shared.footing;

import static org.wythe.calc.Draughting.at;

import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Step;

/** A footing in section, with what its wall puts on it. */
record FootingSketch(Footing.Loads loads) {
    Drawing draw(Step width, Step depth) {
        Draughting paper = new Draughting();
        double scale = Math.min(170 / width.value(), 70 / depth.value());
        double across = width.value() * scale;
        double down = depth.value() * scale;
        double wall = loads.depth().value() * scale;
        paper.rectangle(Fill.MASONRY, at((across - wall) / 2, down), wall, 45);
        paper.rectangle(Fill.CONCRETE, at(0, 0), across, down);
        paper.hatched(at(-15, 0), at(across + 15, 0));
        paper.dimension(at(0, 0), at(across, 0), -17, width);
        paper.value(at(across + 8, down / 2 + 1), Anchor.START, depth);
        loads.lateral().ifPresent(lateral -> {
            paper.arrow(at((across - wall) / 2 - 35, down + 7), at((across - wall) / 2, down + 7));
            paper.value(at((across - wall) / 2 - 38, down + 8), Anchor.END, lateral.shear());
            paper.value(at((across - wall) / 2 - 38, down + 21), Anchor.END, lateral.moment());
        });
        paper.value(at(across / 2, down + 53), Anchor.MIDDLE, loads.permanent());
        return paper.finish();
    }
}
