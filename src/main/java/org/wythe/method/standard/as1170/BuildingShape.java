package org.wythe.method.standard.as1170;

import static org.wythe.method.standard.as1170.As1170.PRESSURE;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.function.Supplier;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Unit;

/**
 * The shape factor of a wall of an enclosed building: the worst of external less internal pressure as the wind goes
 * round. The greatest local factor is taken over the whole wall.
 */
record BuildingShape(Working w, Source standard) {
    static final NumberColumn WIDTH = SCHEDULE.number(
                    "Building width", "b", Unit.M, 1, 500, "least plan dimension of the building")
            .advising("Without it, the building is taken to be taller than it is wide, which is the worse case.");
    static final ChoiceColumn<Envelope> ENVELOPE = SCHEDULE.choice(
                    "Envelope", Envelope.class, "openness of the building, which sets its internal pressure")
            .advising("If blank, permeable; or dominant opening in the cyclonic regions B2, C and D.")
            .adverseWhen(List.of(Envelope.DOMINANT_OPENING))
            .describing(Action.WIND);
    static final NumberColumn FACTOR =
            result(PRESSURE, "C_fig_building", "C_fig,b", RATIO, 0.1, 6, "shape factor as a wall of a building");
    static final NumberColumn WINDWARD =
            result(PRESSURE, "C_pe_windward", "C_p,e,w", RATIO, 0, 2, "external coefficient as a windward wall");
    static final NumberColumn SIDE =
            result(PRESSURE, "C_pe_side", "C_p,e,s", RATIO, -2, 0, "external coefficient as a side wall");
    static final NumberColumn LEEWARD =
            result(PRESSURE, "C_pe_leeward", "C_p,e,l", RATIO, -2, 0, "external coefficient as a leeward wall");
    static final NumberColumn K_WINDWARD =
            result(PRESSURE, "K_l_windward", "K_l,w", RATIO, 1, 3, "local pressure factor as a windward wall");
    static final NumberColumn K_SIDE =
            result(PRESSURE, "K_l_side", "K_l,s", RATIO, 1, 3, "local pressure factor as a side wall");
    static final NumberColumn K_VOLUME =
            result(PRESSURE, "K_volume", "K_v", RATIO, 0.85, 1.085, "open area and volume factor");
    static final NumberColumn SUCTION =
            result(PRESSURE, "C_pi_min", "C_p,i,min", RATIO, -2, 0, "least internal coefficient");
    static final NumberColumn INFLATION =
            result(PRESSURE, "C_pi_max", "C_p,i,max", RATIO, 0, 2, "greatest internal coefficient");

    private static final Table INTERNAL = Table.load(BuildingShape.class, "internal-pressure.csv");

    enum Envelope implements Choice {
        SEALED,
        PERMEABLE,
        DOMINANT_OPENING
    }

    Derivation factor() {
        if (WindClass.applies(w)) {
            return WindClass.coefficient(w);
        }
        w.assume("A building's wall takes its greatest local pressure factor over its whole area, with no reduction"
                + " for area or for combined actions.");
        Expr pushed = windward().times(windwardFactor()).minus(internal(SUCTION, "suction", this::side));
        Step inflation = internal(INFLATION, "pressure", this::windward);
        Expr side = inflation.minus(side().times(sideFactor()));
        Expr lee = inflation.minus(leeward());
        SiteWind site = new SiteWind(w);
        return standard.clause("5.2")
                .formula(
                        site.isDirectional()
                                ? Expr.max(
                                        pushed,
                                        site.alongRatio().times(side),
                                        site.reverseRatio().times(lee))
                                : Expr.max(pushed, side, lee))
                .because("the worst of windward, side and leeward wall");
    }

    private Step windward() {
        return w.step(
                WINDWARD,
                () -> ReferenceHeight.of(w).exceeds(Expr.of(25, Unit.M))
                        ? standard.table("5.2(A)").value(0.8, "a building over 25 m high")
                        : standard.table("5.2(A)").value(0.7, "a building up to 25 m high"));
    }

    private Step side() {
        return w.step(SIDE, () -> standard.table("5.2(C)").value(-0.65, "next to the windward edge"));
    }

    private Step leeward() {
        return w.step(LEEWARD, () -> standard.table("5.2(B)").value(-0.75, "the worst of any plan and roof pitch"));
    }

    private Step windwardFactor() {
        return w.step(K_WINDWARD, () -> standard.table("5.6").value(1.5, "case WA1"));
    }

    private Step sideFactor() {
        return w.step(K_SIDE, () -> {
            if (!w.has(WIDTH)) {
                w.warn("The building's width is not given, so the local pressure factor is that of"
                        + " a building taller than it is"
                        + " wide. A wider building's is lower.");
            }
            return !w.has(WIDTH) || ReferenceHeight.of(w).exceeds(w.input(WIDTH))
                    ? standard.table("5.6").value(3, "case SA5, a building taller than it is wide")
                    : standard.table("5.6").value(2, "case SA2, a building no taller than it is wide");
        });
    }

    private Step internal(NumberColumn column, String sense, Supplier<Step> atOpening) {
        return w.step(column, () -> {
            boolean cyclonic = w.has(Region.REGION) && Region.of(w).isCyclonic();
            Envelope envelope = w.choice(ENVELOPE, cyclonic ? Envelope.DOMINANT_OPENING : Envelope.PERMEABLE);
            if (envelope != Envelope.DOMINANT_OPENING) {
                if (cyclonic) {
                    w.warn("In a cyclonic region, only an envelope that resists debris may be taken as unbroken.");
                }
                return standard.table("5.1(A)")
                        .value(INTERNAL.line(envelope.label()).number(sense), "a " + envelope.label() + " building");
            }
            Expr inside = w.choice(Region.EDITION) == Edition.OF_2011
                    ? atOpening.get()
                    : atOpening
                            .get()
                            .times(w.step(
                                    K_VOLUME, () -> standard.clause("5.3.4").value(1.085, "its greatest value")));
            return standard.table("5.1(B)")
                    .formula(inside)
                    .because("a dominant opening, clear of local pressure zones");
        });
    }
}
