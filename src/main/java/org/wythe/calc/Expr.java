package org.wythe.calc;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wythe.units.Dimension;
import org.wythe.units.Quantity;
import org.wythe.units.Unit;

/** A formula as a tree. Values are in SI. */
public sealed interface Expr permits Step, Expr.Constant, Expr.Operation, Expr.Call, Expr.InUnit, Expr.WithUnit {
    double value();

    /** Throws when the formula mixes dimensions. */
    Dimension dimension();

    List<Expr> children();

    static Expr of(double number) {
        return of(number, Unit.RATIO);
    }

    static Expr of(double number, Unit unit) {
        return new Constant(Quantity.of(number, unit));
    }

    static Expr pi() {
        return new Call(MathFunction.PI, List.of());
    }

    static Expr sum(List<? extends Expr> terms) {
        return terms.stream().map(Expr.class::cast).reduce(Expr::plus).orElseThrow();
    }

    static Expr min(Expr... terms) {
        return terms.length == 1 ? terms[0] : new Call(MathFunction.MIN, List.of(terms));
    }

    static Expr max(Expr... terms) {
        return terms.length == 1 ? terms[0] : new Call(MathFunction.MAX, List.of(terms));
    }

    default Expr plus(Expr other) {
        return new Operation(Operator.PLUS, this, other);
    }

    default Expr plus(double number) {
        return plus(of(number));
    }

    default Expr minus(Expr other) {
        return new Operation(Operator.MINUS, this, other);
    }

    default Expr minus(double number) {
        return minus(of(number));
    }

    default Expr times(Expr other) {
        return new Operation(Operator.TIMES, this, other);
    }

    default Expr over(Expr other) {
        return new Operation(Operator.OVER, this, other);
    }

    default Expr over(double number) {
        return over(of(number));
    }

    default Expr pow(double exponent) {
        return new Operation(Operator.POWER, this, of(exponent));
    }

    default Expr squared() {
        return pow(2);
    }

    default Expr sqrt() {
        return new Call(MathFunction.SQRT, List.of(this));
    }

    default Expr cubeRoot() {
        return new Operation(Operator.POWER, this, of(1).over(3));
    }

    default Expr log10() {
        return new Call(MathFunction.LOG10, List.of(this));
    }

    default Expr abs() {
        return new Call(MathFunction.ABS, List.of(this));
    }

    default Expr ln() {
        return new Call(MathFunction.LN, List.of(this));
    }

    default Expr exp() {
        return new Call(MathFunction.EXP, List.of(this));
    }

    default Expr sin() {
        return new Call(MathFunction.SIN, List.of(this));
    }

    default Expr cos() {
        return new Call(MathFunction.COS, List.of(this));
    }

    default Expr tan() {
        return new Call(MathFunction.TAN, List.of(this));
    }

    default Expr asin() {
        return new Call(MathFunction.ASIN, List.of(this));
    }

    default Expr acos() {
        return new Call(MathFunction.ACOS, List.of(this));
    }

    default Expr atan() {
        return new Call(MathFunction.ATAN, List.of(this));
    }

    default Expr roundUp() {
        return new Call(MathFunction.ROUNDUP, List.of(this));
    }

    /** For a pure number that a standard itself rounds. */
    default Expr round(int decimals) {
        return new Call(MathFunction.ROUND, List.of(this, of(decimals)));
    }

    /** This pure number, read as so many of a unit: the end of an empirical formula. */
    default Expr as(Unit unit) {
        return new WithUnit(this, unit);
    }

    /** For choosing a branch or testing a limit: the last bit of a unit conversion must not decide it. */
    default boolean exceeds(Expr limit) {
        dimension().matching(limit.dimension());
        return value() - limit.value() > 1e-9 * Math.abs(limit.value());
    }

    default boolean exceeds(double limit) {
        return exceeds(of(limit));
    }

    /** The steps that the formula names, in order of appearance, each once. */
    default List<Step> operands() {
        Map<String, Step> steps = new LinkedHashMap<>();
        collect(this, steps);
        return List.copyOf(steps.values());
    }

    private static void collect(Expr expr, Map<String, Step> steps) {
        if (expr instanceof Step step) {
            steps.putIfAbsent(step.key(), step);
        }
        expr.children().forEach(child -> collect(child, steps));
    }

    /** A number written into the formula. */
    record Constant(Quantity quantity) implements Expr {
        @Override
        public double value() {
            return quantity.si();
        }

        @Override
        public Dimension dimension() {
            return quantity.unit().dimension();
        }

        @Override
        public List<Expr> children() {
            return List.of();
        }
    }

    /** Arithmetic on two terms. */
    record Operation(Operator operator, Expr left, Expr right) implements Expr {
        @Override
        public double value() {
            return operator.apply(left.value(), right.value());
        }

        @Override
        public Dimension dimension() {
            return switch (operator) {
                case PLUS, MINUS -> left.dimension().matching(right.dimension());
                case TIMES -> left.dimension().times(right.dimension());
                case OVER -> left.dimension().over(right.dimension());
                case POWER -> left.dimension().pow(right.value());
            };
        }

        @Override
        public List<Expr> children() {
            return List.of(left, right);
        }
    }

    /** A function of one or more terms. */
    record Call(MathFunction function, List<Expr> children) implements Expr {
        @Override
        public double value() {
            return function.apply(children);
        }

        @Override
        public Dimension dimension() {
            return function.dimension(children);
        }
    }

    /** A step as a pure number of some unit: the start of an empirical formula. */
    record InUnit(Step step, Unit unit) implements Expr {
        @Override
        public double value() {
            return unit.fromSi(step.value());
        }

        @Override
        public Dimension dimension() {
            step.dimension().matching(unit.dimension());
            return Dimension.NONE;
        }

        @Override
        public List<Expr> children() {
            return List.of(step);
        }
    }

    /** See {@link Expr#as}. */
    record WithUnit(Expr number, Unit unit) implements Expr {
        @Override
        public double value() {
            return unit.toSi(number.value());
        }

        @Override
        public Dimension dimension() {
            number.dimension().matching(Dimension.NONE);
            return unit.dimension();
        }

        @Override
        public List<Expr> children() {
            return List.of(number);
        }
    }
}
