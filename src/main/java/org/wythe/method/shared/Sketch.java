package org.wythe.method.shared;

import static org.wythe.calc.Draughting.at;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Figure;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.schedule.Working;

/**
 * A wall's dimensioned elevation and section, with its supports, openings, leaves and loads.
 *
 * @param length without one there is only the section
 * @param leaves their thicknesses, the inner first
 */
public record Sketch(
        Working w,
        Optional<Step> length,
        Step height,
        Edges edges,
        int spans,
        List<Opening> openings,
        List<Step> leaves) {
    private static final double ACROSS = 290;
    private static final double UP = 112;
    private static final double UP_ALONE = 80;
    private static final double UP_WITH_OPENINGS = 124;
    private static final double LEAST_SECTION = 60;
    private static final double CAVITY = 5;

    /**
     * What presses on the wall.
     *
     * @param peak the pressure at the base
     * @param atLevel the share of it that acts at the top, or at the water line
     * @param depth of any water
     */
    public record Lateral(Step peak, double atLevel, Optional<Step> depth) {}

    public static Sketch of(Panel panel) {
        return new Sketch(
                panel.inner().w(),
                Optional.of(panel.length()),
                panel.height(),
                panel.edges(),
                1,
                panel.openings(),
                panel.leaves().stream().map(Leaf::thickness).toList());
    }

    /** Adds it as it stands, under the design wind if there is one. */
    public void add() {
        String caption = length.isPresent() ? "elevation and section." + key() : "section.";
        w.figure(
                Part.INTRODUCTION,
                caption,
                () -> draw(wind(), face -> {}, height.key().equals(Gable.APEX.key())));
    }

    /** Adds it with cracks drawn on the elevation, under another lateral load or else the design wind. */
    public void addCracked(String caption, Optional<Lateral> lateral, Consumer<Elevation> cracks) {
        if (isWhole()) {
            w.figure(new Figure(
                    Part.ANALYSIS,
                    "elevation and section, with " + caption + key(),
                    () -> draw(lateral.or(this::wind), cracks, false),
                    true));
        } else {
            addFace(caption, cracks);
        }
    }

    /** Adds the elevation alone, where another drawing has the section and the loads. */
    public void addFace(String caption, Consumer<Elevation> cracks) {
        String what = isWhole() ? "elevation" : isWholeLength() ? "the equivalent rectangle" : "the worst bay";
        w.figure(Part.ANALYSIS, what + ", with " + caption, () -> drawFace(cracks));
    }

    private Drawing drawFace(Consumer<Elevation> cracks) {
        Draughting paper = new Draughting();
        Elevation face =
                Elevation.fitted(paper, length.orElseThrow(), height, ACROSS, openings.isEmpty() ? UP_ALONE : UP);
        face.draw(edges, openings);
        cracks.accept(face);
        face.dimension(openings);
        return paper.finish();
    }

    /** Draws the ground or the props that hold a wall seen edge-on, between two x's. */
    public static void supports(Draughting paper, Edges edges, int spans, double left, double right, double top) {
        if (edges.bottom() == Edge.FIXED) {
            paper.hatched(at(left - 8, 0), at(right + 10, 0));
        } else if (edges.bottom().isHeld()) {
            paper.prop(at((left + right) / 2, 0), -Math.PI / 2);
        }
        if (edges.top() == Edge.FIXED) {
            paper.hatched(at(right, top - 12), at(right, top));
        }
        for (int i = 1; edges.top() == Edge.SIMPLE && i <= spans; i++) {
            paper.prop(at(right, top * i / spans), 0);
        }
    }

    /** Whether it can stand in for the sketch of the wall as entered. */
    private boolean isWhole() {
        return isWholeLength() && !w.has(Gable.APEX);
    }

    private boolean isWholeLength() {
        return length.filter(step -> !step.key().equals(WallInputs.LENGTH.key()))
                .isEmpty();
    }

    private String key() {
        return Elevation.key(edges) + Fittings.key(w) + (openings.isEmpty() ? "" : " Openings are in metres.");
    }

    private Optional<Lateral> wind() {
        return Reactions.pressure(w).map(step -> new Lateral(step, 1, Optional.empty()));
    }

    private Drawing draw(Optional<Lateral> lateral, Consumer<Elevation> cracks, boolean gable) {
        Draughting paper = new Draughting();
        double up = openings.isEmpty() ? UP : UP_WITH_OPENINGS;
        if (length.isEmpty()) {
            section(paper, 0, up / height.value(), lateral);
            return paper.finish();
        }
        Elevation face = Elevation.fitted(paper, length.get(), height, ACROSS, up);
        Step eaves = gable ? w.input(WallInputs.HEIGHT) : height;
        face.draw(edges, openings, eaves.value());
        if (gable) {
            paper.dimension(at(face.width(), 0), face.point(length.get().value(), eaves.value()), 12, eaves);
        }
        new Fittings(new Loading(w), face, eaves.value()).draw();
        for (int i = 1; i < spans; i++) {
            paper.line(Pen.DASHED, at(0, face.top() * i / spans), at(face.width(), face.top() * i / spans));
        }
        cracks.accept(face);
        face.dimension(openings);
        new Loading(w).onTop(face);
        lateral.flatMap(Lateral::depth)
                .ifPresent(depth -> paper.line(
                        Pen.WATER,
                        face.point(0, depth.value()).plus(-6, 0),
                        face.point(0, depth.value()).plus(face.width() + 6, 0)));
        section(
                paper,
                Math.max(40, face.width()) + 100,
                Math.max(face.scale(), LEAST_SECTION / height.value()),
                lateral);
        return paper.finish();
    }

    /** @param x of its outer face */
    private void section(Draughting paper, double x, double scale, Optional<Lateral> lateral) {
        double top = height.value() * scale;
        double inner = x;
        if (leaves.size() > 1) {
            inner += leaves.get(1).value() * scale + CAVITY;
            paper.rectangle(Fill.MASONRY, at(x, 0), leaves.get(1).value() * scale, top);
        }
        double wide = leaves.get(0).value() * scale;
        double deep = new Loading(w)
                .first(EngagedPiers.DEPTH.key())
                .map(pier -> pier.value() * scale)
                .orElse(wide);
        if (deep > wide) {
            paper.rectangle(Fill.CONCRETE, at(inner, 0), deep, top);
        }
        paper.rectangle(Fill.MASONRY, at(inner, 0), wide, top);
        for (int i = 1; leaves.size() > 1 && i < 6; i++) {
            paper.line(Pen.OUTLINE, at(inner - CAVITY - 1, top * i / 6), at(inner + 1, top * i / 6));
        }
        supports(paper, edges, spans, x, inner + deep, top);
        Loading.list(
                paper,
                at(inner + deep + 12, 12),
                Anchor.START,
                Stream.concat(leaves.stream(), Fittings.sizes(new Loading(w)).stream())
                        .toList());
        if (length.isEmpty()) {
            paper.dimension(at(x, 0), at(x, top), -42, height);
        }
        new Loading(w).onLeaf(paper, at(inner + wide / 2, top), scale);
        lateral.ifPresent(load -> {
            double level = load.depth.map(depth -> depth.value() * scale).orElse(top);
            Loading.pressure(paper, x, level, load.atLevel, load.peak);
            load.depth.ifPresent(depth -> {
                paper.line(Pen.WATER, at(x - 40, level), at(x, level));
                paper.prop(at(x - 8, level), Math.PI / 2);
                paper.value(at(x - 14, level + 8), Anchor.END, depth);
            });
        });
    }
}
