package org.wythe.method.standard.en1990;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Source;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.Scope;

/** The combinations of EN 1990, by its equation 6.10. W stands for the characteristic wind. */
public record En1990(LoadCase imposedLeading) implements LoadCombinations {

    private static final Source STANDARD = new Source("EN 1990", "Eurocode: Basis of structural design (2002)");
    public static final Citation FUNDAMENTAL = STANDARD.at("Eq 6.10");

    public static final LoadCase VERTICAL = new LoadCase(Scope.ofCase("1.35G + 1.5Q"), 1.35, 1.5, 0, FUNDAMENTAL);
    public static final LoadCase LIGHT = new LoadCase(
            Scope.of("_light", "G", ", with the least weight").working("1.0G + 1.5W"), 1, 0, 1, FUNDAMENTAL);
    public static final LoadCase HEAVY = new LoadCase(
            Scope.of("_heavy", "W", ", with wind leading").working("1.35G + 1.05Q + 1.5W"), 1.35, 1.05, 1, FUNDAMENTAL);

    private static final Scope IMPOSED = Scope.of("_live", "Q", ", with imposed load leading");

    /** Wind accompanies the imposed load at a ψ_0 of 0.5. */
    public static final En1990 UK =
            new En1990(new LoadCase(IMPOSED.working("1.35G + 1.5Q + 0.75W"), 1.35, 1.5, 0.5, FUNDAMENTAL));

    /** Here ψ_0 is 0.6. */
    public static final En1990 RECOMMENDED =
            new En1990(new LoadCase(IMPOSED.working("1.35G + 1.5Q + 0.9W"), 1.35, 1.5, 0.6, FUNDAMENTAL));

    @Override
    public List<LoadCase> vertical() {
        return List.of(VERTICAL);
    }

    @Override
    public List<LoadCase> lateral() {
        return List.of(LIGHT, HEAVY, imposedLeading);
    }

    @Override
    public LoadCase overturning() {
        return new LoadCase(Scope.ofCase("0.9G + 1.5W"), 0.9, 0, 1, STANDARD.table("A1.2(A)"));
    }
}
