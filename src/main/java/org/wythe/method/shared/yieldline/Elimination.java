package org.wythe.method.shared.yieldline;

import static org.wythe.method.shared.yieldline.Unknown.NONE;

import java.util.Arrays;
import java.util.BitSet;

/**
 * An order for the pairs of equations that keeps their Cholesky factor sparse, and where that factor is not zero. The
 * pair with fewest neighbours always goes next. The last pair, which every line enters, stays last.
 */
final class Elimination {
    private final int[] places;
    private final int[][] rows;
    private final int[][] columns;
    private final int[] sequels;

    Elimination(int pairs, Unknown[] unknowns) {
        BitSet[] neighbours = neighbours(pairs, unknowns);
        int[] degrees = Arrays.stream(neighbours).mapToInt(BitSet::cardinality).toArray();
        places = new int[pairs];
        rows = new int[pairs][];
        for (int place = 0; place < pairs; place++) {
            int next = place == pairs - 1 ? place : least(degrees);
            BitSet clique = neighbours[next];
            places[next] = place;
            degrees[next] = Integer.MAX_VALUE;
            rows[place] = members(clique);
            for (int other : rows[place]) {
                if (other != next && other != pairs - 1) {
                    neighbours[other].or(clique);
                    neighbours[other].clear(next);
                    degrees[other] = neighbours[other].cardinality();
                }
            }
        }
        for (int[] column : rows) {
            Arrays.setAll(column, i -> places[column[i]]);
            Arrays.sort(column);
        }
        columns = transposed(rows);
        sequels = Arrays.stream(rows)
                .mapToInt(column -> column.length > 1 && rows[column[1]].length == column.length - 1 ? column[1] : NONE)
                .toArray();
    }

    int place(int pair) {
        return places[pair];
    }

    /** Those that a column of the factor fills, from its diagonal down. */
    int[] rows(int column) {
        return rows[column];
    }

    /** Those that a row of the factor fills, left of its diagonal. */
    int[] columns(int row) {
        return columns[row];
    }

    /** Whether a later column fills just the rows that an earlier one does below its diagonal. */
    boolean continues(int earlier, int later) {
        return sequels[earlier] == later;
    }

    /** Each counts itself. */
    private static BitSet[] neighbours(int pairs, Unknown[] unknowns) {
        BitSet[] neighbours = new BitSet[pairs];
        for (int pair = 0; pair < pairs; pair++) {
            neighbours[pair] = new BitSet(pairs);
            neighbours[pair].set(pair);
            neighbours[pair].set(pairs - 1);
        }
        for (Unknown unknown : unknowns) {
            if (unknown.start() != NONE && unknown.end() != NONE) {
                neighbours[unknown.start()].set(unknown.end());
                neighbours[unknown.end()].set(unknown.start());
            }
        }
        return neighbours;
    }

    private static int least(int[] degrees) {
        int least = 0;
        for (int pair = 1; pair < degrees.length - 1; pair++) {
            if (degrees[pair] < degrees[least]) {
                least = pair;
            }
        }
        return least;
    }

    private static int[] members(BitSet set) {
        int[] members = new int[set.cardinality()];
        int member = -1;
        for (int i = 0; i < members.length; i++) {
            member = set.nextSetBit(member + 1);
            members[i] = member;
        }
        return members;
    }

    private static int[][] transposed(int[][] rows) {
        int[] counts = new int[rows.length];
        for (int[] column : rows) {
            for (int i = 1; i < column.length; i++) {
                counts[column[i]]++;
            }
        }
        int[][] columns = new int[rows.length][];
        Arrays.setAll(columns, row -> new int[counts[row]]);
        for (int j = rows.length - 1; j >= 0; j--) {
            for (int i = 1; i < rows[j].length; i++) {
                columns[rows[j][i]][--counts[rows[j][i]]] = j;
            }
        }
        return columns;
    }
}
