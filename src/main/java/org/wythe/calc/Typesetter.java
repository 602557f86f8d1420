package org.wythe.calc;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Typeset.Amount;
import org.wythe.calc.Typeset.Fenced;
import org.wythe.calc.Typeset.Sequence;
import org.wythe.calc.Typeset.Sign;
import org.wythe.units.Numbers;
import org.wythe.units.Quantity;
import org.wythe.units.Unit;
import org.wythe.units.UnitSystem;

/** Sets a step's formula in symbols, or with the numbers put in. */
public final class Typesetter {
    /** Null when setting symbols. */
    private final @Nullable UnitSystem system;

    private final Rounding rounding;

    private Typesetter(@Nullable UnitSystem system, Rounding rounding) {
        this.system = system;
        this.rounding = rounding;
    }

    public static Typeset symbols(Step step) {
        return new Typesetter(null, Rounding.USUAL).set(step.derivation().expr());
    }

    /** The formula in one coherent set of units. It has figures enough to come to {@link #outcome}. */
    public static Typeset numbers(Step step) {
        UnitSystem system = Coherence.of(step);
        return new Typesetter(system, Rounding.toAddUp(step, system))
                .set(step.derivation().expr());
    }

    /** The step's value in the units of {@link #numbers}. */
    public static Amount outcome(Step step) {
        Unit unit = Coherence.of(step).counterpart(step.term().unit());
        return amount(Rounding.USUAL.of(step, unit), unit);
    }

    /** The step's value in its own unit. */
    public static Amount result(Step step) {
        return amount(Rounding.USUAL.of(step), step.term().unit());
    }

    /** What stands between a step's symbol and its result: "formula = numbers", with nothing said twice. */
    public static List<Typeset> working(Step step) {
        if (step.origin() != Origin.FORMULA) {
            return List.of();
        }
        if (step.derivation().expr() instanceof Step) {
            return List.of(symbols(step));
        }
        Amount result = result(step);
        return Stream.of(
                        step.derivation().expr().operands().isEmpty() ? result : symbols(step),
                        numbers(step),
                        outcome(step))
                .distinct()
                .filter(side -> !side.equals(result))
                .toList();
    }

    private Typeset set(Expr expr) {
        if (expr instanceof Step step) {
            Unit unit = coherent(step.quantity()).unit();
            return system == null ? Typeset.Symbol.of(step.term().symbol()) : amount(rounding.of(step, unit), unit);
        }
        if (expr instanceof Expr.Constant constant) {
            Quantity quantity = coherent(constant.quantity());
            return amount(rounding.ofConstant(quantity.number()), quantity.unit());
        }
        if (expr instanceof Expr.InUnit pure) {
            return system == null ? set(pure.step()) : amount(rounding.of(pure.step(), pure.unit()), Unit.RATIO);
        }
        if (expr instanceof Expr.WithUnit empirical) {
            return withUnit(empirical);
        }
        return expr instanceof Expr.Call call ? call(call) : operation((Expr.Operation) expr);
    }

    private Typeset withUnit(Expr.WithUnit empirical) {
        Typeset number = set(empirical.number());
        if (system == null) {
            return number;
        }
        Quantity one = coherent(Quantity.of(1, empirical.unit()));
        return one.unit() == empirical.unit()
                ? sequence(factor(number), new Typeset.UnitMark(one.unit().printed()))
                : sequence(factor(number), new Sign("×"), set(new Expr.Constant(one)));
    }

    private Typeset operation(Expr.Operation operation) {
        Typeset left = set(operation.left());
        Typeset right = set(operation.right());
        return switch (operation.operator()) {
            case PLUS -> sequence(left, new Sign("+"), startsNegative(right) ? bracket(right) : right);
            case MINUS -> sequence(left, new Sign("−"), factor(right));
            case TIMES -> product(factor(left), factor(right));
            case OVER -> new Typeset.Fraction(left, right);
            case POWER -> new Typeset.Power(isBare(left) ? left : bracket(left), right);
        };
    }

    private Typeset product(Typeset left, Typeset right) {
        Typeset next = first(right);
        boolean ambiguous = next instanceof Amount
                || next instanceof Typeset.Fraction
                || (last(left) instanceof Amount amount && !amount.unit().isEmpty());
        return sequence(left, system != null || ambiguous ? new Sign("×") : Sign.BESIDE, right);
    }

    private Typeset call(Expr.Call call) {
        List<Typeset> items = new ArrayList<>();
        for (Expr argument : call.children()) {
            if (!items.isEmpty()) {
                items.add(Sign.COMMA);
            }
            items.add(set(argument));
        }
        Typeset arguments = sequence(items.toArray(Typeset[]::new));
        return switch (call.function()) {
            case SQRT -> new Typeset.Root(arguments);
            case ABS -> new Fenced(arguments, true);
            case LOG10 -> sequence(new Typeset.Name("log", "10"), bracket(arguments));
            case PI -> Typeset.Symbol.of("π");
            default ->
                sequence(new Typeset.Name(call.function().name().toLowerCase(Locale.ROOT), ""), bracket(arguments));
        };
    }

    private Quantity coherent(Quantity quantity) {
        return system == null ? quantity : quantity.in(system.counterpart(quantity.unit()));
    }

    private static Amount amount(BigDecimal number, Unit unit) {
        return new Amount(Numbers.plain(number).replace('-', '−'), unit.printed());
    }

    /** The term, in brackets if it could not otherwise be multiplied or subtracted whole. */
    private static Typeset factor(Typeset term) {
        boolean isSum = term instanceof Sequence sequence
                && (sequence.items().contains(new Sign("+")) || sequence.items().contains(new Sign("−")));
        return isSum || startsNegative(term) ? bracket(term) : term;
    }

    /** Whether an exponent set after the term can only mean the whole of it. */
    private static boolean isBare(Typeset term) {
        return term instanceof Typeset.Symbol
                || term instanceof Fenced
                || (term instanceof Amount amount && amount.unit().isEmpty() && !startsNegative(amount));
    }

    private static boolean startsNegative(Typeset term) {
        return first(term) instanceof Amount amount && amount.figures().startsWith("−");
    }

    private static Typeset first(Typeset term) {
        if (term instanceof Typeset.Power power) {
            return first(power.base());
        }
        return term instanceof Sequence sequence ? first(sequence.items().get(0)) : term;
    }

    private static Typeset last(Typeset term) {
        return term instanceof Sequence sequence
                ? sequence.items().get(sequence.items().size() - 1)
                : term;
    }

    private static Typeset bracket(Typeset term) {
        return new Fenced(term, false);
    }

    private static Typeset sequence(Typeset... terms) {
        List<Typeset> items = new ArrayList<>();
        for (Typeset term : terms) {
            items.addAll(term instanceof Sequence sequence ? sequence.items() : List.of(term));
        }
        return items.size() == 1 ? items.get(0) : new Sequence(List.copyOf(items));
    }
}
