package org.wythe.method.kind.shapes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Drawing.Point;
import org.wythe.calc.Note;
import org.wythe.calc.Step;
import org.wythe.calc.Verdict;

class ShapesTest {
    private static final Rows WALL = Rows.shapedWall();
    private static final Rows BARE = Rows.of("Shapes", "Thickness=100");

    /** Green's theorem on the polygon that the pack draws, scaled by its overall depth. */
    @Test
    void eachDrawnPlanHasTheAreaAndInertiaOfItsFormulas() {
        Random random = new Random(21);
        for (int i = 0; i < 80; i++) {
            Shape shape = Shape.values()[i % 4];
            Rows row = BARE.with("Shape=" + shape.label()).with("Depth", 200 + random.nextInt(600));
            row = shape == Shape.WAVY
                    ? row.with("Radius", 0.6 + 4 * random.nextDouble())
                    : shape == Shape.PLAIN ? row : row.with("Spacing", 400 + random.nextInt(2000));
            Calculation found =
                    (shape == Shape.BUTTRESSED ? row.with("Buttress width", 100 + random.nextInt(250)) : row).work();
            List<Point> drawn =
                    found.figures().get(0).drawing().get().paths().get(0).points();
            double scale = Rows.value(found, "depth")
                    / 100
                    / drawn.stream().mapToDouble(Point::y).max().orElseThrow();
            double length = scale * drawn.stream().mapToDouble(Point::x).max().orElseThrow();
            double[] moments = new double[3];
            for (int k = 0; k < drawn.size(); k++) {
                Point from = drawn.get(k);
                Point to = drawn.get((k + 1) % drawn.size());
                double a = from.y() * scale;
                double b = to.y() * scale;
                double cross = (from.x() * b - to.x() * a) * scale;
                moments[0] += cross / 2;
                moments[1] += cross * (a + b) / 6;
                moments[2] += cross * (a * a + a * b + b * b) / 12;
            }
            double centroid = moments[1] / moments[0];
            double inertia = Math.abs(moments[2] - moments[1] * centroid) / length;
            var close = withinPercentage(shape == Shape.WAVY ? 3 : 1);
            assertThat(Rows.value(found, "u")).as("%s", row).isCloseTo(Math.abs(moments[0]) / length, close);
            assertThat(Rows.value(found, "I_ratio")).as("%s", row).isCloseTo(12 * inertia, close);
            assertThat(Rows.value(found, "Z_ratio"))
                    .as("%s", row)
                    .isCloseTo(6 * inertia / Math.max(centroid, Rows.value(found, "m") - centroid), close);
        }
    }

    @Test
    void theSettingOutOffsetsLieOnTheDrawnFace() {
        Calculation found = BARE.with("Shape=wavy|Radius=1.5|Arc angle=74").work();
        List<Point> drawn =
                found.figures().get(0).drawing().get().paths().get(0).points();
        double scale = Rows.value(found, "depth")
                / drawn.stream().mapToDouble(Point::y).max().orElseThrow();
        List<List<String>> stations = found.tables().get(1).rows();
        assertThat(stations).hasSize(9);
        for (List<String> station : stations) {
            double x = Double.parseDouble(station.get(1)) / scale;
            double y = Double.parseDouble(station.get(3)) / scale;
            assertThat(scale
                            * IntStream.range(1, drawn.size() / 2)
                                    .mapToDouble(i -> Line2D.ptSegDist(
                                            drawn.get(i - 1).x(),
                                            drawn.get(i - 1).y(),
                                            drawn.get(i).x(),
                                            drawn.get(i).y(),
                                            x,
                                            y))
                                    .min()
                                    .orElseThrow())
                    .isLessThan(1);
        }
    }

    @Test
    void anyTwoWavySizesGiveTheSamePlan() {
        List<String> sizes = List.of("Radius=0.6", "Arc angle=120", "Depth=700", "Wavelength=2.07846");
        for (int i = 0; i < 4; i++) {
            for (String other : sizes.subList(i + 1, 4)) {
                assertThat(BARE.with("Shape=wavy|" + sizes.get(i) + "|" + other).value("I_ratio"))
                        // With θ = 60° and R/t = 6: 1.2092 × (1 + 6 × 36 × 0.2595).
                        .isCloseTo(68.99, withinPercentage(0.01));
            }
        }
        assertThat(BARE.with("Shape=wavy|" + String.join("|", sizes)).work().verdict())
                .isEqualTo(Verdict.COMPUTED);
    }

