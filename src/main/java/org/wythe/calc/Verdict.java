package org.wythe.calc;

/** What a calculation or a check concludes, from best to worst. */
public enum Verdict {
    /** No load was given, so nothing was checked. */
    COMPUTED("computed", "COMPUTED", 0),
    SUITABLE("suitable", "SUITABLE", 1),
    NOT_SUITABLE("not-suitable", "NON-SUITABLE", 2),
    OUTSIDE_METHOD("outside-method", "OUTSIDE METHOD", 3),
    ERROR("error", "ERROR", 4);

    private final String key;
    private final String label;
    private final int severity;

    Verdict(String key, String label, int severity) {
        this.key = key;
        this.label = label;
        this.severity = severity;
    }

    /** As JSON and CSV have it. */
    public String key() {
        return key;
    }

    /** As printed. */
    public String label() {
        return label;
    }

    public int severity() {
        return severity;
    }

    /** Whether the calculation stopped short of a result. */
    public boolean isStop() {
        return this == OUTSIDE_METHOD || this == ERROR;
    }

    public boolean isAdverse() {
        return severity > SUITABLE.severity;
    }
}
