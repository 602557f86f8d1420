package org.wythe.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;

/** Values and headers as people type them. */
class TypedValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "Height=2,4 @ Height @ 2.4",
                "Height=2,4 m @ Height @ 2.4",
                "Height=2 400 mm @ Height @ 2.4",
                "Height=2\u202f400\u00a0mm @ Height @ 2.4",
                "Height=2,400 mm @ Height @ 2.4",
                "Height=2.400,5 mm @ Height @ 2.4005",
                "Height=2,400.5mm @ Height @ 2.4005",
                "Height=\u200b2.4\u00a0 @ Height @ 2.4",
                "Height=7' 6\" @ Height @ 2.286",
                "Height=7'-6\" @ Height @ 2.286",
                "Height=7'6 @ Height @ 2.286",
                "Height=7 ft 6 in @ Height @ 2.286",
                "Height=7′ 6½″ @ Height @ 2.2987",
                "Height=7' 6 1/2'' @ Height @ 2.2987",
                "Thickness=8 3/4 in @ Thickness @ 222.25",
                "Height=2.4E0 @ Height @ 2.4",
                "f_mt=0,15 N/mm² @ f_mt @ 0.15",
                "Wind pressure=1.2 kN/m² @ p_N @ 1.2",
                "Wind pressure=1,200 @ p_N @ 1.2",
                "M_s=85% @ M_s @ 0.85",
                "Unit weight=|Density=2,000 @ Unit weight @ 19.62",
                "Terrain category=TC2,5 @ Terrain category @ 2.5",
                "Terrain category=Category 2 @ Terrain category @ 2",
                "Height=|Height in mm=2400 @ Height @ 2.4",
                "Height=|HEIGHT, ft=8 @ Height @ 2.4384",
                "Height=|Height / cm=240 @ Height @ 2.4",
                "Dead load kN/m=3 @ Dead load @ 3",
                "Height=2,4|Dead load=4,510 @ Dead load @ 4.51",
                "Wind edition=2011.0 @ V_R @ 45",
                "Dead load=– @ Dead load @ 0",
                "Dead load=n/a @ Dead load @ 0"
            })
    void isReadAsMeant(String cells, String key, double expected) {
        assertThat(Rows.gardenWall().with(cells).value(key)).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '@',
            quoteCharacter = '`',
            value = {
                "Dead load=1,200 @ may mean 1.2 kN/m or 1200 kN/m", "Height=2,4|Dead load=1.200 @ may mean",
                        "Height=1,2,3 @ semicolon", "Thickness=110, 230 @ semicolon",
                "Dead load=#N/A @ formula has an error", "Height=2026-04-02 @ took it for a date",
                        "Height==A1*2 @ no saved value", "Height=7' 14\" @ cannot be read",
                "Height=2-3 @ cannot be read", "Height=1e999 @ cannot be read",
                        "Opening 31 width=1 @ past Wythe's limit"
            })
    void isRefusedWithItsCause(String cells, String cause) {
        Calculation calculation = Rows.gardenWall().with(cells).work();
        assertThat(calculation.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(calculation.reason()).contains(cause);
    }

    @Test
    void aSeparatorThatOnlyTheRangeSettlesIsReported() {
        assertThat(Rows.gardenWall().with("Thickness=230,350").work().texts(Note.Type.WARNING))
                .anyMatch(text -> text.contains("was read as 230.35 mm"));
    }

    @Test
    void otherSpellingsOfChoicesChangeNothing() {
        assertThat(Rows.gardenWall()
                        .with("Support=Cantilever|Unit type=CLAY BRICK|Mortar class=m 4|Base joint=DPC")
                        .work()
                        .utilisation())
                .isEqualTo(Rows.gardenWall().with("Base joint=membrane").work().utilisation());
    }
}
