package org.wythe.method.kind.retaining;

import static org.wythe.calc.Draughting.at;
import static org.wythe.method.shared.reinforced.BarSketch.LINE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Step;
import org.wythe.method.shared.reinforced.BarSketch;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The section for the builder: sizes, bars, laps and drainage. */
record SectionSketch(Working w, Actions actions, Optional<BarSketch> bars) {
    private static final double BEYOND = 14;
    private static final double FILL = 0.3;

    Drawing draw() {
        Draughting paper = new Draughting();
        Outline outline = Outline.within(actions, 175, 150);
        if (actions.water().isEmpty()) {
            drain(paper, outline);
        }
        outline.draw(paper, beyond(outline));
        reinforce(paper, outline);
        dimension(paper, outline);
        key(
                paper,
                outline.end() + beyond(outline) + 40,
                Math.max(150, outline.level(actions.wall().height())));
        return paper.finish();
    }

    /** How far the ground is drawn past the heel: clear of the drain's fill. */
    private double beyond(Outline outline) {
        return BEYOND
                + Math.max(
                        0, FILL * outline.scale() - outline.size(actions.wall().heel()));
    }

    private void drain(Draughting paper, Outline outline) {
        List<Point> fill =
                new ArrayList<>(outline.back(outline.level(actions.wall().retained())));
        Point foot = fill.get(0);
        double wide = FILL * outline.scale();
        fill.addAll(List.of(at(foot.x() + wide, outline.level(actions.wall().retained())), foot.plus(wide, 0)));
        paper.area(Pen.FINE, Fill.DIAGRAM, fill);
        paper.marker(foot.plus(Math.max(4, wide / 2), 4), 12, Fill.PAPER);
    }

    private void reinforce(Draughting paper, Outline outline) {
        double depth = outline.size(actions.wall().depth());
        double cover =
                Math.min(0.4 * depth, taken(Base.COVER).map(outline::size).orElse(0.25 * depth));
        if (baseSteel().isPresent()) {
            for (double y : new double[] {cover, depth - cover}) {
                paper.line(Pen.HOGGING, at(cover, y), at(outline.end() - cover, y));
            }
        }
        double cog = 0.3 * outline.scale();
        double foot = outline.front() + taken(Bars.DEPTH).map(outline::size).orElse(0.0);
        bars.ifPresent(sketch -> sketch.inSection(
                paper,
                at(outline.front(), depth),
                outline.scale(),
                depth - cover - 2,
                foot - cover > cog || foot > outline.end() / 2
                        ? -Math.min(cog, foot - cover - 2)
                        : Math.min(cog, outline.end() - foot - cover)));
    }

    private void dimension(Draughting paper, Outline outline) {
        Profile wall = actions.wall();
        double base = outline.size(wall.depth());
        double top = outline.level(wall.height());
        double root = outline.end() - outline.size(wall.heel());
        if (wall.toe().value() > 0) {
            paper.dimension(at(0, 0), at(outline.front(), 0), -8, "", "");
            paper.value(at(outline.front(), -18), Anchor.END, wall.toe());
        }
        if (wall.heel().value() > 0) {
            paper.dimension(at(root, 0), at(outline.end(), 0), -8, "", "");
            paper.value(at(Math.max(root, (root + outline.end()) / 2 - 25), -18), Anchor.START, wall.heel());
        }
        paper.dimension(at(0, 0), at(outline.end(), 0), -29, wall.width());
        double left = Math.min(-8, outline.front() - 26);
        paper.dimension(at(left, base), at(left, top), -1, wall.height());
        paper.dimension(at(left, 0), at(left, base), -1, "", "");
        paper.value(at(left - 6, base / 2), Anchor.END, wall.depth());
        Step uppermost = wall.tiers().get(wall.tiers().size() - 1).thickness();
        paper.dimension(at(outline.front(), top), at(outline.front() + outline.size(uppermost), top), 8, "", "");
        paper.value(at(outline.front() + outline.size(uppermost), top + 18), Anchor.END, uppermost);
        if (wall.retained().value() > 0) {
            paper.dimension(
                    at(outline.end(), base),
                    at(outline.end(), outline.level(wall.retained())),
                    beyond(outline) + 8,
                    wall.retained());
        }

        taken(Stability.BURIED).ifPresent(buried -> {
            double level = outline.size(buried);
            paper.hatched(at(left + 4, level), at(level > base ? outline.front() : 0, level));
        });
    }

    private void key(Draughting paper, double x, double top) {
        Point next = at(x, top);
        if (bars.isPresent()) {
            bars.get().inPlan(paper, next.plus(0, -36));
            next = bars.get().key(paper, next.plus(0, -50));
        } else {
            next = tiers(paper, next.plus(0, -30));
        }
        Optional<String> steel = baseSteel();
        if (steel.isPresent()) {
            paper.legend(next, Pen.HOGGING, steel.get() + ", top and bottom");
            paper.text(
                    next.plus(24, -LINE),
                    Anchor.START,
                    taken(Base.COVER).map(cover -> cover.shown() + " cover, ").orElse("")
                            + taken(Base.STRENGTH).map(Step::shown).orElse("") + " concrete");
            next = next.plus(0, -2 * LINE);
        }
        if (actions.water().isPresent()) {
            paper.legend(
                    next, Pen.WATER, "water, " + actions.water().get().height().shown() + " above the base");
            next = next.plus(0, -LINE);
            paper.text(next.plus(24, 0), Anchor.START, "drain the soil so that it rises no higher");
        } else {
            paper.rectangle(Fill.DIAGRAM, next.plus(0, -4), 20, 8);
            paper.text(next.plus(24, 0), Anchor.START, "300 mm of gravel in filter fabric");
            next = next.plus(0, -LINE);
            paper.marker(next.plus(10, 0), 12, Fill.PAPER);
            paper.text(next.plus(24, 0), Anchor.START, "slotted drain, falling to an outlet");
        }
        List<String> ground = Stream.concat(
                        actions.soil().slope().map(slope -> "ground behind rises at " + slope.shown()).stream(),
                        taken(Stability.BURIED)
                                .map(buried -> "soil in front stays " + buried.shown() + " above the underside")
                                .stream())
                .toList();
        for (int i = 0; i < ground.size(); i++) {
            paper.text(next.plus(24, -LINE * (i + 1)), Anchor.START, ground.get(i));
        }
    }

    /** Lists the thicknesses from the top down. Returns the place of the next line. */
    private Point tiers(Draughting paper, Point first) {
        List<Profile.Tier> tiers = actions.wall().tiers();
        for (int i = 0; i < tiers.size(); i++) {
            Profile.Tier tier = tiers.get(tiers.size() - 1 - i);
            paper.text(
                    first.plus(24, -LINE * i),
                    Anchor.START,
                    tier.thickness().shown() + " thick, from "
                            + tier.level()
                                    .map(level -> level.shown() + " above ")
                                    .orElse("") + "the base");
        }
        return first.plus(0, -LINE * tiers.size());
    }

    private Optional<String> baseSteel() {
        return taken(Base.DIAMETER)
                .flatMap(diameter ->
                        taken(Base.SPACING).map(spacing -> diameter.shown() + " bars at " + spacing.shown()))
                .or(() -> taken(Base.AREA)
                        .or(() -> taken(Base.NEEDED))
                        .map(area -> Base.barsFor(area).orElse(area.shown())));
    }

    private Optional<Step> taken(NumberColumn column) {
        return w.peek(column.key());
    }
}
