package org.wythe.method.shared;

import java.util.Optional;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;

/** One code's rules for masonry without bars, for a kind that follows either code. */
public interface Unreinforced {
    LoadCombinations combinations();

    Citation onCompression();

    Citation onSliding();

    /** That of the load on top, across the thickness. */
    Optional<Expr> eccentricity();

    Expr effectiveHeight(boolean topHeld);

    /** The width of a bed joint that bears, in a wall of some thickness. */
    Expr beddedWidth(Step thickness);

    /** What a metre of wall resists in compression, before any reduction. */
    Expr squashLoad();

    /** The same, reduced for its slenderness and its load's eccentricity. */
    Step axialResistance(boolean topHeld, Step load);

    /** The shear that an area of bed joint resists under a stress. */
    Derivation sliding(Step stress, Expr area, boolean onMembrane);

    /** Stops if a joint passes under this shear stress only because a limit on its strength could not be found. */
    default void vouchForSliding(Expr stress) {}

    /** The moment that a metre of joint resists by its load alone. */
    Derivation unbondedMoment(Step load, Step thickness);
}
