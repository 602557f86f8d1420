package org.wythe.method.kind.ferrocement;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Citation;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.Search;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.method.standard.en1996.Mortar;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** The Ferrocement kind of schedule. */
public final class Ferrocement implements Kind {
    static final Source SOURCE = new Source(
            "Al-Rifaie and Mohammad",
            "Load Carrying Capacity of Clay Brick Masonry Wall Encased by Ferrocement (2017)");

    static final ChoiceColumn<Goal> FIND = SCHEDULE.choice("Find", Goal.class, "size to search for")
            .advising("Leave Casing thickness blank to have the wall worked at the size found.");
    static final NumberColumn THINNEST = result(
            Search.SEARCHES,
            "casing_min",
            "t_f,min",
            MM,
            10,
            100,
            "least casing on each face at which this wall passes");

    private static final List<Column> COLUMNS = Column.all(
            List.of(HEIGHT, LENGTH, THICKNESS, DEAD_LOAD, LIVE_LOAD, ECCENTRICITY),
            Column.declaredIn(
                    Coverage.class,
                    Core.class,
                    Mortar.class,
                    Casing.class,
                    Estimates.class,
                    Design.class,
                    Ferrocement.class));

    enum Goal implements Choice {
        MIN_CASING
    }

    static Citation equation(int number) {
        return SOURCE.at("Eq " + number);
    }

    @Override
    public String name() {
        return "Ferrocement";
    }

    @Override
    public String title() {
        return "Brick walls encased in ferrocement";
    }

    @Override
    public String basis() {
        return "Loads are unfactored, and are for the wall's whole length. The empirical expressions take MPa and mm.";
    }

    @Override
    public String method() {
        return "The design load is the lesser of an allowable load and an empirical"
                + " ultimate load over 2.5. It rests on three tests.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(Casing.CUBE, Casing.LAYERS);
    }

    @Override
    public List<Column> headline() {
        return List.of(HEIGHT, LENGTH, THICKNESS, Casing.EACH_FACE, Casing.LAYERS);
    }

    @Override
    public Map<String, String> standards(Calculation calculation) {
        return En1996.STANDARDS;
    }

    @Override
    public List<Tabulation> tables(List<Calculation> governing) {
        return List.of(TestedWalls.table(this));
    }

    @Override
    public void calculate(Working w) {
        if (w.has(FIND)) {
            search(w);
        }
        check(w);
        Design design = new Design(w);
        design.compare();
        List<Estimates.Estimate> estimates = new Estimates(w).all();
        w.assume("Equations 3 to 9 all overestimated the source's tests (test over estimate"
                + " 0.47 to 0.84), so none is a design value.");
        Reactions reactions = new Reactions(w);
        reactions
                .on(
                        "base",
                        "",
                        "",
                        w.peek(Design.LOAD.key()).map(Step::toString).orElse(""))
                .add("None is factored, and the wall's own weight is to be added.");
        CasingFigures.add(w, estimates);
    }

    private static void check(Working w) {
        w.require(List.of(HEIGHT, LENGTH, THICKNESS));
        new Coverage(w).check();
        new Design(w).check();
    }

    private static void search(Working w) {
        w.choice(FIND);
        if (!Design.isLoaded(w)) {
            throw w.fault(FIND, "A search needs a load. Enter a Dead load or a Live load.");
        }
        Optional<NumberColumn> frozen = Stream.of(Casing.GROSS, Design.PROPOSED, Design.ALLOWABLE, Design.DESIGN)
                .filter(w::has)
                .findFirst();
        if (frozen.isPresent()) {
            w.warn(
                    frozen.get(),
                    "No search was made: " + frozen.get().name()
                            + " is given, so it would not change with the casing.");
        } else {
            new Search(
                            w,
                            Ferrocement::check,
                            new Search.Bounds(
                                    0,
                                    List.of(),
                                    Quantity.of(Casing.EACH_FACE.range().least(), MM),
                                    false))
                    .least(Casing.EACH_FACE, THINNEST);
        }
    }
}
