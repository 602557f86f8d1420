package org.wythe.method.shared.yieldline;

import static org.wythe.method.shared.yieldline.Unknown.NONE;

import java.util.Arrays;

/** The equations Σ weight·a·aᵀ·y = b over the unknowns' columns a, by sparse Cholesky factors in 2 × 2 blocks. */
final class NormalEquations {
    /** A pivot that has shrunk to this share of itself belongs to an equation that the others imply. */
    private static final double VANISHED = 1e-14;

    private final Unknown[] unknowns;
    private final Elimination order;

    /** The factor's columns, each from its diagonal down. A diagonal block keeps the reciprocals of its pivots. */
    private final Block[][] columns;

    /** The block that joins each unknown's two ends. */
    private final Block[] joints;

    /** Rows a b and c d. Fields are quicker than an array's elements, which are checked against its bounds. */
    private static final class Block {
        double a;
        double b;
        double c;
        double d;

        void add(double top, double bottom, double left, double right) {
            a += top * left;
            b += top * right;
            c += bottom * left;
            d += bottom * right;
        }
    }

    NormalEquations(int equations, Unknown[] unknowns) {
        this.unknowns = unknowns;
        order = new Elimination(equations / 2, unknowns);
        columns = new Block[equations / 2][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = new Block[order.rows(j).length];
            Arrays.setAll(columns[j], i -> new Block());
        }
        joints = new Block[unknowns.length];
        Arrays.setAll(joints, i -> joint(unknowns[i]));
    }

    private Block joint(Unknown unknown) {
        if (unknown.start() == NONE || unknown.end() == NONE) {
            return new Block();
        }
        int one = order.place(unknown.start());
        int other = order.place(unknown.end());
        int column = Math.min(one, other);
        return columns[column][Arrays.binarySearch(order.rows(column), Math.max(one, other))];
    }

    void factorise(double[] weights) {
        assemble(weights);
        Block[] targets = new Block[columns.length];
        int[] reached = new int[columns.length];
        for (int j = 0; j < columns.length; j++) {
            Block[] column = columns[j];
            int[] rows = order.rows(j);
            for (int i = 0; i < rows.length; i++) {
                targets[rows[i]] = column[i];
            }
            double first = column[0].a;
            double second = column[0].d;
            int[] earlier = order.columns(j);
            for (int i = 0; i < earlier.length; i++) {
                int k = earlier[i];
                if (i + 1 < earlier.length && order.continues(k, earlier[i + 1])) {
                    reached[earlier[++i]]++;
                    subtractTwo(columns[k], columns[earlier[i]], order.rows(k), ++reached[k], targets);
                } else {
                    subtract(columns[k], order.rows(k), ++reached[k], targets);
                }
            }
            divide(column, first, second);
        }
    }

    private void assemble(double[] weights) {
        for (Block[] column : columns) {
            for (Block block : column) {
                block.a = 0;
                block.b = 0;
                block.c = 0;
                block.d = 0;
            }
        }
        Block last = columns[columns.length - 1][0];
        for (int i = 0; i < unknowns.length; i++) {
            Unknown u = unknowns[i];
            double weight = weights[i];
            last.add(weight * u.twist(), weight * u.work(), u.twist(), u.work());
            joints[i].add(-weight * u.cos(), -weight * u.sin(), u.cos(), u.sin());
            addEnd(u, u.start(), weight, 1);
            addEnd(u, u.end(), weight, -1);
        }
    }

    private void addEnd(Unknown u, int pair, double weight, double sign) {
        if (pair != NONE) {
            Block[] column = columns[order.place(pair)];
            column[0].add(weight * u.cos(), weight * u.sin(), u.cos(), u.sin());
            column[column.length - 1].add(sign * weight * u.twist(), sign * weight * u.work(), u.cos(), u.sin());
        }
    }

