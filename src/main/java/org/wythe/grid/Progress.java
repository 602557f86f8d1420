package org.wythe.grid;

/** Hears how far a long stage has come. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (stage, done, total) -> {};

    void report(String stage, int done, int total);
}
