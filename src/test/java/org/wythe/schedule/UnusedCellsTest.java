package org.wythe.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;
import org.wythe.calc.Origin;
import org.wythe.calc.Unused;
import org.wythe.calc.Verdict;
import org.wythe.grid.Grid;
import org.wythe.grid.Problem;
import org.wythe.results.Results;

/** What becomes of a cell that plays no part. */
class UnusedCellsTest {
    private static final Map<String, Rows> ROWS = Map.of(
            "wall",
            Rows.gardenWall().with("Height=1|Length=1.5|Thickness=350"),
            "panel",
            Rows.panel(),
            "flood",
            Rows.floodWall().with("Flood depth=0.3|Thickness=140"),
            "cased",
            Rows.casedWall(),
            "stone",
            Rows.stoneWall(),
            "lintel",
            Rows.lintel());

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "lintel # Dead load=20",
                "lintel # Gk=20",
                "lintel # Wind pressure=2",
                "panel # Hazard factor=0.2",
                "wall # Orography factor=1.2",
                "wall # Contact ratio=0.5",
                "wall # gamma_Q=1.5",
                "wall # Flood depth=0.5",
                "wall # q_p=3",
                "wall # Top force=5",
                "wall # N_Ed=900",
                "panel # Footing depth=300",
                "panel # M_dv=9",
                "cased # Top edge=free",
                "cased # Opening 1 width=0.5",
                "stone # Dead load=50",
                "stone # Hazard factor=0.4",
                "flood # Wind pressure=3",
                "flood # Seismic coefficient=0.3",
                "lintel # Dead load=lots"
            })
    void anActionThatCannotBeCheckedIsOutsideTheMethod(String row, String cell) {
        Calculation calculation = ROWS.get(row).with(cell).work();
        assertThat(calculation.verdict()).isEqualTo(Verdict.OUTSIDE_METHOD);
        assertThat(calculation.unused())
                .filteredOn(unused -> unused.why() == Unused.Why.NOT_COVERED)
                .singleElement()
                .satisfies(unused ->
                        assertThat(calculation.reason()).contains(unused.place().toString()));
        Calculation ignoring = ROWS.get(row)
                .with(cell)
                .with("Ignore=Level; " + cell.split("=")[0])
                .work();
        assertThat(ignoring.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(ignoring.caveats()).anyMatch(caveat -> caveat.endsWith("left out"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "lintel # Dead load=0",
                "wall # Orography factor=1",
                "cased # Top edge=simple",
                "wall # Soil bearing=150",
                "lintel # f_xk2=0.9",
                "wall # Remarks=allow 5 kN for wind",
                "wall # Level=2",
                "panel # Floor=1",
                "wall # Cost=900",
                "wall # Drawing=S-101",
                "wall # Weight (kg)=900",
                "wall # Load bearing=yes",
                "wall # Snow (kPa)=0",
                "wall # Fire rating=60",
                "wall # Area (m2)=12",
                "wall # Grid=A/3"
            })
    void aHarmlessCellStandsAndDrawsNoWarning(String row, String cell) {
        Calculation plain = ROWS.get(row).work();
        Calculation calculation = ROWS.get(row).with(cell).work();
        assertThat(calculation.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(calculation.texts(Note.Type.WARNING)).isEqualTo(plain.texts(Note.Type.WARNING));
        assertThat(Rows.calculate(ROWS.get(row).with(cell).grid()).problems()).isEmpty();
        assertThat(calculation.unused().size()
                        + calculation.inputs().stream()
                                .filter(input -> input.origin() == Origin.INPUT)
                                .count())
                .isGreaterThan(plain.unused().size()
                        + plain.inputs().stream()
                                .filter(input -> input.origin() == Origin.INPUT)
                                .count());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Ded load=20 # Dead load",
                "Ecc=40 # Eccentricity",
                "Wk=2 # Wind pressure",
                "Q=12 # Live load",
                "Snow (kN/m)=3 # Live load",
                "Eccentricty=40 # Eccentricity",
                "DPC=yes # Base joint",
                "Top support=free # Top edge",
                "Roof=12 kN/m # known header",
                "Beam (kips)=4 # known header",
                "Window width=1.2 # Opening 1 width",
                "Masonary=M0 # Masonry",
                "Roof load=8 # known header"
            })
    void anUnknownHeaderThatLooksStructuralIsAnError(String cell, String suggestion) {
        Calculation calculation = ROWS.get("wall").with(cell).work();
        assertThat(calculation.verdict()).isEqualTo(Verdict.ERROR);
        assertThat(calculation.reason()).contains("is not known", suggestion);
        assertThat(ROWS.get("wall")
                        .with(cell)
                        .with("Ignore=" + cell.split("=")[0])
                        .work()
                        .verdict())
                .isEqualTo(Verdict.SUITABLE);
    }

    @ParameterizedTest
    @CsvSource({
        "Gk (kN/m), Dead load",
        "DL, Dead load",
        "Dead loads, Dead load",
        "Qk, Live load",
        "LL, Live load",
        "Wind load, p_N",
        "Eccentricities, Eccentricity"
    })
    void theUsualSpellingsAreRead(String header, String key) {
        assertThat(ROWS.get("wall").with(header, 3).value(key)).isCloseTo(3, within(1e-9));
    }

    @Test
    void aGivenValueReplacesTheSitesWindWithAWarning() {
        Calculation calculation =
                ROWS.get("wall").with("Wind pressure=0.8|Orography factor=1.3").work();
        assertThat(calculation.verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(calculation.unused())
                .filteredOn(unused -> unused.why() == Unused.Why.REPLACED)
                .extracting(Unused::column)
                .contains("Wind region", "Return period", "Terrain category", "Orography factor");
        assertThat(calculation.texts(Note.Type.WARNING))
                .anyMatch(text -> text.startsWith("Wind pressure is given, in place of"));
    }

    @Test
    void inheritedCellsAreAccountedFor() {
        Grid masonry = Rows.grid(
                "Masonry", "Name|Unit type|Mortar class|Unit strength|Unit weight|f_xk1", "B|clay|M3|20|19|0.05");
        Grid sites = Rows.grid(
                "Sites",
                "Name|Wind region|Return period|Terrain category|Orography factor",
                "flat|A2|500|3|1",
                "hill|A2|500|3|1.4");
        Grid walls = Rows.grid(
                "Walls",
                "ID|Site|Masonry|Support|Height|Length|Thickness|Unit weight",
                "W|flat; hill|B|free-standing|1|1.5|350|20");
        List<Calculation> both =
                Rows.calculate(masonry, sites, walls).calculations().toList();
        assertThat(both).extracting(Calculation::verdict).containsExactly(Verdict.SUITABLE, Verdict.OUTSIDE_METHOD);
        assertThat(both.get(0).unused())
                .extracting(unused -> unused.place().toString())
                .containsExactlyInAnyOrder("Masonry!E2", "Masonry!F2", "Sites!E2");
        assertThat(both.get(0).texts(Note.Type.WARNING))
                .anyMatch(text -> text.startsWith("f_xk1 in Masonry!F2 belongs to another standard"));
        assertThat(Rows.calculate(masonry, sites, walls, Rows.grid("Project", "Ignore|Orography factor"))
                        .calculations())
                .extracting(Calculation::verdict)
                .containsOnly(Verdict.SUITABLE);
    }

    @Test
    void aRowIsToldAllThatItLacksAtOnce() {
        String reason = Rows.of(
                        "Walls", "Support=free-standing|Height=tall|Thickness=230|Wind region=A2|Hazard factor=0.1")
                .work()
                .reason();
        assertThat(reason)
                .contains(
                        "Height is \"tall\"",
                        "Return period",
                        "Terrain category is missing",
                        "Length is missing",
                        "Soil class is missing",
                        "Unit weight is missing",
                        "Unit type is missing",
                        "Mortar class is missing",
                        "Unit strength is missing");
    }

    @Test
    void aLackIsCitedAtTheRowThatCuresIt() {
        Results results = Rows.calculate(
                Rows.grid("Masonry", "Name|Unit type|Mortar class|Unit strength", "B|clay|M3|"),
                Rows.grid("Walls", "ID|Masonry|Support|Height|Thickness|Wind pressure", "W|B|free-standing|1|230|1"));
        assertThat(results.problems()).extracting(Problem::place).containsExactlyInAnyOrder("Masonry!A2", "Masonry!D2");
    }
}
