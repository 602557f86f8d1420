package org.wythe.method.kind.shear;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.shared.Unreinforced;
import org.wythe.method.standard.as3700.Units;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** A shear wall's design actions, each for its whole length. */
record ShearWall(Working w, Unreinforced rules) {
    static final Topic LATERAL = new Topic(Part.ACTIONS, "Load in the wall's plane");
    static final Topic VERTICAL = new Topic(Part.ACTIONS, "Vertical load");

    /** Each code declares its own, so that a header which says "ultimate" is never read as unfactored. */
    static final Entered ULTIMATE = Entered.as("ultimate", "Ultimate, under AS 3700.");

    static final Entered UNFACTORED = Entered.as("unfactored", "Characteristic, under Eurocode 6.");

    static final ChoiceColumn<BaseJoint> TOP_JOINT = SCHEDULE.choice(
                    "Top joint", BaseJoint.class, "joint through which the force enters the wall")
            .advising("Choose membrane for a slip joint, or any contact with a slab or a plate that has no bond.")
            .orElse(BaseJoint.BONDED)
            .adverseWhen(List.of(BaseJoint.MEMBRANE));

    static final NumberColumn V_ED = result(LATERAL, "V_Ed", "V_Ed", KN, 0, 1e5, "design shear force");
    static final NumberColumn M_ED = result(LATERAL, "M_Ed", "M_Ed", KNM, 0, 1e6, "design moment");
    static final NumberColumn PERMANENT =
            result(VERTICAL, "G_whole", "G", KN, 0, 1e6, "permanent load, with the weight and the Dead load");
    static final NumberColumn N_ED =
            result(VERTICAL, "N_Ed", "N_Ed", Unit.KN_PER_M, 0, 1e5, "greatest design load on each metre");
    static final NumberColumn SURPLUS = LoadCombinations.surplusColumn(VERTICAL, Unit.KN_PER_M);
    static final NumberColumn N_MIN = result(VERTICAL, "N_min", "N_min", KN, 0, 1e6, "least design vertical load");

    static final Topic QUANTITIES = new Topic(Part.CAPACITY, "Quantities, without waste");
    static final NumberColumn VOLUME = result(QUANTITIES, "vol_masonry", "V_m", Unit.M3, 0, 1e5, "volume of masonry");
    static final NumberColumn UNITS =
            result(QUANTITIES, "n_units", "n_u", Unit.RATIO, 0, 1e8, "number of units in the face");

    static final Scope TOP = Scope.of("_top", "t", ", at the top");

    record Entered(NumberColumn force, NumberColumn moment) {
        static Entered as(String basis, String advice) {
            return new Entered(
                    SCHEDULE.number("Shear force", "F", KN, 0, 20_000, "horizontal force along the top of the wall")
                            .advising(advice)
                            .alsoCalled("Shear force, " + basis, "Racking force", "Racking load"),
                    SCHEDULE.number(
                                    "Top moment",
                                    "M_top",
                                    KNM,
                                    0,
                                    200_000,
                                    "moment at the top from the storeys above, in the same sense")
                            .advising(advice)
                            .alsoCalled("Top moment, " + basis));
        }
    }

    Step length() {
        return w.input(LENGTH);
    }

    LoadCase light() {
        return rules.combinations().lateral().get(0);
    }

    Step shear() {
        return w.step(V_ED, () -> design(Entered::force));
    }

    Joint base() {
        Step moment = w.step(M_ED, () -> {
            Expr own = shear().times(w.input(HEIGHT));
            return STATICS.formula(topMoment().map(own::plus).orElse(own));
        });
        return new Joint(this, w, true, Optional.of(moment));
    }

    Joint top() {
        return new Joint(this, w.in(TOP), false, topMoment());
    }

    /** A given least load may hold more than the weight and the Dead load, and the heavier cases must carry it too. */
    Step permanent(Joint joint) {
        return joint.w().step(PERMANENT, () -> {
            Expr onTop = w.input(DEAD_LOAD);
            boolean given = joint.w().has(N_MIN);
            boolean weighed = joint.isBase() && (!given || w.has(UNIT_WEIGHT));
            Expr known = (weighed
                            ? onTop.plus(w.input(UNIT_WEIGHT)
                                    .times(w.input(THICKNESS))
                                    .times(w.input(HEIGHT)))
                            : onTop)
                    .times(length());
            return STATICS.formula(given ? max(known, least(joint).over(light().permanent())) : known);
        });
    }

    Step least(Joint joint) {
        return joint.w().step(N_MIN, () -> light().citation().formula(light().dead(permanent(joint))));
    }

    Step greatest() {
        return w.step(N_ED, () -> rules.combinations().greatest(atBase(), w.input(LIVE_LOAD)));
    }

    /** In a combination with imposed load, which takes whatever a given greatest load adds. */
    Expr load(Joint joint, LoadCase combination) {
        Expr known = combination.vertical(permanent(joint), w.input(LIVE_LOAD).times(length()));
        return w.has(N_ED)
                ? known.plus(w.step(
                                SURPLUS, () -> rules.combinations().surplus(greatest(), atBase(), w.input(LIVE_LOAD)))
                        .times(length()))
                : known;
    }

    private Expr atBase() {
        return permanent(base()).over(length());
    }

    void listQuantities() {
        Expr face = length().times(w.input(HEIGHT));
        w.answer(w.step(VOLUME, () -> GEOMETRY.formula(face.times(w.input(THICKNESS)))));
        if (w.has(Units.LENGTH) && w.has(Units.HEIGHT)) {
            Step joint = w.input(Units.JOINT);
            w.answer(w.step(
                    UNITS,
                    () -> GEOMETRY.formula(face.over(w.input(Units.LENGTH)
                                    .plus(joint)
                                    .times(w.input(Units.HEIGHT).plus(joint)))
                            .roundUp())));
        }
    }

    private Optional<Step> topMoment() {
        return w.isPositive(ULTIMATE.moment()) || w.in(TOP).has(M_ED)
                ? Optional.of(w.in(TOP).step(M_ED, () -> design(Entered::moment)))
                : Optional.empty();
    }

    private Derivation design(Function<Entered, NumberColumn> action) {
        return w.choice(Code.COLUMN) == Code.AS_3700
                ? light().citation().formula(w.input(action.apply(ULTIMATE))).because("entered at its ultimate value")
                : light().citation()
                        .formula(new EurocodeWind(w, false, false).factor().times(w.input(action.apply(UNFACTORED))));
    }
}
