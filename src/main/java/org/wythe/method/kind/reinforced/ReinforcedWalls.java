package org.wythe.method.kind.reinforced;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.THICKNESS;

import java.util.List;
import java.util.Map;
import org.wythe.calc.Calculation;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Search;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.shared.reinforced.SteelSearch;
import org.wythe.method.shared.reinforced.Takeoff;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as1170.FreeStandingShape;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The Reinforced walls kind of schedule. */
public final class ReinforcedWalls implements Kind {
    private static final ChoiceColumn<Goal> FIND =
            new ChoiceColumn<>(Search.FIND.declaration(), List.of(Goal.values()), null);
    private static final List<LoadCombinations> CODES = List.of(AustralianCombinations.ALL, En1990.UK);
    private static final List<Column> COLUMNS = Column.all(
            List.of(Code.COLUMN, Strip.SUPPORT),
            Column.declaredIn(WallInputs.class, Bars.class),
            List.of(Mortar.CLASS, EurocodeWind.TERRAIN, BaseJoint.COLUMN, FIND),
            Column.declaredIn(Strip.class, ReinforcedSection.class),
            Scope.each(
                    CODES.stream()
                            .flatMap(code -> code.lateral().stream())
                            .map(LoadCase::scope)
                            .filter(scope -> !scope.suffix().isEmpty())
                            .toList(),
                    List.of(Strip.ON_TOP, Strip.AXIAL, Strip.COMBINED)),
            AustralianRules.columns(),
            EuropeanRules.columns(),
            List.of(Checks.THRESHOLD),
            Checks.AT_TOP.beside(List.of(Checks.PRESSED, Checks.SLIDING)),
            Footing.columns(CODES),
            Column.declaredIn(Takeoff.class, SteelSearch.class),
            List.of(Search.H_MAX));

    private enum Goal implements Choice {
        MIN_STEEL,
        MAX_HEIGHT;

        @Override
        public List<String> spellings() {
            return this == MIN_STEEL ? List.of("minimum steel") : Search.Goal.MAX_HEIGHT.spellings();
        }
    }

    @Override
    public String name() {
        return "Reinforced walls";
    }

    @Override
    public String title() {
        return "Reinforced block walls";
    }

    @Override
    public String basis() {
        return "Actions and resistances are design values at the ultimate limit state, for each metre of wall.";
    }

    @Override
    public String method() {
        return "One layer of bars in grouted cores resists bending and shear, by AS 3700 Section 8 or EN"
                + " 1996-1-1. Vertical load is checked as if there were no bars.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Strip.SUPPORT, Bars.GROUT, THICKNESS);
    }

    @Override
    public List<Column> headline() {
        return List.of(Strip.SUPPORT, HEIGHT, THICKNESS, Bars.DIAMETER, Bars.SPACING);
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return Code.EUROCODE_6.wasFollowedBy(calculation) ? En1996.STANDARDS : As3700.STANDARDS;
    }

    @Override
    public void calculate(Working w) {
        if (w.has(FIND) && w.choice(FIND) == Goal.MIN_STEEL) {
            new SteelSearch(w, Checks::make).run();
        } else if (w.has(FIND)) {
            List<Double> jumps = w.has(LENGTH)
                    ? List.of(FreeStandingShape.jumpHeight(w.input(LENGTH).value()))
                    : List.of();
            new Search(w, Checks::make, new Search.Bounds(0, jumps, As3700.LEAST_THICKNESS, false))
                    .run(List.of(ReinforcedSection.M_ED, Strip.LATERAL), List.of());
        }
        Checks.make(w);
    }
}
