package org.wythe.calc;

import java.util.function.Supplier;

/**
 * A captioned drawing for one part of the annex. It is drawn only if a pack is printed.
 *
 * @param coversSketch whether it shows all that the introduction's sketch does, and so can stand in its place
 */
public record Figure(Part part, String caption, Supplier<Drawing> drawing, boolean coversSketch) {
    public Figure(Part part, String caption, Supplier<Drawing> drawing) {
        this(part, caption, drawing, false);
    }
}
