package org.wythe.workbook.tabs;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wythe.calc.Calculation;
import org.wythe.calc.Check;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.calc.Verdict;
import org.wythe.results.Member;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;
import org.wythe.workbook.read.InputSheet;

/**
 * A cell to be written. Text is only ever a value, so a user's text cannot become a formula.
 *
 * @param value a String, Double or Boolean, or null for none; a formula's cached result
 * @param formula without its equals sign, or ""
 * @param format a number format, or ""
 * @param link a place in the workbook, or ""
 */
public record Content(@Nullable Object value, String formula, Look look, String format, String link) {
    static final Content BLANK = new Content(null, "", Look.TEXT, "", "");
    static final String NO_CAPACITY = "no capacity";
    private static final int LONGEST_TEXT = 32_767;
    private static final int LONGEST_FORMULA = 8192;

    static Content text(String text, Look look) {
        return new Content(
                text.isEmpty() ? null : text.substring(0, Math.min(text.length(), LONGEST_TEXT)), "", look, "", "");
    }

    public static Content of(InputSheet.Value value) {
        return new Content(value.stored(), "", Look.NOTE, "", "");
    }

    static Content text(String text) {
        return text(text, Look.TEXT);
    }

    static Content link(String text, String sheet, String address) {
        return new Content(text(text).value, "", Look.LINK, "", quoted(sheet) + "!" + address);
    }

    static Content link(Member wall) {
        return link(wall.label(), wall.key().sheet(), wall.key().address());
    }

    static Content verdict(Verdict verdict) {
        return text(verdict.label(), Look.of(verdict));
    }

    /** Live, from the cell of the greatest utilisation. */
    static Content verdict(Calculation calculation, String worst) {
        return verdict(calculation.verdict())
                .computedBy("IF(AND(ISNUMBER(" + worst + ")," + worst + "<=1),\"" + Verdict.SUITABLE.label() + "\",\""
                        + Verdict.NOT_SUITABLE.label() + "\")");
    }

    static Content number(Step step, Look look) {
        double number = step.quantity().number();
        boolean worked =
                (step.origin() == Origin.FORMULA && !(step.term().unit() == Unit.RATIO && number == Math.rint(number)))
                        || Numbers.exact(number).length() > 8;
        return new Content(number, "", look, worked ? decimals(Numbers.decimals(number)) : "", "");
    }

    static Content utilisation(double utilisation, Look look) {
        if (!Double.isFinite(utilisation)) {
            return text(Double.isNaN(utilisation) ? "" : NO_CAPACITY, look);
        }
        return new Content(utilisation, "", look, decimals(Numbers.utilisationDecimals(utilisation)), "");
    }

    /** A check's utilisation, live, from the cells of its steps. */
    static Content utilisation(Check check, Function<Step, String> cellOf) {
        String capacity = cellOf.apply(check.capacity());
        String action = cellOf.apply(check.action());
        return utilisation(check.utilisation(), Look.NUMBER)
                .computedBy("IF(AND(" + capacity + ">0," + action + ">=0)," + action + "/" + capacity + ",\""
                        + NO_CAPACITY + "\")");
    }

    /** The greatest utilisation, live, from the cells of all the checks. */
    static Content utilisation(Calculation calculation, String cells) {
        return utilisation(calculation.utilisation(), Look.NUMBER)
                .computedBy("IF(COUNT(" + cells + ")=" + calculation.checks().size() + ",MAX(" + cells + "),\""
                        + NO_CAPACITY + "\")");
    }

    static String quoted(String sheet) {
        return "'" + sheet.replace("'", "''") + "'";
    }

    /** It stays a value if Excel would refuse the formula for its length. */
    Content computedBy(String live) {
        return live.length() > LONGEST_FORMULA ? this : new Content(value, live, look, format, link);
    }

    private static String decimals(int count) {
        return count == 0 ? "0" : "0." + "0".repeat(count);
    }
}
