package org.wythe.method.kind.shapes;

import static org.wythe.calc.Citation.GEOMETRY;
import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KG;
import static org.wythe.units.Unit.M3;
import static org.wythe.units.Unit.M_PER_S2;
import static org.wythe.units.Unit.RATIO;

import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.standard.as3700.Units;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/** What the whole wall takes to build. */
record Quantities(Working w, Ratios ratios) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Quantities");

    static final NumberColumn BRICK_COST = rate("Brick cost", "r_b", "cost of one brick laid, in any currency");
    static final NumberColumn MORTAR_COST = rate("Mortar cost", "r_m", "cost of a cubic metre of mortar");
    static final NumberColumn BRICK_CARBON = rate("Brick carbon", "c_b", "embodied carbon of one brick, in kg of CO₂e");
    static final NumberColumn MORTAR_CARBON =
            rate("Mortar carbon", "c_m", "embodied carbon of a cubic metre of mortar, in kg of CO₂e");
    static final NumberColumn VOLUME = result(TOPIC, "volume", "V", M3, 0, 1e5, "volume of masonry");
    static final NumberColumn BRICKS = result(TOPIC, "bricks", "N", RATIO, 0, 1e8, "number of bricks");
    static final NumberColumn MORTAR = result(TOPIC, "mortar_volume", "V_m", M3, 0, 1e5, "volume of mortar");
    static final NumberColumn MASS = result(TOPIC, "mass", "mass", KG, 0, 1e9, "mass of the wall");
    static final NumberColumn COST =
            result(TOPIC, "cost", "cost", RATIO, 0, 1e12, "cost of the wall, in the currency of the rates");
    static final NumberColumn CARBON =
            result(TOPIC, "carbon", "carbon", RATIO, 0, 1e12, "embodied carbon of the wall, in kg of CO₂e");

    void work() {
        if (!w.has(LENGTH) || !w.has(HEIGHT)) {
            return;
        }
        w.assume("Quantities leave out waste, cutting, copings and the footing.");
        Step volume = w.step(
                VOLUME,
                () -> GEOMETRY.formula(ratios.area(w).times(w.input(HEIGHT)).times(w.input(LENGTH))));
        Step t = ratios.plan().leaf();
        Step joint = w.input(Units.JOINT);
        Expr pitch = new Bricks(w).pitch();
        boolean layered = w.has(Units.WIDTH) && t.exceeds(of(1.5).times(w.input(Units.WIDTH)));
        Expr width = layered ? w.input(Units.WIDTH) : t;
        // Where units lie side by side, a joint runs between each pair.
        Expr room = layered ? t.over(t.plus(joint).over(width.plus(joint)).round(0)) : t;
        Step bricks = w.step(
                BRICKS,
                () -> GEOMETRY.formula(volume.over(
                                pitch.times(w.input(Units.HEIGHT).plus(joint)).times(room))
                        .roundUp()));
        Expr length = w.has(Bricks.LENGTH_OF_UNIT) ? new Bricks(w).length() : pitch.minus(joint);
        Step mortar = w.step(
                MORTAR,
                () -> GEOMETRY.formula(max(
                        volume.minus(bricks.times(length)
                                .times(w.input(Units.HEIGHT))
                                .times(width)),
                        of(0, M3))));
        if (w.has(UNIT_WEIGHT)) {
            w.step(
                    MASS,
                    () -> STATICS.formula(w.input(UNIT_WEIGHT).times(volume).over(of(Unit.GRAVITY, M_PER_S2))));
        }
        w.answer(mortar);
        w.taken(MASS).ifPresent(w::answer);
        price(COST, BRICK_COST, MORTAR_COST, bricks, mortar);
        price(CARBON, BRICK_CARBON, MORTAR_CARBON, bricks, mortar);
    }

    private void price(
            NumberColumn total, NumberColumn perBrick, NumberColumn perCubicMetre, Step bricks, Step mortar) {
        if (w.has(perBrick) || w.has(perCubicMetre)) {
            w.answer(w.step(
                    total,
                    () -> Source.FIRST_PRINCIPLES
                            .at("The rates entered")
                            .formula(w.input(perBrick)
                                    .times(bricks)
                                    .plus(w.input(perCubicMetre).times(mortar.in(M3))))));
        }
    }

    private static NumberColumn rate(String name, String symbol, String meaning) {
        return MASONRY.number(name, symbol, RATIO, 0, 1e8, meaning).orElse(0);
    }
}
