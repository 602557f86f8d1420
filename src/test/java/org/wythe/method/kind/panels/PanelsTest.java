package org.wythe.method.kind.panels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Verdict;
import org.wythe.grid.Grid;
import org.wythe.results.Results;

class PanelsTest {
    private static final Rows PANEL = Rows.panel();
    private static final Rows MASONRY = PANEL.with("f_xk1=|f_xk2=|f_k=");
    private static final List<String> EDGES = List.of("free", "simple", "fixed");

    @Test
    void theTableOfWorkBalancesForEverySetOfSupports() {
        Random random = new Random(11);
        int tried = 0;
        for (int i = 0; i < 81 * 3; i++) {
            Calculation found = withEdges(PANEL, i)
                    .with("Method=table")
                    .with("Length", 1 + 7 * random.nextDouble())
                    .work();
            if (found.verdict() != Verdict.OUTSIDE_METHOD) {
                List<List<String>> table = found.tables().get(0).rows();
                List<String> total = table.get(table.size() - 1);
                assertThat(Double.parseDouble(total.get(6)))
                        .as("%s", found.inputs())
                        .isCloseTo(Double.parseDouble(total.get(8)), within(2e-4));
                tried++;
            }
        }
        // Of 81 sets, 5 cannot stand and 16 are held on two adjacent edges.
        assertThat(tried).isEqualTo(60 * 3);
    }

    @Test
    void theGeneralMethodIsNeverTwoPercentAboveTheFormulas() {
        Random random = new Random(12);
        for (int tried = 0; tried < 10; ) {
            Rows panel = withEdges(PANEL, random.nextInt(81))
                    .with("sigma_d=0")
                    .with("Length", 1.5 + 6 * random.nextDouble());
            if (panel.with("Method=table").work().verdict() != Verdict.OUTSIDE_METHOD) {
                double table = panel.value("W_Rd");
                assertThat(panel.with("Method=general").value("W_Rd"))
                        .as("%s", panel)
                        .isBetween(0.85 * table, 1.02 * table);
                tried++;
            }
        }
    }

    @Test
    void moreWindNeverLowersAUtilisationAndUnitsChangeNothing() {
        Random random = new Random(13);
        for (int i = 0; i < 100; i++) {
            Rows panel = PANEL.with("Left edge=" + EDGES.get(i % 3))
                    .with("Dead load", random.nextInt(3) * 30)
                    .with("Height", 2 + random.nextDouble());
            double wind = 0.1 + random.nextDouble();
            Calculation base = panel.with("Wind pressure", wind).work();
            Calculation more = panel.with("Wind pressure", wind * 1.1).work();
            for (int check = 0; check < base.checks().size(); check++) {
                assertThat(more.checks().get(check).utilisation())
                        .isGreaterThanOrEqualTo(base.checks().get(check).utilisation());
            }
            assertThat(panel.with("Wind pressure=" + wind * 1000 + " Pa|Thickness=14 cm|Length=4000 mm")
                            .work()
                            .verdict())
                    .isEqualTo(base.verdict());
        }
    }

