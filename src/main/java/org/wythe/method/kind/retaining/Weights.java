package org.wythe.method.kind.retaining;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KNM_PER_M;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KN_PER_M3;
import static org.wythe.units.Unit.M;

import java.util.ArrayList;
import java.util.List;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The unfactored weight of a metre of wall with the soil that stands on it, and its moment about the toe. */
record Weights(Step total, Step moment) {
    static final Topic TOPIC = new Topic(Part.ACTIONS, "Weights");
    static final NumberColumn CONCRETE = SCHEDULE.number(
                    "Base unit weight", "γ_c", KN_PER_M3, 10, 26, "unit weight of the concrete base")
            .orElse(24);
    static final NumberColumn STEM =
            result(TOPIC, "W_stem", "W_1", KN_PER_M, 0, 1e4, "weight of the stem, with any soil on its steps");
    static final NumberColumn ARM = result(TOPIC, "x_stem", "x_1", M, 0, 10, "distance of that weight from the toe");
    static final NumberColumn BASE = result(TOPIC, "W_base", "W_2", KN_PER_M, 0, 1e4, "weight of the base");
    static final NumberColumn SOIL = result(TOPIC, "W_soil", "W_3", KN_PER_M, 0, 1e4, "weight of the soil on the heel");
    static final NumberColumn WEDGE =
            result(TOPIC, "W_slope", "W_4", KN_PER_M, 0, 1e4, "weight of the slope over the heel");
    static final NumberColumn TOTAL = result(TOPIC, "G_total", "G", KN_PER_M, 0, 1e4, "whole weight");
    static final NumberColumn MOMENT =
            result(TOPIC, "M_weight", "M_G", KNM_PER_M, 0, 1e5, "moment of the weights about the toe");

    /** A weight, and its distance from some line. */
    record Block(Expr weight, Expr arm) {
        static Expr weightOf(List<Block> blocks) {
            return Expr.sum(blocks.stream().map(Block::weight).toList());
        }

        static Expr momentOf(List<Block> blocks) {
            return Expr.sum(
                    blocks.stream().map(block -> block.weight.times(block.arm)).toList());
        }
    }

    static Weights work(Working w, Profile wall, Soil soil) {
        List<Block> stem = above(w, wall, 0);
        Step weight = w.step(STEM, () -> STATICS.formula(Block.weightOf(stem)));
        Step arm = w.step(
                ARM,
                () -> STATICS.formula(wall.toe()
                        .plus(
                                stem.size() == 1
                                        ? stem.get(0).arm
                                        : Block.momentOf(stem).over(Block.weightOf(stem)))));
        Step heel = wall.heel();
        List<Block> all = new ArrayList<>(List.of(
                new Block(weight, arm),
                new Block(
                        w.step(
                                BASE,
                                () -> STATICS.formula(
                                        w.input(CONCRETE).times(wall.width()).times(wall.depth()))),
                        wall.width().over(2))));
        if (heel.value() > 0) {
            all.add(new Block(
                    w.step(SOIL, () -> STATICS.formula(soil.weight().times(heel).times(wall.retained()))),
                    wall.width().minus(heel.over(2))));
            soil.slope()
                    .ifPresent(slope -> all.add(new Block(
                            w.step(
                                    WEDGE,
                                    () -> STATICS.formula(soil.weight()
                                            .times(heel.squared())
                                            .times(slope.tan())
                                            .over(2))),
                            wall.width().minus(heel.over(3)))));
        }
        return new Weights(
                w.step(TOTAL, () -> STATICS.formula(Block.weightOf(all))),
                w.step(MOMENT, () -> STATICS.formula(Block.momentOf(all))));
    }

    /** The masonry above a tier's foot and the soil on its steps, measured from the stem's front. */
    static List<Block> above(Working w, Profile wall, int tier) {
        List<Block> blocks = new ArrayList<>();
        for (int i = tier; i < wall.tiers().size(); i++) {
            Step thickness = wall.tiers().get(i).thickness();
            blocks.add(new Block(w.input(UNIT_WEIGHT).times(thickness).times(wall.rise(i)), thickness.over(2)));
            if (i > tier) {
                Step below = wall.tiers().get(i - 1).thickness();
                wall.soilAbove(wall.tiers().get(i))
                        .ifPresent(depth -> blocks.add(new Block(
                                w.input(Soil.WEIGHT)
                                        .times(below.minus(thickness))
                                        .times(depth),
                                below.plus(thickness).over(2))));
            }
        }
        return blocks;
    }
}
