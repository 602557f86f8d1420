package org.wythe.method.shared.reinforced;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** Draws a wall's bars, from the steps that its calculation took. */
public record BarSketch(Working w, boolean partlyGrouted) {
    public static final double LINE = 11;
    private static final double PLAN = 150;
    private static final double CORES_APART = 0.2;

    /**
     * In a section whose front face stands on a point.
     *
     * @param below how far the starters reach below that point, on the paper
     * @param cog how far they then turn to the right
     */
    public void inSection(Draughting paper, Point foot, double scale, double below, double cog) {
        double x = size(Bars.DEPTH) * scale;
        double lap = Math.min(size(ReinforcedSection.LAP), size(HEIGHT)) * scale;
        paper.line(Pen.WIRE, foot.plus(x, 1), foot.plus(x, size(HEIGHT) * scale - 2));
        paper.line(Pen.SAGGING, foot.plus(x - 2, lap), foot.plus(x - 2, -below), foot.plus(x - 2 + cog, -below));
        w.peek(ReinforcedSection.LAP.key())
                .filter(step -> step.value() <= size(HEIGHT))
                .ifPresent(step -> paper.dimension(foot, foot.plus(0, lap), -8, "", "lap"));
    }

    /** A plan of two bars, with the front face lowest. */
    public void inPlan(Draughting paper, Point corner) {
        double spacing = size(Bars.SPACING);
        int cores = Math.max(1, (int) Math.round(spacing / CORES_APART));
        double scale = Math.min(PLAN * cores / (spacing * (cores + 1)), 40 / size(THICKNESS));
        double pitch = spacing * scale / cores;
        double up = size(THICKNESS) * scale;
        double y = size(Bars.DEPTH) * scale;
        double shell = Math.min(0.16 * up, 0.6 * Math.min(y, up - y));
        paper.rectangle(Fill.MASONRY, corner, pitch * (cores + 1), up);
        for (int i = 0; i <= cores; i++) {
            boolean barred = i % cores == 0;
            paper.rectangle(
                    barred || !partlyGrouted ? Fill.CONCRETE : Fill.PAPER,
                    corner.plus(pitch * (i + 0.12), shell),
                    0.76 * pitch,
                    up - 2 * shell);
            if (barred) {
                paper.marker(corner.plus(pitch * (i + 0.5), y), 12, Fill.SOLID);
            }
        }
        w.peek(Bars.SPACING.key())
                .ifPresent(step ->
                        paper.dimension(corner.plus(pitch / 2, up), corner.plus(pitch * (cores + 0.5), up), 8, step));
        paper.text(corner.plus(pitch * (cores + 1) + 5, 0), Anchor.START, "front face");
        w.peek(THICKNESS.key())
                .ifPresent(step ->
                        paper.value(corner.plus(pitch * (cores + 1) + 5, Math.max(LINE, up / 2)), Anchor.START, step));
    }

    /** Writes what is to be built, from a point downwards. Returns the place of the next line. */
    public Point key(Draughting paper, Point first) {
        paper.legend(
                first,
                Pen.WIRE,
                shown(Bars.DIAMETER) + " bars at " + shown(Bars.SPACING) + ", grade " + shown(Bars.YIELD));
        paper.text(first.plus(24, -LINE), Anchor.START, "centres " + shown(Bars.DEPTH) + " from the front face");
        paper.text(
                first.plus(24, -2 * LINE),
                Anchor.START,
                partlyGrouted ? "20 MPa grout in each core that has a bar" : "20 MPa grout in every core");
        paper.legend(
                first.plus(0, -3 * LINE), Pen.SAGGING, "a starter to each bar, lapped " + shown(ReinforcedSection.LAP));
        return first.plus(0, -4 * LINE);
    }

    private String shown(NumberColumn column) {
        return w.peek(column.key()).map(Step::shown).orElse("");
    }

    private double size(NumberColumn column) {
        return w.peek(column.key()).map(Step::value).orElse(0.0);
    }
}