    /** The same as {@link #subtract} for a column and one that continues it. Most of a search's time is spent here. */
    private static void subtractTwo(Block[] column, Block[] next, int[] rows, int from, Block[] targets) {
        Block p = column[from];
        Block q = next[from - 1];
        for (int i = from; i < rows.length; i++) {
            Block s = column[i];
            Block t = next[i - 1];
            Block target = targets[rows[i]];
            double a = s.a * p.a + s.b * p.b + (t.a * q.a + t.b * q.b);
            double b = s.a * p.c + s.b * p.d + (t.a * q.c + t.b * q.d);
            double c = s.c * p.a + s.d * p.b + (t.c * q.a + t.d * q.b);
            double d = s.c * p.c + s.d * p.d + (t.c * q.c + t.d * q.d);
            target.a -= a;
            target.b -= b;
            target.c -= c;
            target.d -= d;
        }
    }

    /** Takes an earlier column's share off the one in hand. */
    private static void subtract(Block[] column, int[] rows, int from, Block[] targets) {
        double a = column[from].a;
        double b = column[from].b;
        double c = column[from].c;
        double d = column[from].d;
        for (int i = from; i < rows.length; i++) {
            Block source = column[i];
            Block target = targets[rows[i]];
            double sa = source.a;
            double sb = source.b;
            double sc = source.c;
            double sd = source.d;
            target.a -= sa * a + sb * b;
            target.b -= sa * c + sb * d;
            target.c -= sc * a + sd * b;
            target.d -= sc * c + sd * d;
        }
    }

    private static void divide(Block[] column, double first, double second) {
        Block pivot = column[0];
        pivot.a = reciprocalRoot(pivot.a, first);
        pivot.c *= pivot.a;
        pivot.d = reciprocalRoot(pivot.d - pivot.c * pivot.c, second);
        for (int i = 1; i < column.length; i++) {
            Block block = column[i];
            block.a *= pivot.a;
            block.c *= pivot.a;
            block.b = (block.b - block.a * pivot.c) * pivot.d;
            block.d = (block.d - block.c * pivot.c) * pivot.d;
        }
    }

    private static double reciprocalRoot(double pivot, double original) {
        return pivot > VANISHED * original ? 1 / Math.sqrt(pivot) : 0;
    }

    /** By the last factors. */
    double[] solve(double[] totals) {
        double[] u = new double[columns.length];
        double[] v = new double[columns.length];
        for (int pair = 0; pair < columns.length; pair++) {
            u[order.place(pair)] = totals[2 * pair];
            v[order.place(pair)] = totals[2 * pair + 1];
        }
        forward(u, v);
        backward(u, v);
        double[] answer = new double[totals.length];
        for (int pair = 0; pair < columns.length; pair++) {
            answer[2 * pair] = u[order.place(pair)];
            answer[2 * pair + 1] = v[order.place(pair)];
        }
        return answer;
    }

    private void forward(double[] u, double[] v) {
        for (int j = 0; j < columns.length; j++) {
            Block[] column = columns[j];
            int[] rows = order.rows(j);
            double first = u[j] * column[0].a;
            double second = (v[j] - column[0].c * first) * column[0].d;
            u[j] = first;
            v[j] = second;
            for (int i = 1; i < rows.length; i++) {
                Block block = column[i];
                u[rows[i]] -= block.a * first + block.b * second;
                v[rows[i]] -= block.c * first + block.d * second;
            }
        }
    }

    private void backward(double[] u, double[] v) {
        for (int j = columns.length - 1; j >= 0; j--) {
            Block[] column = columns[j];
            int[] rows = order.rows(j);
            double first = u[j];
            double second = v[j];
            for (int i = 1; i < rows.length; i++) {
                Block block = column[i];
                first -= block.a * u[rows[i]] + block.c * v[rows[i]];
                second -= block.b * u[rows[i]] + block.d * v[rows[i]];
            }
            v[j] = second * column[0].d;
            u[j] = (first - column[0].c * v[j]) * column[0].a;
        }
    }
}
