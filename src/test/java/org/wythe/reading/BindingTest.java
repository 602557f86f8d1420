package org.wythe.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Origin;
import org.wythe.calc.Verdict;
import org.wythe.grid.Grid;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Results;

class BindingTest {
    private static final Grid MASONRY = Rows.grid(
            "Masonry",
            "Name|Unit type|Mortar class|Unit strength|Density|f'mt",
            "weak|clay|M3|10|2000|0.1",
            "strong|clay|M4|20|2000|0.2");
    private static final String HEADERS = "ID|Masonry|Support|Height|Thickness|Wind pressure|f_mt";

    @Test
    void listsMultiplyAndTheRowsOwnCellsWin() {
        Results results = Rows.calculate(
                MASONRY,
                Rows.grid(
                        "walls",
                        HEADERS,
                        "A; B|weak; strong|free-standing|1|230; 350|1|",
                        "C|weak|free-standing|1|230|1|0.15"));
        List<Member> walls = results.schedules().get(0).members();
        assertThat(walls.get(0).outcomes())
                .extracting(Outcome::variant)
                .containsExactly("weak / 230", "weak / 350", "strong / 230", "strong / 350");
        assertThat(Rows.value(walls.get(0).outcomes().get(2).calculation(), "f_mt"))
                .isEqualTo(0.2);
        assertThat(Rows.value(walls.get(1).governing().calculation(), "f_mt")).isEqualTo(0.15);
        assertThat(Rows.value(walls.get(1).governing().calculation(), "Unit weight"))
                .isCloseTo(19.62, within(1e-9));
    }

    @Test
    void aGivenValueIsMarkedAndFreesItsInputs() {
        Calculation calculation =
                Rows.gardenWall().with("Terrain category=|M_zcat=0.9").work();
        assertThat(calculation.step("M_zcat").orElseThrow().origin()).isEqualTo(Origin.GIVEN);
        assertThat(Rows.value(calculation, "V_sit")).isCloseTo(45 * 0.9, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "B|weak|free-standing||230|1| # D3 # Height is blank",
                "B|weak|free-standing|tall|230|1| # D3 # cannot be read as a number",
                "B|weak|free-standing|-2|230|1| # D3 # cannot be negative",
                "B|weak|free-standing|2400|230|1| # D3 # If you mean 2400 mm",
                "B|weak|free-standing|NaN|230|1| # D3 # cannot be read as a number",
                "B|weak|free-standing|2 kPa|230|1| # D3 # cannot be read as a number",
                "B|waek|free-standing|1|230|1| # B3 # such as \"weak\"",
                "B|weak|leaning|1|230|1| # C3 # Use free-standing, vertical span or panel",
                "B|weak|free-standing|1|230|| # F3 # has no wind load",
                "A|weak|free-standing|1|230|1| # A3 # already used in A2",
                "|weak|free-standing|1|230|1| # A3 # no ID"
            })
    void aBadRowNamesItsCellAndStopsNoOther(String line, String cell, String message) {
        Results results = Rows.calculate(MASONRY, Rows.grid("Walls", HEADERS, "A|weak|free-standing|1|230|1|", line));
        assertThat(results.calculations().map(Calculation::verdict)).containsExactly(Verdict.SUITABLE, Verdict.ERROR);
        assertThat(results.problems()).singleElement().satisfies(problem -> {
            assertThat(problem.place()).isEqualTo("Walls!" + cell);
            assertThat(problem.message()).contains(message);
        });
    }

    @Test
    void sheetsThatAreNoScheduleAreLeftAlone() {
        Results results = Rows.calculate(Rows.gardenWall().grid(), Rows.grid("Walls notes", "To do|Ring the client"));
        assertThat(results.inputSheets()).containsExactly("Walls");
        assertThat(results.problems()).isEmpty();
    }

    @Test
    void aSheetThatLooksLikeAScheduleIsNeverPassedOverInSilence() {
        assertThat(Rows.calculate(
                                Rows.gardenWall().grid(),
                                Rows.grid("Garden, block B", "Mark|Height|Length|Thickness", "B1|2|5|230"))
                        .problems())
                .singleElement()
                .asString()
                .contains("block B!A1", "none of its walls was calculated");
    }

    @Test
    void theFingerprintFollowsTheInputs() {
        String first = Rows.calculate(Rows.gardenWall().grid()).fingerprint();
        assertThat(Rows.calculate(Rows.gardenWall().grid(), Rows.grid("Fees", "100"))
                        .fingerprint())
                .isEqualTo(first);
        assertThat(Rows.calculate(Rows.gardenWall().with("Height=2.1").grid()).fingerprint())
                .isNotEqualTo(first);
    }
}
