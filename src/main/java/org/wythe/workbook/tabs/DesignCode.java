package org.wythe.workbook.tabs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.grid.BadInput;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;

/** A code for which a blank workbook can be made. */
public enum DesignCode {
    AS3700("as3700", "AS 3700", "Australia", "Walls", "ultimate"),
    EUROCODE6("eurocode6", "Eurocode 6", "UK and Europe", "Panels", "unfactored");

    private final String key;
    private final String label;
    private final String region;
    private final String everyday;
    private final String lateralBasis;

    DesignCode(String key, String label, String region, String everyday, String lateralBasis) {
        this.key = key;
        this.label = label;
        this.region = region;
        this.everyday = everyday;
        this.lateralBasis = lateralBasis;
    }

    /** Whether a column takes a lateral load as this code does. */
    boolean takes(Column load) {
        return load.declaration().basis().equals(lateralBasis);
    }

    /** Empty for no text. Throws {@link BadInput} for a text that names no code. */
    public static Optional<DesignCode> named(String text) {
        Optional<DesignCode> found = Stream.of(values())
                .filter(code -> code.key.equals(Names.plain(text)))
                .findFirst();
        if (found.isEmpty() && !text.isBlank()) {
            throw new BadInput(Problem.ofFile("There is no code called " + Names.quoted(text) + ". Use "
                    + Names.either(Stream.of(values()).map(DesignCode::key).toList()) + "."));
        }
        return found;
    }

    /** None for a kind whose method is no code's. */
    public static List<DesignCode> of(Kind kind) {
        return Stream.of(values())
                .filter(code -> Starter.find(code.key, kind.name()).isPresent())
                .toList();
    }

    /** Whether a kind can be worked in a job under this code. */
    public boolean admits(Kind kind) {
        return of(kind).isEmpty() || of(kind).contains(this);
    }

    /** The kinds that it admits: its everyday walls first, and last those that are no code's. */
    public List<Kind> inOrder(List<Kind> kinds) {
        return kinds.stream()
                .filter(this::admits)
                .sorted(Comparator.comparingInt(kind -> kind.name().equals(everyday) ? 0 : of(kind).isEmpty() ? 2 : 1))
                .toList();
    }

    /** As the command line takes it. */
    public String key() {
        return key;
    }

    public String label() {
        return label;
    }

    /** With the countries that use it. */
    public String title() {
        return label + " (" + region + ")";
    }
}
