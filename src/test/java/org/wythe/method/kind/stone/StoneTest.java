package org.wythe.method.kind.stone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;

class StoneTest {
    /** The source's table. */
    @ParameterizedTest
    @CsvSource({"0.9, 1, 1, 0", "1.2, 1, 1, 0", "1.5, 1, 1, 1", "1.8, 2, 2, 1", "2.1, 3, 2, 2"})
    void aLintelsLaddersAreMixedAsPublished(double span, int plain, int low, int high) {
        Calculation found = Rows.lintel().with("Wires=").with("Span", span).work();
        assertThat(found.verdict()).isEqualTo(Verdict.COMPUTED);
        assertThat(Stream.of("ladders_plain", "ladders_12in", "ladders_16in").map(key -> (int) Rows.value(found, key)))
                .containsExactly(plain, low, high);
        assertThat(Rows.value(found, "wire_length"))
                .isCloseTo(2 * (plain + low + high) * (span + 1.2192), within(1e-9));
    }

    @Test
    void aPointLoadAndATallWallAddToTheMoment() {
        // 1600 × 0.5 × 2 × 1.5²/8 = 450 kgf·m, and 400 × 1.5/4 = 150. Over 0.4 m that is 7.5 wires.
        Calculation found =
                Rows.lintel().with("Wall above=2|Point load=400 kgf").work();
        assertThat(found.step("M_lintel").orElseThrow().shown()).isEqualTo("5.89 kNm (600 kgf·m)");
        assertThat(Rows.value(found, "n_min")).isEqualTo(8);
        assertThat(found.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void anExactNumberOfWiresIsNotRoundedUp() {
        // 1600 × 0.5 × 2³/8 / 0.4 = 2000 kgf.
        Calculation found = Rows.lintel().with("Span=2|Wires=10").work();
        assertThat(Rows.value(found, "n_min")).isEqualTo(10);
        assertThat(found.texts(Note.Type.WARNING))
                .anyMatch(text -> text.contains("175 kgf"))
                .anyMatch(text -> text.contains("fewer wires than the 12"));
    }

    @Test
    void aWallsCuttingListAddsUp() {
        // Nine level ladders and three ties of 3 m + 4 ft, and six uprights of 3 m + 2 ft.
        assertThat(Rows.stoneWall().value("wire_length")).isCloseTo(2 * (12 * 4.2192 + 6 * 3.6096), within(1e-9));
        assertThat(Rows.stoneWall().work().step("Length").orElseThrow().shown()).isEqualTo("3 m (9 ft 10.1 in)");
    }

    @Test
    void feetGiveTheSameVerdictAndMoreEarthquakeNeverHelps() {
        Random random = new Random(51);
        for (int i = 0; i < 100; i++) {
            int feet = 6 + random.nextInt(10);
            int inches = 8 + random.nextInt(20);
            Calculation metric = Rows.stoneWall()
                    .with("Length", feet * 0.3048)
                    .with("Ladder spacing", inches * 0.0254)
                    .work();
            Rows imperial = Rows.stoneWall()
                    .with("Length=" + feet + "'|Ladder spacing=" + inches + "\"|Wire strength=1.962 kN");
            assertThat(imperial.work().utilisation()).isCloseTo(metric.utilisation(), withinPercentage(1e-9));
            assertThat(imperial.with("Seismic coefficient=0.2").work().utilisation())
                    .isGreaterThanOrEqualTo(metric.utilisation());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Lintels # Span=2.14 # OUTSIDE_METHOD # 7 ft",
                "Lintels # Span=1|Wall above=0.5 # OUTSIDE_METHOD # 0.6 m",
                "Lintels # Span=1|Wires=0 # NOT_SUITABLE # Wires",
                "Stone walls # Length=2|Height=2|Pier ladders=2 # NOT_SUITABLE # Piers",
                "Stone walls # Length=2|Height=2|Lever arm=0.5 # ERROR # inside the wall",
                "Stone walls # Length=2|Height=2|Thickness=100 # ERROR # inside the wall"
            })
    void badInputNeverPasses(String kind, String cells, Verdict verdict, String cause) {
        Calculation found = Rows.of(kind, cells).work();
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.reason()).contains(cause);
    }
}
