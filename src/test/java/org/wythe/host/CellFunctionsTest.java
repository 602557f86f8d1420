package org.wythe.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the functions make of cells that play no part. */
class CellFunctionsTest {
    private static final String LINTEL = "Span=1.2|Wires=6";
    private static final String FENCE = "Support=free-standing|Height=1|Length=5|Thickness=230|Unit type=clay"
            + "|Unit strength=15|Mortar class=M3|Unit weight=19|Base joint=bonded|Wind pressure=0.5";

    @Test
    void theUsersOwnColumnsChangeNothing() {
        String own = LINTEL + "|Remarks=by the stair|Level=2";
        assertThat(check(own, "Lintels")).isEqualTo(check(LINTEL, "Lintels")).isInstanceOf(Answer.Row.class);
        assertThat(value(own, "Lintels", "Span")).isEqualTo(new Answer.Single(1.2));
    }

    @Test
    void checkSaysWhatWasLeftOut() {
        assertThat(cells(check(LINTEL + "|Dead load=9|Ignore=Dead load", "Lintels")))
                .startsWith("SUITABLE")
                .last()
                .asString()
                .contains("Dead load left out");
    }

    @Test
    void checkSaysWhatWasReplaced() {
        assertThat(cells(check(FENCE, "Walls")).get(2)).asString().doesNotContain("replaced");
        assertThat(cells(check(FENCE + "|Wind region=C", "Walls")).get(2))
                .asString()
                .contains("Wind region replaced by a given value");
    }

    @Test
    void anActionThatCannotBeCheckedGivesNeitherAPassNorANumber() {
        String loaded = LINTEL + "|Dead load=9";
        assertThat(cells(check(loaded, "Lintels")))
                .startsWith("OUTSIDE METHOD", "")
                .last()
                .asString()
                .contains("Dead load")
                .doesNotContain("!");
        assertThat(value(loaded, "Lintels", "Span")).isInstanceOf(Answer.Fault.class);
    }

    @Test
    void anUnknownLoadIsAnError() {
        assertThat(check(LINTEL + "|Beam reaction (kN)=9", "Lintels"))
                .isInstanceOfSatisfying(
                        Answer.Fault.class, fault -> assertThat(fault.message()).contains("Beam reaction"));
    }

    @Test
    void theProjectsIgnoreIsHonoured() {
        Call call = new Call(
                "CHECK",
                List.of(
                        part(LINTEL + "|Dead load=9", 0),
                        part(LINTEL + "|Dead load=9", 1),
                        List.of(),
                        List.of(),
                        one("Lintels"),
                        List.of(List.of("Ignore", "Dead load"))));
        assertThat(cells(new CellFunctions().answer(call)).get(2)).asString().contains("Dead load left out");
    }

    private static List<Object> cells(Answer answer) {
        assertThat(answer).isInstanceOf(Answer.Row.class);
        return ((Answer.Row) answer).values();
    }

    private static Answer check(String wall, String kind) {
        return new CellFunctions()
                .answer(new Call("CHECK", List.of(part(wall, 0), part(wall, 1), List.of(), List.of(), one(kind))));
    }

    private static Answer value(String wall, String kind, String key) {
        return new CellFunctions()
                .answer(new Call(
                        "VALUE", List.of(part(wall, 0), part(wall, 1), one(key), List.of(), List.of(), one(kind))));
    }

    /** The headers, or the values. */
    private static List<List<String>> part(String wall, int side) {
        return List.of(List.of(wall.split("\\|")).stream()
                .map(cell -> cell.split("=")[side])
                .toList());
    }

    private static List<List<String>> one(String text) {
        return List.of(List.of(text));
    }

    @Test
    void theUkPeakPressureIsThatOfTheAnnex() {
        // At 10 m and 10 km from the sea, BS 5975 tabulates an exposure factor of 2.50, or 2.20 well inside a town.
        double basic = 0.613e-3 * Math.pow(22 * (1 + 0.001 * 100), 2);
        Map.of("", 2.50, "5", 2.20)
                .forEach((town, exposure) -> assertThat(direct("UKPEAKPRESSURE", "22", "100", "10", "10", town))
                        .isInstanceOfSatisfying(
                                Answer.Single.class,
                                q -> assertThat((double) q.value()).isCloseTo(basic * exposure, within(1e-9))));
    }

    @Test
    void aPeakPressureIsNeverGivenForABlankHeightOrShore() {
        Answer noHeight = new Answer.Fault("Building height (m) is blank. Give it in the argument \"height\".");
        assertThat(direct("PEAKPRESSURE", "25", "II", "")).isEqualTo(noHeight);
        assertThat(direct("UKPEAKPRESSURE", "22", "100", "", "10", "5")).isEqualTo(noHeight);
        assertThat(direct("UKPEAKPRESSURE", "22", "100", "10", "", "5").toString())
                .contains("Distance to shore (km) is blank");
    }

    private static Answer direct(String name, String... arguments) {
        return new CellFunctions()
                .answer(new Call(
                        name, Stream.of(arguments).map(CellFunctionsTest::one).toList()));
    }
}
