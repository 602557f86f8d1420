package org.wythe.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wythe.Rows;
import org.wythe.grid.Cell;
import org.wythe.results.Results;

/** Which wall a selected cell stands for. */
class SelectionTest {
    @Test
    void aWallIsItsColumnWhereEachHasOne() {
        Results results =
                Rows.calculate(Rows.grid("Lintels", "ID|L1|L2", "Span|1.2|1.1", "Wires|6|6", "Thickness|500|500"));
        assertThat(id(results, 1, 2)).isEqualTo("L2");
        assertThat(id(results, 2, 1)).isEqualTo("L1");
        assertThat(id(results, 1, 0)).isEmpty();
    }

    @Test
    void ofTablesSideBySideItIsTheOneThatHoldsTheCell() {
        Results results = Rows.calculate(Rows.grid("Lintels", "|ID|Span|Wires||ID|Span|Wires", "|L1|1.2|6||L2|1.1|6"));
        assertThat(IntStream.of(0, 1, 3, 5, 7).mapToObj(column -> id(results, 1, column)))
                .containsExactly("L1", "L1", "L1", "L2", "L2");
    }

    private static String id(Results results, int row, int column) {
        return new Selection("Lintels", row, column)
                .wall(results)
                .map(Cell::text)
                .orElse("");
    }
}
