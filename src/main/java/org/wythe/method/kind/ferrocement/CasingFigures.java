package org.wythe.method.kind.ferrocement;

import static org.wythe.calc.Draughting.at;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.units.Unit.KN;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Draughting;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Anchor;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Part;
import org.wythe.calc.Plot;
import org.wythe.calc.Step;
import org.wythe.method.shared.Loading;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;

/** The wall's section, and the chart of its estimates. */
final class CasingFigures {
    private static final double BAR = 13;

    private record Bar(String name, double load, Fill fill) {}

    private CasingFigures() {}

    static void add(Working w, List<Estimates.Estimate> estimates) {
        List<Step> sizes = Stream.of(THICKNESS, Casing.EACH_FACE, HEIGHT, LENGTH)
                .map(w::input)
                .toList();
        int layers = w.taken(Casing.LAYERS).map(step -> (int) step.value()).orElse(1);
        w.figure(
                Part.INTRODUCTION,
                "part of a vertical section, to scale. Each broken line is a layer of mesh.",
                () -> section(sizes, layers, new Loading(w)));
        List<Bar> bars = new ArrayList<>(estimates.stream()
                .map(estimate -> new Bar(estimate.name(), estimate.load(), Fill.PAPER))
                .toList());
        bars.addAll(List.of(
                new Bar(
                        "Proposed ultimate, equation 12",
                        w.input(Design.PROPOSED).value(),
                        Fill.DIAGRAM),
                new Bar("Bare core, ultimate", w.input(Core.LOAD).value(), Fill.MASONRY),
                new Bar("Source's allowable", w.input(Design.ALLOWABLE).value(), Fill.DIAGRAM),
                new Bar("DESIGN LOAD", w.input(Design.DESIGN).value(), Fill.SOLID)));
        Optional<Step> load = w.taken(Design.LOAD);
        w.figure(
                Part.RESULTS,
                "the estimates of ultimate load beside the loads allowed. White bars overestimated"
                        + " every test. Only the black bar is a capacity to design with.",
                () -> chart(bars, load));
    }

    private static Drawing section(List<Step> sizes, int layers, Loading loading) {
        Draughting paper = new Draughting();
        double scale = 150 / (sizes.get(0).value() + 2 * sizes.get(1).value());
        double core = sizes.get(0).value() * scale;
        double casing = sizes.get(1).value() * scale;
        double top = 66;
        for (int course = 0; course < 3; course++) {
            paper.rectangle(Fill.MASONRY, at(casing, top * course / 3), core, top / 3);
        }
        for (double left : new double[] {0, casing + core}) {
            paper.rectangle(Fill.CONCRETE, at(left, 0), casing, top);
            for (int layer = 1; layer <= layers; layer++) {
                double x = left + casing * layer / (layers + 1);
                paper.line(Pen.DASHED, at(x, 0), at(x, top));
            }
        }
        paper.dimension(at(casing, 0), at(casing + core, 0), -10, sizes.get(0));
        paper.dimension(at(0, top), at(casing, top), 8, sizes.get(1));
        if (!loading.all(Design.LOAD.key()).isEmpty()) {
            double x = casing
                    + core / 2
                    + loading.first("Eccentricity").map(Step::value).orElse(0.0) * scale;
            paper.arrow(at(x, top + 26), at(x, top));
            Loading.list(paper, at(x + 6, top + 10), Anchor.START, loading.all(Design.LOAD.key(), "Eccentricity"));
        }
        paper.value(at(170, top / 2 + 7), Anchor.START, sizes.get(2));
        paper.value(at(170, top / 2 - 7), Anchor.START, sizes.get(3));
        return paper.finish();
    }

    private static Drawing chart(List<Bar> bars, Optional<Step> load) {
        Draughting paper = new Draughting();
        double greatest = Math.max(
                bars.stream().mapToDouble(Bar::load).max().orElseThrow(),
                load.map(Step::value).orElse(0.0));
        Plot.Axis axis = Plot.Axis.covering("Load (kN)", KN.fromSi(greatest), 280);
        double top = BAR * bars.size() + 3;
        Plot.scale(paper, axis, top);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            double y = top - BAR * (i + 1);
            paper.rectangle(bar.fill, at(0, y), axis.place(KN.fromSi(bar.load)), BAR - 4);
            paper.text(at(-5, y + 4.5), Anchor.END, bar.name);
            paper.text(at(axis.size() + 32, y + 4.5), Anchor.END, Numbers.brief(KN.fromSi(bar.load)));
        }
        load.ifPresent(step -> {
            double x = axis.place(KN.fromSi(step.value()));
            paper.line(Pen.SAGGING, at(x, 0), at(x, top + 4));
            paper.value(at(x, top + 11), Anchor.MIDDLE, step);
        });
        return paper.finish();
    }
}
