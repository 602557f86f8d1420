package org.wythe.method.shared;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.units.Unit;

/** A code's combinations of actions at the ultimate limit state. */
public interface LoadCombinations {

    /** Those without a lateral load. */
    List<LoadCase> vertical();

    /** Those with one. The first has the least vertical load. */
    List<LoadCase> lateral();

    /** That in which a wall stands by its weight alone, as a rigid body. */
    LoadCase overturning();

    /** As "1.35G or 1.2G + 1.5Q". */
    default String verticalNames() {
        return vertical().stream().map(LoadCase::name).collect(Collectors.joining(" or "));
    }

    /** The greatest design value of a permanent and an imposed load. */
    default Derivation greatest(Expr dead, Expr live) {
        return vertical()
                .get(0)
                .citation()
                .formula(Expr.max(vertical().stream()
                        .map(each -> each.vertical(dead, live))
                        .toArray(Expr[]::new)));
    }

    /** The greatest design value of a permanent load alone. */
    default Derivation greatest(Expr dead) {
        LoadCase heaviest = Collections.max(vertical(), Comparator.comparingDouble(LoadCase::permanent));
        return heaviest.citation().formula(heaviest.dead(dead));
    }

    static NumberColumn surplusColumn(Topic topic, Unit unit) {
        return NumberColumn.result(
                topic,
                "N_surplus",
                "N_x",
                unit,
                0,
                1e5,
                "part of the given load that the weight and the loads on top do not explain");
    }

    /** The part of a design load that a permanent and an imposed load do not account for. It may all be imposed. */
    default Derivation surplus(Step design, Expr dead, Expr live) {
        Derivation known = greatest(dead, live);
        return known.citation()
                .formula(Expr.max(
                        design.minus(known.expr()), Expr.of(0, design.quantity().unit())))
                .because("taken as acting on top");
    }
}
