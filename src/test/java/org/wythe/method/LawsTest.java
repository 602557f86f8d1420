package org.wythe.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.Rows;
import org.wythe.calc.Calculation;
import org.wythe.calc.Verdict;
import org.wythe.engine.Kinds;
import org.wythe.schedule.Kind;

/** A wall that fails never passes because it was made worse. */
class LawsTest {
    private static final int WALLS = Integer.getInteger("walls", 160);
    /** Widening an opening is left out: AS 3700 Table 7.5 can gain by it, as the manual explains. */
    private static final List<String> RAISED = List.of(
            "Wind pressure",
            "Live load",
            "Axial live load",
            "Eccentricity",
            "Width eccentricity",
            "Hazard factor",
            "Seismic coefficient",
            "Flood depth",
            "Velocity",
            "Point load",
            "Bearing 1 load",
            "Top force",
            "Shear force",
            "Top moment",
            "Bar spacing",
            "Base bar spacing",
            "Surcharge",
            "Slope",
            "Water height");

    private static final List<String> LOWERED = List.of(
            "f_mt",
            "f_xk1",
            "f_xk2",
            "f_k",
            "f_vk0",
            "Unit strength",
            "Cube strength",
            "Tie strength",
            "Wire strength",
            "Soil bearing",
            "Soil friction",
            "Bar yield",
            "Bar diameter",
            "Soil angle",
            "Foundation angle",
            "Passive depth");
    private static final List<String> TAKEN_AWAY = List.of(
            "Top edge=free",
            "Bottom edge=simple",
            "Left edge=simple",
            "Left edge=free",
            "Left edge=free|Right edge=free",
            "Bottom edge=free",
            "Base joint=membrane",
            "Wind posts=",
            "Pier spacing=|Pier width=|Pier depth=",
            "Casing thickness=10",
            "Mesh layers=1",
            "Bar area=0",
            "Tie ladders=1",
            "Wires=2");

    /** The property "kinds" narrows them to those that a pattern matches. */
    static List<String> kinds() {
        return Kinds.ALL.stream()
                .map(Kind::name)
                .filter(name -> name.matches(System.getProperty("kinds", ".*")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("kinds")
    void aFailingWallIsNeverRescuedByHarm(String kind) {
        RandomWalls walls = new RandomWalls(kind.hashCode());
        List<String> rescued = new ArrayList<>();
        int failing = 0;
        // A flood wall is some ten searches.
        int count = kind.equals("Flood") ? WALLS / 8 : WALLS;
        for (int i = 0; i < count; i++) {
            Rows wall = RandomWalls.KINDS.get(kind).apply(walls);
            Calculation found = wall.work();
            assertThat(found.reason()).as("%s", wall).doesNotContain("fault of its own");
            if (found.verdict() == Verdict.NOT_SUITABLE) {
                failing++;
                harms(wall)
                        .filter(harm -> wall.with(harm).verdict() == Verdict.SUITABLE)
                        .forEach(harm -> rescued.add(harm + " rescues " + wall + " from " + found.reason()));
            }
        }
        assertThat(failing).as("walls that fail").isBetween(count / 8, count * 7 / 8);
        assertThat(rescued).isEmpty();
    }

    /** Each takes a linear programme, so there are few. */
    @Test
    void anOpeningNeverStrengthensAPanel() {
        Random random = new Random(5);
        for (int i = 0; i < 2; i++) {
            Rows solid =
                    Rows.panel().with("Dead load", 15 * random.nextDouble()).with("Method=general|Wind pressure=");
            double left = 0.4 + 1.5 * random.nextDouble();
            double narrow = solid.opening(1, left, 0.8, 0.7, 1.2).value("W_Rd");
            assertThat(narrow)
                    .isLessThan(solid.value("W_Rd"))
                    .isGreaterThan(solid.opening(1, left, 0.8, 1.6, 1.2).value("W_Rd"));
        }
    }

    private static Stream<String> harms(Rows wall) {
        Stream<String> scaled = Stream.concat(
                RAISED.stream().flatMap(header -> scaled(wall, header, 1.15, 2.5)),
                LOWERED.stream().flatMap(header -> scaled(wall, header, 0.8, 0.5)));
        Stream<String> removed =
                TAKEN_AWAY.stream().filter(harm -> isHarm(wall, harm.split("[=|]")[0], harm.split("[=|]", -1)[1]));
        Stream<String> others = !wall.get("Support").equals("panel")
                ? Stream.empty()
                : Stream.of(
                                wall.get("Top edge").equals("free") ? "" : "Support=vertical span",
                                wall.get("Opening 1 width").isEmpty()
                                        ? "Opening 1 left=0.8|Opening 1 sill=0.5|Opening 1 width=1|Opening 1 height=1"
                                        : "")
                        .filter(harm -> !harm.isEmpty());
        return Stream.of(scaled, removed, others).flatMap(each -> each);
    }

    private static boolean isHarm(Rows wall, String header, String value) {
        return header.equals("Base joint")
                || (!wall.get(header).isEmpty()
                        && !wall.get(header).equals("free")
                        && !wall.get(header).equals(value));
    }

    private static Stream<String> scaled(Rows wall, String header, double... factors) {
        return wall.get(header).isEmpty()
                ? Stream.empty()
                : DoubleStream.of(factors)
                        .mapToObj(factor -> header + "=" + factor * Double.parseDouble(wall.get(header)));
    }
}
