package org.wythe.method.standard.as1170;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.Scope;

/** The combinations of AS/NZS 1170.0. W stands for wind or earthquake, at its ultimate value. */
public final class AustralianCombinations implements LoadCombinations {
    public static final AustralianCombinations ALL = new AustralianCombinations();

    private static final Citation STRENGTH = As1170.COMBINATIONS.clause("4.2.2");

    public static final LoadCase LIGHT = new LoadCase(Scope.ofCase("0.9G + W"), 0.9, 0, 1, STRENGTH);
    public static final LoadCase HEAVY = new LoadCase(
            Scope.of("_heavy", "Q", ", with the greater weight").sharingGivens().working("1.2G + 0.4Q + W"),
            1.2,
            0.4,
            1,
            STRENGTH);

    /** The share of the imposed load that moves with the wall in an earthquake. */
    public static final LoadCase MASS = new LoadCase(Scope.ofCase("G + 0.3Q"), 1, 0.3, 0, STRENGTH);

    private static final List<LoadCase> VERTICAL = List.of(
            new LoadCase(Scope.ofCase("1.35G"), 1.35, 0, 0, STRENGTH),
            new LoadCase(Scope.ofCase("1.2G + 1.5Q"), 1.2, 1.5, 0, STRENGTH));

    private AustralianCombinations() {}

    @Override
    public List<LoadCase> vertical() {
        return VERTICAL;
    }

    @Override
    public List<LoadCase> lateral() {
        return List.of(LIGHT, HEAVY);
    }

    @Override
    public LoadCase overturning() {
        return new LoadCase(LIGHT.scope(), LIGHT.permanent(), 0, 1, As1170.COMBINATIONS.clause("4.2.1"));
    }
}
