package org.wythe.report.layout;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Typeset;

/** Writes simple fractions along the line, where no reader could take the slash to divide more or less than it does. */
final class Slashes {
    static final Typeset.Sign SLASH = new Typeset.Sign("/");

    private Slashes() {}

    static Typeset level(Typeset term) {
        if (term instanceof Typeset.Fenced fenced) {
            return new Typeset.Fenced(level(fenced.content()), fenced.bars());
        }
        if (term instanceof Typeset.Root root) {
            return new Typeset.Root(level(root.radicand()));
        }
        if (term instanceof Typeset.Power power) {
            return new Typeset.Power(level(power.base()), power.exponent());
        }
        if (!(term instanceof Typeset.Fraction || term instanceof Typeset.Sequence)) {
            return term;
        }
        List<Typeset> items = items(term);
        List<Typeset> levelled = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            if (items.get(i) instanceof Typeset.Fraction fraction) {
                levelled.addAll(level(fraction, i == items.size() - 1 || endsTerm(items.get(i + 1))));
            } else {
                levelled.add(level(items.get(i)));
            }
        }
        return levelled.size() == 1 ? levelled.get(0) : new Typeset.Sequence(levelled);
    }

    /** @param last whether nothing multiplies it from the right */
    private static List<Typeset> level(Typeset.Fraction fraction, boolean last) {
        List<Typeset> above = items(fraction.numerator());
        if (!isSimple(fraction.denominator())
                || (above.get(above.size() - 1) instanceof Typeset.Amount amount && !isSimple(amount))
                || above.stream().anyMatch(item -> endsTerm(item) || item instanceof Typeset.Fraction)) {
            return List.of(new Typeset.Fraction(level(fraction.numerator()), level(fraction.denominator())));
        }
        List<Typeset> along = new ArrayList<>(above.stream().map(Slashes::level).toList());
        along.addAll(List.of(SLASH, fraction.denominator()));
        return last ? along : List.of(new Typeset.Fenced(new Typeset.Sequence(along), false));
    }

    private static boolean isSimple(Typeset term) {
        return term instanceof Typeset.Symbol
                || (term instanceof Typeset.Root root && isSimple(root.radicand()))
                || (term instanceof Typeset.Amount amount
                        && !amount.unit().contains("/")
                        && !amount.figures().startsWith("−"));
    }

    private static boolean endsTerm(Typeset item) {
        return item instanceof Typeset.Sign sign && List.of("+", "−", ",").contains(sign.text());
    }

    private static List<Typeset> items(Typeset term) {
        return term instanceof Typeset.Sequence sequence ? sequence.items() : List.of(term);
    }
}
