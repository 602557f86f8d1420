package org.wythe.archive;

/** One thing that verifying a pack found. */
public record Finding(Level level, String text) {
    /** A note fails nothing, but the reader should know of it. */
    public enum Level {
        OK,
        NOTE,
        FAIL
    }

    public static Finding ok(String text) {
        return new Finding(Level.OK, text);
    }

    public static Finding note(String text) {
        return new Finding(Level.NOTE, text);
    }

    public static Finding fail(String text) {
        return new Finding(Level.FAIL, text);
    }

    public boolean holds() {
        return level != Level.FAIL;
    }
}
