package org.wythe.method.shared.yieldline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wythe.method.shared.Edge.FIXED;
import static org.wythe.method.shared.Edge.SIMPLE;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Opening;

class LayoutOptimiserTest {
    static final Plate DOOR_AND_WINDOW = new Plate(
            6,
            2.7,
            new Edges(SIMPLE, SIMPLE, FIXED, SIMPLE),
            List.of(hole(0.8, 0, 0.9, 2.1, Opening.Spans.SIDEWAYS), hole(3.2, 0.9, 1.5, 1.2, Opening.Spans.SIDEWAYS)));

    private static final Strength STRENGTH = new Strength(500, 40, 500, 1100);

    /** The squares are from Johansen and Fox. The strips and cantilevers are beams. */
    @ParameterizedTest
    @CsvSource({
        "SIMPLE, SIMPLE, SIMPLE, SIMPLE, 24",
        "FIXED, FIXED, FIXED, FIXED, 42.851",
        "FREE, SIMPLE, SIMPLE, SIMPLE, 14.14",
        "SIMPLE, SIMPLE, FREE, SIMPLE, 14.14",
        "SIMPLE, FREE, SIMPLE, SIMPLE, 14.14",
        "SIMPLE, SIMPLE, FREE, FREE, 8",
        "FREE, FREE, FIXED, FIXED, 16",
        "FIXED, SIMPLE, FREE, FREE, 11.657",
        "FREE, FIXED, FREE, FREE, 2",
        "FIXED, FREE, FREE, FREE, 2",
        "FREE, FREE, FREE, FIXED, 2"
    })
    void squaresComeWithinTwoPercentOfTheKnownSolutions(Edge top, Edge bottom, Edge left, Edge right, double known) {
        Strength one = Strength.uniform(1, 1);
        Pressure unit = new Pressure(1, 1, 0);
        assertThat(solve(new Plate(1, 1, new Edges(top, bottom, left, right), List.of()), one, unit)
                        .loadFactor(one, unit))
                .isBetween(0.999 * known, 1.02 * known);
    }

    @Test
    void mirroringAndRepeatingChangeNothing() {
        Pressure wind = new Pressure(2.7, 1, 0);
        Mechanism first = solve(DOOR_AND_WINDOW, STRENGTH, wind);
        Question.forgetAnswers();
        assertThat(solve(DOOR_AND_WINDOW, STRENGTH, wind)).isEqualTo(first);
        assertThat(solve(DOOR_AND_WINDOW.mirrored(), STRENGTH, wind).loadFactor(STRENGTH, wind))
                .isCloseTo(first.loadFactor(STRENGTH, wind), withinPercentage(1e-7));
    }

    /** Without the optimiser's choice of one hand, and against every line at once. */
    @Test
    void addingLinesAsNeededFindsTheFullProgrammesOptimumInEitherHand() {
        Pressure water = new Pressure(1.1, 0, 9810);
        Deadline deadline = new Deadline(LayoutOptimiser.TIME_LIMIT);
        double full = new Programme(new Lattice(DOOR_AND_WINDOW, 1, true), STRENGTH, water)
                .solveInFull(deadline)
                .mechanism()
                .loadFactor(STRENGTH, water);
        for (Plate plate : List.of(DOOR_AND_WINDOW, DOOR_AND_WINDOW.mirrored())) {
            assertThat(new Programme(new Lattice(plate, 1, true), STRENGTH, water)
                            .solve(List.of(), deadline)
                            .solution()
                            .mechanism()
                            .loadFactor(STRENGTH, water))
                    .isCloseTo(full, withinPercentage(0.3));
        }
    }

    /** HiGHS is given every line of the grid, with no help from the interior point. */
    @Test
    void theLinesChosenGiveTheOptimumOfHighsOnSeededPanels() {
        Random random = new Random(11);
        for (int trial = 0; trial < 16; trial++) {
            Edge[] edges = Stream.generate(() -> Edge.values()[random.nextInt(3)])
                    .limit(4)
                    .toArray(Edge[]::new);
            edges[trial % 4] = FIXED;
            Plate plate = new Plate(
                    3.5 + 3 * random.nextDouble(),
                    2.4 + random.nextDouble(),
                    new Edges(edges[0], edges[1], edges[2], edges[3]),
                    List.of(hole(
                            0.3 + random.nextDouble(),
                            trial % 2 * 0.9,
                            0.6 + random.nextDouble(),
                            1.2,
                            Opening.Spans.values()[trial % 3])));
            Strength strength =
                    new Strength(300 + 500 * random.nextDouble(), 40, 600, 900).on(plate, 150, trial % 5 == 0);
            Pressure load =
                    trial < 8 ? new Pressure(plate.height(), 1, 0) : new Pressure(0.5 + random.nextDouble(), 0, 9810);
            assertSearchFindsTheOptimum(plate, strength, load);
        }
    }

    private static void assertSearchFindsTheOptimum(Plate plate, Strength strength, Pressure load) {
        Programme programme = new Programme(new Lattice(plate, 1, load.gradient() > 0), strength, load);
        Deadline deadline = new Deadline(LayoutOptimiser.TIME_LIMIT);
        assertThat(programme.solve(List.of(), deadline).solution().mechanism().loadFactor(strength, load))
                .as("%s", plate)
                .isCloseTo(
                        programme.solveInFull(deadline).mechanism().loadFactor(strength, load), withinPercentage(0.3));
    }

