package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.wythe.calc.Drawing;
import org.wythe.calc.Typeset;

/** What markup can only refer to: formulas and drawings by number, and the logo. */
public final class Exhibits {
    private final List<Supplier<Typeset>> formulas = new ArrayList<>();
    private final List<Supplier<List<Typeset>>> workings = new ArrayList<>();
    private final List<Drawing> drawings = new ArrayList<>();
    private final Optional<PDImageXObject> logo;

    public Exhibits(Optional<PDImageXObject> logo) {
        this.logo = logo;
    }

    public int formula(Supplier<Typeset> formula) {
        formulas.add(formula);
        return formulas.size() - 1;
    }

    /** The sides of a step's equation, between its symbol and its result. */
    public int working(Supplier<List<Typeset>> sides) {
        workings.add(sides);
        return workings.size() - 1;
    }

    public int drawing(Drawing drawing) {
        drawings.add(drawing);
        return drawings.size() - 1;
    }

    public boolean hasLogo() {
        return logo.isPresent();
    }

    Typeset formulaOf(Element element) {
        return pick(formulas, element).get();
    }

    List<Typeset> workingOf(Element element) {
        return element.has("ref") ? pick(workings, element).get() : List.of();
    }

    Drawing drawingOf(Element element) {
        return pick(drawings, element);
    }

    /** The logo at the greatest size that fits, or nothing. */
    Box logo(double across, double up) {
        return logo.map(image -> {
                    double scale = Math.min(across / image.getWidth(), up / image.getHeight());
                    double width = scale * image.getWidth();
                    double height = scale * image.getHeight();
                    return new Box(width, height, 0, (canvas, x, y) -> canvas.image(image, x, y, width, height));
                })
                .orElse(Box.space(0));
    }

    private static <T> T pick(List<T> exhibits, Element element) {
        double ref = element.number("ref", exhibits.size());
        if (ref >= exhibits.size()) {
            throw new MarkupException("<" + element.name() + "> needs a ref that the pack gave to the template.");
        }
        return exhibits.get((int) ref);
    }
}
