package org.wythe.calc;

import java.util.List;
import org.wythe.units.Dimension;

/** The functions of an {@link Expr}, each under its name in Excel. */
public enum MathFunction {
    MIN,
    MAX,
    SQRT,
    LOG10,
    ABS,
    ROUND,
    /** To the next whole number, once the last bits of a conversion are rounded off. */
    ROUNDUP,
    LN,
    EXP,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    PI;

    double apply(List<Expr> arguments) {
        double first = arguments.isEmpty() ? Double.NaN : arguments.get(0).value();
        return switch (this) {
            case MIN, MAX -> extreme(first, arguments);
            case SQRT -> Math.sqrt(first);
            case LOG10 -> first > 0 ? Math.log10(first) : Double.NaN;
            case ABS -> Math.abs(first);
            case ROUNDUP -> Math.signum(first) * Math.ceil(Math.rint(Math.abs(first) * 1e9) / 1e9);
            case LN -> first > 0 ? Math.log(first) : Double.NaN;
            case EXP -> Math.exp(first);
            case SIN -> Math.sin(first);
            case COS -> Math.cos(first);
            case TAN -> Math.tan(first);
            case ASIN -> Math.asin(first);
            case ACOS -> Math.acos(first);
            case ATAN -> Math.atan(first);
            case PI -> Math.PI;
            case ROUND -> {
                double scale = Math.pow(10, arguments.get(1).value());
                yield Math.signum(first) * Math.floor(Math.abs(first) * scale + 0.5) / scale;
            }
        };
    }

    Dimension dimension(List<Expr> arguments) {
        Dimension first =
                arguments.isEmpty() ? Dimension.NONE : arguments.get(0).dimension();
        for (int i = 1; i < arguments.size(); i++) {
            first.matching(arguments.get(i).dimension());
        }
        return switch (this) {
            case MIN, MAX, ABS -> first;
            case SQRT -> first.pow(0.5);
            default -> first.matching(Dimension.NONE);
        };
    }

    private double extreme(double first, List<Expr> arguments) {
        double extreme = first;
        for (Expr other : arguments.subList(1, arguments.size())) {
            extreme = this == MIN ? Math.min(extreme, other.value()) : Math.max(extreme, other.value());
        }
        return extreme;
    }
}
