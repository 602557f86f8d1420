package org.wythe.schedule;

/** The plausible values of a column, in its own unit. */
public record Range(double least, double greatest, boolean whole) {
    public boolean holds(double number) {
        double slack = 1e-9 * Math.abs(number);
        return number >= least - slack && number <= greatest + slack;
    }

    /** A likely value, for want of any other. */
    public double middle() {
        double middle = Math.sqrt(Math.max(0, least) * greatest);
        return whole ? Math.rint(middle) : middle;
    }
}
