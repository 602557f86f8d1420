package org.wythe.method.kind.ferrocement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;

class FerrocementTest {
    private static final Rows WALL = Rows.casedWall();

    /** By hand, with A_m = 231 mm² and A_c = 39,626.5 mm². The f_k is the source's own reading of its table. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                // 0.7 × 40.12 × 39,626.5 + 300 × 231, and then with 510 × 142.5 for the bars.
                "t_c=139 # P_eq3 # 1182.2",
                "t_c=139 # P_eq4 # 1254.8",
                // 0.83 × 40.12 × 40,000 + 510 × 142.5.
                "t_c=139 # P_eq6 # 1404.7",
                // 0.67 × (40.12 × 40,000 × (1 − (1800/5560)²) + 69,300 + 72,675).
                "t_c=139 # P_eq9 # 1057.7",
                // (25,193 × 40,000 + 798.1 × 119,000)/159,000.
                "t_c=139 # E_t # 6935.2",
                "f_k=|Unit strength=12.5 # f_k # 5.2",
                // 0.8562 × 238,000 × 5.2.
                "Length=2 # P_1 # 1059.7"
            })
    void valuesFollowTheHandCalculation(String cells, String key, double expected) {
        assertThat(WALL.with(cells).value(key)).isCloseTo(expected, withinPercentage(0.02));
    }

    @Test
    void theLeastCasingPassesAndMoreLoadNeverHelps() {
        Random random = new Random(41);
        for (int i = 0; i < 40; i++) {
            double load = 200 + random.nextInt(500);
            Rows wall = WALL.with("Dead load", load).with("Cube strength", 30 + random.nextInt(30));
            double least = wall.with("Find=min casing|Casing thickness=").value("casing_min");
            assertThat(wall.with("Casing thickness", least).work().verdict()).isEqualTo(Verdict.SUITABLE);
            assertThat(least == 10
                            || wall.with("Casing thickness", least - 1).work().verdict() == Verdict.NOT_SUITABLE)
                    .isTrue();
            assertThat(wall.with("Dead load", load + 1).work().utilisation())
                    .isGreaterThan(wall.work().utilisation());
            assertThat(wall.with("Length=1000 mm|Casing thickness=2 cm").work().utilisation())
                    .isCloseTo(wall.work().utilisation(), withinPercentage(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Eccentricity=7 # 0.05 t",
                "Wind pressure=0.5 # lateral",
                "Thickness=80 # limit of 20",
                "Height=3.3 # limit of 27",
                "f_k=|Unit strength=20|Mortar class=M4 # designation (i)"
            })
    void namesTheLimitOfTheMethod(String cells, String limit) {
        assertThat(WALL.with(cells).work().verdict()).isEqualTo(Verdict.OUTSIDE_METHOD);
        assertThat(WALL.with(cells).work().reason()).contains(limit);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Mesh layers=6", "Cube strength=25", "Height=2.8", "Casing thickness=40"})
    void warnsBeyondTheTests(String cells) {
        assertThat(WALL.work().texts(Note.Type.WARNING)).isEmpty();
        assertThat(WALL.with(cells).work().texts(Note.Type.WARNING))
                .anyMatch(text -> text.contains("outside the tested range"));
    }
}
