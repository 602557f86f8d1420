package org.wythe.method.shared.footing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;

class FootingTest {
    private static final Rows WALL = Rows.of(
            "Walls",
            "Support=free-standing|Height=1.5|Thickness=230|Wind pressure=1|Unit"
                    + " type=clay|Mortar class=M4|Unit strength=10|Unit weight=20"
                    + "|Footing width=600|Footing depth=300|Soil bearing=100|Soil friction=0.4");

    @Test
    void followsTheHandCalculation() {
        Calculation found = WALL.work();
        // The wall weighs 6.9 kN/m and the strip 4.14. The moment is 1.125 + 1.5 × 0.3.
        double least = 0.9 * 11.04;
        assertThat(Rows.value(found, "M_overturning")).isCloseTo(1.575, within(1e-9));
        assertThat(Rows.value(found, "M_restoring")).isCloseTo(least * 0.3, within(1e-9));
        assertThat(Rows.value(found, "V_sliding")).isCloseTo(least * 0.4, within(1e-9));
        assertThat(Rows.value(found, "N_bearing_least")).isCloseTo(100 * (0.6 - 3.15 / least), within(1e-9));
        assertThat(Rows.value(found, "N_bearing_greatest_heavy"))
                .isCloseTo(100 * (0.6 - 3.15 / (1.2 * 11.04)), within(1e-9));
        assertThat(Rows.value(found, "N_greatest")).isCloseTo(1.35 * 11.04, within(1e-9));
    }

    @Test
    void theLeastWidthPassesAndOneStepLessDoesNot() {
        Random random = new Random(31);
        for (int i = 0; i < 30; i++) {
            Rows wall = WALL.with("Soil bearing", 30 + random.nextInt(300))
                    .with("Soil friction", 0.15 + 0.4 * random.nextDouble())
                    .with("Height", 0.8 + 0.7 * random.nextDouble());
            double least = wall.value("B_min");
            assertThat(wall.with("Footing width=").value("Footing width")).isEqualTo(least);
            assertThat(wall.with("Footing width", least).work().verdict()).isEqualTo(Verdict.SUITABLE);
            assertThat(wall.with("Footing width", least - 10).work().verdict().isAdverse())
                    .isTrue();
        }
    }

    @Test
    void isNeverPassedInSilence() {
        assertThat(Rows.gardenWall().work().texts(Note.Type.NOT_CHECKED))
                .anyMatch(text -> text.startsWith("The footing"));
        assertThat(WALL.with("Soil bearing=").work().verdict()).isEqualTo(Verdict.ERROR);
        assertThat(WALL.with("Footing width=250").work().verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(WALL.with("Footing width=|Soil bearing=10").work().verdict()).isEqualTo(Verdict.NOT_SUITABLE);
    }
}