    /** Every plan in whole bricks is entered as an ordinary row, with arcs found here by bisection. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Wind pressure=0.9",
                "Wind pressure=0.5|Top force=0.3|Seismic coefficient=0.3",
                "Wind pressure=0.3|f_mt=0|Height=1.2",
                "Wind pressure=0.7|Footing width=700|Footing depth=300|Soil bearing=150|Soil friction=0.5"
            })
    void noPlanIsCheaperThanTheSearchesAnswer(String cells) {
        Rows wall = WALL.with(cells);
        Calculation search = wall.with("Find=cheapest shape").work();
        for (Shape shape : Shape.values()) {
            double least = plans(shape).stream()
                    .map(plan ->
                            wall.with("Shape=" + shape.label() + "|" + plan).work())
                    .filter(ShapesTest::isAcceptable)
                    .mapToDouble(found -> Rows.value(found, "u"))
                    .min()
                    .orElse(Double.NaN);
            if (Double.isNaN(least)) {
                assertThat(search.step("u_" + shape.label())).isEmpty();
                assertThat(search.texts(Note.Type.WARNING))
                        .anyMatch(text ->
                                text.startsWith("No " + shape.label() + " plan passes") && text.contains("fails"));
            } else {
                assertThat(Rows.value(search, "u_" + shape.label()))
                        .as(shape.label())
                        .isCloseTo(least, within(1e-9));
                Rows answer = wall.with("Shape=" + shape.label());
                for (String size : List.of("depth", "spacing", "radius")) {
                    Optional<Step> step = search.step(size + "_" + shape.label());
                    answer = step.isEmpty()
                            ? answer
                            : answer.with(size + "=" + step.get().quantity());
                }
                assertThat(isAcceptable(answer.work())).isTrue();
            }
        }
    }

    /** The source's section 10 finds that a wavy wall saves nearly half. */
    @Test
    void withNoLoadTheSearchMatchesAPlainWall() {
        Calculation strong =
                BARE.with("Find=cheapest shape|Match thickness=200").work();
        assertThat(strong.verdict()).isEqualTo(Verdict.COMPUTED);
        assertThat(Rows.value(strong, "u_plain")).isEqualTo(2);
        assertThat(Rows.value(strong, "u")).isBetween(1.0, 1.05);
        Calculation stiff = BARE.with("Find=cheapest shape|Match thickness=200|Match=stiffness")
                .work();
        for (Shape shape : Shape.values()) {
            assertThat(Rows.value(strong, "Z_ratio_" + shape.label())).isGreaterThanOrEqualTo(4);
            assertThat(Rows.value(stiff, "I_ratio_" + shape.label())).isGreaterThanOrEqualTo(8);
        }
    }

