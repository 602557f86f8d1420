package org.wythe.method.shared.yieldline;

/** A fold in a panel. A sagging rotation is positive. */
public record YieldLine(Segment segment, double rotation, Place place) {
    /** Only a fold through masonry resists. */
    public enum Place {
        MASONRY,
        OPENING,
        SUPPORT
    }

    public double moment(Strength strength) {
        return place == Place.MASONRY ? strength.along(segment) : 0;
    }

    public double work(Strength strength) {
        return moment(strength) * turn();
    }

    /** Its length times its rotation, whichever way. */
    public double turn() {
        return segment.length() * Math.abs(rotation);
    }
}
