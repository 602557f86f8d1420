package org.wythe.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;

/** A load on top reaches every check that it bears on, however it was entered. */
class LoadsOnTopTest {
    private static final Rows FENCE = Rows.brickWall("Support=free-standing|Height=1.2|Length=2");
    private static final Rows FLOODED = Rows.blockWall(
            "Flood",
            "Unit type=clay|Unit strength=20|Unit height=65|Thickness=215|Length=4|Left edge=free|Right edge=free");

    @Test
    void aGivenLoadBearsOnTheFooting() {
        Check bearing = FENCE.with("N_d=300|Footing width=600|Footing depth=400|Soil bearing=200|Soil friction=0.5")
                .check("Footing bearing, greatest");
        // (300 + 1.35 × 23 × 0.6 × 0.4) / (200 × 0.6)
        assertThat(bearing.utilisation()).isCloseTo(2.5621, within(1e-4));
    }

    @Test
    void aGivenLoadKeepsItsMoment() {
        Rows wall = FENCE.with("N_d=100|Eccentricity=70");
        // 0.8 × 1.2² / 2 + (100 − 1.35 × 19 × 0.23 × 1.2) × 0.07
        assertThat(wall.value("M_eccentric_heavy")).isCloseTo(7.0804, within(1e-4));
        assertThat(wall.verdict()).isEqualTo(Verdict.NOT_SUITABLE);

        Rows pier = Rows.pier("AS 3700")
                .with("Width=350|Height=1.5|Top edge=free|Axial dead load=|Axial live load=|N_Ed=100"
                        + "|Eccentricity=110|Wind pressure=1");
        // 1 × 1.5² / 2 + (100 − 1.35 × 19 × 0.35² × 1.5) × 0.11 / 0.35
        assertThat(pier.value("M_eccentric_heavy")).isCloseTo(31.072, within(1e-3));
        assertThat(pier.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void aBearingOnAFreeTopHasMass() {
        Rows wall =
                FENCE.with("C_E=0.13|Bearing 1 load=100|Bearing 1 left=0.9|Bearing 1 length=200|Bearing 1 width=230");
        // It spreads over 0.2 + 1.2 m: 0.13 × 100 / 1.4 / 1.2
        assertThat(wall.value("F_quake")).isCloseTo(7.738, within(1e-3));
        assertThat(wall.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void anEccentricLoadBendsAFloodWallWithTheWater() {
        Rows central =
                FLOODED.with("Height=1|Top edge=free|Bottom edge=fixed|Flood depth=0.75|Dead load=20|Eccentricity=0");
        Rows eccentric = central.with("Eccentricity=70");
        assertThat(central.verdict()).isEqualTo(Verdict.SUITABLE);
        // The water's 1.5 × 9.81 × 0.75³ / 6 = 1.03 kNm/m and the load's 1.4 are more than (0.111 + 0.112) × 7.70 =
        // 1.72.
        assertThat(eccentric.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        double safe = eccentric.value("D_safe");
        assertThat(eccentric.with("Flood depth", 0.98 * safe).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(eccentric.with("Flood depth", 1.03 * safe).verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void theWaterAddsToTheEccentricityOfAHeavyLoad() {
        Rows wall = FLOODED.with("Height=2.6|Dead load=155|Eccentricity=0");
        assertThat(wall.with("Flood depth=0.2").verdict()).isEqualTo(Verdict.SUITABLE);
        // 2.79 kNm/m moves 216 kN/m by 13 mm, so Φ_m is 0.73 and N_Rd 197 kN/m.
        assertThat(wall.with("Flood depth=1.2").work().governing().orElseThrow().name())
                .startsWith("Vertical load and water");
        assertThat(wall.with("Flood depth=1.2").verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void noDepthIsSafeForAWallThatCrushes() {
        // N_Ed is 101 kN/m, on 100 mm of block at a slenderness of 26.
        Rows wall = Rows.blockWall("Flood", "Length=8|Height=2.6|Thickness=100|Dead load=75");
        assertThat(wall.value("D_safe")).isZero();
        assertThat(wall.notes()).contains("0.6 m is NOT safe");
    }

    @Test
    void aGivenPatternCannotHideTheCriticalOne() {
        Rows wall = FLOODED.with("Height=2.4|Left edge=simple|Right edge=simple|Flood depth=1.5");
        assertThat(wall.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(wall.with("beta_design=0.9").verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void heavyPostTensionNeedsAStrength() {
        Calculation wall = Rows.shapedWall().with("Shape=plain|Post-tension=5").work();
        assertThat(wall.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(wall.reason()).contains("Post-tension", "Unit strength");
    }

    @Test
    void aFreeBaseThatMustBearIsSaidBesideTheVerdict() {
        assertThat(Rows.blockWall("Panels", "Length=6|Height=1|Bottom edge=free|Dead load=60")
                        .work()
                        .notes())
                .extracting(Note::brief)
                .contains("the free base is taken to bear");
    }
}
