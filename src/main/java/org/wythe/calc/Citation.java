package org.wythe.calc;

import org.wythe.units.Quantity;
import org.wythe.units.Unit;

/**
 * Where a step comes from. A {@link Derivation} is made from one, so no step is without it.
 *
 * @param unconfirmed whether no public source confirms the value, so that the engineer is asked to
 */
public record Citation(Source source, String place, boolean unconfirmed) {
    public static final Citation STATICS = Source.FIRST_PRINCIPLES.at("Statics");
    /** For a limit that no source gives. */
    public static final Citation OURS = Source.FIRST_PRINCIPLES.at("An assumption of the program");

    public static final Citation GEOMETRY = Source.FIRST_PRINCIPLES.at("Geometry");

    public Citation {
        if (place.isBlank()) {
            throw new IllegalArgumentException("A citation needs a clause, table, equation or cell");
        }
    }

    /** A value found by numerical work, which later steps verify. */
    public Derivation found(double si, Unit unit, String basis) {
        return new Derivation(Origin.SEARCH, new Expr.Constant(new Quantity(si, unit)), this, basis);
    }

    public Citation confirmedIf(boolean confirmed) {
        return confirmed ? this : toConfirm();
    }

    public Citation toConfirm() {
        return new Citation(source, place, true);
    }

    public Derivation formula(Expr formula) {
        return new Derivation(Origin.FORMULA, formula, this, "");
    }

    /** A value that the source states or tabulates, and the case that it applies to. */
    public Derivation value(double number, Unit unit, String basis) {
        return new Derivation(Origin.LOOK_UP, Expr.of(number, unit), this, basis);
    }

    public Derivation value(double ratio, String basis) {
        return value(ratio, Unit.RATIO, basis);
    }

    @Override
    public String toString() {
        return (source.name() + " " + place).strip();
    }
}
