package org.wythe.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Unused;
import org.wythe.calc.Verdict;

/** Engaged piers, wind posts, bearings, gables and site wind. The acceptance cases hold their arithmetic. */
class EverydayWallsTest {
    private static final String PIERS = "Pier spacing=1.8|Pier width=470|Pier depth=470";
    private static final Rows GARAGE = Rows.brickWall("Support=vertical span|Height=2.4|Length=7.2|Thickness=110");
    private static final Rows PANEL = Rows.blockWall("Panels", "Length=7.2|Height=2.4|Thickness=110|Wind pressure=0.6");

    static Stream<Arguments> badInput() {
        return Stream.of(GARAGE.with("Support=panel"), PANEL)
                .flatMap(wall -> Stream.of(
                        Arguments.of(wall.with(PIERS).with("Pier depth=110"), "deeper than its leaf", "Pier depth in"),
                        Arguments.of(wall.with(PIERS).with("Pier spacing=8"), "No pier stands", "Length in"),
                        Arguments.of(wall.with(PIERS).opening(1, 1.2, 0.9, 1, 1), "cuts a pier", "Opening 1 left in"),
                        Arguments.of(wall.with("Post 1 left=8"), "off the wall", "Post 1 left in"),
                        Arguments.of(
                                wall.with(
                                        "Bearing 1 load=9|Bearing 1 left=7.1|Bearing 1 length=200|Bearing 1 width=110"),
                                "runs off the wall",
                                "Bearing 1 left in"),
                        Arguments.of(wall.with("Apex height=2"), "Apex height", "Height in")));
    }

    @ParameterizedTest
    @MethodSource
    void badInput(Rows wall, String cause, String cell) {
        Calculation found = wall.work();
        assertThat(found.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(found.reason()).contains(cause, cell + " " + wall.kind() + "!");
    }

    @Test
    void piersBeyondTheWallDoNotStiffenItWhenThereIsNoWind() {
        assertThat(PANEL.with(PIERS)
                        .with("Length=1.5|Wind pressure=|Dead load=30")
                        .work()
                        .reason())
                .contains("No pier stands");
    }

    @Test
    void aPostTakesHalfOfEachBay() {
        Rows wall = PANEL.with("Post 1 left=2|Post 2 left=6");
        // 1.5 × 0.6 × (2 + 4) / 2, and that times 2.4² / 8
        assertThat(wall.value("w_post")).isCloseTo(2.7, within(1e-9));
        assertThat(wall.value("M_post")).isCloseTo(1.944, within(1e-9));
    }

    @Test
    void aFenceStandsBetweenItsPosts() {
        assertThat(Rows.brickWall("Support=free-standing|Height=1.8|Length=9|Thickness=110|Wind posts=5")
                        .verdict())
                .isEqualTo(Verdict.SUITABLE);
    }

    @Test
    void aWallThatOnlyItsPostsHoldFailsInItsBays() {
        Rows screen = Rows.blockWall(
                "Panels", "Height=1.2|Top edge=free|Left edge=free|Right edge=free|Wind pressure=0.8|Wind posts=3");
        assertThat(screen.with("Length=6").verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(screen.with("Length=6").work().unused())
                .extracting(Unused::column)
                .doesNotContain("Length");
        assertThat(screen.with("Length=9").verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @Test
    void aPanelWithFreeSidesIsAVerticalSpan() {
        assertThat(GARAGE.with("Support=panel|Left edge=free|Right edge=free")
                        .work()
                        .utilisation())
                .isGreaterThan(1)
                .isEqualTo(GARAGE.work().utilisation());
    }

    @Test
    void openingsThatTouchAreOne() {
        Rows wall = GARAGE.with("Support=panel|Length=4.8|Wind pressure=0.5");
        assertThat(wall.opening(1, 0.9, 0.9, 2.1, 1)
                        .opening(2, 3, 0.9, 0.9, 1)
                        .work()
                        .utilisation())
                .isCloseTo(wall.opening(1, 0.9, 0.9, 3, 1).work().utilisation(), within(1e-9));
    }

    @Test
    void aModelsMomentIsCheckedInAPanel() {
        // Against 0.6 × 0.2 + 0.9 × 19 × 1.2 / 1000 = 0.1405 MPa, on 110² / 6
        assertThat(GARAGE.with("Support=panel|M_dv=0.5")
                        .check("Vertical bending")
                        .utilisation())
                .isCloseTo(1.7644, within(1e-4));
    }

    @Test
    void aBeamMayBearOnAPier() {
        Rows wall = GARAGE.with(PIERS).with("Bearing 1 load=30|Bearing 1 length=200|Bearing 1 width=230");
        assertThat(wall.with("Bearing 1 left=1.7").verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(wall.with("Bearing 1 left=1.5").work().reason()).contains("does not lie wholly on a pier");
    }

    @Test
    void aGableBendsAsARectangleToHalfItsRise() {
        Rows gable = PANEL.with("Length=4|sigma_d=0");
        assertThat(gable.with("Apex height=4.4").value("W_Rd"))
                .isCloseTo(gable.with("Height=3.4").value("W_Rd"), within(1e-9));
        // A one-way span takes the whole height: 0.8 × 4.4² / 8
        assertThat(GARAGE.with("Apex height=4.4").value("M_dv")).isCloseTo(1.936, within(1e-9));
    }

    @Test
    void aPierAsLongAsAWallMustResistHalfAKilopascal() {
        Rows pier = Rows.pier("AS 3700").with("Thickness=230|Height=3|Top edge=free|Axial dead load=|Axial live load=");
        // 0.5 × 3² / 2 against (0.6 × 0.2 + 0.9 × 19 × 3 / 1000) × 230² / 6
        assertThat(pier.with("Width=3000").check("Bending").utilisation()).isCloseTo(1.4898, within(1e-4));
        assertThat(pier.with("Width=470").verdict()).isEqualTo(Verdict.SUITABLE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Building width=17", "Height=6.5|Thickness=470", "Building height=9", "Importance level=3"})
    void aWindClassIsForHousesOnly(String cells) {
        Calculation wall =
                GARAGE.with("Wind pressure=|Wind class=N2").with(cells).work();
        assertThat(wall.verdict()).isEqualTo(Verdict.OUTSIDE_METHOD);
        assertThat(wall.reason()).contains("A wind class covers");
    }

    @Test
    void aMildZoneOnAWallWithFreeEndsIsSaidBesideTheVerdict() {
        assertThat(PANEL.with("Top edge=free|Bottom edge=fixed|Left edge=free|Right edge=free|Wind pressure="
                                + "|q_p=0.6|Wind zone=D")
                        .work()
                        .notes())
                .extracting(Note::brief)
                .contains("it must have no free end");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Gable height (m)=3",
                "Effective height (m)=5",
                "Suction=2",
                "Soil height (m)=1.5",
                "Top restraint=none",
                "Bedding=face shell"
            })
    void aStructuralColumnIsNeverPassedOver(String cell) {
        Rows wall = PANEL.with("Length=3");
        assertThat(wall.with("Area (m2)=7.2|Restraint notes=none").verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(wall.with(cell).verdict()).isIn(Verdict.ERROR, Verdict.OUTSIDE_METHOD);
    }
}
