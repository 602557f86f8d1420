package org.wythe.method.standard.as1170;

import static org.wythe.calc.Expr.max;
import static org.wythe.method.standard.as1170.As1170.PRESSURE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KG_PER_M3;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.RATIO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.method.shared.Exposure;
import org.wythe.method.shared.Wind;
import org.wythe.schedule.Action;
import org.wythe.schedule.Home;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The ultimate wind pressure on a wall, free-standing or part of a building. */
public record AustralianWind(Working w, Stance stance) implements Wind {
    static final NumberColumn C_FIG = result(PRESSURE, "C_fig", "C_fig", RATIO, 0.1, 6, "aerodynamic shape factor")
            .alsoCalled("C_shp")
            .adverseUnless(0)
            .describing(Action.WIND);
    static final NumberColumn AIR = result(PRESSURE, "rho_air", "ρ_air", KG_PER_M3, 1, 1.5, "density of air");
    static final NumberColumn C_DYN = result(PRESSURE, "C_dyn", "C_dyn", RATIO, 0.8, 3, "dynamic response factor")
            .adverseUnless(1)
            .describing(Action.WIND);
    public static final NumberColumn P_N = result(
                    PRESSURE, "p_N", "p_N", KPA, 0, 25, "wind pressure normal to the wall")
            .advising("Ultimate and net. It replaces the pressure from the site.")
            .offeredAs("Wind pressure", Home.SCHEDULE)
            .alsoCalled("Wind load", "Wind pressure, ultimate")
            .describing(Action.WIND)
            .replacing(Action.WIND);
    static final NumberColumn C_F = result(PRESSURE, "C_f", "C_f", RATIO, 0, 0.2, "frictional drag coefficient");
    public static final NumberColumn P_D = result(PRESSURE, "p_D", "p_D", KPA, 0, 2, "frictional drag along the wall")
            .describing(Action.WIND);

    public static final Scope OBLIQUE =
            Scope.of("_oblique", "o", ", in oblique wind").sharingGivens();
    private static final Scope REVERSE =
            Scope.of("_reverse", "r", ", with wind on the other face").sharingGivens();

    /** The scopes of its further cases. */
    public static final List<Scope> CASES = List.of(OBLIQUE, REVERSE);

    static final NumberColumn P_OBLIQUE =
            result(PRESSURE, "p_oblique", "p_N,o", KPA, 0, 50, "wind pressure near an end, in oblique wind");
    static final NumberColumn P_REVERSE =
            result(PRESSURE, "p_reverse", "p_N,r", KPA, 0, 50, "greatest wind pressure on the other face");
    static final NumberColumn C_FENCE = result(
            PRESSURE, "C_fig_fence", "C_fig,f", RATIO, 0.1, 6, "shape factor as part of a long free-standing wall");

    @Override
    public boolean isGiven() {
        return Stream.of(P_N, Region.REGION, WindClass.COLUMN, SiteWind.V_R, SiteWind.V_SIT, SiteWind.V_DES)
                .anyMatch(w::has);
    }

    /** Works the pressure normal to the wall and, where the wind speed is known, the drag along it. */
    @Override
    public Step design() {
        if (!isGiven()) {
            throw w.lacks(
                    P_N,
                    "This wall has no wind load. Name a Site, or enter a Wind region, a Wind class or a"
                            + " Wind pressure.");
        }
        // In a kind that follows either code, both keys head the one column.
        if (w.hasAny(column -> column.key().equals("w_k"))) {
            throw w.fault(
                    P_N,
                    "w_k is a characteristic pressure, and AS 3700 takes an ultimate one. Set Code to Eurocode"
                            + " 6, or head the column Wind pressure.");
        }
        Step normal = w.step(P_N, () -> pressure(this::shapeFactor));
        if (normal.origin() != Origin.GIVEN) {
            w.answer(w.step(P_D, () -> pressure(this::dragCoefficient)));
        }
        return normal;
    }

    /** A free-standing wall's oblique wind, and the wind on its other face where that is stronger. */
    @Override
    public List<Case> further() {
        Step square = design();
        if (square.origin() == Origin.GIVEN) {
            return List.of();
        }
        List<Case> cases = new ArrayList<>();
        FreeStandingShape.obliqueFactor(w)
                .filter(factor -> factor.exceeds(1))
                .ifPresent(factor -> cases.add(new Case(
                        OBLIQUE,
                        w.step(P_OBLIQUE, () -> factor.derivation().citation().formula(factor.times(square))))));
        SiteWind site = new SiteWind(w);
        if (site.isDirectional()
                && (w.taken(BuildingShape.WINDWARD).isEmpty()
                        || w.taken(C_FENCE).isPresent())) {
            Step worst = cases.isEmpty() ? square : cases.get(0).pressure();
            Expr ratio = stance.isInTheOpen(w) ? site.reverseRatio() : max(site.reverseRatio(), site.alongRatio());
            if (ratio.exceeds(1)) {
                cases.add(new Case(
                        REVERSE,
                        w.step(P_REVERSE, () -> Region.standard(w).clause("2.3").formula(ratio.times(worst)))));
            }
        }
        return cases;
    }

    private Derivation pressure(Supplier<Step> shape) {
        Citation clause = Region.standard(w).clause("2.4.1");
        Step speed = new SiteWind(w).designSpeed();
        Step factor = shape.get();
        Step air = w.step(AIR, () -> clause.value(1.2, KG_PER_M3, ""));
        Step dynamic = w.step(
                C_DYN, () -> Region.standard(w).clause("6.1").toConfirm().value(1, "natural frequency above 1 Hz"));
        return clause.formula(
                Expr.of(0.5).times(air).times(speed.squared()).times(factor).times(dynamic));
    }

    private Step shapeFactor() {
        Supplier<Derivation> inBuilding = () -> new BuildingShape(w, Region.standard(w)).factor();
        Supplier<Derivation> inTheOpen = () -> FreeStandingShape.factor(w, stance == Stance.FREE_STANDING);
        return w.step(
                C_FIG,
                () -> stance.exposure(w)
                        .map(exposure -> (exposure == Exposure.BUILDING ? inBuilding : inTheOpen).get())
                        .orElseGet(() -> Region.standard(w)
                                .clause("5.2")
                                .formula(max(w.step(BuildingShape.FACTOR, inBuilding), w.step(C_FENCE, inTheOpen)))
                                .because("a free top, and no Exposure says which it is")));
    }

    private Step dragCoefficient() {
        return w.step(C_F, () -> {
            Edition edition = w.choice(Region.EDITION);
            Citation table = stance.isInTheOpen(w)
                    ? edition.wallAppendix("Table", "3")
                    : edition.source().table("5.9");
            return table.value(0.04, "ribs across the wind");
        });
    }
}
