package org.wythe.method.kind.shear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;

/** The wall is 3 m by 2.7 m by 110 mm under 10 kN/m, so G = (10 + 19 × 0.11 × 2.7) × 3 = 46.93 kN. */
class ShearWallsTest {
    private static final Rows AUSTRALIAN = Rows.shearWall("AS 3700").with("Shear force=12");
    private static final Rows EUROPEAN = Rows.shearWall("Eurocode 6").with("f_vk0=0.15|gamma_M=2.5");

    private static void near(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(0.05));
    }

    @Test
    void anAustralianWallWhoseHeelLiftsSlidesOnItsCompressedLength() {
        // N = 0.9 × 46.93 = 42.24, and e = 12 × 2.7/42.24 = 0.7671.
        near(AUSTRALIAN.value("l_c"), 3 * (1.5 - 0.7671));
        near(AUSTRALIAN.value("V_Rd"), 0.6 * 0.25 * 110 * 2.1986 + 0.3 * 42.236);
        near(AUSTRALIAN.value("n_toe"), 2 * 42.236 / 2.1986);
        near(AUSTRALIAN.check("Overturning").utilisation(), 32.4 / (42.236 * 1.5));
    }

    @Test
    void aEuropeanWallTakesItsWholeWeightAgainstSlidingAndNineTenthsAgainstOverturning() {
        // V = 1.5 × 8 = 12, and e = 32.4/46.93 = 0.6904.
        near(EUROPEAN.value("l_c"), 3 * (1.5 - 0.6904));
        near(EUROPEAN.value("V_Rd"), (0.15 * 110 * 2.4288 + 0.4 * 46.929) / 2.5);
        near(EUROPEAN.check("Overturning").utilisation(), 32.4 / (0.9 * 46.929 * 1.5));
    }

    @Test
    void theToeIsCheckedUnderTheHeavierLoadsToo() {
        // N = 1.2 × 46.93 + 0.4 × 40 × 3 = 104.31, which keeps the resultant in the middle third.
        near(AUSTRALIAN.with("Live load=40").value("n_toe_heavy"), 104.31 / 3 + 6 * 32.4 / 9);
    }

    @Test
    void aMembraneLeavesOnlyFriction() {
        near(AUSTRALIAN.with("Base joint=membrane").value("V_Rd"), 0.3 * 42.236);
        near(EUROPEAN.with("Base joint=membrane").value("V_Rd"), 0.4 * 46.929 / 2.5);
    }

    @Test
    void theTopHasOnlyTheLoadOnIt() {
        near(AUSTRALIAN.with("f_mt=0").value("V_Rd_top"), 0.3 * 0.9 * 30);
        assertThat(AUSTRALIAN.with("Dead load=0|Shear force=1|Top moment=1").verdict())
                .isEqualTo(Verdict.NOT_SUITABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"AS 3700", "Eurocode 6"})
    void aResultantOutsideTheWallFails(String code) {
        Rows wall = Rows.shearWall(code).with("Shear force=40");
        assertThat(wall.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(wall.value("l_c")).isZero();
        assertThat(wall.with("l_c=3").verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void aTopWithoutBondHasOnlyFrictionAndOneThatIsNotDescribedDrawsAWarning() {
        near(AUSTRALIAN.with("Top joint=membrane").value("V_Rd_top"), 0.3 * 0.9 * 30);
        assertThat(AUSTRALIAN.notes()).contains("top joint is not described");
    }

    @Test
    void aValueGivenForOneCaseLeavesTheOthers() {
        near(AUSTRALIAN.with("Live load=40|n_toe=1").value("n_toe_heavy"), 104.31 / 3 + 6 * 32.4 / 9);
        assertThat(AUSTRALIAN.with("G_whole=17").work().reason()).contains("must include");
    }

    @Test
    void concreteFloorsOrALightLoadAdmitATallerWall() {
        Rows tall = EUROPEAN.with("Thickness=100|Height=2.8|Shear force=2");
        assertThat(tall.verdict()).isEqualTo(Verdict.OUTSIDE_METHOD);
        near(tall.with("Floors=concrete").value("slenderness"), 0.75 * 28);
        assertThat(tall.with("Dead load=1").verdict()).isEqualTo(Verdict.SUITABLE);
    }

    @Test
    void aGivenShearActsAtTheTop() {
        near(EUROPEAN.with("Shear force=|V_Ed=10|Top moment=4").value("M_Ed"), 10 * 2.7 + 1.5 * 4);
    }

    @Test
    void aGivenLeastLoadReachesTheHeavierCases() {
        near(AUSTRALIAN.with("N_min=900").value("N_Ed"), 1.35 * 1000 / 3);
    }

    @Test
    void aGivenGreatestLoadReachesTheToe() {
        near(AUSTRALIAN.with("N_Ed=100").value("N_joint_heavy"), 1.2 * 46.929 + 300 - 1.35 * 46.929);
    }

    @Test
    void aHighShearNeedsTheUnitsStrength() {
        Rows wall = EUROPEAN.with("Unit strength=|Length=8|Thickness=215|f_k=4|Dead load=100|Shear force=130");
        // 195 × 2.5/(215 × 8) = 0.283 MPa is over 0.065 × 4.
        assertThat(wall.work().reason()).contains("Unit strength");
        assertThat(wall.with("f_b=10").verdict()).isEqualTo(Verdict.SUITABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Hazard factor=0.1", "Wind pressure=1", "Opening 1 width=0.9", "Footing depth=400"})
    void whatItCannotCheckIsOutsideTheMethod(String cell) {
        assertThat(AUSTRALIAN.with(cell).verdict()).isEqualTo(Verdict.OUTSIDE_METHOD);
    }

    @Test
    void aSharedSiteDrawsWarnings() {
        Calculation found = Rows.calculate(
                        Rows.grid(
                                "Sites",
                                "Name|Wind region|Terrain category|Importance level|Hazard factor|Soil class",
                                "Town|A2|3|2|0.1|Ce"),
                        AUSTRALIAN.with("Site=Town").grid())
                .calculations()
                .findFirst()
                .orElseThrow();
        assertThat(found.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(found.notes())
                .filteredOn(note -> note.type() == Note.Type.WARNING)
                .map(Note::text)
                .anyMatch(text -> text.contains("earthquake is not worked"))
                .anyMatch(text -> text.contains("wind is not worked"));
    }

    @Test
    void aHeaderThatSaysHowALoadIsFactoredMustAgreeWithTheCode() {

        assertThat(headed(AUSTRALIAN, "unfactored").reason()).contains("takes it as ultimate");
        assertThat(headed(EUROPEAN, "ultimate").reason()).contains("takes it as unfactored");
        assertThat(headed(EUROPEAN, "unfactored").verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(Rows.pier("AS 3700").with("Wind pressure, unfactored=1").verdict())
                .isEqualTo(Verdict.ERROR);
    }

    private static Calculation headed(Rows wall, String basis) {
        Map<String, String> cells = new HashMap<>(wall.cells());
        cells.put("Shear force, " + basis, cells.remove("Shear force"));
        return new Rows(wall.kind(), cells).work();
    }

    @Test
    void theCodeHasNoDefault() {
        assertThat(AUSTRALIAN.with("Code=").work().reason()).contains("Code is blank");
    }
}
