package org.wythe.method.kind.flood;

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
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.yieldline.LayoutOptimiser;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Pressure;
import org.wythe.method.shared.yieldline.Strength;
import org.wythe.units.Numbers;

class FloodTest {
    private static final Rows WALL = Rows.floodWall();

    @Test
    void theStepsTheTableOfWorkAndTheSearchAgree() {
        Random random = new Random(7);
        for (int i = 0; i < 60; i++) {
            Calculation found = randomWall(random).work();
            assertThat(found.texts(Note.Type.WARNING)).noneMatch(text -> text.contains("does not balance"));
            if (Rows.value(found, "D_u") < Rows.value(found, "Height")) {
                assertThat(Rows.value(found, "balance")).isCloseTo(1, within(1e-6));
            }
            String stage = found.step("W_int_design_lower").isPresent() ? "_design_lower" : "_design";
            List<List<String>> table = found.tables().get(0).rows();
            List<String> total = table.get(table.size() - 1);
            assertThat(total.get(6)).isEqualTo(Numbers.fixed(Rows.value(found, "W_int" + stage), 3));
            assertThat(total.get(8)).isEqualTo(Numbers.fixed(Rows.value(found, "W_ext" + stage), 3));
        }
    }

    @Test
    void moreWaterNeverLowersAUtilisationAndTheSafeDepthDividesTheVerdicts() {
        Random random = new Random(8);
        for (int i = 0; i < 40; i++) {
            Rows wall = randomWall(random);
            double safe = wall.value("D_safe");
            assertThat(wall.value("D_unbonded")).isLessThanOrEqualTo(safe);
            assertThat(wall.with("Flood depth", safe * 0.999).work().verdict()).isEqualTo(Verdict.SUITABLE);
            assertThat(wall.with("Flood depth", safe * 1.001).work().verdict())
                    .isIn(Verdict.NOT_SUITABLE, Verdict.OUTSIDE_METHOD);
            assertThat(wall.with("Flood depth=0.7").work().checks().get(0).utilisation())
                    .isGreaterThan(
                            wall.with("Flood depth=0.69").work().checks().get(0).utilisation());
            assertThat(wall.with("Velocity=4").value("D_safe")).isLessThanOrEqualTo(safe);
            assertThat(wall.with("Flood depth=2 ft").work().utilisation())
                    .isCloseTo(wall.with("Flood depth=609.6 mm").work().utilisation(), withinPercentage(1e-7));
        }
    }

    @Test
    void noEnvelopeOnAFineMeshBeatsTheSearch() {
        Random random = new Random(9);
        for (int i = 0; i < 12; i++) {
            Plate plate = new Plate(
                    1 + 5 * random.nextDouble(),
                    3,
                    new Edges(Edge.SIMPLE, Edge.SIMPLE, Edge.SIMPLE, Edge.SIMPLE),
                    List.of());
            Strength strength = new Strength(600, 30, 600, 400 + 2000 * random.nextDouble());
            Pressure water = new Pressure(0.3 + 2.7 * random.nextDouble(), 0, 9810);
            double least = Double.POSITIVE_INFINITY;
            for (int a = 1; a <= 100; a++) {
                for (int b = 1; b < 100; b++) {
                    least = Math.min(
                            least,
                            new Envelope(plate.length(), 3, a / 200.0, b * 0.03, b * 0.03).loadFactor(strength, water));
                    least = Math.min(
                            least,
                            a > b
                                    ? least
                                    : new Envelope(plate.length(), 3, 0.5, a * 0.03, b * 0.03)
                                            .loadFactor(strength, water));
                }
            }
            assertThat(Envelope.critical(plate, strength, water).loadFactor(strength, water))
                    .isBetween(0.99 * least, least * 1.000001);
        }
    }

    @ParameterizedTest
    @CsvSource({"4.755, 2.452, 0.9", "1.5, 3, 2"})
    void theGeneralMethodIsNeverTwoPercentAboveTheEnvelope(double length, double height, double depth) {
        Plate plate =
                new Plate(length, height, new Edges(Edge.SIMPLE, Edge.SIMPLE, Edge.SIMPLE, Edge.SIMPLE), List.of());
        Strength strength = new Strength(780, 32, 780, 1770);
        Pressure water = new Pressure(depth, 0, 9810);
        double envelope = Envelope.critical(plate, strength, water).loadFactor(strength, water);
        assertThat(new LayoutOptimiser(plate, LayoutOptimiser.TIME_LIMIT)
                        .solve(strength, water)
                        .mechanism()
                        .loadFactor(strength, water))
                .isPositive()
                .isLessThan(1.02 * envelope);
    }

    @Test
    void shearAndDragFollowTheHandCalculation() {
        Calculation found = WALL.with("Velocity=2").work();
        // Drag is 0.5 × 1.25 × 1000 × 2² = 2.5 kPa.
        assertThat(Rows.value(found, "V_Ed"))
                .isCloseTo(1.5 * (9.81 * 0.18 * (1 - 0.6 / 7.356) + 2.5 * 0.6 * (1 - 0.3 / 2.452)), within(1e-9));
        assertThat(Rows.value(found, "V_Rd"))
                .isCloseTo((100 + 0.4 * (4.51 / 0.103 + 1.828 * 9.81 * 2.452)) * 0.103 / 2.5, within(1e-9));
        Rows slippery = WALL.with("f_vk0=0");
        assertThat(slippery.value("D_safe"))
                .isEqualTo(slippery.value("D_shear"))
                .isLessThan(slippery.value("D_bend"));
    }

