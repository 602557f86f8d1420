package org.wythe.method.kind.walls;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.max;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wythe.calc.Expr;
import org.wythe.calc.Step;
import org.wythe.method.shared.Bearing;
import org.wythe.method.shared.EngagedPiers;
import org.wythe.method.shared.Gap;
import org.wythe.method.shared.LoadCombinations;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.BearingCapacity;
import org.wythe.method.standard.as3700.Compression;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Restraint;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** Compression at the base of a wall, and under its bearings. */
record VerticalLoad(Analysis analysis) {
    private static final Scope SIMPLE =
            Scope.of("_simple", "s", ", without its sides").sharingGivens();

    static final NumberColumn G_BASE =
            result(Analysis.FORCES, "G_base", "G_base", KN_PER_M, 0, 5000, "permanent load at the base");
    static final NumberColumn N_D =
            result(Analysis.FORCES, "N_d", "N_d", KN_PER_M, 0, 10_000, "design compressive force at the base");
    static final NumberColumn N_NET = result(
            Analysis.FORCES, "N_net", "N_net", KN_PER_M, 0, 10_000, "design compressive force beside the openings");
    static final NumberColumn N_ALL = result(
            Analysis.FORCES,
            "N_total",
            "N_tot",
            KN_PER_M,
            0,
            100_000,
            "design compressive force with that of the bearings");

    static final NumberColumn N_MORE = LoadCombinations.surplusColumn(Analysis.FORCES, KN_PER_M);

    static List<Column> columns() {
        return Column.all(
                Column.declaredIn(VerticalLoad.class),
                SIMPLE.copies(Compression.repeated()),
                BearingCapacity.columns());
    }

    /** @param asPanels whether it stands as bays between piers or posts */
    void check(boolean asPanels) {
        Working w = analysis.w();
        Layout layout = analysis.layout();
        if (!w.isPositive(DEAD_LOAD) && !w.isPositive(LIVE_LOAD)) {
            w.notNeeded(ECCENTRICITY, "There is no load on top.");
        }
        if (EngagedPiers.areEntered(w)) {
            w.answer(Compression.stiffening(w));
        }
        List<Bearing> bearings = bearings();
        BooleanSupplier unloaded = () -> bearings.isEmpty() && !w.hasAny(List.of(N_D, G_BASE, N_NET)) && isSlight();
        if (layout.isPanel() && unloaded.getAsBoolean()) {
            leaveUnchecked();
            return;
        }
        Step gross = gross();
        Step net = analysis.besideOpenings(w, N_NET, gross);
        Step load = fromBearings()
                .map(spread -> w.step(N_ALL, () -> STATICS.formula(net.plus(spread))))
                .orElse(net);
        List<Runnable> ways = new ArrayList<>(List.of(() -> compress(w, layout, load)));
        if (layout.spansOneWayToo() && !w.has(ECCENTRICITY)) {
            ways.add(() -> compress(w.in(SIMPLE), layout.oneWay(), load));
        }
        try {
            w.best(ways);
        } catch (OutsideMethod tooSlender) {
            if (!asPanels || !unloaded.getAsBoolean()) {
                throw tooSlender;
            }
            leaveUnchecked();
        }
        for (Bearing bearing : bearings) {
            Expr top = w.has(N_D)
                    ? gross
                    : AustralianCombinations.ALL
                            .greatest(w.input(DEAD_LOAD), w.input(LIVE_LOAD))
                            .expr();
            new BearingCapacity(bearing)
                    .check(
                            layout.openings().isEmpty()
                                    ? top
                                    : analysis.concentration().times(top));
        }
        if (bearings.isEmpty()) {
            w.notChecked("Concentrated loads: no bearing is given.");
        }
        new Material(w).stateModulus();
    }

    private void leaveUnchecked() {
        Working w = analysis.w();
        w.notChecked("Compression: the load on top is under a tenth of the panel's own weight.");
        if (w.has(Compression.LOAD_FROM)) {
            w.choice(Compression.LOAD_FROM);
        }
    }

    Step permanent() {
        return analysis.w().step(G_BASE, () -> STATICS.formula(known()));
    }

    /** The design load on top besides the Dead and Live load: that of the bearings, and what a given value adds. */
    Optional<Expr> further() {
        return Stream.<Expr>concat(fromBearings().stream(), surplus().stream()).reduce(Expr::plus);
    }

