package org.wythe.schedule;

/** Stops a calculation whose input is sound but beyond the method. The message names the limit. */
public final class OutsideMethod extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String limit;
    private final boolean noWay;

    public OutsideMethod(String limit) {
        this(limit, false);
    }

    private OutsideMethod(String limit, boolean noWay) {
        super(limit, null, false, false);
        this.limit = limit;
        this.noWay = noWay;
    }

    /** For supports that cannot work in the way being tried, so that any other way speaks for the wall. */
    public static OutsideMethod noWay(String limit) {
        return new OutsideMethod(limit, true);
    }

    boolean isNoWay() {
        return noWay;
    }

    public String limit() {
        return limit;
    }
}
