package org.wythe.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;

/** What a search offers passes when it is entered as an ordinary row, and the next size down does not. */
class RemediesTest {
    private static final Pattern SETTING = Pattern.compile("(.+?) (\\d.*|M\\d+|simple|fixed|panel|vertical span)");

    static Stream<Rows> failing() {
        return Stream.of(
                Rows.brickWall("Support=free-standing|Height=2.2|Length=8"),
                Rows.brickWall("Support=panel|Height=2.7|Length=6|Thickness=110|Top edge=free"),
                Rows.brickWall("Support=vertical span|Height=2.7|Length=4|Dead load=500|Wind pressure=0.5"),
                Rows.blockWall("Panels", "Length=6|Height=2.7|Thickness=100|Wind pressure=0.6"),
                Rows.blockWall("Panels", "Length=5|Height=2.4|Top edge=free|Wind pressure=0.7"),
                Rows.blockWall("Panels", "Length=6|Height=2.5|Dead load=130"));
    }

    @ParameterizedTest
    @MethodSource("failing")
    void everyRemedyPassesAsAnOrdinaryRow(Rows wall) {
        Calculation found = wall.with("Find=remedy").work();
        assertThat(found.verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        List<String> changes = found.tables().stream()
                .filter(table -> table.headers().contains("Remedy"))
                .flatMap(table -> table.rows().stream())
                .filter(row -> !row.get(2).isEmpty())
                .map(row -> row.get(1))
                .toList();
        assertThat(changes).hasSizeGreaterThan(1);
        for (String change : changes) {
            Rows mended = wall.with(Stream.of(change.split(", "))
                    .map(setting -> SETTING.matcher(setting).replaceFirst("$1=$2"))
                    .collect(Collectors.joining("|")));
            assertThat(mended.verdict()).as(change).isEqualTo(Verdict.SUITABLE);
        }
        int thickness = Integer.parseInt(changes.get(0).replaceAll("\\D", ""));
        assertThat(wall.with("Thickness", thickness - 1).verdict()).isNotEqualTo(Verdict.SUITABLE);
    }

    static Stream<Rows> tooLong() {
        return Stream.of(
                Rows.brickWall("Support=panel|Height=2.7|Length=9|Thickness=110"),
                Rows.blockWall("Panels", "Length=9|Height=2.7|Thickness=100|Wind pressure=0.6"));
    }

    @ParameterizedTest
    @MethodSource("tooLong")
    void theFewestPostsPassAndOneLessFails(Rows wall) {
        double posts = wall.with("Find=wind posts").value("n_posts");
        assertThat(wall.with("Wind posts", posts).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(wall.with("Wind posts", posts - 1).verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(wall.with("Find=wind posts|Post resistance=0.01").verdict()).isNotEqualTo(Verdict.SUITABLE);
    }

    static Stream<Rows> underABeam() {
        return Stream.of(
                        Rows.brickWall("Support=vertical span|Bearing 1 load=300|Bearing 1 width=230"),
                        Rows.blockWall("Panels", "Bearing 1 load=70|Bearing 1 width=140"))
                .map(wall -> wall.with("Height=2.4|Length=4|Bearing 1 left=1.5"));
    }

    @ParameterizedTest
    @MethodSource("underABeam")
    void theShortestPadstonePassesAndFiveMillimetresLessFails(Rows wall) {
        Rows search = wall.with("Find=min bearing length|Beam width=100");
        double length = search.value("l_b_min");
        assertThat(wall.with("Bearing 1 length", length).verdict()).isEqualTo(Verdict.SUITABLE);
        assertThat(wall.with("Bearing 1 length", length - 5).verdict()).isEqualTo(Verdict.NOT_SUITABLE);
        assertThat(search.value("d_padstone")).isCloseTo((length - 100) / 2, within(1e-9));
        assertThat(search.with("Bearing 1 load=4000").verdict()).isNotEqualTo(Verdict.SUITABLE);
    }
}
