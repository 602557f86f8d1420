package org.wythe.method.kind.retaining;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.wythe.Rows;
import org.wythe.calc.Calculation;

/**
 * The reported forces are in equilibrium with pressures that are summed here, slice by slice, from the inputs alone.
 */
class BalanceTest {
    private static final int SLICES = 4000;

    /** The factors of one case, as the standards give them. */
    private record Case(
            String suffix,
            double earth,
            double surcharge,
            double weight,
            double wind,
            double backfill,
            double foundation) {}

    private static final List<Case> AUSTRALIAN = List.of(new Case("_design", 1.25, 1.5, 0.8, 1, 0.75, 0.85));
    private static final List<Case> EUROPEAN = List.of(
            new Case("_da1", 1.35, 1.5, 1, 1.5, 1, 1),
            new Case("_da2", 1, 1.3, 1, 1.3, 0.8, 0.8),
            new Case("_equ", 1.1, 1.5, 0.9, 1.5, 0.8, 0.8));

    /** A force at a point, in kN and m. The origin is the toe's underside, and the soil is to the right. */
    private record Force(double x, double y, double left, double down) {
        double tipping() {
            return left * y - down * x;
        }
    }

    @Test
    void forcesAndMomentsBalanceInEveryCase() {
        Random random = new Random(17);
        int borne = 0;
        for (int i = 0; i < 40; i++) {
            Rows row = wall(random, i % 2 == 0 ? "AS 3700" : "Eurocode 6");
            Calculation found = row.work();
            assertThat(found.governing()).as(found.reason()).isPresent();
            double[] cantilevers = new double[4];
            for (Case each : i % 2 == 0 ? AUSTRALIAN : EUROPEAN) {
                boolean windy = !row.get("Wind pressure").isEmpty();
                for (String way : each.suffix.equals("_equ")
                        ? (windy ? List.of("", "_front") : List.of(""))
                        : windy ? List.of("", "_heavy", "_front", "_both") : List.of("", "_heavy")) {
                    assertBalanced(row, found, each, way, cantilevers);
                }
            }
            List<String> keys = List.of("M_toe", "V_toe", "M_heel", "V_heel");
            for (int k = 0; k < 4 && found.step("q_Ed").isPresent(); k++) {
                assertThat(Rows.value(found, keys.get(k)))
                        .as("%s of %s", keys.get(k), row)
                        .isCloseTo(cantilevers[k], within(0.05));
            }
            borne += found.step("q_Ed").isPresent() ? 1 : 0;
        }
        assertThat(borne).isGreaterThan(25);
    }

    private static void assertBalanced(Rows row, Calculation found, Case each, String way, double[] cantilevers) {
        String at = each.suffix + way;
        List<Force> loads = loads(row, each, way);
        String overturning = "M_overturning" + (way.equals("_heavy") ? each.suffix : at);
        assertThat(Rows.value(found, overturning) - Rows.value(found, "M_restoring" + at))
                .as("%s of %s", at, row)
                .isCloseTo(sum(loads, Force::tipping), within(0.02));
        double width = Rows.value(found, "B_base");
        if (way.equals("_front")) {
            assertThat(Rows.value(found, "M_holding" + each.suffix) - Rows.value(found, "M_tipping" + each.suffix))
                    .isCloseTo(sum(loads, force -> force.tipping() + force.down * width), within(0.02));
        }
        if (way.isEmpty() && !each.suffix.equals("_equ")) {
            assertThat(Rows.value(found, "H_sliding" + at)).isCloseTo(sum(loads, Force::left), within(0.02));
            assertThat(Rows.value(found, "R_sliding" + at))
                    .isCloseTo(
                            Math.max(0, sum(loads, Force::down)) * each.foundation * Math.tan(Math.toRadians(30)),
                            within(0.02));
        }
        if (found.step("q_peak" + at).isEmpty()) {
            return;
        }
        double length = Rows.value(found, "l_contact" + at);
        double peak = Rows.value(found, "q_peak" + at);
        double least = Rows.value(found, "q_least" + at);
        boolean atToe = Rows.value(found, "e_soil" + at) >= 0;
        List<Force> all = new ArrayList<>(loads);
        slice(
                all,
                length,
                (s, ds) -> new Force(atToe ? s : width - s, 0, 0, -(peak + (least - peak) * s / length) * ds));
        assertThat(sum(all, Force::down)).as("%s of %s", at, row).isCloseTo(0, within(0.02));
        assertThat(sum(all, Force::tipping)).as("%s of %s", at, row).isCloseTo(0, within(0.02));
        double toe = number(row, "Toe") / 1000;
        double root = width - number(row, "Heel") / 1000;
        double[] effects = {
            sum(all, force -> force.x < toe ? force.down * (toe - force.x) : 0),
                    sum(all, force -> force.x < toe ? force.down : 0),
            sum(all, force -> force.x > root ? force.down * (force.x - root) : 0),
                    sum(all, force -> force.x > root ? force.down : 0)
        };
        Arrays.setAll(cantilevers, k -> Math.max(cantilevers[k], Math.abs(effects[k])));
    }

