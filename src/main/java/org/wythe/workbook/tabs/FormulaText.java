package org.wythe.workbook.tabs;

import java.util.stream.Collectors;
import org.wythe.calc.Typeset;

/** Typeset mathematics on one line of plain text. */
final class FormulaText {
    private FormulaText() {}

    static String of(Typeset term) {
        if (term instanceof Typeset.Amount amount) {
            return (amount.figures() + " " + amount.unit()).strip();
        }
        if (term instanceof Typeset.Symbol symbol) {
            return symbol.letter() + (symbol.subscript().isEmpty() ? "" : "_" + symbol.subscript());
        }
        if (term instanceof Typeset.Name name) {
            return name.text() + name.subscript();
        }
        if (term instanceof Typeset.UnitMark mark) {
            return " " + mark.text();
        }
        if (term instanceof Typeset.Sign sign) {
            return sign.equals(Typeset.Sign.COMMA) ? ", " : sign.text().isEmpty() ? "·" : " " + sign.text() + " ";
        }
        if (term instanceof Typeset.Fraction fraction) {
            return whole(fraction.numerator()) + " / " + whole(fraction.denominator());
        }
        if (term instanceof Typeset.Power power) {
            return of(power.base()) + "^" + whole(power.exponent());
        }
        if (term instanceof Typeset.Root root) {
            return "√(" + of(root.radicand()) + ")";
        }
        if (term instanceof Typeset.Fenced fenced) {
            return fenced.bars() ? "|" + of(fenced.content()) + "|" : "(" + of(fenced.content()) + ")";
        }
        Typeset.Sequence sequence = (Typeset.Sequence) term;
        boolean multiplies = sequence.items().contains(Typeset.Sign.BESIDE)
                || sequence.items().contains(new Typeset.Sign("×"));
        return sequence.items().stream()
                .map(item -> multiplies && item instanceof Typeset.Fraction ? whole(item) : of(item))
                .collect(Collectors.joining());
    }

    private static String whole(Typeset term) {
        return term instanceof Typeset.Sequence || term instanceof Typeset.Fraction ? "(" + of(term) + ")" : of(term);
    }
}
