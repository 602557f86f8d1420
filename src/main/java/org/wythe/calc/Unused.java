package org.wythe.calc;

/**
 * A filled cell on which no check and no answer depends.
 *
 * @param column its header
 * @param reason why, as a sentence
 */
public record Unused(Place place, String column, String typed, Why why, String reason) {

    /** The ways in which a cell comes to play no part. */
    public enum Why {
        /** An action or an adverse condition, which puts the wall outside the method. */
        NOT_COVERED,
        /** A given value stands in its place. */
        REPLACED,
        /** The engineer listed it under Ignore. */
        LEFT_OUT,
        /** A property, a dimension or a neutral value. */
        NOT_NEEDED,
        /** A column of the engineer's own, such as Remarks. */
        OWN
    }
}
