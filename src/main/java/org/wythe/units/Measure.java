package org.wythe.units;

/** What a unit measures. Finer than a dimension: a moment per metre is not a force, though their dimensions agree. */
public enum Measure {
    RATIO(0, 0, 0),
    RETURN_PERIOD(0, 0, 0),
    ANGLE(0, 0, 0),
    LENGTH(1, 0, 0),
    AREA(2, 0, 0),
    VOLUME(3, 0, 0),
    INERTIA(4, 0, 0),
    PER_LENGTH(-1, 0, 0),
    PER_AREA(-2, 0, 0),
    INERTIA_PER_METRE(3, 0, 0),
    ACCELERATION(1, 0, -2),
    MASS(0, 1, 0),
    FORCE(1, 1, -2),
    MOMENT(2, 1, -2),
    AREA_PER_METRE(1, 0, 0),
    MODULUS_PER_METRE(2, 0, 0),
    SPEED(1, 0, -1),
    DENSITY(-3, 1, 0),
    UNIT_WEIGHT(-2, 1, -2),
    STRESS(-1, 1, -2),
    LINE_LOAD(0, 1, -2),
    MOMENT_PER_METRE(1, 1, -2);

    private final int length;
    private final int mass;
    private final int time;

    Measure(int length, int mass, int time) {
        this.length = length;
        this.mass = mass;
        this.time = time;
    }

    public Dimension dimension() {
        return new Dimension(length, mass, time);
    }
}
