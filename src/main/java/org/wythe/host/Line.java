package org.wythe.host;

import java.util.List;
import org.wythe.calc.Calculation;
import org.wythe.results.Member;
import org.wythe.results.Outcome;
import org.wythe.results.Results;
import org.wythe.units.Numbers;

/**
 * One calculation's verdict, as finished text.
 *
 * @param cell the address of its ID
 * @param verdict as the JSON has it
 * @param label the verdict as it is printed
 */
public record Line(
        String sheet,
        String cell,
        String id,
        String variant,
        String verdict,
        String label,
        String utilisation,
        String reason,
        String found,
        List<String> caveats) {

    public static List<Line> all(Results results) {
        return results.schedules().stream()
                .flatMap(schedule -> schedule.members().stream())
                .flatMap(wall -> wall.outcomes().stream().map(outcome -> of(wall, outcome)))
                .toList();
    }

    static Line of(Member wall, Outcome outcome) {
        Calculation calculation = outcome.calculation();
        return new Line(
                wall.key().sheet(),
                wall.key().address(),
                wall.label(),
                outcome.variant(),
                calculation.verdict().key(),
                calculation.verdict().label(),
                calculation.governing().isEmpty() ? "" : Numbers.utilisation(calculation.utilisation()),
                calculation.reason(),
                calculation.findingsText(),
                calculation.caveats());
    }
}
