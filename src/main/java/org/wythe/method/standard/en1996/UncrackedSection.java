package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MPA;

import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Leaf;
import org.wythe.schedule.NumberColumn;

/** A metre of wall under vertical load and bending together, before any joint opens. The form is the program's own. */
public record UncrackedSection(Leaf leaf, Step thickness, Slenderness slenderness) {
    static final Topic TOPIC = new Topic(Part.CAPACITY, "Vertical and lateral load together");

    public static final NumberColumn CRITICAL = result(TOPIC, "N_cr", "N_cr", KN_PER_M, 0, 1e7, "design buckling load");

    /** The moment that it resists under a load, less that of the load's initial eccentricity. */
    public Expr resistance(Step load, boolean bonded) {
        leaf.w()
                .ownRule("A wall under vertical and lateral load may also pass by bending of its uncracked section,"
                        + " with the load's own moment and the effect of buckling taken off.");
        Expr stress = load.over(thickness);
        Expr tension = bonded
                ? new Flexural(leaf)
                        .vertical()
                        .over(new Factors(leaf).flexure())
                        .plus(stress)
                : stress;
        Step critical = leaf.step(
                CRITICAL,
                () -> Citation.OURS.formula(Expr.pi()
                        .squared()
                        .times(new Compressive(leaf).modulus().over(new Factors(leaf).compression()))
                        .times(slenderness.thickness().squared())
                        .times(thickness)
                        .over(of(12).times(slenderness.height().squared()))));
        return max(min(tension, Buckling.strength(leaf).minus(stress)), of(0, MPA))
                .times(thickness.squared().over(6))
                .times(max(of(1).minus(load.over(critical)), of(0)))
                .minus(load.times(slenderness.initialEccentricity()));
    }
}
