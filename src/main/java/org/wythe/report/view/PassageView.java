package org.wythe.report.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Citation;
import org.wythe.calc.Step;
import org.wythe.calc.Typesetter;
import org.wythe.report.layout.Exhibits;

/**
 * Working under one heading, at a line a step.
 *
 * @param check the check that closes it, or null
 */
public record PassageView(String title, List<Line> lines, ResultView.@Nullable CheckView check) {
    /**
     * One step.
     *
     * @param origin formula, look-up, given or search
     * @param ref its formula and numbers, for {@code <step>}
     */
    public record Line(ResultView.Value value, String origin, Citation citation, Repeat repeat, int ref) {
        static Line of(Step step, Repeat repeat, Exhibits exhibits) {
            int ref = exhibits.working(() -> repeat == Repeat.WHOLE || repeat == Repeat.CASE
                    ? List.of()
                    : Typesetter.working(step).stream()
                            .skip(repeat == Repeat.FORMULA ? 1 : 0)
                            .toList());
            return new Line(
                    ResultView.Value.of(step),
                    step.origin().label(),
                    step.derivation().citation(),
                    repeat,
                    ref);
        }
    }

    /** What a line leaves out, because it stands earlier in the same working. */
    public enum Repeat {
        NONE,
        FORMULA,
        /** The formula and its numbers. */
        WHOLE,
        /** All but the value, in a further case of what has been worked. */
        CASE
    }

    /** Values that were worked earlier, and the number of the section that works them. */
    public record Recall(String number, List<ResultView.Value> values) {}
}
