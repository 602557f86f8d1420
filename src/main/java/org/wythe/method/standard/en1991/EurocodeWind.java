package org.wythe.method.standard.en1991;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.Home.SITES;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KG_PER_M3;
import static org.wythe.units.Unit.KPA;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.M_PER_S;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Curve;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Exposure;
import org.wythe.method.shared.Gable;
import org.wythe.method.shared.Wind;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.schedule.Action;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;
import org.wythe.units.Numbers;
import org.wythe.units.Unit;

/**
 * The design wind pressure, given or from the site.
 *
 * @param alone whether the wall has free ends, so that Length is the whole of it
 */
public record EurocodeWind(Working w, boolean topFree, boolean alone) implements Wind {
    private static final Source STANDARD = new Source(
            "EN 1991-1-4", "Eurocode 1: Actions on structures, Part 1-4: Wind actions (2005, recommended values)");
    static final Topic SITE = new Topic(Part.ACTIONS, "Peak velocity pressure");
    private static final Topic PRESSURE = new Topic(Part.ACTIONS, "Wind pressure");

    static final NumberColumn BASIC = SITES.number("Basic wind speed", "v_b", M_PER_S, 10, 70, "basic wind velocity")
            .advising("With any factors for altitude, direction and season. With a Distance to shore, it is the"
                    + " UK map's value without them.")
            .alsoCalled("v_b")
            .describing(Action.WIND);
    public static final NumberColumn TERRAIN = SITES.number(
                    "Terrain category", "TC", RATIO, 0, 4, "roughness of the terrain")
            .advising("To EN 1991-1-4 it is 0, I, II, III or IV.")
            .prefixed("TC");
    static final NumberColumn OROGRAPHY = SITES.number(
                    "Orography factor", "c_o", RATIO, 1, 2, "factor for a hill or escarpment")
            .alsoCalled("c_o")
            .orElse(1)
            .adverseUnless(1)
            .describing(Action.WIND);
    static final NumberColumn PERIOD = SITES.number("Return period", "R", Unit.YEARS, 1, 10_000, "return period")
            .advising("To EN 1991-1-4 it is 50 years if blank, and a shorter one earns nothing.")
            .hidden();
    static final NumberColumn BUILDING = SCHEDULE.number(
                    "Building height", "h_b", M, 0.1, 200, "height of the building's top above the ground")
            .advising("If blank, the wall's own Height.");

    static final ChoiceColumn<Zone> ZONE = SCHEDULE.choice("Wind zone", Zone.class, "zone of the wall in EN 1991-1-4")
            .advising("A is the worst, at a corner or a free end.")
            .orElse(Zone.A);
    static final NumberColumn C_PROB = result(SITE, "c_prob", "c_prob", RATIO, 1, 2, "probability factor");
    static final NumberColumn Z_0 = result(SITE, "z_0", "z_0", M, 0.001, 2, "roughness length");
    static final NumberColumn Z_E = result(SITE, "z_e", "z_e", M, 1, 200, "reference height");
    static final NumberColumn V_M =
            result(SITE, "v_m", "v_m", M_PER_S, 5, 150, "mean wind velocity").describing(Action.WIND);
    static final NumberColumn I_V = result(SITE, "I_v", "I_v", RATIO, 0.01, 1, "turbulence intensity");
    static final NumberColumn Q_P = result(SITE, "q_p", "q_p", KPA, 0.05, 10, "peak velocity pressure")
            .advising("Give it where a national annex other than the UK's has its own wind charts.")
            .offeredAs("q_p", SITES)
            .describing(Action.WIND)
            .replacing(Action.WIND);
    static final NumberColumn C_NET = result(PRESSURE, "c_p_net", "c_p,net", RATIO, 0.1, 5, "net pressure coefficient")
            .adverseUnless(0)
            .describing(Action.WIND);
    public static final NumberColumn W_K = result(PRESSURE, "w_k", "w_k", KPA, 0, 25, "characteristic wind pressure")
            .advising("Net, and without a load factor. It replaces the pressure from the site.")
            .offeredAs("Wind pressure", SCHEDULE)
            .alsoCalled("Wind load", "Wind pressure, unfactored")
            .describing(Action.WIND)
            .replacing(Action.WIND);
    public static final NumberColumn GAMMA_Q = SCHEDULE.number("gamma_Q", "γ_Q", RATIO, 1, 2, "partial factor on wind")
            .orElse(1.5)
            .adverseUnless(1);
    public static final NumberColumn W_ED = result(PRESSURE, "W_Ed", "W_Ed", KPA, 0, 50, "design wind pressure")
            .describing(Action.WIND)
            .replacing(Action.WIND);

    private static final Table TERRAINS = Table.load(EurocodeWind.class, "terrain.csv");
    private static final Table FREE_STANDING = Table.load(EurocodeWind.class, "free-standing.csv");
    private static final Table BUILDING_WALLS = Table.load(EurocodeWind.class, "building-walls.csv");

    enum Zone implements Choice {
        A,
        B,
        C,
        D,
        E
    }

    /** Whether the row has what only a European site has. */
    public static boolean isEuropean(Working w) {
        return Stream.of(BASIC, V_M, Q_P, W_ED, BritishWind.SHORE).anyMatch(w::has);
    }

    public static boolean blows(Working w) {
        return isEuropean(w) || Stream.of(Column.SITE, TERRAIN, W_K).anyMatch(w::has);
    }

    @Override
    public boolean isGiven() {
        return blows(w);
    }

