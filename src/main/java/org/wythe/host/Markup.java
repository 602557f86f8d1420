package org.wythe.host;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.wythe.calc.Drawing;
import org.wythe.calc.Drawing.Fill;
import org.wythe.calc.Drawing.Pen;
import org.wythe.calc.Typeset;

/**
 * Formulas as MathML and drawings as SVG, in nested lists of tag, attributes and children. A page builds nodes from
 * them, so no text is ever parsed.
 */
public final class Markup {
    private static final double LETTER = 4.1;
    private static final double FILLED = 0.94;

    private Markup() {}

    public static List<Object> equation(String symbol, Typeset value) {
        return node(
                "math",
                Map.of("displaystyle", "true"),
                List.of(math(Typeset.Symbol.of(symbol)), leaf("mo", "="), math(value)));
    }

    public static List<Object> svg(Drawing drawing) {
        DoubleSummaryStatistics across = new DoubleSummaryStatistics();
        DoubleSummaryStatistics down = new DoubleSummaryStatistics();
        List<Object> children = new ArrayList<>();
        for (Drawing.Path path : drawing.paths()) {
            path.points().forEach(point -> {
                across.accept(point.x());
                down.accept(-point.y());
            });
            Pen pen = path.pen();
            children.add(node(
                    path.fill() == Fill.NONE ? "polyline" : "polygon",
                    Map.of(
                            "points",
                            path.points().stream()
                                    .map(point -> figure(point.x()) + "," + figure(-point.y()))
                                    .collect(Collectors.joining(" ")),
                            "fill",
                            path.fill() == Fill.NONE
                                    ? "none"
                                    : colour(path.fill().colour()),
                            "stroke",
                            colour(pen.colour()),
                            "stroke-width",
                            figure(pen.width()),
                            "stroke-dasharray",
                            pen.isDashed() ? "3.5 2.2" : "none"),
                    List.of()));
        }
        for (Drawing.Label label : drawing.labels()) {
            double length = LETTER * (label.symbol() + label.afterSymbol()).length();
            for (double along : new double[] {
                -label.anchor().share() * length, (1 - label.anchor().share()) * length
            }) {
                across.accept(label.at().x() + (label.upright() ? 0 : along));
                down.accept(-label.at().y() - (label.upright() ? along : 0));
            }
            children.add(text(label));
        }
        return node(
                "svg",
                Map.of(
                        "viewBox",
                        DoubleStream.of(
                                        across.getMin() - 7,
                                        down.getMin() - 7,
                                        across.getMax() - across.getMin() + 14,
                                        down.getMax() - down.getMin() + 14)
                                .mapToObj(Markup::figure)
                                .collect(Collectors.joining(" ")),
                        "font-size",
                        "8"),
                children);
    }

    /** As an SVG file that fits so many pixels. LibreOffice misplaces the spans of a label, so it is one run. */
    public static String svgFile(Drawing drawing, int width, int height) {
        List<Object> svg = svg(drawing);
        String[] box = String.valueOf(((Map<?, ?>) svg.get(1)).get("viewBox")).split(" ", -1);
        double across = Double.parseDouble(box[2]);
        double down = Double.parseDouble(box[3]);
        double scale = FILLED * Math.min(width / across, height / down);
        return xml(svg).replaceAll("<tspan [^>]*\"sub\"[^>]*>(?=[^<])", "_")
                .replaceAll("</?tspan[^>]*>", "")
                .replaceFirst(
                        "<svg",
                        "<svg xmlns=\"http://www.w3.org/2000/svg\" font-family=\"Arial\" width=\""
                                + figure(scale * across) + "\" height=\"" + figure(scale * down) + "\"");
    }

    private static String xml(Object item) {
        if (!(item instanceof List<?> node)) {
            return item.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
        }
        String attributes = ((Map<?, ?>) node.get(1))
                .entrySet().stream()
                        .map(each -> " " + each.getKey() + "=\"" + xml(each.getValue()) + "\"")
                        .collect(Collectors.joining());
        String children = ((List<?>) node.get(2)).stream().map(Markup::xml).collect(Collectors.joining());
        return "<" + node.get(0) + attributes + ">" + children + "</" + node.get(0) + ">";
    }

    private static List<Object> text(Drawing.Label label) {
        Typeset.Symbol symbol = Typeset.Symbol.of(label.symbol());
        return node(
                "text",
                Map.of(
                        "transform",
                        "translate(" + figure(label.at().x()) + " "
                                + figure(-label.at().y()) + ")" + (label.upright() ? " rotate(-90)" : ""),
                        "y",
                        "2.8",
                        "text-anchor",
                        label.anchor().name().toLowerCase(Locale.ROOT)),
                List.of(
                        node("tspan", Map.of("font-style", "italic"), List.of(symbol.letter())),
                        node("tspan", Map.of("font-size", "6", "baseline-shift", "sub"), List.of(symbol.subscript())),
                        label.afterSymbol()));
    }

    private static List<Object> math(Typeset item) {
        if (item instanceof Typeset.Amount amount) {
            return amount.unit().isEmpty()
                    ? leaf("mn", amount.figures())
                    : group("mrow", List.of(leaf("mn", amount.figures()), unit(amount.unit())));
        } else if (item instanceof Typeset.Symbol symbol) {
            return subscripted(leaf("mi", symbol.letter()), symbol.subscript());
        } else if (item instanceof Typeset.Name name) {
            return subscripted(leaf("mi", name.text()), name.subscript());
        } else if (item instanceof Typeset.UnitMark mark) {
            return unit(mark.text());
        } else if (item instanceof Typeset.Sign sign) {
            return sign.text().isEmpty()
                    ? node("mspace", Map.of("width", "0.17em"), List.of())
                    : leaf("mo", sign.text());
        } else if (item instanceof Typeset.Fraction fraction) {
            return group("mfrac", List.of(math(fraction.numerator()), math(fraction.denominator())));
        } else if (item instanceof Typeset.Power power) {
            return group("msup", List.of(math(power.base()), math(power.exponent())));
        } else if (item instanceof Typeset.Root root) {
            return group("msqrt", List.of(math(root.radicand())));
        } else if (item instanceof Typeset.Fenced fenced) {
            return group(
                    "mrow",
                    List.of(
                            leaf("mo", fenced.bars() ? "|" : "("),
                            math(fenced.content()),
                            leaf("mo", fenced.bars() ? "|" : ")")));
        }
        return group(
                "mrow",
                ((Typeset.Sequence) item).items().stream().map(Markup::math).toList());
    }

    private static List<Object> subscripted(List<Object> base, String subscript) {
        return subscript.isEmpty() ? base : group("msub", List.of(base, leaf("mtext", subscript)));
    }

    private static List<Object> unit(String text) {
        return node("mtext", Map.of("class", "unit"), List.of(text));
    }

    private static List<Object> leaf(String tag, String text) {
        return group(tag, List.of(text));
    }

    private static List<Object> group(String tag, List<?> children) {
        return node(tag, Map.of(), children);
    }

    private static List<Object> node(String tag, Map<String, String> attributes, List<?> children) {
        return List.of(tag, attributes, children);
    }

    private static String figure(double number) {
        return Double.toString(Math.round(number * 100) / 100.0);
    }

    private static String colour(int rgb) {
        return "#" + HexFormat.of().toHexDigits(rgb).substring(2);
    }
}