    /** Read from the standard's tables, or worked by hand from its formulas. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                // 7.3 × 1.3, the shape factor of a block 215 high and 140 wide.
                "Unit type=concrete|Unit strength=7.3|Unit height=215|Mortar class=M4 # f_b # 9.49",
                // 0.55 × 9.49^0.7 × 4^0.3.
                "Unit type=concrete|Unit strength=7.3|Unit height=215|Mortar class=M4 # f_k # 4.028",
                // Between 0.6 at 100 mm and 0.35 at 250 mm.
                "Unit type=concrete|Unit strength=7.3|Unit height=215|Mortar class=M4 # f_xk2 # 0.5333",
                // UK annex, Table NA.1.
                "Unit type=concrete|Unit strength=7.3|Unit height=215|Mortar class=M4 # gamma_Mc # 3",
                // 0.8 × 0.5 × (0.85 × 20)^0.7 × 12^0.3.
                "Unit type=clay|Unit strength=20|Unit height=65|Unit"
                        + " width=100|Thickness=215|Mortar class=(i) # f_k # 6.125",
                // UK annex, Tables NA.6 and NA.5.
                "Unit type=clay|Mortar class=M4 # f_xk1 # 0.3",
                "Unit type=clay|Mortar class=M12|Water absorption=6 # f_xk2 # 2",
                "Unit type=clay|Mortar strength=2 # f_vk0 # 0.1",
                // The recommended values of Cl 3.6.3 and Cl 2.4.3, and then Table NA.1.
                "Unit type=clay|Mortar class=M6|Annex=EN # f_xk2 # 0.4",
                "Unit type=clay|Mortar class=M6|Annex=EN # gamma_M # 3",
                "Unit type=clay|Mortar class=M6|Execution class=1 # gamma_M # 2.3",
                // (1 + 7/ln 200) × 0.625 × (0.19 × ln 200 × 25)².
                "Unit type=clay|Mortar class=M6|Wind pressure=|Basic wind speed=25|Terrain"
                        + " category=II|Building height=10 # q_p # 0.9188",
                // At the least height of 5 m: (1 + 7/2.813) × 0.625 × (0.2154 × 2.813 × 25)².
                "Unit type=clay|Mortar class=M6|Wind pressure=|Basic wind speed=25|Terrain category=3 # q_p # 0.5004",
                // Zone A: 1.2 + 0.2 on a building, and 3.4 on a free-standing wall.
                "Unit type=clay|Mortar class=M6|Wind pressure=|q_p=1 # w_k # 1.4",
                "Unit type=clay|Mortar class=M6|Wind pressure=|q_p=1|Top edge=free # w_k # 3.4",
                // u = (15/√1000 − 0.063)/(0.73 − 1.17 × 0.05) = 0.6126, so 0.9 × exp(−u²/2).
                "f_k=5|Wind pressure=|Dead load=10|h_ef=2.1 # Phi_m # 0.746",
                // e = 21.778 + 2800/450 = 0.2t, and u = 0.5695/0.496, so 0.6 × exp(−u²/2).
                "f_k=5|Wind pressure=|Dead load=10|h_ef=2.8|Eccentricity=21.778 # Phi_m # 0.310",
                // 2.6/(1 + (2.6/4)²). Blank sides earn nothing.
                "f_k=5|Wind pressure=|Dead load=10|Left edge=simple|Right edge=simple # h_ef # 1.8278",
                "f_k=5|Wind pressure=|Dead load=10 # h_ef # 2.6",
                // u = (15 × √(5/2812.5) − 0.063)/0.6715 = 0.848, so 0.9 × exp(−u²/2).
                "f_k=5|Wind pressure=|Dead load=10|h_ef=2.1|E_m=2812.5 # Phi_m # 0.628",
                // The cube root of 2 × 100³.
                "f_k=5|Wind pressure=|Dead load=10|Thickness=100|Outer thickness=102.5 # t_ef # 126",
                // At a wall's end: 1.25 × 200 × 140 × 5/3.
                "f_k=5|Wind pressure=|Bearing load=20|Bearing length=200|Bearing width=140 # N_Rdc # 58.33",
                // 0.75 × 2.6²/8, over 1.35 × (50 + 18 × 0.14 × 1.3).
                "f_xk1=0.25|f_xk2=0.6|f_k=5|Dead load=50|Left edge=free|Right edge=free # e_hm # 8.812"
            })
    void valuesFollowTheStandard(String cells, String key, double expected) {
        assertThat(MASONRY.with(cells).value(key)).isCloseTo(expected, withinPercentage(0.15));
    }

    @Test
    void anOuterLeafTakesItsOwnMasonryAndNothingOfTheInner() {
        Grid masonry = Rows.grid(
                "Masonry",
                "Name|f_xk1|f_xk2|Unit type|Mortar class|Density",
                "Block|0.25|0.6|||1400",
                "Brick|||clay|M4|1900");
        List<Calculation> found = Rows.calculate(
                        masonry,
                        Rows.grid(
                                "Panels",
                                "ID|Masonry|Outer masonry|Outer thickness|Thickness|Length|Height|Wind pressure",
                                "cavity|Block|Brick; Block|102|100|4|2.6|0.5",
                                "inner|Block|||100|4|2.6|0.5",
                                "outer|Brick|||102|4|2.6|0.5",
                                "no leaf|Block|Brick||100|4|2.6|0.5"))
                .calculations()
                .toList();
        assertThat(Rows.value(found.get(0), "f_xk2_outer")).isEqualTo(0.9);
        assertThat(Rows.value(found.get(1), "f_xk2_outer")).isEqualTo(0.6);
        assertThat(Rows.value(found.get(0), "W_Rd"))
                .isCloseTo(Rows.value(found.get(2), "W_Rd") + Rows.value(found.get(3), "W_Rd"), within(1e-9));
        assertThat(found.get(4).reason()).contains("Outer thickness is blank");
    }

    @Test
    void aMortarClassThatServesTwoStandardsDrawsAWarning() {
        Results results = Rows.calculate(
                Rows.grid("Masonry", "Name|Unit type|Mortar class|Unit strength|Unit weight", "Brick|clay|M4|20|19"),
                Rows.of("Walls", "Masonry=Brick|Support=free-standing|Height=1|Thickness=230|Wind pressure=1")
                        .grid(),
                Rows.of("Panels", "Masonry=Brick|Length=3|Height=2|Thickness=215|Wind pressure=1")
                        .grid());
        assertThat(results.calculations())
                .hasSize(2)
                .allSatisfy(found -> assertThat(found.texts(Note.Type.WARNING))
                        .anyMatch(text -> text.contains("Masonry!C2 is read to both")));
    }

    @Test
    void twentyOpeningsAreSolvedAndWeakenTheWall() {
        Rows solid = PANEL.with("Length=6|Height=3|sigma_d=0");
        Rows pierced = solid;
        for (int i = 0; i < 20; i++) {
            pierced = pierced.opening(i + 1, 0.5 + i % 5 * 1.1, 0.3 + i / 5 * 0.65, 0.6, 0.4);
        }
        assertThat(pierced.value("W_Rd")).isBetween(0.3 * solid.value("W_Rd"), 0.7 * solid.value("W_Rd"));
    }

    @Test
    void aSampledSearchFindsTheTurningPoint() {
        Rows strip = PANEL.with("Method=general|Left edge=free|Right edge=free|sigma_d=0");
        // 0.75 kPa × H²/8 = 0.25 MPa / 2.7 × t²/6.
        assertThat(strip.with("Find=max height").value("H_max")).isEqualTo(1.79);
        assertThat(strip.with("Find=min thickness").value("t_min")).isEqualTo(203);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Dead load=10|Thickness=90|Length=8 # OUTSIDE_METHOD # limit of 27",
                "Method=table|Top edge=free|Left edge=free # OUTSIDE_METHOD # adjacent",
                "Opening 1 left=3|Opening 1 sill=1|Opening 1 width=1.5|Opening 1"
                        + " height=1 # ERROR # past the panel's right edge",
                "Left edge=free|Opening 1 left=0|Opening 1 sill=1|Opening 1"
                        + " width=1|Opening 1 height=1 # ERROR # cannot hold",
                "Dead load=10|f_k= # ERROR # f_k is not given",
                "Execution class=4 # ERROR # classes 1 and 2",
                "Wind pressure=|Terrain category=II # ERROR # Basic wind speed",
                "f_xk1=|Unit type=clay|Mortar class=M1 # OUTSIDE_METHOD # starts at M2",
                "Bearing load=9|Bearing length=100|Bearing width=60 # OUTSIDE_METHOD # 90 mm"
            })
    void badInputGivesItsCause(String cells, Verdict verdict, String cause) {
        Calculation found = PANEL.with(cells).work();
        assertThat(found.verdict()).isEqualTo(verdict);
        assertThat(found.reason()).contains(cause);
    }

    @Test
    void withoutTheSolversNativesOnlyGeneralRowsFail(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(
                folder.resolve("panels.csv"),
                PANEL.with("Method=table; general").csv());
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*ortools-(linux|darwin|win32).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        "org.wythe.cli.Main",
                        "check",
                        file.toString())
                .redirectErrorStream(true)
                .start();
        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("table +SUITABLE")
                .containsPattern("general +ERROR")
                .contains("could not be loaded")
                .doesNotContain("Exception");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    private static Rows withEdges(Rows panel, int set) {
        return panel.with("Top edge=" + EDGES.get(set % 3) + "|Bottom edge=" + EDGES.get(set / 3 % 3) + "|Left edge="
                + EDGES.get(set / 9 % 3) + "|Right edge=" + EDGES.get(set / 27 % 3));
    }
}
