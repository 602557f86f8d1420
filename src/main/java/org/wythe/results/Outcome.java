package org.wythe.results;

import java.util.List;
import java.util.function.Supplier;
import org.wythe.calc.Calculation;
import org.wythe.calc.Note;

/** One calculation of a wall. It holds either the working, or only its gist and a way to work it again. */
public final class Outcome {
    private final String variant;
    private final Gist gist;
    private final Supplier<Calculation> calculation;
    private final boolean held;

    private Outcome(String variant, Gist gist, Supplier<Calculation> calculation, boolean held) {
        this.variant = variant;
        this.gist = gist;
        this.calculation = calculation;
        this.held = held;
    }

    public static Outcome holding(String variant, Gist gist, Calculation calculation) {
        return new Outcome(variant, gist, () -> calculation, true);
    }

    /** For an output that reads each calculation once or not at all. */
    public static Outcome reworking(String variant, Gist gist, Supplier<Calculation> again) {
        return new Outcome(variant, gist, again, false);
    }

    /** "" for a row without lists. */
    public String variant() {
        return variant;
    }

    public Gist gist() {
        return gist;
    }

    public Calculation calculation() {
        return calculation.get();
    }

    public Outcome warned(List<Note> warnings) {
        if (warnings.isEmpty()) {
            return this;
        }
        Supplier<Calculation> warned = () -> {
            Calculation plain = calculation.get();
            return plain.with(warnings, plain.unused());
        };
        return held
                ? holding(variant, gist.with(warnings), warned.get())
                : reworking(variant, gist.with(warnings), warned);
    }
}
