package org.wythe.report.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wythe.Examples;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Passage;
import org.wythe.calc.PrintedLine;
import org.wythe.calc.Rounding;
import org.wythe.calc.Step;
import org.wythe.calc.Term;
import org.wythe.calc.Topic;
import org.wythe.calc.Typeset;
import org.wythe.calc.Typesetter;
import org.wythe.engine.Resources;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/** Redoes the working as a checker would, from the figures that are printed and nothing else. */
class EveryLineTest {
    private static List<Calculation> calculations() {
        return Stream.concat(Resources.EXAMPLES.stream().map(Examples::job), Examples.everyBranch().stream())
                .flatMap(job -> job.results().calculations())
                .toList();
    }

    @Test
    void everyLineComesToItsPrintedResult() {
        List<Step> steps = calculations().stream()
                .flatMap(calculation -> calculation.steps().stream())
                .filter(step -> step.origin() == Origin.FORMULA)
                .toList();
        assertThat(steps).hasSizeGreaterThan(1000);
        for (Step step : steps) {
            Typeset.Amount outcome = Typesetter.outcome(step);
            double printed = number(outcome);
            Typeset numbers = Typesetter.numbers(step);
            for (Typeset form : List.of(numbers, Slashes.level(numbers))) {
                assertThat(number(form)).as("%s", step).isCloseTo(printed, within(thirdFigure(printed)));
            }
            Unit own = step.term().unit();
            Unit keyed = own.alternatives().stream()
                    .filter(unit -> unit.printed().equals(outcome.unit()))
                    .findFirst()
                    .orElseThrow();
            double result = number(Typesetter.result(step));
            assertThat(own.fromSi(keyed.toSi(printed)))
                    .as("%s", step)
                    .isCloseTo(result, within(0.01 * Math.abs(result) + 1e-12));
        }
    }

    @Test
    void everyComparisonGivesItsUtilisationAndVerdict() {
        for (Check check : calculations().stream()
                .flatMap(calculation -> calculation.checks().stream())
                .toList()) {
            Rounding rounding = Rounding.toCompare(check);
            if (Double.isFinite(check.utilisation())) {
                double redone = rounding.of(check.action()).doubleValue()
                        / rounding.of(check.capacity()).doubleValue();
                assertThat(redone)
                        .isCloseTo(Double.parseDouble(Numbers.utilisation(check.utilisation())), within(0.01));
                assertThat(redone > 1).isEqualTo(check.verdict().isAdverse());
            }
        }
    }

    @Test
    void noStepNeedsALaterOneAndEachSubjectIsWorkedAtItsWorst() {
        for (Calculation calculation : calculations()) {
            Set<String> known = new HashSet<>();
            calculation.steps().stream()
                    .filter(step -> step.term().topic().equals(Topic.INPUTS))
                    .forEach(step -> known.add(step.key()));
            for (Passage passage : Passage.of(calculation, false)) {
                for (Step step : passage.steps()) {
                    assertThat(known)
                            .containsAll(step.needs().stream().map(Step::key).toList())
                            .doesNotContain(step.key());
                    known.add(step.key());
                }
                Check check = passage.check();
                if (check != null) {
                    assertThat(known)
                            .contains(check.action().key(), check.capacity().key());
                    assertThat(calculation.checks())
                            .noneMatch(other -> other.subject().equals(check.subject())
                                    && other.utilisation() > check.utilisation());
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "D_safe, 0.62489, 0.624 m",
        "s_max, 1.2399, 1.23 m",
        "e_max, 0.14791, 0.148 m",
        "t_min, 0.10101, 0.102 m",
        "h_ef, 2.0949, 2.09 m",
        "h_ef, 2.0951, 2.1 m"
    })
    void limitsAreRoundedToTheSafeSide(String key, double metres, String printed) {
        assertThat(worked(key, Expr.of(metres, Unit.M)).shown()).isEqualTo(printed);
    }

    @Test
    void aSmallDifferenceOfLargeNumbersGetsMoreFigures() {
        Step gap = worked("gap", worked("a", Expr.of(2.34567, Unit.M)).minus(worked("b", Expr.of(2.34444, Unit.M))));
        assertThat(number(Typesetter.result(gap))).isEqualTo(0.00123);
        assertThat(number(Typesetter.numbers(gap))).isCloseTo(0.00123, within(1e-5));
    }

    @Test
    void aNarrowFailureIsNotPrintedAsATie() {
        Check check = new Check(
                "Bending",
                worked("a", Expr.of(2.0004, Unit.M)),
                worked("c", Expr.of(2.0001, Unit.M)),
                Citation.STATICS);
        Rounding rounding = Rounding.toCompare(check);
        assertThat(rounding.of(check.action())).isGreaterThan(rounding.of(check.capacity()));
    }

    private static Step worked(String key, Expr formula) {
        return new Step(new Term(key, key, key, Unit.M, Topic.INPUTS), Citation.STATICS.formula(formula));
    }

    private static double number(Typeset line) {
        return PrintedLine.evaluate(line, Map.of());
    }

    private static double thirdFigure(double number) {
        return number == 0 ? 1e-9 : 1.000_001 * Math.pow(10, Math.floor(Math.log10(Math.abs(number))) - 2);
    }
}
