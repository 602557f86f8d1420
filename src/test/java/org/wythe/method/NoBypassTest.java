package org.wythe.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.calc.Verdict;

/** Walls that would pass if one true thing about them were passed over. */
class NoBypassTest {
    @ParameterizedTest
    @ValueSource(strings = {"AS 3700", "Eurocode 6"})
    void aLoadOffCentreAlongAPierWeakensItsThinAxis(String code) {
        Rows central = Rows.pier(code).with("Width=890|Thickness=230");
        assertThat(central.with("Width eccentricity=150")
                        .check("Compression, about both")
                        .utilisation())
                .isCloseTo(central.check("Compression").utilisation() / (1 - 300 / 890.0), withinPercentage(1e-6));
    }

    @Test
    void anEngagedPiersOwnMassIsShaken() {
        Rows wall = Rows.brickWall("Support=panel|Length=9|Height=2.9|Thickness=110|Wind pressure=0.5|C_E=0.429")
                .with("Pier spacing=3|Pier width=470|Pier depth=470");
        assertThat(wall.value("M_pier"))
                .isCloseTo(0.429 * 19 * (0.11 * 3 + 0.47 * 0.36) * 2.9 * 2.9 / 8, withinPercentage(1e-6));
        assertThat(wall.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void aWholePanelsCoefficientDoesNotServeABay() {
        Rows panel = Rows.blockWall(
                "Panels", "Length=9|Height=2.5|Thickness=100|Wind posts=2|Wind pressure=1|alpha_2=0.0119");
        Rows wall = Rows.brickWall(
                "Support=panel|Length=9|Height=2.7|Thickness=110|Wind pressure=2|Wind posts=2|a_f=2.776");
        for (Rows each : List.of(panel, wall)) {
            assertThat(each.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
            assertThat(each.notes()).contains("posts are not counted on");
        }
    }

    @Test
    void hollowUnitsOfNoStatedGroupDrawAWarning() {
        Rows wall = Rows.blockWall("Panels", "Length=4|Height=2.5|Dead load=20");
        assertThat(wall.with("Unit form=hollow").notes()).contains("Unit group was not entered");
        assertThat(wall.with("Unit form=solid").notes()).doesNotContain("Unit group was not entered");
    }

    /** At 500 years, c_prob² = (1 + 0.2 × 6.2136)/(1 + 0.2 × 3.9019). */
    @ParameterizedTest
    @ValueSource(strings = {"Terrain category=3", "Distance to shore=20|Site elevation=50"})
    void aLongReturnPeriodRaisesEuropeanWind(String site) {
        Rows wall = Rows.panel().with("Wind pressure=|Basic wind speed=22").with(site);
        assertThat(wall.with("Return period=500").value("q_p") / wall.value("q_p"))
                .isCloseTo(2.24272 / 1.78038, withinPercentage(0.001));
        assertThat(wall.with("Return period=10").value("q_p")).isCloseTo(wall.value("q_p"), withinPercentage(1e-9));
    }

    @Test
    void aReinforcedCantileversFootingTakesTheBowOfASlenderWall() {
        Rows wall = Rows.reinforcedWall("AS 3700")
                .with("Height=2|Length=4|Dead load=20|Footing depth=400|Footing width=900|Soil bearing=150"
                        + "|Soil friction=0.5");
        // Wind gives 1.5 × 2²/2 + 3 × 0.4, and the load bows by 5²/(2000 × 0.19).
        assertThat(wall.value("M_overturning")).isGreaterThanOrEqualTo(4.2 + 0.9 * 20 * 25 / 380.0 - 1e-9);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ground slope (deg)=20",
                "Slope angle=20",
                "Backfill slope=20",
                "Groundwater=0.9",
                "H_water=1.1",
                "Fence height=1.8",
                "Height=1.8|Retained height=0.8|Wind pressure=1|Exposure=building",
                "Effective depth=175|Face shell thickness=",
                "Water height=1|P_a=1"
            })
    void whatWouldHarmARetainingWallIsNeverPassedOver(String cells) {
        assertThat(Rows.retainingWall("AS 3700").verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(Rows.retainingWall("AS 3700").with(cells).verdict()).isIn(Verdict.ERROR, Verdict.OUTSIDE_METHOD);
    }

    @Test
    void aSoilFrictionLimitsARetainingWallsResistanceToSliding() {
        Rows wall = Rows.retainingWall("AS 3700");
        assertThat(wall.with("Soil friction=0.1").check("Sliding").utilisation())
                .isCloseTo(2 * wall.with("Soil friction=0.2").check("Sliding").utilisation(), withinPercentage(1e-6));
        assertThat(wall.with("Soil friction=1").check("Sliding").utilisation())
                .isEqualTo(wall.check("Sliding").utilisation());
    }

    @Test
    void whatAVerdictHangsOnIsSaid() {
        assertThat(Rows.gravityWall("AS 3700").with("Slope=10").notes()).contains("rises from the top step");
        assertThat(Rows.reinforcedWall("Eurocode 6")
                        .with("f_k=|Unit type=concrete|Unit strength=10.4|Unit height=215|Mortar class=M6")
                        .notes())
                .contains("taken as Group 1");
    }

    @Test
    void aLoadThatIsGivenAtTheBaseDoesTheHarmOfOneOnTop() {
        Rows fence = Rows.reinforcedWall("AS 3700")
                .with("Height=1.8|Wind pressure=0.5|Hazard factor=0.2|Soil class=De|Importance level=2");
        Rows plain = Rows.shapedWall().with("Shape=plain|Thickness=230|Depth=230|Height=1.2|Wind pressure=0.5|f_m=5");
        Rows footed =
                plain.with("Top edge=simple|Footing width=600|Footing depth=300|Soil bearing=100|Soil friction=0.5");
        Rows slender = plain.with("Thickness=110|Depth=110|Height=2|Top edge=simple|E_m=");
        Map<Rows, String> given = Map.of(
                fence.with("Dead load=30"), "G_base=37.18",
                plain.with("Seismic coefficient=0.2|Dead load=20"), "G_base=25.1",
                footed.with("Dead load=100"), "N_Ed=141",
                slender.with("Dead load=200"), "N_Ed=275");
        given.forEach((wall, cell) -> {
            assertThat(wall.with("Dead load=").verdict()).as(cell).isEqualTo(Verdict.SUITABLE);
            assertThat(wall.verdict()).as(cell).isEqualTo(Verdict.NOT_SUITABLE);
            assertThat(wall.with("Dead load=|" + cell).verdict()).as(cell).isEqualTo(Verdict.NOT_SUITABLE);
        });
    }

    @Test
    void aGivenMomentLeavesTheShearOfWindOnTheOtherFace() {
        Rows wall = Rows.gardenWall()
                .with("Length=20|Height=1.5|Thickness=350|Base joint=membrane|Wind region=A2|Wind"
                        + " edition=2021|Wind direction=SE");
        assertThat(wall.with("M_dv=0.1").work().utilisation()).isGreaterThan(1);
    }

    @Test
    void noDepthIsCalledSafeThatWouldFailIfItWereEntered() {
        for (String cells : List.of("Dead load=300", "Length=5.5|Height=4.4|Thickness=100")) {
            Rows wall = Rows.floodWall().with(cells);
            assertThat(wall.verdict()).isNotEqualTo(Verdict.SUITABLE);
            assertThat(wall.with("Flood depth=").notes()).contains("0.6 m is not shown to be safe");
        }
    }

    @Test
    void aLintelThatCarriesMoreThanItsSourcesDrawsAWarning() {
        assertThat(Rows.lintel().with("Span=2.1|Wall above=10|Wires=60").notes())
                .contains("rubble in shear");
        assertThat(Rows.lintel().notes()).doesNotContain("rubble in shear");
    }

    @Test
    void aPierTakesAllOfAnOpeningAtAFreeEnd() {
        Rows wall = Rows.blockWall("Panels", "Length=3|Height=2.4|Dead load=40|Opening 1 spans=vertically")
                .opening(1, 0, 0, 2, 2.1);
        assertThat(wall.with("Left edge=free|Right edge=free").value("k_pier")).isCloseTo(3, withinPercentage(1e-6));
        assertThat(wall.value("k_pier")).isCloseTo(2, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"M1-2", "M1 2", "M1/2"})
    void figuresThatAreApartDoNotNameAStrongerMortar(String mortar) {
        assertThat(Rows.blockWall("Panels", "Length=3|Height=2.4|Wind pressure=0.3|Mortar class=" + mortar)
                        .verdict())
                .isEqualTo(Verdict.ERROR);
    }

    @Test
    void loadedBlocksNeverPassForSolid() {
        Rows wall =
                Rows.reinforcedWall("AS 3700").with("Support=vertical span|Height=2.7|Wind pressure=1|Dead load=200");
        assertThat(wall.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(wall.with("Unit form=|Face shell thickness=").work().reason())
                .contains("Unit form is blank");
    }

    @Test
    void aCountOfOpeningsOrAWetGravityStemIsNotPassedOver() {
        assertThat(Rows.shearWall("AS 3700").with("Openings=2").verdict()).isEqualTo(Verdict.ERROR);
        assertThat(Rows.gravityWall("Eurocode 6").with("Water height=1").notes())
                .contains("bed joints");
    }

    @Test
    void aKnownGapOfTheMethodDrawsAWarning() {
        assertThat(Rows.floodWall()
                        .with("Length=2|Height=1.5|Base joint=membrane")
                        .opening(1, 0.5, 0.7, 0.8, 0.5)
                        .notes())
                .contains("unbroken wall");
        assertThat(Rows.shapedWall()
                        .with("Shape=buttressed|Depth=400|Spacing=1500|Dead load=5")
                        .notes())
                .contains("On the leaf alone");
        Rows beams = Rows.brickWall("Support=panel|Length=3|Height=2.4")
                .with("Bearing 1 load=20|Bearing 1 left=1|Bearing 1 length=100|Bearing 1 width=230")
                .with("Bearing 2 load=20|Bearing 2 left=1.1|Bearing 2 length=100|Bearing 2 width=230");
        assertThat(beams.notes()).contains("act together");
        assertThat(beams.with("Bearing 2 left=2").notes()).doesNotContain("act together");
    }

    @Test
    void aThinLeafCarriesNoLoadOnAnySheet() {
        assertThat(Rows.shearWall("Eurocode 6")
                        .with("Thickness=75|Height=1.5")
                        .work()
                        .reason())
                .contains("90 mm");
        assertThat(Rows.pier("Eurocode 6")
                        .with("Thickness=75|Width=900|Height=1.5")
                        .work()
                        .reason())
                .contains("90 mm");
    }
}
