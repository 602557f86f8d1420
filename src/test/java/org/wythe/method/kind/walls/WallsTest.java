package org.wythe.method.kind.walls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;

/** Expected values are hand calculations, with the arithmetic shown, or the standards' tabulated values. */
class WallsTest {
    private static final Rows WALL = Rows.gardenWall();
    private static final Rows SPAN = WALL.with("Support=vertical span|Height=3|Building height=6|Building width=10");
    private static final Rows PANEL =
            WALL.with("Support=panel|Length=6|Height=3|Thickness=110|Wind pressure=0.6|f_d=0");

    @ParameterizedTest
    @CsvSource({
        "A2,2021,25,37",
        "A2,2021,1000,46",
        "W,2011,100,47",
        "B1,2021,500,57",
        "C,2021,2000,73",
        "D,2021,250,74",
        "C,2011,500,69.3",
        "D,2011,500,88",
        "C,2011,25,47",
        "NZ3,2021,2500,55",
        "NZ4,2021,50,46"
    })
    void regionalSpeedsAreThoseOfTheTable(String region, String edition, int years, double speed) {
        assertThat(WALL.with("Wind region=" + region + "|Wind edition=" + edition + "|Return period=" + years)
                        .value("V_R"))
                .isCloseTo(speed, within(1e-9));
    }

    @Test
    void siteMultipliers() {
        assertNear(SPAN.with("Building height=12.5|Terrain category=2.5"), "M_zcat", (1.025 + 0.86) / 2);
        assertNear(WALL.with("Wind region=A0|Wind edition=2021|Terrain category=4"), "M_zcat", 0.91);
        assertNear(WALL.with("Wind region=C|Wind edition=2021"), "M_c", 1.05);
        assertNear(WALL.with("Wind direction=SE"), "M_d", 0.85);
        assertNear(WALL.with("Return period=25|M_s=0.8"), "V_des", 30);
    }

    @Test
    void hills() {
        Rows hill = WALL.with("Hill height=40|Hill half length=100|Crest distance=50");
        assertNear(hill.with("Hill shape=ridge"), "M_t", 1 + 40 / (3.5 * (2 + 36)) * (1 - 50 / 144.0));
        assertNear(hill.with("Hill shape=escarpment"), "M_t", 1 + 40 / (3.5 * (2 + 36)) * (1 - 50 / 360.0));
        assertNear(hill.with("Hill half length=30|Crest distance=0"), "M_t", 1.71);
        assertNear(hill.with("Crest distance=-200"), "M_t", 1);
    }

    @Test
    void aBuildingsWallTakesTheWorstFace() {
        assertNear(SPAN, "C_fig", 0.2 + 0.65 * 2);
        assertNear(SPAN.with("Building width=5"), "C_fig", 0.2 + 0.65 * 3);
        assertNear(SPAN.with("Hazard factor=0.1|Soil class=Ce"), "p_E", 0.1 * 1.3 * (1 + 0.17 * 6) * 20 * 0.23);
    }

    @Test
    void hollowUnitsBearOnTheirShells() {
        Rows block = SPAN.with("Unit type=concrete|Mortar class=M3|Unit strength=15|Bedding=face shell|Face shell=30"
                + "|Thickness=190|Unit height=190");
        assertNear(block, "Z_d", (Math.pow(0.19, 3) - Math.pow(0.13, 3)) / (6 * 0.19));
        assertNear(block, "F_o", 0.5 * 1.3 * 1.6 * Math.sqrt(15) * 60);
    }

    @Test
    void refinedCompression() {
        double slenderness = 3000 / 230.0;
        assertNear(
                SPAN.with("Eccentricity=46|Dead load=50"),
                "k",
                1 - 2.083 * 0.2 - (0.025 - 0.037 * 0.2) * (1.33 * slenderness - 8));
    }

    @Test
    void horizontalAndTwoWayBending() {
        // The third expression governs: 0.6 × (0.44 × 0.8 + 0.56 × 0.2) × 110²/6.
        assertThat(PANEL.value("M_ch")).isCloseTo(0.5614, within(5e-5));
        // 0.6 × 2.25√0.2 × Z_t, where B = 69.9 and Z_t = 2 × 69.9² × 110²/(330 + 125.8)/295.3 = 878.5.
        assertThat(PANEL.value("M_cd")).isCloseTo(0.5304, within(5e-5));
        // a_f = 1.4333/(1 − 1/4.3) = 1.868, so 2 × 1.868/3² × (1 + 1/0.7167²) × 0.5304.
        assertThat(PANEL.value("w_cap")).isCloseTo(0.649, within(5e-4));
        // Left of a door: L_d = 3 m, G = 0.7167 and alpha = 1.4333.
        double slope = 172 / 240.0;
        double alpha = slope * 3 / 1.5;
        double aspect = alpha / (1 - 1 / (3 * alpha) + 1.0 / (2 * 3));
        assertThat(PANEL.opening(1, 3, 0, 1, 2.1).value("w_cap"))
                .isCloseTo(2 * aspect / 9 * (1 + 1 / (slope * slope)) * 0.5304, within(2e-4));
    }

    @Test
    void aMembraneLeavesOnlyTheWallsWeight() {
        assertNear(WALL.with("Height=3|f_mt=0.84|Base joint=membrane"), "M_cv", 0.9 * 20 * 3 * 0.23 * 0.23 / 6);
    }

    @ParameterizedTest
    @CsvSource({
        "Length=0.9, least of 0.5",
        "Thickness=80, 90 mm",
        "Height=3.4, limit of 36",
        "Unit type=AAC, AAC",
        "Mortar class=M1, no k_m"
    })
    void limitsAreNamed(String cells, String limit) {
        Calculation calculation = WALL.with(cells).work();
        assertThat(calculation.verdict()).isEqualTo(Verdict.OUTSIDE_METHOD);
        assertThat(calculation.reason()).contains(limit);
    }

    @Test
    void searchesStopAtTheEdgeOfPassing() {
        double height = WALL.with("Find=max height").value("H_max");
        assertThat(WALL.with("Height", height).work().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(WALL.with("Height", height + 0.01).work().verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        double thickness = WALL.with("Find=min thickness").value("t_min");
        assertThat(WALL.with("Thickness", thickness).work().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(WALL.with("Thickness", thickness - 1).work().verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void moreWindNeverLowersAUtilisationAndUnitsChangeNoVerdict() {
        Random random = new Random(7);
        for (int i = 0; i < 150; i++) {
            double height = 1 + 2 * random.nextDouble();
            double thickness = 215 + 200 * random.nextDouble();
            double wind = 0.2 + 3 * random.nextDouble();
            Rows wall = List.of(WALL, SPAN, PANEL)
                    .get(i % 3)
                    .with("Height", height)
                    .with("Thickness", thickness)
                    .with("Wind pressure", wind);
            Calculation metric = wall.work();
            Calculation imperial = wall.with("Height=" + height / 0.3048 + " ft|Thickness=" + thickness / 25.4
                            + " in|Wind pressure=" + wind * 1000 + " Pa")
                    .work();
            assertThat(wall.with("Wind pressure", wind * (1 + random.nextDouble()))
                            .work()
                            .utilisation())
                    .isGreaterThanOrEqualTo(metric.utilisation());
            assertThat(imperial.verdict()).isEqualTo(metric.verdict());
            assertThat(imperial.utilisation()).isCloseTo(metric.utilisation(), within(1e-9));
        }
    }

    private static void assertNear(Rows row, String key, double expected) {
        assertThat(row.value(key)).as(key).isCloseTo(expected, withinPercentage(1e-7));
    }
}
