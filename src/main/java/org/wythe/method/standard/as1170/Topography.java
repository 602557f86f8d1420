package org.wythe.method.standard.as1170;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.as1170.As1170.SITE_SPEED;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.RATIO;

import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The topographic multiplier: hills, ridges, escarpments and high ground. */
record Topography(Working w) {
    static final NumberColumn HILL_HEIGHT = SITES.number(
                    "Hill height", "H_h", M, 0.5, 3000, "height of the hill, ridge or escarpment")
            .adverseUnless(0)
            .describing(Action.WIND);
    static final NumberColumn HALF_LENGTH = SITES.number(
                    "Hill half length",
                    "L_u",
                    M,
                    0.1,
                    20_000,
                    "distance upwind from the crest to half the hill's height")
            .adverseUnless(0)
            .describing(Action.WIND);
    static final NumberColumn DISTANCE = SITES.number(
                    "Crest distance", "x", M, -50_000, 50_000, "distance of the site downwind of the crest")
            .advising("Negative upwind of it.")
            .orElse(0);
    static final ChoiceColumn<Shape> SHAPE =
            SITES.choice("Hill shape", Shape.class, "shape of the hill").advising("Needed downwind of the crest.");
    static final NumberColumn ELEVATION = SITES.number("Site elevation", "E", M, 0, 4000, "height above sea level")
            .advising("It counts above 500 m in Tasmania and New Zealand.");
    static final NumberColumn SLOPE = result(SITE_SPEED, "hill_slope", "s_h", RATIO, 0, 20, "upwind slope of the hill")
            .adverseUnless(0)
            .describing(Action.WIND);
    static final NumberColumn L_1 =
            result(SITE_SPEED, "L_1", "L_1", M, 0.1, 10_000, "vertical length scale of the hill");
    static final NumberColumn L_2 =
            result(SITE_SPEED, "L_2", "L_2", M, 0.1, 100_000, "horizontal length scale of the hill");
    static final NumberColumn M_H = result(SITE_SPEED, "M_h", "M_h", RATIO, 1, 2, "hill shape multiplier")
            .adverseUnless(1)
            .describing(Action.WIND);
    static final NumberColumn M_LEE = result(SITE_SPEED, "M_lee", "M_lee", RATIO, 1, 1.5, "lee multiplier")
            .adverseUnless(1)
            .describing(Action.WIND);
    static final NumberColumn M_T = result(SITE_SPEED, "M_t", "M_t", RATIO, 1, 3, "topographic multiplier")
            .adverseUnless(1)
            .describing(Action.WIND);

    enum Shape implements Choice {
        HILL,
        RIDGE,
        ESCARPMENT
    }

    Step multiplier() {
        return w.step(M_T, () -> {
            Citation clause = Region.standard(w).clause("4.4.1");
            Optional<Region> region = w.has(Region.REGION) ? Optional.of(Region.of(w)) : Optional.empty();
            if (region.filter(Region::isInNewZealand).isPresent() && !w.has(M_LEE)) {
                w.warn("The site is taken to lie outside New Zealand's lee zones, so M_lee is 1.");
            }
            if (region.filter(Region::takesElevationFactor).isPresent() && isHighGround()) {
                Expr elevation = of(1).plus(of(0.00015).times(w.input(ELEVATION).in(M)));
                return (region.get().edition() == Edition.OF_2011 ? clause.toConfirm() : clause)
                        .formula(hill().times(lee()).times(elevation))
                        .because(region.get() + ", above 500 m");
            }
            if (!hasHill() && !w.has(M_H) && !w.has(M_LEE)) {
                return clause.value(1, "no hill is given: level ground");
            }
            return region.filter(found -> found.code() == Region.Code.A0).isPresent()
                    ? clause.formula(of(0.5).plus(of(0.5).times(hill()))).because("region A0")
                    : clause.formula(max(hill(), lee()));
        });
    }

    boolean isTooSteepToShield() {
        return hasHill() && slope().exceeds(0.2) && isNearCrest();
    }

    private boolean isHighGround() {
        if (!w.has(ELEVATION)) {
            w.assume("The site is no more than 500 m above sea level.");
            return false;
        }
        return w.input(ELEVATION).exceeds(of(500, M));
    }

    private boolean hasHill() {
        return w.has(HILL_HEIGHT) || w.has(HALF_LENGTH) || w.has(SLOPE);
    }

    private boolean isNearCrest() {
        return horizontalScale().exceeds(w.input(DISTANCE).abs());
    }

    private Step hill() {
        return w.step(M_H, () -> {
            if (!hasHill()) {
                return hillClause().value(1, "no hill is given");
            }
            if (of(0.05).exceeds(slope())) {
                return hillClause().value(1, "the slope is below 0.05");
            }
            if (!isNearCrest()) {
                return hillClause().value(1, "the site lies beyond the hill's influence");
            }
            Step height = w.input(HILL_HEIGHT);
            Expr distance = w.input(DISTANCE).abs();
            Expr nearness = of(1).minus(distance.over(horizontalScale()));
            Expr speedUp = height.over(of(3.5).times(ReferenceHeight.of(w).plus(verticalScale())));
            if (slope().exceeds(0.45) && !distance.exceeds(height.over(4))) {
                return hillClause()
                        .formula(of(1).plus(max(speedUp, of(0.71)).times(nearness)))
                        .because("in the separation zone of a steep slope");
            }
            return hillClause().formula(of(1).plus(speedUp.times(nearness)));
        });
    }

    private Step slope() {
        return w.step(SLOPE, () -> hillClause().formula(w.input(HILL_HEIGHT).over(of(2).times(w.input(HALF_LENGTH)))));
    }

    private Step verticalScale() {
        return w.step(
                L_1,
                () -> hillClause()
                        .formula(max(of(0.36).times(w.input(HALF_LENGTH)), of(0.4).times(w.input(HILL_HEIGHT)))));
    }

    private Step horizontalScale() {
        return w.step(
                L_2,
                () -> w.input(DISTANCE).value() > 0 && w.choice(SHAPE) == Shape.ESCARPMENT
                        ? hillClause().formula(of(10).times(verticalScale())).because("downwind of an escarpment")
                        : hillClause().formula(of(4).times(verticalScale())));
    }

    private Step lee() {
        return w.step(M_LEE, () -> Region.standard(w).clause("4.4.3").value(1, "not in a lee zone"));
    }

    private Citation hillClause() {
        return Region.standard(w).clause("4.4.2");
    }
}