    @Test
    void aSearchThatFindsNothingSaysWhyAndFails() {
        Calculation found = WALL.with("Find=cheapest shape|Wind pressure=12").work();
        assertThat(found.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(found.texts(Note.Type.WARNING).stream()
                        .filter(text -> text.contains("plan passes") && text.contains("fails, at")))
                .hasSize(4);
    }

    /** Worked by hand. The unit weight is 18.639 kN/m³. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                // VQ/I = 1.62 × 0.005/0.0012.
                "Shape=crenelated|Depth=300|Spacing=1000 # q_flow # 6.75",
                // 0.9 × 0.9²/8.
                "Shape=crenelated|Depth=300|Spacing=1000 # M_span # 0.091125",
                // The centroid is 92.86 mm from the face, so 0.81 × 0.002143/0.0004298.
                "Shape=buttressed|Depth=300|Spacing=500 # q_flow # 4.0388",
                // 0.9 × 1.8²/2 + 0.5 × 1.8.
                "Shape=plain|Depth=200|Top force=0.5 # M_Ed # 2.358",
                // 0.5 × 18.639 × 0.2.
                "Shape=plain|Depth=200|Seismic coefficient=0.5 # p # 1.8639",
                // (0.9 × 18.639 × 0.9 + 0.6 × 200) × 0.2²/6.
                "Shape=plain|Depth=200|Top edge=simple # M_R # 0.90065",
                // (33.55/0.5 + 200 + 100) × 0.2²/6.
                "Shape=plain|Depth=200|Contact ratio=0.5|Post-tension=0.1 # M_u # 2.4473",
                // (0.9 × 33.55 + 0.6 × 0.5 × 200 + 0.9 × 100) × 0.2²/6.
                "Shape=plain|Depth=200|Contact ratio=0.5|Post-tension=0.1 # M_R # 1.2013",
                // q_p is 0.556 kPa at 2 m, times 3.4 and 1.5.
                "Shape=plain|Depth=200|Wind pressure=|Basic wind speed=25|Terrain category=II # p # 2.8356",
                // 36 m²/(0.24 × 0.086), rounded up, for one leaf and for two.
                "Shape=plain|Thickness=110|Unit length=230 # bricks # 1745",
                "Shape=plain|Thickness=230|Unit length=230|Unit width=110 # bricks # 3489",
                // 2 × 1745 + 100 × 0.605 m³ of mortar.
                "Shape=plain|Thickness=110|Unit length=230|Brick cost=2|Mortar cost=100 # cost # 3550.5",
                // 36 × 0.2 × 1900.
                "Shape=plain|Depth=200 # mass # 13680"
            })
    void valuesFollowTheHandCalculation(String cells, String key, double expected) {
        assertThat(WALL.with(cells).value(key)).isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void aHeavyLoadIsCheckedForCrushingOrDrawsAWarning() {
        Rows heavy = WALL.with("Shape=plain|Depth=200|Dead load=600");
        assertThat(heavy.with("f_k=3").work().checks())
                .filteredOn(check -> check.verdict().isAdverse())
                .extracting(Check::name)
                .contains("Crushing", "Compression");
        assertThat(heavy.with("f_m=3").work().verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(heavy.work().reason()).contains("over 0.3 MPa", "Unit strength");
        assertThat(heavy.with("Dead load=20").work().caveats()).contains("compression is not checked");
    }

    @Test
    void withoutBondALeafMustStandAlone() {
        Calculation found = WALL.with("Shape=crenelated|Depth=500|Spacing=600|f_mt=|Wind pressure=0.3")
                .work();
        assertThat(found.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(found.reason()).isEqualTo("Leaf standing alone");
    }

    @Test
    void moreWindNeverLowersAUtilisationAndUnitsChangeNothing() {
        Random random = new Random(22);
        for (int i = 0; i < 100; i++) {
            Shape shape = Shape.values()[i % 4];
            List<String> plans = plans(shape);
            Rows wall = WALL.with("Shape=" + shape.label() + "|" + plans.get(random.nextInt(plans.size())));
            double wind = 0.1 + 2 * random.nextDouble();
            Calculation base = wall.with("Wind pressure", wind).work();
            assertThat(wall.with("Wind pressure", wind * 1.1).work().utilisation())
                    .isGreaterThanOrEqualTo(base.utilisation());
            assertThat(wall.with("Wind pressure=" + wind * 1000 + " Pa|Height=1800 mm|Thickness=0.1 m")
                            .work()
                            .verdict())
                    .isEqualTo(base.verdict());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Shape=plain|Depth=80 # Depth in Shapes!D2, Thickness in Shapes!B2",
                "Shape=buttressed|Depth=300|Spacing=200|Buttress width=230 # Spacing"
                        + " in Shapes!E2, Buttress width in Shapes!F2",
                "Shape=wavy|Depth=500|Radius=0.6|Arc angle=120 # Radius in Shapes!E2,"
                        + " Arc angle in Shapes!F2, Depth in Shapes!D2",
                "Shape=wavy|Radius=0.5|Wavelength=3 # No arc",
                "Shape=wavy|Radius=2 # needs two",
                "Shape=crenelated|Depth=300 # Spacing is missing",
                "Find=cheapest shape # something to meet",
                "Shape=plain|Wind pressure=1 # Height is missing",
                "Find=cheapest shape|Match thickness=200|Z_ratio=9 # would not change"
            })
    void anImpossiblePlanNamesItsCells(String cells, String cause) {
        Calculation found = BARE.with(cells).work();
        assertThat(found.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(found.reason()).contains(cause);
    }

    private static boolean isAcceptable(Calculation found) {
        return found.verdict() == Verdict.SUITABLE
                && Rows.value(found, "Height") * 1000 / Rows.value(found, "depth") < 14
                && (found.step("brick_angle").isEmpty() || Rows.value(found, "brick_angle") <= 9);
    }

    private static List<String> plans(Shape shape) {
        List<String> plans = new ArrayList<>();
        for (int depth = 100; depth <= 500; depth += shape == Shape.WAVY ? 10 : 100) {
            for (int bricks = 1; bricks <= 10; bricks++) {
                if (shape == Shape.PLAIN && bricks == 1) {
                    plans.add("Depth=" + depth);
                } else if (shape == Shape.WAVY && depth > 100 && bricks > 3) {
                    plans.add(
                            "Depth=" + depth + "|Radius=" + Math.round(radius(depth - 100, 200 * bricks) / 10) / 100.0);
                } else if (shape != Shape.PLAIN && shape != Shape.WAVY && depth > 100) {
                    plans.add("Depth=" + depth + "|Spacing=" + 200 * bricks);
                }
            }
        }
        return plans;
    }

    private static double radius(double rise, double arc) {
        double low = arc / Math.PI;
        double high = 1e6;
        while (high - low > 1e-4) {
            double r = (low + high) / 2;
            if (2 * r * (1 - Math.cos(arc / (2 * r))) > rise) {
                low = r;
            } else {
                high = r;
            }
        }
        return low;
    }
}