    /** The moment of {@link #further}, if it is off centre. */
    Optional<Expr> furtherMoment() {
        Working w = analysis.w();
        Optional<Expr> ofBearings = Stream.concat(
                        Bearing.eccentricity(w).stream(),
                        Bearing.entered(w).isEmpty() ? Stream.empty() : offCentre().stream())
                .reduce(Expr::max)
                .flatMap(e -> fromBearings().map(load -> load.times(e)));
        Optional<Expr> ofGiven = w.hasAny(List.of(N_D, G_BASE))
                ? offCentre().flatMap(e -> surplus().map(load -> load.times(e)))
                : Optional.empty();
        return Stream.concat(ofBearings.stream(), ofGiven.stream()).reduce(Expr::plus);
    }

    /** The permanent load that the row itself describes. */
    private Expr known() {
        return analysis.w()
                .input(DEAD_LOAD)
                .plus(analysis.weight(analysis.layout().height()));
    }

    /** The part of {@link #further} that the permanent load at the base does not include already. */
    Optional<Expr> furtherOnFooting() {
        Working w = analysis.w();
        return w.has(G_BASE) && !w.has(N_D) ? fromBearings().map(Expr.class::cast) : further();
    }

    private Optional<Step> surplus() {
        Working w = analysis.w();
        return !w.hasAny(List.of(N_D, G_BASE))
                ? Optional.empty()
                : Optional.of(w.step(
                                N_MORE, () -> AustralianCombinations.ALL.surplus(gross(), known(), w.input(LIVE_LOAD))))
                        .filter(load -> load.value() > 0);
    }

    private Step gross() {
        Working w = analysis.w();
        return w.step(N_D, () -> AustralianCombinations.ALL.greatest(permanent(), w.input(LIVE_LOAD)));
    }

    /** What the bearings add to a metre of the whole wall, even where a bay of it is being worked. */
    private Optional<Step> fromBearings() {
        return BearingCapacity.lineLoad(analysis.w(), bearings());
    }

    /** The design moment of the line load on top, if that is off centre. */
    Optional<Expr> moment(LoadCase combination) {
        Working w = analysis.w();
        boolean live = combination.imposed() > 0 && w.isPositive(LIVE_LOAD);
        return !live && !w.isPositive(DEAD_LOAD)
                ? Optional.empty()
                : offCentre()
                        .map(e -> (live
                                        ? combination.vertical(w.input(DEAD_LOAD), w.input(LIVE_LOAD))
                                        : combination.dead(w.input(DEAD_LOAD)))
                                .times(e));
    }

    Optional<Expr> offCentre() {
        return Compression.eccentricity(analysis.w()).filter(e -> e.value() > 0);
    }

    private List<Bearing> bearings() {
        Working w = analysis.w();
        return Bearing.ALL.stream().anyMatch(each -> w.has(each.load()) || w.has(each.along()))
                ? Bearing.of(w, Layout.of(w).face(w))
                : List.of();
    }

    private boolean isSlight() {
        Working w = analysis.w();
        if (!w.isPositive(DEAD_LOAD) && !w.isPositive(LIVE_LOAD)) {
            return true;
        }
        Expr top = w.relyOn(w.input(DEAD_LOAD)).plus(w.relyOn(w.input(LIVE_LOAD)));
        return analysis.weight(analysis.layout().height()).over(10).exceeds(top);
    }

    private void compress(Working w, Layout layout, Step load) {
        Optional<Expr> bearing = Bearing.eccentricity(w);
        Restraint restraint = new Restraint(
                layout.edges().top(),
                layout.edges().bottom(),
                analysis.span(),
                w.input(THICKNESS),
                layout.isPanel() || bearing.isPresent(),
                sides(layout));
        Supplier<Optional<Expr>> eccentricity =
                () -> Stream.concat(Compression.eccentricity(w).stream(), bearing.stream())
                        .reduce(Expr::max);
        w.in(Scope.ofCase("1.35G or 1.2G + 1.5Q"))
                .check(
                        "Compression",
                        load,
                        new Compression(w, restraint, load, eccentricity).capacity(),
                        Compression.CLAUSE);
    }

    /** Beside one opening a length of wall keeps one side support. A pier between two openings has none. */
    private static Optional<Restraint.Sides> sides(Layout layout) {
        List<Gap> gaps = layout.gaps();
        int held = layout.edges().heldSides();
        if (!layout.isPanel() || gaps.size() > 1 || held < 1 + gaps.size()) {
            return Optional.empty();
        }
        Step length = layout.panel().orElseThrow().length();
        // An opening never makes a wall stiffer than it is whole.
        return Optional.of(
                gaps.isEmpty()
                        ? new Restraint.Sides(held, length)
                        : new Restraint.Sides(
                                1,
                                max(gaps.get(0).left(), length.minus(gaps.get(0).right()), length.over(2.5))));
    }
}
