package org.wythe.archive;

import java.util.HashMap;
import java.util.Map;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;

/**
 * Works today's formulas with the values that a pack recorded. A value that comes out as recorded differs from today's
 * only because an earlier one does.
 */
final class Replay {
    private final Map<String, Recorded.Figure> recorded;
    private final Map<String, Double> added = new HashMap<>();

    Replay(Map<String, Recorded.Figure> recorded) {
        this.recorded = recorded;
    }

    boolean gives(Step step, Recorded.Figure figure) {
        return Recorded.agree(step.term().unit().fromSi(value(step.derivation().expr())), figure.value());
    }

    /** In SI. A step that the pack does not have is worked in its turn. */
    private double value(Expr expr) {
        if (expr instanceof Step step) {
            Recorded.Figure figure = recorded.get(step.key());
            if (figure != null) {
                return step.term().unit().toSi(figure.value());
            }
            Double known = added.get(step.key());
            double value = known != null ? known : value(step.derivation().expr());
            added.put(step.key(), value);
            return value;
        } else if (expr instanceof Expr.Operation operation) {
            return new Expr.Operation(operation.operator(), number(operation.left()), number(operation.right()))
                    .value();
        } else if (expr instanceof Expr.Call call) {
            return new Expr.Call(
                            call.function(),
                            call.children().stream().map(this::number).toList())
                    .value();
        } else if (expr instanceof Expr.InUnit bare) {
            return bare.unit().fromSi(value(bare.step()));
        } else if (expr instanceof Expr.WithUnit dressed) {
            return dressed.unit().toSi(value(dressed.number()));
        }
        return expr.value();
    }

    private Expr number(Expr expr) {
        return Expr.of(value(expr));
    }
}
