package org.wythe.calc;

import org.jspecify.annotations.Nullable;

/**
 * Something that a calculation says in words.
 *
 * @param place the cell that it is about, if it has one
 * @param brief a few words that must stand beside the verdict, or ""
 */
public record Note(Type type, String text, @Nullable Place place, String brief) {

    public Note(Type type, String text) {
        this(type, text, null, "");
    }

    /** What the note is for. */
    public enum Type {
        /** The limit of the method that the input passes. */
        OUTSIDE_METHOD,
        /** Why no result could be had. */
        ERROR,
        /** An answer in words, shown with the verdict. */
        CONCLUSION,
        WARNING,
        ASSUMPTION,
        /** An assumption that is a rule of the program, and not of a source. */
        OWN_RULE,
        NOT_CHECKED
    }
}