    /** In this thin frame, rounds of new lines gain nothing until a far weaker pattern is complete. */
    @Test
    void aSearchGoesOnThroughRoundsThatGainNothing() {
        Plate frame = new Plate(
                3.75,
                3.15,
                new Edges(Edge.FREE, SIMPLE, Edge.FREE, FIXED),
                List.of(hole(0.02, 0.02, 3.71, 3.11, Opening.Spans.SIDEWAYS)));
        assertSearchFindsTheOptimum(
                frame, new Strength(420, 68, 314, 535).on(frame, 207, true), new Pressure(3.15, 1, 0));
    }

    @Test
    void aKeptAnswerIsWhatAFreshSearchWouldGive() {
        Pressure wind = new Pressure(2.7, 1, 0);
        Strength weaker = STRENGTH.atMost(300);
        Supplier<List<Solution>> twoCases = () -> {
            LayoutOptimiser optimiser = new LayoutOptimiser(DOOR_AND_WINDOW, LayoutOptimiser.TIME_LIMIT);
            return List.of(optimiser.solve(STRENGTH, wind), optimiser.solve(weaker, wind));
        };
        Question.forgetAnswers();
        List<Solution> fresh = twoCases.get();
        Question.forgetAnswers();
        // Other walls ask nearly the same first: the second case as their first, and the first in other units.
        solve(DOOR_AND_WINDOW, weaker, wind);
        solve(DOOR_AND_WINDOW, STRENGTH.over(2.7), new Pressure(2.7, 640, 0));
        assertThat(twoCases.get()).isEqualTo(fresh);
    }

    @Test
    void wallsInTheSameProportionsShareOneSearch() {
        Deadline deadline = new Deadline(LayoutOptimiser.TIME_LIMIT);
        assertThat(new Question(DOOR_AND_WINDOW, 1, false, STRENGTH, new Pressure(2.7, 1, 0), List.of())
                        .answer(deadline))
                .isSameAs(new Question(
                                DOOR_AND_WINDOW, 1, false, STRENGTH.over(2.7), new Pressure(2.7, 640, 0), List.of())
                        .answer(deadline));
    }

    /** The work by free moments must equal the load times the deflection, summed directly over the face. */
    @Test
    void externalWorkIsTheLoadTimesTheDeflectionAndHeldEdgesStayPut() {
        Random random = new Random(3);
        for (int trial = 0; trial < 24; trial++) {
            Edge[] edges = Stream.generate(() -> Edge.values()[random.nextInt(3)])
                    .limit(4)
                    .toArray(Edge[]::new);
            edges[trial % 4] = FIXED;
            Plate.Hole hole = hole(1, 0.5, 1.25, 1, Opening.Spans.values()[trial % 3]);
            Plate plate = new Plate(4, 2.5, new Edges(edges[0], edges[1], edges[2], edges[3]), List.of(hole));
            Pressure water = new Pressure(1.25, 500, 9810);
            Mechanism found = new Programme(new Lattice(plate, 1, true), STRENGTH, water)
                    .solve(List.of(), new Deadline(LayoutOptimiser.TIME_LIMIT))
                    .solution()
                    .mechanism();
            assertThat(found.externalWork(water))
                    .as("%s", plate)
                    .isCloseTo(summed(found, water, hole), withinPercentage(0.3));
            double[] middles = {
                found.deflection(1.9, 2.5 - 1e-7),
                found.deflection(1.9, 1e-7),
                found.deflection(1e-7, 1.1),
                found.deflection(4 - 1e-7, 1.1)
            };
            IntStream.range(0, 4)
                    .filter(i -> edges[i].isHeld())
                    .forEach(i -> assertThat(middles[i]).as("%s", plate).isCloseTo(0, within(1e-4)));
        }
    }

    @Test
    void aSearchPastItsTimeLimitGivesNoAnswer() {
        Question.forgetAnswers();
        assertThatThrownBy(() -> new LayoutOptimiser(DOOR_AND_WINDOW, Duration.ofMillis(1))
                        .solve(STRENGTH, new Pressure(2.7, 1, 0)))
                .isInstanceOf(Unsolved.class)
                .hasMessageContaining("time limit");
    }

    private static double summed(Mechanism mechanism, Pressure pressure, Plate.Hole hole) {
        Rectangle r = hole.area();
        double cell = 0.025;
        double sum = 0;
        for (double x = cell / 2 + 1e-6; x < 4; x += cell) {
            for (double y = cell / 2; y < pressure.level(); y += cell) {
                double across = (x - r.left()) / (r.right() - r.left());
                double up = (y - r.bottom()) / (r.top() - r.bottom());
                boolean inside = across > 0 && across < 1 && up > 0 && up < 1;
                double deflection = !inside
                        ? mechanism.deflection(x, y)
                        : switch (hole.spans()) {
                            case SIDEWAYS ->
                                (1 - across) * mechanism.deflection(r.left() - 1e-7, y + 1e-6)
                                        + across * mechanism.deflection(r.right() + 1e-7, y + 1e-6);
                            case VERTICALLY ->
                                (1 - up) * mechanism.deflection(x, r.bottom() - 1e-7)
                                        + up * mechanism.deflection(x, r.top() + 1e-7);
                            case NONE -> 0;
                        };
                sum += pressure.at(y) * deflection * cell * cell;
            }
        }
        return sum;
    }

    private static Mechanism solve(Plate plate, Strength strength, Pressure pressure) {
        return new LayoutOptimiser(plate, LayoutOptimiser.TIME_LIMIT)
                .solve(strength, pressure)
                .mechanism();
    }

    private static Plate.Hole hole(double left, double sill, double width, double height, Opening.Spans spans) {
        return new Plate.Hole(new Rectangle(left, sill, left + width, sill + height), spans);
    }
}
