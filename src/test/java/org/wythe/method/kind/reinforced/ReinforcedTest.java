package org.wythe.method.kind.reinforced;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.calc.Verdict;

/** Each expected value has its arithmetic beside it. */
class ReinforcedTest {
    private static Rows wall(String code) {
        return Rows.reinforcedWall(code.equals("AS") ? "AS 3700" : "Eurocode 6");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                // 1.5 × 1.6²/2 + (1.2 × 10 + 0.4 × 5) × (0.04 + 4²/(2000 × 0.19))
                "AS # Dead load=10|Live load=5|Eccentricity=40 # M_Ed # 3.0695",
                // 1.5 × 1.5 × 2²/8 + 1.35 × 10 × 0.04/2, at a slenderness under 12
                "EC # Support=vertical span|Height=2|Dead load=10|Eccentricity=40 # M_Ed # 1.395",
                // 1.92 + (50 − 1.35 × 21 × 0.19 × 1.6) × (0.04 + 4²/380)
                "AS # N_Ed=50|Eccentricity=40 # M_Ed # 5.3176",
                // 0.75 × 17.5 × 0.28274 + 0.3 × 0.9 × 21 × 0.19 × 1.6
                "AS # Base joint=membrane # V_Rd # 5.4347",
                // (0.35 × 150 × 95 + 17.5 × 113.1)/400/2.5
                "EC # Grout=partial # V_Rd # 6.9667",
                // 0.3 × 2.8 × (3 × 190/800) × 95²
                "EC # Bar diameter=25|Bar spacing=800 # M_Rd # 5.4015",
                // 1.6/(0.4 × 0.2), and 1.25 × 0.5 × 500 × 12/(1.2 × √20) to the next 50
                "AS # Grout=full # n_blocks # 20",
                // 1.25 × 0.5 × 500 × 12/(1.2 × √20), to the next 50 mm
                "AS # Grout=full # l_lap # 700"
            })
    void aStepHasItsValue(String code, String cells, String key, double expected) {
        assertThat(wall(code).with(cells).value(key)).isCloseTo(expected, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "AS # Code= # ERROR # Code is blank",
                "EC # Grout= # ERROR # Grout is blank",
                "EC # Wind pressure= # ERROR # no wind load",
                "AS # Effective depth=200 # ERROR # outside the wall",
                "AS # Effective depth=30 # ERROR # face shell",
                "EC # Hazard factor=0.1 # OUTSIDE_METHOD # Hazard factor",
                "AS # Height=2.4 # NOT_SUITABLE # Span",
                "EC # Height=1.8 # NOT_SUITABLE # Span",
                "AS # Bar spacing=1200|Wind pressure=1 # NOT_SUITABLE # Least steel",
                "AS # Support=vertical span|Height=2.4|Dead load=70|Wind pressure=9 # NOT_SUITABLE # without the bars",
                "EC # Bar diameter=16|Bar spacing=800 # SUITABLE # over 600 mm apart",
                "AS # Height=0.6|Bar spacing=2000 # SUITABLE # stands without its bars",
                "AS # Wind pressure=20|Bar diameter=|Bar spacing=|Find=min steel # NOT_SUITABLE # No bars were found",
                "AS # A_st=300|Find=min steel # SUITABLE # No search was made",
                "AS # Grout=full # SUITABLE # starter bars lap 700 mm"
            })
    void aWallGetsItsVerdictAndItsCause(String code, String cells, Verdict verdict, String words) {
        Rows row = wall(code).with(cells);
        assertThat(row.work().reason() + row.notes()).contains(words);
        assertThat(row.verdict()).as(row.work().reason()).isEqualTo(verdict);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AS", "EC"})
    void searchAnswersPassAsOrdinaryRows(String code) {
        Rows row = wall(code).with("Wind pressure=3");
        double height = row.with("Height=|Find=max height").value("H_max");
        assertThat(row.with("Height", height).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(row.with("Height", height + 0.01).verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        Rows search = row.with("Bar diameter=|Bar spacing=|Find=min steel");
        Rows barred = row.with("Bar diameter", search.value("bar_min"));
        assertThat(barred.with("Bar spacing", search.value("s_bar")).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(barred.with("Bar spacing", search.value("s_bar") + 200).verdict())
                .isEqualTo(Verdict.NOT_SUITABLE);
    }
}
