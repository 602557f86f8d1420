package org.wythe.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounding for display. Nothing here feeds a comparison. */
public final class Numbers {
    private static final int FIGURES = 4;
    private static final int MOST_UTILISATION_DECIMALS = 9;

    private Numbers() {}

    /** Four significant figures, or every digit before the point, with no trailing zeros. */
    public static String rounded(double number) {
        if (!Double.isFinite(number)) {
            return "–";
        }
        return plain(BigDecimal.valueOf(number).setScale(decimals(number), RoundingMode.HALF_UP));
    }

    /** So many significant figures, or every digit before the point. The last bits of a conversion tip nothing. */
    public static BigDecimal significant(double number, int figures, RoundingMode mode) {
        if (Math.abs(number) < 1e-12) {
            return BigDecimal.ZERO;
        }
        BigDecimal clean = BigDecimal.valueOf(number).round(new MathContext(13));
        return clean.setScale(Math.max(0, figures - clean.precision() + clean.scale()), mode);
    }

    /** Three significant figures, for prose and drawings. */
    public static String brief(double number) {
        return Double.isFinite(number) ? plain(significant(number, 3, RoundingMode.HALF_UP)) : "–";
    }

    /** Rounded, with a true minus sign. */
    public static String shown(double number) {
        return rounded(number).replace('-', '−');
    }

    /** To so many decimals, for a column of figures, with a true minus sign. */
    public static String fixed(double number, int decimals) {
        return BigDecimal.valueOf(number)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('-', '−');
    }

    /** The decimal places that hold four significant figures. */
    public static int decimals(double number) {
        if (Math.abs(number) < 1e-12 || !Double.isFinite(number)) {
            return 0;
        }
        return Math.max(0, FIGURES - 1 - (int) Math.floor(Math.log10(Math.abs(number))));
    }

    /** To the 15 figures that a spreadsheet keeps. */
    public static String exact(double number) {
        if (number == (int) number) {
            return Integer.toString((int) number);
        }
        return plain(BigDecimal.valueOf(number).round(new MathContext(15)));
    }

    /** Two decimals, and more when two would hide that a utilisation is above 1. */
    public static int utilisationDecimals(double utilisation) {
        int decimals = 2;
        while (utilisation > 1
                && utilisation - 1 < 0.6 * Math.pow(10, -decimals)
                && decimals < MOST_UTILISATION_DECIMALS) {
            decimals++;
        }
        return decimals;
    }

    /** A dash stands for a utilisation that does not exist, as when there is no capacity. */
    public static String utilisation(double utilisation) {
        if (!Double.isFinite(utilisation)) {
            return "–";
        }
        int decimals = utilisationDecimals(utilisation);
        RoundingMode mode = decimals == MOST_UTILISATION_DECIMALS ? RoundingMode.UP : RoundingMode.HALF_UP;
        return BigDecimal.valueOf(utilisation).setScale(decimals, mode).toPlainString();
    }

    /** With no exponent and no trailing zeros. */
    public static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
