package org.wythe.method.kind.stone;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.FT;
import static org.wythe.units.Unit.IN;
import static org.wythe.units.Unit.KGF;
import static org.wythe.units.Unit.KGF_M;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.calc.Calculation;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Tabulation;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Reactions;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Working;

/** The Lintels kind of schedule: the masonry over an opening, made a beam by ladders at its foot. */
public final class Lintels implements Kind {
    static final Citation SOURCE = Stone.SOURCE.at("Lintel beam");
    static final Expr BEAM_DEPTH = of(0.6, M);

    private static final Topic LOAD = new Topic(Part.ACTIONS, "Load");
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Wires");

    /** Seven feet, to the millimetre. */
    private static final Expr WIDEST = of(2.134, M);

    static final NumberColumn SPAN = SCHEDULE.number("Span", "L", M, 0.2, 15, "clear width of the opening")
            .beside(FT);
    static final NumberColumn ABOVE = SCHEDULE.number(
                    "Wall above", "h_w", M, 0, 30, "height of the wall above the opening")
            .advising("Never less than the Span is carried.")
            .beside(FT);
    static final NumberColumn POINT = SCHEDULE.number("Point load", "P", KN, 0, 500, "load from a beam at mid-span")
            .alsoCalled("Point load, unfactored")
            .orElse(0)
            .beside(KGF);
    static final NumberColumn WIRES = SCHEDULE.number("Wires", "n", RATIO, 0, 200, "number of long wires provided")
            .advising("If blank, the number needed is stated.")
            .whole();
    static final NumberColumn CARRIED = Stone.length(LOAD, "h_load", "h", "height of wall carried");
    static final NumberColumn END =
            NumberColumn.result(Reactions.TOPIC, "R_end", "R_end", KN, 0, 1e4, "load on each bearing");
    static final NumberColumn MOMENT =
            result(LOAD, "M_lintel", "M", KNM, 0, 1e4, "moment at mid-span").beside(KGF_M);
    static final NumberColumn FORCE =
            result(TOPIC, "F_wires", "F", KN, 0, 1e4, "force in all the wires").beside(KGF);
    static final NumberColumn LEAST = Stone.count(TOPIC, "n_min", "n_min", "least number of wires");
    static final NumberColumn RECOMMENDED = Stone.count(TOPIC, "n_rec", "n_rec", "recommended number of wires");
    static final NumberColumn EACH =
            result(TOPIC, "F_wire", "F_1", KN, 0, 1e4, "force in each wire").beside(KGF);

    /** The weight of wall that the source's widest lintel carries. */
    private static final Expr HEAVIEST = of(36, KN);

    private static final List<Column> COLUMNS =
            Column.all(Column.declaredIn(Lintels.class, Stone.class, LintelLadders.class), List.of(CuttingList.WIRE));

    @Override
    public String name() {
        return "Lintels";
    }

    @Override
    public String title() {
        return "Stone lintels with wire ladders";
    }

    @Override
    public String basis() {
        return Stone.BASIS;
    }

    @Override
    public String method() {
        return "The masonry over an opening acts as a simply supported beam, with wires at its foot as reinforcement.";
    }

    @Override
    public List<Column> columns() {
        return COLUMNS;
    }

    @Override
    public List<Column> signature() {
        return List.of(SPAN, WIRES);
    }

    @Override
    public List<Column> headline() {
        return List.of(SPAN, Stone.WIDTH, ABOVE, WIRES);
    }

    @Override
    public List<Tabulation> tables(List<Calculation> governing) {
        return Stream.concat(CuttingList.total(governing).stream(), Stream.of(Workmanship.LINTELS))
                .toList();
    }