    private static List<Force> loads(Rows row, Case each, String way) {
        boolean heavy = way.equals("_heavy") || way.equals("_both");
        boolean helps = way.equals("_front");
        double toe = number(row, "Toe") / 1000;
        double heel = number(row, "Heel") / 1000;
        double thickness = number(row, "Thickness") / 1000;
        double width = toe + thickness + heel;
        double depth = number(row, "Base depth") / 1000;
        double height = number(row, "Height");
        double retained = number(row, "Retained height");
        double slope = Math.toRadians(number(row, "Slope"));
        double surcharge = helps ? 0 : each.surcharge * number(row, "Surcharge");
        double head = row.get("Water height").isEmpty() ? 0 : number(row, "Water height") + depth;
        double plane = depth + retained + heel * Math.tan(slope);
        double weight = heavy ? each.earth : each.weight;
        double k = rankine(Math.atan((helps ? 1 : each.backfill) * Math.tan(Math.toRadians(32))), slope);
        List<Force> loads = new ArrayList<>();
        slice(
                loads,
                width,
                (x, dx) -> new Force(x, 0, 0, (weight * 24 * depth - each.earth * 9.81 * head * x / width) * dx));
        slice(
                loads,
                heel,
                (s, ds) -> new Force(
                        width - heel + s,
                        0,
                        0,
                        (weight * 18 * (retained + s * Math.tan(slope)) + (heavy ? surcharge : 0)) * ds));
        slice(loads, thickness, (s, ds) -> {
            double masonry = row.get("Stem").equals("gravity") && s > 0.55 ? 0.6 : height;
            return new Force(
                    toe + s,
                    0,
                    0,
                    weight * (number(row, "Unit weight") * masonry + 18 * Math.max(0, retained - masonry)) * ds);
        });
        slice(loads, plane, (y, dy) -> {
            double water = helps ? 0 : 9.81 * Math.max(0, head - y);
            double earth = k * ((helps ? each.weight : each.earth) * (18 * (plane - y) - water) + surcharge);
            return new Force(
                    width, y, (earth * Math.cos(slope) + each.earth * water) * dy, earth * Math.sin(slope) * dy);
        });
        double wind = (helps || way.equals("_both") ? -1 : 1) * each.wind * number(row, "Wind pressure");
        slice(loads, height - retained, (s, ds) -> new Force(toe + thickness / 2, depth + retained + s, wind * ds, 0));
        return loads;
    }

    /** With its denominator made rational, so that it is not the form that the program uses. */
    private static double rankine(double angle, double slope) {
        double ground = Math.pow(Math.cos(slope), 2);
        double soil = Math.pow(Math.cos(angle), 2);
        return Math.cos(slope) * ((2 * ground - 2 * Math.sqrt(ground * (ground - soil))) / soil - 1);
    }

    private static Rows wall(Random random, String code) {
        double height = 0.9 + random.nextDouble();
        boolean windy = random.nextInt(3) == 0;
        Rows row = (random.nextInt(3) == 0 ? Rows.gravityWall(code) : Rows.retainingWall(code))
                .with("Height", height)
                .with("Retained height", windy ? height - 0.35 - 0.3 * random.nextDouble() : height)
                .with("Toe", 50 + random.nextInt(1500))
                .with("Heel", 50 + random.nextInt(1500))
                .with("Surcharge", random.nextInt(12))
                .with("Slope", random.nextBoolean() ? 0 : random.nextInt(20))
                .with(random.nextInt(3) == 0 ? "Water height=0.2" : "Water height=");
        return windy ? row.with("Wind pressure", 0.5 + 3 * random.nextDouble()) : row;
    }

    private static void slice(List<Force> forces, double length, BiFunction<Double, Double, Force> force) {
        for (int i = 0; i < SLICES; i++) {
            forces.add(force.apply((i + 0.5) * length / SLICES, length / SLICES));
        }
    }

    private static double sum(List<Force> forces, ToDoubleFunction<Force> part) {
        return forces.stream().mapToDouble(part).sum();
    }

    private static double number(Rows row, String header) {
        return row.get(header).isEmpty() ? 0 : Double.parseDouble(row.get(header));
    }
}
