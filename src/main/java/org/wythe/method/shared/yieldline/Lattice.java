package org.wythe.method.shared.yieldline;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wythe.method.shared.Edge;

/** A grid of nodes through every corner of a panel and its openings, and the candidate lines between them. */
final class Lattice {
    /** Past this many lines, only the nearer nodes are joined. */
    private static final double MOST_LINES = 400_000;

    private static final int LEAST_DIVISIONS = 5;
    private static final double GRADING = 0.7;

    private final Plate plate;
    private final double[] xs;
    private final double[] ys;
    private final double[] nodeXs;
    private final double[] nodeYs;
    private final int[] starts;
    private final int[] ends;
    private final double[] lengths;

    /**
     * A grid of about a hundred cells, each divided so many times both ways.
     *
     * @param graded whether the rows close up towards the base, where water presses
     */
    Lattice(Plate plate, int fineness, boolean graded) {
        this.plate = plate;
        double cell = Math.sqrt(plate.length() * plate.height() / 100);
        xs = stations(plate.length(), cell, fineness, 1, area -> DoubleStream.of(area.left(), area.right()));
        ys = stations(
                plate.height(),
                cell,
                fineness,
                graded ? GRADING : 1,
                area -> DoubleStream.of(area.bottom(), area.top()));
        nodeXs = IntStream.range(0, nodes())
                .mapToDouble(node -> xs[column(node)])
                .toArray();
        nodeYs = IntStream.range(0, nodes()).mapToDouble(node -> ys[row(node)]).toArray();
        int reach = 0.5 * nodes() * nodes() < MOST_LINES ? nodes() : (int) Math.sqrt(MOST_LINES / 2 / nodes());
        int[][] divisors = new int[ys.length][];
        Arrays.setAll(
                divisors,
                up -> IntStream.range(0, xs.length)
                        .map(across -> greatestCommonDivisor(across, up))
                        .toArray());
        IntStream.Builder first = IntStream.builder();
        IntStream.Builder second = IntStream.builder();
        for (int a = 0; a < nodes(); a++) {
            for (int b = a + 1; b < nodes() && row(b) - row(a) <= reach; b++) {
                if (Math.abs(column(b) - column(a)) <= reach && isCandidate(a, b, divisors)) {
                    first.add(a);
                    second.add(b);
                }
            }
        }
        starts = first.build().toArray();
        ends = second.build().toArray();
        lengths = new double[starts.length];
        Arrays.setAll(lengths, line -> segment(line).length());
    }

    Plate plate() {
        return plate;
    }

    int nodes() {
        return xs.length * ys.length;
    }

    int lines() {
        return starts.length;
    }

    int start(int line) {
        return starts[line];
    }

    int end(int line) {
        return ends[line];
    }

    double x(int node) {
        return nodeXs[node];
    }

    double y(int node) {
        return nodeYs[node];
    }

    double length(int line) {
        return lengths[line];
    }

    Segment segment(int line) {
        return between(starts[line], ends[line]);
    }

    Segment between(int a, int b) {
        return new Segment(x(a), y(a), x(b), y(b));
    }

    /** The cells that a line crosses, in the direction in which it crosses most. */
    int reach(int line) {
        return Math.max(row(ends[line]) - row(starts[line]), Math.abs(column(ends[line]) - column(starts[line])));
    }

    @Override
    public String toString() {
        return xs.length + " × " + ys.length;
    }

    private int column(int node) {
        return node % xs.length;
    }

    private int row(int node) {
        return node / xs.length;
    }

    /** Not along a free edge, nor through a node that lies evenly between its ends. */
    private boolean isCandidate(int a, int b, int[][] divisors) {
        int across = column(b) - column(a);
        int up = row(b) - row(a);
        int parts = divisors[up][Math.abs(across)];
        Segment line = between(a, b);
        if (parts > 1) {
            Segment first = between(a, a + (b - a) / parts);
            if (Math.abs(first.sin() * line.cos() - first.cos() * line.sin()) < Segment.SLACK) {
                return false;
            }
        }
        return plate.edgeUnder(line).orElse(Edge.FIXED).isHeld();
    }

    private static int greatestCommonDivisor(int a, int b) {
        return b == 0 ? a : greatestCommonDivisor(b, a % b);
    }

    /** Evenly spaced, between corners, in a power of their distance from the origin. */
    private double[] stations(
            double size, double cell, int fineness, double power, Function<Rectangle, DoubleStream> sides) {
        double[] corners = Stream.concat(
                        Stream.of(plate.outline()), plate.holes().stream().map(Plate.Hole::area))
                .flatMapToDouble(sides)
                .sorted()
                .distinct()
                .toArray();
        double pitch = Math.min(cell / size, 1.0 / LEAST_DIVISIONS);
        DoubleStream.Builder stations = DoubleStream.builder().add(0);
        for (int i = 1; i < corners.length; i++) {
            double from = Math.pow(corners[i - 1] / size, power);
            double gap = Math.pow(corners[i] / size, power) - from;
            // Whole multiples keep a finer grid's nodes on the coarser one's, except in gaps that are already fine.
            long whole = Math.round(gap / pitch + 1e-6);
            long parts = whole > 0 && gap > 0.7 * pitch
                    ? whole * fineness
                    : Math.max(1, Math.round(gap / pitch * fineness + 1e-6));
            for (int j = 1; j <= parts; j++) {
                stations.add(j == parts ? corners[i] : size * Math.pow(from + gap * j / (double) parts, 1 / power));
            }
        }
        return stations.build().toArray();
    }
}
