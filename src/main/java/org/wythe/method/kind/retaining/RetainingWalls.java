package org.wythe.method.kind.retaining;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;

import java.util.List;
import java.util.Map;
import org.wythe.calc.Calculation;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Search;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.SteelSearch;
import org.wythe.method.shared.reinforced.Takeoff;
import org.wythe.method.standard.as3700.As3700;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.Working;

/** The Retaining walls kind of schedule. */
public final class RetainingWalls implements Kind {
    private static final ChoiceColumn<Goal> FIND =
            new ChoiceColumn<>(Search.FIND.declaration(), List.of(Goal.values()), null);
    private static final List<Column> COLUMNS = Column.all(
            List.of(Code.COLUMN, Stem.FORM, HEIGHT, THICKNESS),
            Profile.columns(),
            Column.declaredIn(Soil.class, Groundwater.class, Weights.class, Bars.class),
            List.of(Footing.BEARING, Footing.FRICTION, UNIT_WEIGHT, WallInputs.LENGTH, BaseJoint.COLUMN, FIND),
            Rules.columns(),
            Column.declaredIn(Parapet.class),
            Stability.copies(Rules.scopes(any -> true), Column.declaredIn(Pressures.class), Arrangement.LIGHT),
            Resultant.columns(),
            Stability.columns(),
            Contact.columns(),
            Stem.columns(),
            Column.declaredIn(Base.class, Takeoff.class, Checks.class, SteelSearch.class, BaseSearch.class));

    private enum Goal implements Choice {
        MIN_HEEL,
        MIN_TOE,
        MIN_STEEL;

        @Override
        public List<String> spellings() {
            return List.of(label().replace("min", "minimum"));
        }
    }

    @Override
    public String name() {
        return "Retaining walls";
    }

    @Override
    public String title() {
        return "Masonry retaining walls";
    }

    @Override
    public String basis() {
        return "Actions and resistances are design values at the ultimate limit state, for each metre of wall.";
    }

    @Override
    public String method() {
        return "Rankine's pressures act on a reinforced or gravity stem and its concrete base, in each case of"
                + " AS 4678 or of EN 1997-1's design approach 1.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Stem.FORM, Profile.DEPTH, THICKNESS);
    }

    @Override
    public List<Column> headline() {
        return List.of(Stem.FORM, HEIGHT, THICKNESS, Profile.TOE, Profile.HEEL);
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return Code.EUROCODE_6.wasFollowedBy(calculation) ? En1996.STANDARDS : As3700.STANDARDS;
    }

    @Override
    public void calculate(Working w) {
        if (w.has(FIND)) {
            switch (w.choice(FIND)) {
                case MIN_HEEL -> new BaseSearch(w, Profile.HEEL, BaseSearch.HEEL).run();
                case MIN_TOE -> new BaseSearch(w, Profile.TOE, BaseSearch.TOE).run();
                case MIN_STEEL -> findSteel(w);
            }
        }
        Checks.make(w);
    }

    private static void findSteel(Working w) {
        if (w.choice(Stem.FORM) == Stem.Form.GRAVITY) {
            throw w.fault(FIND, "A gravity stem has no bars to find. Choose a reinforced Stem, or another search.");
        }
        new SteelSearch(w, Checks::make).run();
    }
}
