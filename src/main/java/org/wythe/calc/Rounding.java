package org.wythe.calc;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.wythe.units.Measure;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;
import org.wythe.units.UnitSystem;

/**
 * How many figures of a value are printed. A short stated value is printed whole. A length whose key makes it a limit
 * (D_safe, s_max, t_min) is rounded to the safe side.
 *
 * @param figures significant figures
 * @param limitFigures the same for those limits
 */
public record Rounding(int figures, int limitFigures) {
    public static final Rounding USUAL = new Rounding(3, 3);

    private static final int MOST = 13;
    private static final int LONGEST_CONSTANT = 6;
    private static final Pattern GREATEST = Pattern.compile("D_(?!crack).*|[Hs]_max");
    private static final Pattern LEAST = Pattern.compile(".*_min");

    /** The fewest figures at which a step's numbers, keyed into a calculator, give its printed result. */
    static Rounding toAddUp(Step step, UnitSystem system) {
        for (Rounding rounding : List.of(USUAL, new Rounding(4, 3))) {
            if (rounding.addsUp(step, system)) {
                return rounding;
            }
        }
        int figures = 4;
        while (figures < MOST && !new Rounding(figures, figures).addsUp(step, system)) {
            figures++;
        }
        return new Rounding(figures, figures);
    }

    /** The fewest figures at which a check's action and capacity show its verdict and give its utilisation. */
    public static Rounding toCompare(Check check) {
        int figures = USUAL.figures;
        while (figures < MOST && !new Rounding(figures, figures).shows(check)) {
            figures++;
        }
        return new Rounding(figures, figures);
    }

    /** A step's value in its own unit. */
    public BigDecimal of(Step step) {
        double number = step.quantity().number();
        BigDecimal whole = whole(number);
        boolean isLength = step.term().unit().measure() == Measure.LENGTH;
        // A length in metres keeps its millimetres.
        boolean isShort = whole.precision() <= (isLength ? 5 : 4);
        if (isShort && (step.origin() != Origin.FORMULA || isCopyOfStated(step))) {
            return whole;
        }
        if (isLength && GREATEST.matcher(step.key()).matches()) {
            return Numbers.significant(number, limitFigures, RoundingMode.FLOOR);
        }
        return isLength && LEAST.matcher(step.key()).matches()
                ? Numbers.significant(number, limitFigures, RoundingMode.CEILING)
                : Numbers.significant(number, figures, RoundingMode.HALF_UP);
    }

    /** The same figures in another unit, where only the point moves. */
    BigDecimal of(Step step, Unit unit) {
        double places = Math.log10(step.term().unit().size() / unit.size());
        return Math.abs(places - Math.rint(places)) < 1e-9
                ? of(step).scaleByPowerOfTen((int) Math.rint(places))
                : Numbers.significant(unit.fromSi(step.value()), figures, RoundingMode.HALF_UP);
    }

    BigDecimal ofConstant(double number) {
        BigDecimal whole = whole(number);
        return whole.precision() <= LONGEST_CONSTANT
                ? whole
                : Numbers.significant(number, figures, RoundingMode.HALF_UP);
    }

    private static BigDecimal whole(double number) {
        return BigDecimal.valueOf(number).round(new MathContext(MOST)).stripTrailingZeros();
    }

    private static boolean isCopyOfStated(Step step) {
        return step.derivation().expr().operands().stream()
                .anyMatch(operand -> operand.value() == step.value()
                        && (operand.origin() != Origin.FORMULA || isCopyOfStated(operand)));
    }

    private boolean addsUp(Step step, UnitSystem system) {
        Unit unit = system.counterpart(step.term().unit());
        double exact = unit.fromSi(step.value());
        double printed = USUAL.of(step, unit).doubleValue();
        double redone = unit.fromSi(keyed(step.derivation().expr(), system).value());
        double lastPlace = printed == 0 ? 1e-9 : Math.pow(10, Math.floor(Math.log10(Math.abs(printed))) - 2);
        double allowed = Math.min(lastPlace, lastPlace / 2 + 0.001 * Math.abs(printed));
        return Math.abs(redone - printed) <= Math.max(allowed, 1.000_001 * Math.abs(exact - printed));
    }

    private boolean shows(Check check) {
        double utilisation = check.utilisation();
        if (!Double.isFinite(utilisation)) {
            return true;
        }
        double redone = of(check.action()).doubleValue() / of(check.capacity()).doubleValue();
        return (redone <= 1) == (utilisation <= 1)
                && Math.abs(redone - Double.parseDouble(Numbers.utilisation(utilisation))) < 0.01;
    }

    /** The formula with its numbers as they are printed. */
    private Expr keyed(Expr expr, UnitSystem system) {
        if (expr instanceof Step step) {
            Unit unit = system.counterpart(step.term().unit());
            return Expr.of(of(step, unit).doubleValue(), unit);
        }
        if (expr instanceof Expr.Constant constant) {
            Unit unit = system.counterpart(constant.quantity().unit());
            return Expr.of(ofConstant(unit.fromSi(constant.value())).doubleValue(), unit);
        }
        if (expr instanceof Expr.InUnit pure) {
            return Expr.of(of(pure.step(), pure.unit()).doubleValue());
        }
        if (expr instanceof Expr.WithUnit empirical) {
            return keyed(empirical.number(), system).as(empirical.unit());
        }
        List<Expr> terms =
                expr.children().stream().map(term -> keyed(term, system)).toList();
        return expr instanceof Expr.Call call
                ? new Expr.Call(call.function(), terms)
                : new Expr.Operation(((Expr.Operation) expr).operator(), terms.get(0), terms.get(1));
    }
}
