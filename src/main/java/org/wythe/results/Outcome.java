package org.wythe.results;

import org.wythe.calc.Calculation;

/** One calculation of a wall. The variant is "" for a row without lists. */
public record Outcome(String variant, Calculation calculation) {}
