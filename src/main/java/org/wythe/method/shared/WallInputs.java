package org.wythe.method.shared;

import static org.wythe.schedule.Home.MASONRY;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.KN_PER_M3;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MM;

import org.wythe.schedule.NumberColumn;

/** The columns that mean the same in every schedule. */
public final class WallInputs {
    public static final NumberColumn HEIGHT = SCHEDULE.number("Height", "H", M, 0.1, 30, "height of the wall");
    public static final NumberColumn LENGTH = SCHEDULE.number("Length", "L", M, 0.1, 500, "length of the wall");
    public static final NumberColumn THICKNESS =
            SCHEDULE.number("Thickness", "t", MM, 20, 2000, "thickness of the wall");
    public static final NumberColumn DEAD_LOAD = SCHEDULE.number(
                    "Dead load", "G_top", KN_PER_M, 0, 2000, "permanent load on top of the wall")
            .advising("Unfactored, and without the wall's own weight. Enter only load that is always there.")
            .orElse(0)
            .alsoCalled("Gk", "DL", "Permanent load", "Dead load, unfactored");
    public static final NumberColumn LIVE_LOAD = SCHEDULE.number(
                    "Live load", "Q", KN_PER_M, 0, 2000, "imposed load on top of the wall")
            .advising("Unfactored.")
            .alsoCalled("Imposed load", "Qk", "LL", "Live load, unfactored")
            .orElse(0);
    public static final NumberColumn ECCENTRICITY = SCHEDULE.number(
                    "Eccentricity", "e", MM, 0, 1000, "distance of the vertical load from the wall's centre line")
            .adverseUnless(0);
    public static final NumberColumn UNIT_WEIGHT = MASONRY.number(
                    "Unit weight", "γ", KN_PER_M3, 2.5, 30, "unit weight of the masonry")
            .advising("Over the wall's whole thickness, voids included. A density in kg/m3 may stand for it.")
            .alsoCalled("Density (kg/m3)");

    private WallInputs() {}
}
