package org.wythe.report.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Citation;
import org.wythe.calc.Origin;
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
     * @param again whether its formula stands earlier in this working, and is left out here
     * @param ref its formula and numbers, for {@code <step>}
     */
    public record Line(ResultView.Value value, String origin, Citation citation, boolean again, int ref) {
        static Line of(Step step, boolean again, Exhibits exhibits) {
            Origin origin = step.origin();
            return new Line(
                    ResultView.Value.of(step),
                    origin.label(),
                    step.derivation().citation(),
                    again,
                    exhibits.working(() -> Typesetter.working(step).stream()
                            .skip(again ? 1 : 0)
                            .toList()));
        }
    }

    /** Values that were worked earlier, and the number of the section that works them. */
    public record Recall(String number, List<ResultView.Value> values) {}
}