    @Test
    void theOuterLeafHoldsTheWaterUnlessTiesPassTheInnersShare() {
        Rows unloaded = WALL.with("Dead load=0");
        Rows cavity = unloaded.with("Outer thickness=103");
        assertThat(cavity.value("p_Rd")).isCloseTo(unloaded.value("p_Rd"), withinPercentage(1e-7));
        assertThat(cavity.with("Tie strength=1.5").value("D_safe")).isCloseTo(unloaded.value("D_safe"), within(1e-8));
        assertThat(cavity.with("Tie strength=20").value("p_Rd"))
                .isCloseTo(2 * unloaded.value("p_Rd"), withinPercentage(1e-7));
        // 6 kN / 3 × 2.5 ties = 5 kPa, against half of 1.5 × 9.81 D.
        assertThat(cavity.with("Tie strength=6").value("D_safe")).isCloseTo(5 / 0.5 / 1.5 / 9.81, within(1e-6));
        assertThat(cavity.with("Tie strength=6").work().reason()).isEqualTo("Ties");
    }

    /** The envelope alone passes this wall. */
    @Test
    void aNarrowPanelsLowerPartIsCheckedAndAgreesWithTheGeneralMethod() {
        Rows narrow = WALL.with("Length=2|Height=2.5|Dead load=0|f_xk1=0.4|f_xk2=1.1|f_vk0=0.2|Flood depth=0.96");
        Calculation found = narrow.work();
        Calculation general = narrow.with("Method=general").work();
        assertThat(found.checks().get(0).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(found.verdict()).isEqualTo(general.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(Rows.value(found, "D_safe")).isCloseTo(Rows.value(general, "D_safe"), withinPercentage(5));
    }

    @Test
    void theEnvelopeWarnsOfANarrowPanel() {
        assertThat(WALL.with("Length=2").work().texts(Note.Type.WARNING)).anyMatch(text -> text.contains("narrow"));
        assertThat(WALL.with("Flood depth=0.1").work().texts(Note.Type.WARNING))
                .noneMatch(text -> text.contains("narrow"));
    }

    @Test
    void aFloodThatOnlyBondResistsDrawsAWarning() {
        Calculation wall = WALL.work();
        assertThat(0.6).isBetween(Rows.value(wall, "D_unbonded"), Rows.value(wall, "D_safe"));
        assertThat(wall.texts(Note.Type.WARNING)).anyMatch(text -> text.contains("must not stand"));
    }

    @Test
    void saysWhetherTheRulesOfThumbAreSafe() {
        assertThat(WALL.work().texts(Note.Type.CONCLUSION)).containsExactly("0.6 m is safe", "0.9 m is NOT safe");
        Calculation low = WALL.with("Height=0.7|Thickness=330").work();
        assertThat(Rows.value(low, "D_u")).isEqualTo(0.7);
        assertThat(low.texts(Note.Type.WARNING)).anyMatch(text -> text.startsWith("D_u is not reached"));
    }

    @Test
    void searchesFindTheTurningPoint() {
        Rows deep = WALL.with("Flood depth=0.67");
        double thickness = deep.with("Find=min thickness").value("t_min");
        assertThat(deep.with("Thickness", thickness).work().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(deep.with("Thickness", thickness - 1).work().verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        double height = deep.with("Find=max height").value("H_max");
        assertThat(deep.with("Height", height).work().verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(deep.with("Height", height + 0.01).work().verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Flood depth=2.5 # OUTSIDE_METHOD # above the panel's top",
                "Method=envelope|Top edge=free # OUTSIDE_METHOD # four simple edges",
                "Top edge=free|Left edge=free|Right edge=free # OUTSIDE_METHOD # cannot hold",
                "f_xk1= # ERROR # f_xk1 is not given",
                "Density= # ERROR # Unit weight is blank",
                "Outer thickness=100|Outer f_xk1=0.3 # ERROR # Outer",
                "Flood depth=|Find=max height # ERROR # Flood depth is blank"
            })
    void badInputGivesItsCauseAndNoDepth(String cells, Verdict verdict, String cause) {
        Calculation found = WALL.with(cells).work();
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.reason()).contains(cause);
        assertThat(found.step("D_safe")).isEmpty();
    }

    private static Rows randomWall(Random random) {
        return WALL.with("Length", 1 + random.nextInt(6000) / 1e3)
                .with("Height", 1.5 + random.nextInt(2500) / 1e3)
                .with("Thickness", 90 + random.nextInt(150))
                .with("Dead load", random.nextInt(30))
                .with("Velocity", random.nextInt(3))
                .with("Flood depth", 0.05 + 1.4 * random.nextDouble());
    }
}
