package org.wythe.calc;

/**
 * An action against the capacity that must carry it.
 *
 * @param subject what is checked, which checks of several load cases or sections share
 * @param qualifier what its scope adds to its name, or ""
 * @param loadCase as "0.9G + W", or ""
 * @param isLimitOnSize whether it limits a dimension, and so says nothing of strength
 */
public record Check(
        String subject,
        String qualifier,
        String loadCase,
        Step action,
        Step capacity,
        Citation citation,
        boolean isLimitOnSize) {

    public Check(String subject, Step action, Step capacity, Citation citation) {
        this(subject, "", "", action, capacity, citation, false);
    }

    public Check {
        if (action.term().unit() != capacity.term().unit()) {
            throw new IllegalArgumentException(action + " and " + capacity + " must be in one unit");
        }
    }

    public String name() {
        return subject + qualifier;
    }

    /** Infinite when there is no capacity, or when either figure is not a sound one. */
    public double utilisation() {
        boolean sound = capacity.value() > 0 && Double.isFinite(capacity.value()) && action.value() >= 0;
        return sound ? action.value() / capacity.value() : Double.POSITIVE_INFINITY;
    }

    public Verdict verdict() {
        return utilisation() <= 1 ? Verdict.SUITABLE : Verdict.NOT_SUITABLE;
    }
}