    @Override
    public Step design() {
        return w.step(
                W_ED,
                () -> En1990.FUNDAMENTAL.formula(w.input(GAMMA_Q)
                        .times(w.step(
                                W_K,
                                () -> STANDARD.clause("5.2")
                                        .formula(w.step(Q_P, this::peak).times(w.step(C_NET, this::coefficient)))))));
    }

    public static List<Column> columns() {
        return Column.all(Column.declaredIn(EurocodeWind.class, BritishWind.class), List.of(Exposure.COLUMN));
    }

    /** The load factor within the design pressure. */
    public Step factor() {
        return w.input(GAMMA_Q);
    }

    /** The height at which the wind is taken, before any least value. */
    private Expr[] heights() {
        if (!w.has(BUILDING) && !w.has(Z_E)) {
            w.warn(BUILDING, "With no Building height, wind is taken at the wall's own height above the ground.");
        }
        return w.has(BUILDING) ? new Expr[] {w.input(BUILDING), Gable.tallest(w)} : new Expr[] {Gable.tallest(w)};
    }

    Step referenceHeight(Citation clause, double least) {
        return w.step(
                Z_E,
                () -> clause.formula(max(Stream.concat(Stream.of(heights()), Stream.of(of(least, M)))
                        .toArray(Expr[]::new))));
    }

    /** The basic velocity, at any return period that is longer than the standard's. */
    Expr basic() {
        if (!w.hasAny(List.of(PERIOD, C_PROB))) {
            return w.input(BASIC);
        }
        UnaryOperator<Expr> variate = chance ->
                of(1).minus(of(0.2).times(of(-1).times(of(1).minus(chance).ln()).ln()));
        return w.step(
                        C_PROB,
                        () -> STANDARD.clause("4.2")
                                .formula(variate.apply(
                                                of(1).over(max(w.input(PERIOD).in(Unit.YEARS), of(50))))
                                        .over(variate.apply(of(0.02)))
                                        .sqrt()))
                .times(w.input(BASIC));
    }

    private Derivation peak() {
        if (BritishWind.applies(w)) {
            return new BritishWind(this).peak();
        }
        w.require(w.has(V_M) ? List.of(TERRAIN) : List.of(BASIC, TERRAIN));
        w.warn("Wind is by the recommended method of EN 1991-1-4. The UK annex is not applied, as"
                + " the distance to the shore is not given.");
        Table.Line line = TERRAINS.find(Numbers.exact(w.input(TERRAIN).value()))
                .orElseThrow(
                        () -> w.fault(TERRAIN, "EN 1991-1-4 has no such Terrain category. Use 0, I, II, III or IV."));
        String category = line.text("category");
        Step roughness =
                w.step(Z_0, () -> STANDARD.table("4.1").value(line.number("z_0"), M, "terrain category " + category));
        Step height = referenceHeight(STANDARD.clause("4.3.2"), line.number("z_min"));
        Expr profile = w.input(OROGRAPHY).times(height.over(roughness).ln());
        Step mean = w.step(
                V_M,
                () -> STANDARD.clause("4.3")
                        .formula(of(0.19).times(roughness.over(of(0.05, M)).pow(0.07))
                                .times(profile)
                                .times(basic())));
        Step turbulence = w.step(I_V, () -> STANDARD.clause("4.4").formula(of(1).over(profile)));
        return STANDARD.clause("4.5")
                .formula(of(1).plus(of(7).times(turbulence))
                        .times(of(0.5))
                        .times(of(1.25, KG_PER_M3))
                        .times(mean.squared()));
    }

    private Derivation coefficient() {
        String zone = w.choice(ZONE).label();
        if (w.choice(Exposure.COLUMN, topFree ? Exposure.FREE_STANDING : Exposure.BUILDING) == Exposure.BUILDING) {
            w.assume("The building has no dominant opening, so its internal pressure"
                    + " coefficient is the worse of +0.2 and −0.3.");
            boolean windwardToo = List.of(Zone.B, Zone.C, Zone.E).contains(w.choice(ZONE));
            return STANDARD.table("7.1")
                    .formula(windwardToo ? max(onBuilding(zone), onBuilding(Zone.D.label())) : onBuilding(zone))
                    .because("zone " + zone + " of a building" + (windwardToo ? ", or windward" : "")
                            + ", by the wall's area, with the internal pressure");
        }
        if (w.choice(ZONE) == Zone.E) {
            throw w.fault(ZONE, "A free-standing wall has no zone E. Use A to D.");
        }

        if (alone && w.choice(ZONE) != Zone.A) {
            w.caveat(
                    ZONE,
                    "it must have no free end",
                    "Zone " + zone
                            + " lies away from a free end, so the wall must run on past both ends of this"
                            + " length. At a free end it is in zone A.");
        }
        Curve.Reading reading = FREE_STANDING
                .curve(zone)
                .at(
                        alone
                                ? Math.max(
                                        3,
                                        Math.min(
                                                10,
                                                w.input(LENGTH).value()
                                                        / Gable.tallest(w).value()))
                                : 10);
        return STANDARD.table("7.9")
                .value(
                        reading.value(),
                        "zone " + zone + " of a free-standing wall"
                                + (alone ? ", by Length over Height" + reading.evidence() : ", taken as long"));
    }

    private Expr onBuilding(String zone) {
        Table.Line line = BUILDING_WALLS.line(zone);
        Expr area = min(max(w.input(LENGTH).in(M).times(w.input(HEIGHT).in(M)), of(1)), of(10));
        return of(line.number("1 m2"))
                .minus(of(line.number("1 m2")).minus(line.number("10 m2")).times(area.log10()))
                .plus(line.number("internal"));
    }
}