    @Override
    public void calculate(Working w) {
        Step span = w.input(SPAN);
        Step arm = w.input(Stone.ARM, of(0.4, M));
        checkScope(w, span, arm);
        w.notNeeded(BaseJoint.COLUMN, "A lintel does not count on the wall's base.");
        Step moment = w.step(MOMENT, () -> {
            Step height = w.step(
                    CARRIED,
                    () -> SOURCE.formula(w.has(ABOVE) ? max(w.input(ABOVE), span) : span)
                            .because("never less than the span"));
            Expr wall = w.input(Stone.WEIGHT)
                    .times(w.input(Stone.WIDTH))
                    .times(height)
                    .times(span.squared())
                    .over(8);
            return SOURCE.formula(
                    w.input(POINT).value() > 0
                            ? wall.plus(w.input(POINT).times(span).over(4))
                            : wall);
        });
        listReactions(w, span);
        Step force = w.step(FORCE, () -> SOURCE.formula(moment.over(arm)));
        Step least = w.step(
                LEAST, () -> SOURCE.formula(force.over(w.input(Stone.WIRE)).roundUp()));
        Step recommended = w.step(
                RECOMMENDED,
                () -> SOURCE.formula(max(of(2).times(least.plus(1).over(2).roundUp()), of(4)))
                        .because("the next even number, and at least 4"));
        w.answer(recommended);
        w.conclude("needs " + least.quantity() + (least.value() == 1 ? " wire; " : " wires; ") + recommended.quantity()
                + " recommended");
        Step built = recommended;
        if (w.has(WIRES)) {
            Step wires = w.input(WIRES);
            w.check("Wires", least, wires, SOURCE);
            if (recommended.exceeds(wires)) {
                w.warn("There are fewer wires than the " + recommended.quantity() + " that the source recommends.");
            }
            built = least.exceeds(wires) ? recommended : wires;
        }
        Step sharing = built;
        new Stone(w).warnOfStress(w.step(EACH, () -> STATICS.formula(force.over(sharing))), "in the lintel");
        new LintelLadders(w, span, built).add();
    }

    /** A given moment says nothing of the load. */
    private static void listReactions(Working w, Step span) {
        w.taken(CARRIED)
                .ifPresent(height -> w.answer(w.step(
                        END,
                        () -> Citation.STATICS.formula(w.input(Stone.WEIGHT)
                                .times(w.input(Stone.WIDTH))
                                .times(height)
                                .times(span)
                                .plus(w.input(POINT))
                                .over(2)))));
        if (w.taken(END).filter(end -> end.exceeds(HEAVIEST)).isPresent()) {
            w.caveat(
                    ABOVE,
                    "its bearings are not checked",
                    "Each bearing takes over 36 kN, which is far beyond the source's lintels. Nothing checks"
                            + " the rubble in shear or in bearing.");
        }
        Reactions reactions = new Reactions(w);
        reactions.on("each bearing", "", "", reactions.greatest(END.key())).add("None is factored.");
    }

    private static void checkScope(Working w, Step span, Step arm) {
        if (span.exceeds(WIDEST)) {
            throw new OutsideMethod("The Span is " + span.shown()
                    + ", above the limit of 7 ft (2.134 m). Use a reinforced or steel lintel.");
        }
        if (w.has(ABOVE) && BEAM_DEPTH.exceeds(w.input(ABOVE))) {
            throw new OutsideMethod("The Wall above is " + w.input(ABOVE).shown()
                    + ", below the limit of 0.6 m, which is the depth of the beam.");
        }
        if (!BEAM_DEPTH.exceeds(arm)) {
            throw new OutsideMethod(
                    "The Lever arm is " + arm.shown() + ", but must be below the beam's depth of 0.6 m.");
        }
        if (arm.exceeds(of(16, IN))) {
            w.warn("The Lever arm is above the source's 0.4 m, which is as high as its loops reach.");
        }
        if (w.input(POINT).exceeds(HEAVIEST)) {
            throw new OutsideMethod(
                    "The Point load is above 36 kN, the weight of wall that the widest lintel carries, and"
                            + " nothing checks the rubble in shear. Use a reinforced or steel lintel.");
        }
        if (w.input(POINT).value() > 0) {
            w.warn("The source's table has no point loads. This one is taken at mid-span,"
                    + " and the stone under it is not checked.");
        }
        new Stone(w).warnOfMaterials();
        w.assume("At least 0.6 m of fully bedded masonry stands over the opening,"
                + " built to the conditions of workmanship.");
        w.notChecked("Shear, the bearings, the stone in compression, earthquake, and any floor"
                + " or roof load not entered as the Point load.");
    }
}
