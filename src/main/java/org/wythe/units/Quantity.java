package org.wythe.units;

/** An amount, held in SI, and the unit to show it in. */
public record Quantity(double si, Unit unit) {
    public static Quantity of(double number, Unit unit) {
        return new Quantity(unit.toSi(number), unit);
    }

    /** The amount in its own unit. */
    public double number() {
        return unit.fromSi(si);
    }

    public Quantity in(Unit other) {
        unit.dimension().matching(other.dimension());
        return new Quantity(si, other);
    }

    /** As a builder reads it: feet go with inches. */
    public String customary() {
        long tenths = Math.round(10 * Unit.IN.fromSi(si));
        String inches = tenths % 120 == 0 && tenths > 0 ? "" : Numbers.rounded(tenths % 120 / 10.0) + " in";
        return unit != Unit.FT ? toString() : ((tenths < 120 ? "" : tenths / 120 + " ft ") + inches).strip();
    }

    /** To three figures, for prose. */
    public String brief() {
        return (Numbers.brief(number()) + " " + unit.printed()).strip();
    }

    /** Rounded for display, as "4.92 kNm/m". */
    @Override
    public String toString() {
        return (Numbers.rounded(number()) + " " + unit.printed()).strip();
    }
}
