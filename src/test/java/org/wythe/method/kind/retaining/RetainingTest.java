package org.wythe.method.kind.retaining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;

/** Each expected value has its arithmetic beside it. */
class RetainingTest {
    private static final String BARS = "Base bar diameter=16|Base bar spacing=200";
    private static final String FENCE = "Height=1.8|Retained height=0.8|Wind pressure=2";

    private static Rows wall(String name) {
        String code = name.startsWith("AS") ? "AS 3700" : "Eurocode 6";
        return name.endsWith("gravity") ? Rows.gravityWall(code) : Rows.retainingWall(code);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                // K is 0.40414 at 25.1°: K × (22.5 × 1.2³/6 + 7.5 × 1.2²/2) + 0.8 × (6.6 × 0.125 − 2.7 × 0.275)
                "AS gravity # Slope=0 # M_Ed # 4.8672",
                // N is 0.8 × 18.9, so 15.12 × 0.8/6
                "AS gravity # Slope=0 # M_Rd # 2.016",
                // K × (22.5 × 1.2²/2 + 7.5 × 1.2)
                "AS gravity # Slope=0 # V_Ed # 10.184",
                // 0.6 × 0.25 × 3 × (400 − 321.9) + 0.3 × 15.12, and then the friction alone
                "AS gravity # Slope=0 # V_Rd # 39.68",
                "AS gravity # Base joint=membrane # V_Rd # 4.536",
                // K × (22.5 × 0.6³/6 + 7.5 × 0.6²/2), against 0.8 × 6.6 × 0.55/6
                "AS gravity # Slope=0 # M_Ed_step1 # 0.87294",
                "AS gravity # Slope=0 # M_Rd_step1 # 0.484",
                // In DA1-2: 0.38204 × (18 × 1.2³/6 + 13 × 1.2²/2) + 0.0825
                "EC gravity # Slope=0 # M_Ed # 5.6389",
                // 18.9 × (0.8 − 18.9/2000)/2
                "EC gravity # Slope=0 # M_Rd # 7.4707",
                // (0.15 × 3 × (400 − 298.4) + 0.4 × 18.9)/2.5
                "EC gravity # Slope=0 # V_Rd # 21.321",
                // K × (22.5 × 0.8³/6 + 7.5 × 0.8²/2) + 2 × 1.3
                "AS # " + FENCE + " # M_Ed # 4.3459",
                // 2 × 1.3 − 0.8 × 0.30726 × 18 × 0.8³/6, on a depth of 190 − 125
                "AS # " + FENCE + " # M_Ed_front # 2.2224",
                "AS # " + FENCE + " # d_eff_front # 65",
                // 0.85 × 502.65 × (217 − 502.65/32.8)
                "AS # " + BARS + " # M_Rd_base # 86.167",
                // 0.7 × 0.1 × 216 × √20
                "AS # " + BARS + " # V_Rd_base # 67.619",
                // The least steel: 0.12 × 300²/217 × √20/500
                "AS # Slope=0 # A_base_needed # 445.15",
                // 437.3 × (217 − 437.3/22.68)
                "EC # " + BARS + " # M_Rd_base # 86.464",
                // 0.12 × 1.96 × ∛(0.4633 × 20) × 217
                "EC # " + BARS + " # V_Rd_base # 107.2",
                // 0.5 × 0.40414 / 0.30726: a given coefficient rises with the design angle.
                "AS # K_a=0.5 # K_active_design # 0.65765",
                // 1.99 × 0.3, and 0.8 × 0.6 + 0.55 × 0.6
                "AS # Slope=0 # vol_concrete # 0.597",
                "EC gravity # Slope=0 # vol_masonry # 0.81"
            })
    void aStepHasItsValue(String wall, String cells, String key, double expected) {
        assertThat(wall(wall).with(cells).value(key)).isCloseTo(expected, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "AS # Code= # ERROR # Code is blank",
                "AS # Soil angle= # ERROR # Soil angle is blank",
                "EC # Soil bearing= # ERROR # Soil bearing is blank",
                "AS # Grout= # ERROR # Grout is blank",
                "AS # Effective depth=190 # ERROR # outside the wall",
                "AS # Effective depth=165 # ERROR # face shell",
                "AS # Retained height=1.3 # ERROR # soil is above the stem",
                "EC # Water height=1.3 # ERROR # water is above the soil",
                "EC # Passive depth=2 # ERROR # soil in front",
                "AS # Retained height=0.85 # ERROR # takes wind",
                "EC # Retained height=0.85 # ERROR # takes wind",
                "AS # Base depth=100|Base cover=95 # ERROR # outside the base",
                "AS # Base bar diameter=12 # ERROR # Base bar spacing",
                "AS gravity # Step 1 thickness=900 # ERROR # thicker above",
                "AS gravity # Step 1 height=1.2 # ERROR # below the Height",
                "AS gravity # Step 2 height=0.3|Step 2 thickness=230 # ERROR # above the step before",
                "AS gravity # Find=min steel # ERROR # no bars",
                "AS # Slope=26 # OUTSIDE_METHOD # could not stand",
                "EC # Slope=27 # OUTSIDE_METHOD # could not stand",
                "AS # Dead load=5 # OUTSIDE_METHOD # Dead load",
                "AS # Hazard factor=0.1 # OUTSIDE_METHOD # Hazard factor",
                "AS # Step 1 height=0.5|Step 1 thickness=140 # OUTSIDE_METHOD # Step 1",
                "AS # gamma_Q=1.5 # OUTSIDE_METHOD # gamma_Q",
                "AS # Toe=0|Heel=100 # NOT_SUITABLE # resultant lies outside the base",
                "EC # Toe=4000|Heel=0|Base depth=150|Water height=1.2|Base unit weight=12|Thickness=140"
                        + "|Effective depth=70 # NOT_SUITABLE # uplift exceeds",
                "AS # Soil bearing=20|Find=min heel|Heel= # NOT_SUITABLE # No heel was found",
                "AS # q_Ed=50|Find=min heel # SUITABLE # No search was made",
                "AS # Base depth=160|Toe=100|Heel=1300|Backfill=class 1 # SUITABLE # too thin for bars",
                "AS # P_a=7 # SUITABLE # still worked from K_a",
                "AS # Retained height=0.9|Wind pressure=1 # SUITABLE # takes no wind",
                "EC # Slope=0 # SUITABLE # taken as drained",
                "EC gravity # Stem=reinforced|Step 1 height=|Step 1 thickness=|Grout=full|Bar diameter=8|Bar"
                        + " spacing=600 # SUITABLE # stands without its bars"
            })
    void aWallGetsItsVerdictAndItsCause(String wall, String cells, Verdict verdict, String words) {
        Rows row = wall(wall).with(cells);
        assertThat(row.notes()).contains(words);
        assertThat(row.verdict()).as(row.work().reason()).isEqualTo(verdict);
    }

    @Test
    void windFromTheFrontFindsBarsThatLieAtTheBack() {
        Rows row = wall("EC").with("Height=2|Retained height=0.3|Wind pressure=1|Effective depth=145|Toe=900");
        assertThat(row.work().reason()).isEqualTo("Stem bending, with wind from the front");
        assertThat(row.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void aSitesWindAndHazardDoNotStopALowWall() {
        Calculation found = Rows.calculate(
                        wall("AS").with("Site=Lot").grid(),
                        Rows.grid(
                                "Sites",
                                "Name|Wind region|Importance level|Terrain category|Hazard factor|Soil class",
                                "Lot|A2|2|3|0.1|Ce"))
                .calculations()
                .findFirst()
                .orElseThrow();
        assertThat(found.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(found.texts(Note.Type.WARNING)).anyMatch(text -> text.contains("earthquake is not checked"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "AS # Heel # heel_min # Slope=10",
                "EC # Heel # heel_min # Water height=0.2",
                "AS # Toe # toe_min # Heel=800|Backfill=class 1",
                "EC # Toe # toe_min # Heel=500|Passive depth=0.5"
            })
    void theLeastSizePassesAsAnOrdinaryRowAndTheNextBelowFails(String wall, String size, String key, String cells) {
        Rows row = wall(wall).with(cells);
        double least = row.with(size + "=|Find=min " + size).value(key);
        assertThat(least % 50).isZero();
        assertThat(row.with(size, least).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(row.with(size, least - 50).verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AS", "EC"})
    void theLeastSteelPassesAsAnOrdinaryRow(String wall) {
        Rows search = wall(wall).with("Bar diameter=|Bar spacing=|Find=min steel");
        Rows row = wall(wall).with("Bar diameter", search.value("bar_min")).with("Bar spacing", search.value("s_bar"));
        assertThat(row.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(row.value("A_st")).isLessThan(wall(wall).value("A_st"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"AS", "EC"})
    void theSteelThatIsStatedCarriesTheBasesMoment(String wall) {
        Rows row = wall(wall).with("Base depth=150|Toe=1500|Heel=900|Surcharge=25");
        Rows barred = row.with("A_base", row.value("A_base_bending"));
        assertThat(barred.value("M_Rd_base"))
                .isCloseTo(Math.max(row.value("M_toe"), row.value("M_heel")), withinPercentage(1e-6));
    }
}
