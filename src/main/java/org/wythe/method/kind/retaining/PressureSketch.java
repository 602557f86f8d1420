package org.wythe.method.kind.retaining;

import static org.wythe.calc.Draughting.at;
import static org.wythe.units.Unit.KPA;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/**
 * The unfactored pressures behind a wall, side by side at one scale, and the design pressure under it.
 *
 * @param bearing the greatest, unless the wall would topple or float
 */
record PressureSketch(Working w, Actions actions, Optional<Contact> bearing) {
    private static final double WIDEST = 55;
    private static final double COLUMN = 88;
    private static final double UNDER = 20;

    /** A pressure that varies linearly from the base's underside up to a level. */
    private record Diagram(String name, Step force, Step height, boolean uniform) {
        double greatest() {
            return (uniform ? 1 : 2) * force.value() / height.value();
        }
    }

    String caption() {
        return "unfactored pressures through the heel's end"
                + bearing.map(contact -> ", and the design bearing pressure in "
                                + contact.forces().name())
                        .orElse("") + ".";
    }

    Drawing draw() {
        Draughting paper = new Draughting();
        Outline outline = Outline.within(actions, 110, 90);
        Soil soil = actions.soil();
        outline.draw(paper, 0);
        paper.line(Pen.DASHED, at(outline.end(), 0), at(outline.end(), outline.size(soil.plane())));
        List<Diagram> diagrams = new ArrayList<>(List.of(new Diagram("soil", soil.thrust(), soil.plane(), false)));
        if (soil.ofSurcharge().value() > 0) {
            diagrams.add(new Diagram("surcharge", soil.ofSurcharge(), soil.plane(), true));
        }
        actions.water().ifPresent(water -> diagrams.add(new Diagram("water", water.thrust(), water.head(), false)));
        double perPascal = WIDEST
                / Math.max(
                        1,
                        diagrams.stream().mapToDouble(Diagram::greatest).max().orElseThrow());
        for (int i = 0; i < diagrams.size(); i++) {
            draw(paper, diagrams.get(i), outline.end() + 30 + COLUMN * i, outline, perPascal);
        }
        actions.parapet().ifPresent(parapet -> wind(paper, outline, parapet));
        bearing.ifPresent(contact -> under(paper, outline, contact));
        actions.water().ifPresent(water -> {
            double y = bearing.isPresent() ? -UNDER - 22 : -3;
            paper.area(
                    Pen.WATER, Fill.NONE, List.of(at(0, y), at(outline.end(), y), at(outline.end(), y - 12), at(0, y)));
            paper.value(at(-5, y - 5), Anchor.END, water.uplift());
        });
        return paper.finish();
    }

    private void draw(Draughting paper, Diagram diagram, double x, Outline outline, double perPascal) {
        double top = outline.size(diagram.height);
        double wide = diagram.greatest() * perPascal;
        paper.area(
                Pen.FINE,
                Fill.DIAGRAM,
                List.of(at(x, 0), at(x + wide, 0), at(diagram.uniform ? x + wide : x, top), at(x, top)));
        Point head = at(x, top / (diagram.uniform ? 2 : 3));
        double tilt = diagram.name.equals("water")
                ? 0
                : actions.soil().slope().map(Step::value).orElse(0.0);
        paper.arrow(head.plus(45 * Math.cos(tilt), 45 * Math.sin(tilt)), head);
        paper.text(at(x, top + 8), Anchor.START, diagram.name);
        paper.text(at(x, -9), Anchor.START, new Quantity(diagram.greatest(), KPA).brief());
        paper.value(at(x, -20), Anchor.START, diagram.force);
    }

    private void wind(Draughting paper, Outline outline, Parapet parapet) {
        double y = outline.size(parapet.arm());
        double back = outline.end() - outline.size(actions.wall().heel());
        paper.arrow(at(outline.front() - 22, y), at(outline.front(), y));
        paper.arrow(at(back + 22, y), at(back, y));
        paper.value(at(outline.front() - 25, y + 5), Anchor.END, parapet.force());
        paper.text(at(outline.front() - 25, y - 6), Anchor.END, "design wind, either way");
    }

    private void under(Draughting paper, Outline outline, Contact contact) {
        double middle = outline.end() / 2 - outline.size(contact.eccentricity());
        double half = Math.min(middle, outline.end() - middle);
        paper.area(
                Pen.FINE,
                Fill.DIAGRAM,
                List.of(
                        at(middle - half, -2),
                        at(middle + half, -2),
                        at(middle + half, -UNDER),
                        at(middle - half, -UNDER)));
        paper.arrow(at(middle, -UNDER - 8), at(middle, -2));
        w.peek(Contact.Q_ED.key()).ifPresent(pressure -> paper.value(at(-5, -8), Anchor.END, pressure));
        paper.value(at(-5, -19), Anchor.END, contact.eccentricity());
        paper.value(at(middle, -UNDER - 15), Anchor.MIDDLE, contact.load());
    }
}
