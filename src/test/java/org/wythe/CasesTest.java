package org.wythe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.engine.Job;
import org.wythe.grid.Progress;
import org.wythe.results.Member;
import org.wythe.units.Quantity;

/** The acceptance cases: each schedule in test-data/cases against the values in its .expected.csv file. */
class CasesTest {
    private static final Path CASES = Path.of("test-data", "cases");

    static List<String> cases() throws IOException {
        try (Stream<Path> files = Files.list(CASES)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".expected.csv"))
                    .map(name -> name.replace(".expected.csv", ""))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyExpectedValueHolds(String name) throws IOException {
        Map<String, Calculation> found = new HashMap<>();
        for (Member wall : Job.of(CASES.resolve(name + ".csv"), "", Progress.NONE)
                .results()
                .schedules()
                .get(0)
                .members()) {
            wall.outcomes().forEach(outcome -> found.put(wall.id() + "/" + outcome.variant(), outcome.calculation()));
        }
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        List<CSVRecord> expected = CSVParser.parse(
                        CASES.resolve(name + ".expected.csv"), StandardCharsets.UTF_8, format)
                .getRecords();
        assertThat(expected).isNotEmpty();
        for (CSVRecord want : expected) {
            Calculation calculation = found.get(want.get("id") + "/" + want.get("variant"));
            if (want.get("key").equals("verdict")) {
                assertThat(calculation.verdict().key()).as("%s", want).isIn((Object[])
                        want.get("expected").split("\\|"));
            } else if (want.get("expected").contains("..")) {
                String[] ends = want.get("expected").split("\\.\\.", -1);
                assertThat(actual(calculation, want.get("key"), want.get("unit")))
                        .as("%s", want)
                        .isBetween(
                                ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : Double.parseDouble(ends[0]),
                                ends[1].isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(ends[1]));
            } else {
                double value = Double.parseDouble(want.get("expected"));
                assertThat(actual(calculation, want.get("key"), want.get("unit")))
                        .as("%s", want)
                        .isCloseTo(value, within(Double.parseDouble(want.get("tolerance")) * Math.abs(value) + 1e-12));
            }
        }
    }

    private static double actual(Calculation calculation, String key, String unit) {
        if (key.equals("utilisation")) {
            return calculation.utilisation();
        }
        if (key.startsWith("check:")) {
            return calculation.checks().stream()
                    .filter(check -> check.name().startsWith(key.substring(6)))
                    .mapToDouble(Check::utilisation)
                    .max()
                    .orElseThrow();
        }
        Quantity quantity = calculation
                .step(key)
                .orElseThrow(() -> new AssertionError(key + ": " + calculation.reason()))
                .quantity();
        return quantity.in(quantity.unit().alternative(unit).orElseThrow()).number();
    }
}
