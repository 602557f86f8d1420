package org.wythe.method.shared.yieldline;

/** The general method gave no result that can be trusted. The message says why, and what to do. */
public final class Unsolved extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    Unsolved(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    public String reason() {
        return reason;
    }
}
