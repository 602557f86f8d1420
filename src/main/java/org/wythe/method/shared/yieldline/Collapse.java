package org.wythe.method.shared.yieldline;

import static org.wythe.calc.Draughting.at;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.method.shared.Elevation;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.Sketch;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** A leaf's critical pattern under a pressure, set out so that a checker can confirm its balance. */
public record Collapse(Panel panel, Leaf leaf, Mechanism mechanism, Strength strength, Pressure pressure) {
    public static final Citation OPTIMISATION = new Source(
                    "Gilbert et al.",
                    "Automatic yield-line analysis of slabs using discontinuity layout optimization (2014)")
            .at("Layout optimisation");

    private static final int MOST_NUMBERED = 12;
    private static final double UNSETTLED = 0.03;
    private static final double UNTRUSTED = 0.1;

    /** The evidence for a search, once it is seen to have settled. */
    public static String evidence(Working w, Solution solution) {
        String change = Numbers.rounded(Math.round(solution.change() * 1e4) / 100.0) + "%";
        if (solution.change() > UNTRUSTED) {
            throw new OutsideMethod("The yield-line search did not settle: its finest grid still moved the answer by "
                    + change + ". Divide the panel.");
        }
        if (solution.change() > UNSETTLED) {
            w.warn("The finest grid still moved the yield-line answer by " + change
                    + ". The true capacity may be lower by as much.");
        }
        w.assume("A yield-line pattern gives an upper bound on the capacity, which falls as its grid is refined.");
        return "the best of " + solution.candidates() + " lines between " + solution.grid()
                + " nodes; the last refinement moved it by " + change + "; rotations fit within 1 in a million";
    }

    /**
     * Adds the drawing and the table of work.
     *
     * @param load the load, in words
     * @param peak the pressure at the base
     */
    public void show(String load, Step peak, Optional<Step> depth) {
        FreeMoments moments = new FreeMoments(mechanism.plate(), pressure);
        List<YieldLine> lines = mechanism.lines().stream()
                .filter(line -> line.work(strength) > 0 || Math.abs(external(moments, line)) > 1e-9)
                .sorted(Comparator.comparingLong(line -> -Math.round(1e3 * size(moments, line))))
                .toList();
        Optional<Sketch.Lateral> water = depth.map(step -> new Sketch.Lateral(
                peak, pressure.at(0) > 0 ? pressure.uniform() / pressure.at(0) : 0, Optional.of(step)));
        String caption = "the yield lines" + leaf.label() + " " + load + " (hogging ones broken).";
        if (leaf.outer() == panel.inner().outer()) {
            Sketch.of(panel).addCracked(caption, water, face -> draw(face, lines));
        } else {
            Sketch.of(panel).addFace(caption, face -> draw(face, lines));
        }
        leaf.w()
                .table(new Tabulation(
                        Part.ANALYSIS,
                        "work" + leaf.label() + " " + load
                                + ", for a greatest deflection of 1: internal is m × length × |θ|, and external"
                                + " θ × M₀. M₀ is the load's whole moment across the line in "
                                + moments.describe()
                                + ". Sagging is positive; points are (x, y) from the bottom left.",
                        List.of(
                                "Line",
                                "From (m)",
                                "To (m)",
                                "Length (m)",
                                "θ (1/m)",
                                "m (kNm/m)",
                                "Internal (kN)",
                                "M₀ (kNm)",
                                "External (kN)"),
                        rows(lines, lines.size(), moments),
                        rows(lines, Math.min(lines.size(), MOST_NUMBERED), moments)));
    }

    private double size(FreeMoments moments, YieldLine line) {
        return Math.max(line.work(strength), Math.abs(external(moments, line)));
    }

    private static double external(FreeMoments moments, YieldLine line) {
        return line.rotation() * moments.across(line.segment());
    }

    /** So many lines, then one row for the rest, and the total. */
    private List<List<String>> rows(List<YieldLine> lines, int count, FreeMoments moments) {
        List<List<String>> rows = new ArrayList<>();
        List<YieldLine> rest = lines.subList(count, lines.size());
        for (YieldLine line : lines.subList(0, count)) {
            Segment s = line.segment();
            String moment = line.place() == YieldLine.Place.MASONRY
                    ? figures(line.moment(strength) / 1e3)
                    : line.place().name().toLowerCase(Locale.ROOT);
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    point(s.x1(), s.y1()),
                    point(s.x2(), s.y2()),
                    figures(s.length()),
                    figures(line.rotation()),
                    moment,
                    figures(line.work(strength) / 1e3),
                    figures(moments.across(s) / 1e3),
                    figures(external(moments, line) / 1e3)));
        }
        if (!rest.isEmpty()) {
            rows.add(total(rest.size() + " more", rest, moments));
        }
        rows.add(total("Total", lines, moments));
        return rows;
    }

    private List<String> total(String name, List<YieldLine> lines, FreeMoments moments) {
        return List.of(
                name,
                "",
                "",
                "",
                "",
                "",
                figures(lines.stream().mapToDouble(line -> line.work(strength)).sum() / 1e3),
                "",
                figures(lines.stream()
                                .mapToDouble(line -> external(moments, line))
                                .sum()
                        / 1e3));
    }

    private static String point(double x, double y) {
        return Numbers.fixed(x, 3) + ", " + Numbers.fixed(y, 3);
    }

    private static String figures(double number) {
        return Numbers.fixed(number, 3);
    }

    /** Lines that turn little are thin. */
    private static void draw(Elevation face, List<YieldLine> lines) {
        Draughting paper = face.paper();
        double greatest = lines.stream()
                .filter(line -> line.place() == YieldLine.Place.MASONRY)
                .mapToDouble(line -> Math.abs(line.rotation()))
                .max()
                .orElse(0);
        List<Point> numbered = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            YieldLine line = lines.get(i);
            if (line.place() != YieldLine.Place.MASONRY) {
                continue;
            }
            Segment s = line.segment();
            boolean main = Math.abs(line.rotation()) > 0.15 * greatest;
            Pen pen = line.rotation() > 0
                    ? (main ? Pen.SAGGING : Pen.SLIGHT_SAGGING)
                    : (main ? Pen.HOGGING : Pen.SLIGHT_HOGGING);
            // A line on a fixed edge is drawn just inside it, clear of the hatching.
            paper.line(pen, inside(face, s.x1(), s.y1(), 2), inside(face, s.x2(), s.y2(), 2));
            Point label = inside(
                    face,
                    (s.x1() + s.x2()) / 2 - 7 / face.scale() * (s.y2() - s.y1()) / s.length(),
                    (s.y1() + s.y2()) / 2 + 7 / face.scale() * (s.x2() - s.x1()) / s.length(),
                    9);
            if (i < MOST_NUMBERED
                    && numbered.stream()
                            .allMatch(other -> Math.hypot(other.x() - label.x(), other.y() - label.y()) > 13)) {
                numbered.add(label);
                paper.text(label, Anchor.MIDDLE, Integer.toString(i + 1));
            }
        }
    }

    private static Point inside(Elevation face, double x, double y, double margin) {
        Point point = face.point(x, y);
        return at(
                Math.max(margin, Math.min(face.width() - margin, point.x())),
                Math.max(margin, Math.min(face.top() - margin, point.y())));
    }
}
