package org.wythe.calc;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;

/** Reads printed mathematics as a checker would: by the usual precedence, knowing nothing of the tree behind it. */
public final class PrintedLine {
    private final Deque<Typeset> items;
    private final Map<String, Double> symbols;

    private PrintedLine(Typeset line, Map<String, Double> symbols) {
        this.items = new ArrayDeque<>(line instanceof Typeset.Sequence sequence ? sequence.items() : List.of(line));
        this.symbols = symbols;
    }

    public static double evaluate(Typeset line, Map<String, Double> symbols) {
        List<Double> values = new PrintedLine(line, symbols).list();
        assertThat(values).hasSize(1);
        return values.get(0);
    }

    private List<Double> list() {
        List<Double> values = new ArrayList<>(List.of(sum()));
        while (take(",")) {
            values.add(sum());
        }
        assertThat(items).isEmpty();
        return values;
    }

    private double sum() {
        double sum = product();
        while (true) {
            if (take("+")) {
                sum += product();
            } else if (take("−")) {
                sum -= product();
            } else {
                return sum;
            }
        }
    }

    private double product() {
        double product = factor(items.removeFirst());
        while (true) {
            if (items.peekFirst() instanceof Typeset.UnitMark) {
                items.removeFirst();
            } else if (take("×") || take("")) {
                product *= factor(items.removeFirst());
            } else if (take("/") || take("÷")) {
                product /= factor(items.removeFirst());
            } else {
                return product;
            }
        }
    }

    private double factor(Typeset item) {
        if (item instanceof Typeset.Amount amount) {
            return Double.parseDouble(amount.figures().replace('−', '-'));
        }
        if (item instanceof Typeset.Symbol symbol) {
            return symbol.letter().equals("π") ? Math.PI : symbols.get(symbol.letter());
        }
        if (item instanceof Typeset.Fraction fraction) {
            return evaluate(fraction.numerator(), symbols) / evaluate(fraction.denominator(), symbols);
        }
        if (item instanceof Typeset.Power power) {
            return raised(power);
        }
        if (item instanceof Typeset.Root root) {
            return Math.sqrt(evaluate(root.radicand(), symbols));
        }
        if (item instanceof Typeset.Fenced fenced) {
            double inside = evaluate(fenced.content(), symbols);
            return fenced.bars() ? Math.abs(inside) : inside;
        }
        return call(
                (Typeset.Name) item, new PrintedLine(((Typeset.Fenced) items.removeFirst()).content(), symbols).list());
    }

    /** On paper an exponent belongs to the one thing before it, and not to that thing's sign. */
    private double raised(Typeset.Power power) {
        assertThat(power.base()).isInstanceOfAny(Typeset.Amount.class, Typeset.Symbol.class, Typeset.Fenced.class);
        double base = factor(power.base());
        double exponent = evaluate(power.exponent(), symbols);
        return power.base() instanceof Typeset.Amount && base < 0
                ? -Math.pow(-base, exponent)
                : Math.pow(base, exponent);
    }

    private static double call(Typeset.Name name, List<Double> arguments) {
        double first = arguments.get(0);
        return switch (name.text()) {
            case "min" -> Collections.min(arguments);
            case "max" -> Collections.max(arguments);
            case "roundup" ->
                BigDecimal.valueOf(first)
                        .setScale(9, RoundingMode.HALF_UP)
                        .setScale(0, RoundingMode.UP)
                        .doubleValue();
            case "√" -> Math.sqrt(first);
            case "ln" -> Math.log(first);
            case "exp" -> Math.exp(first);
            case "sin" -> Math.sin(first);
            case "cos" -> Math.cos(first);
            case "asin" -> Math.asin(first);
            case "acos" -> Math.acos(first);
            case "tan" -> Math.tan(first);
            case "atan" -> Math.atan(first);
            case "log" -> Math.log10(first);
            case "round" ->
                BigDecimal.valueOf(first)
                        .setScale(arguments.get(1).intValue(), RoundingMode.HALF_UP)
                        .doubleValue();
            default -> throw new AssertionError(name);
        };
    }

    private boolean take(String sign) {
        return new Typeset.Sign(sign).equals(items.peekFirst()) && items.removeFirst() != null;
    }
}
