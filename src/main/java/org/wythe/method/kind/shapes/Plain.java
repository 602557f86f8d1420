package org.wythe.method.kind.shapes;

import static org.wythe.calc.Draughting.at;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.schedule.Working;

/** A straight, solid wall. */
record Plain(Step leaf, Step depth) implements Plan {
    private static final Citation SOURCE = Shapes.THOMAS.at("Section 6");

    @Override
    public Shape shape() {
        return Shape.PLAIN;
    }

    @Override
    public Derivation usage(Working w, Step m) {
        return SOURCE.formula(m);
    }

    @Override
    public Derivation stiffness(Working w, Step m, Step u) {
        return SOURCE.formula(m.pow(3));
    }

    @Override
    public double repeat() {
        return 5 * depth.value();
    }

    @Override
    public List<Point> outline(int repeats) {
        return List.of(
                at(0, 0), at(repeats * repeat(), 0), at(repeats * repeat(), depth.value()), at(0, depth.value()));
    }
}
