package org.wythe.method.kind.shear;

import static org.wythe.calc.Citation.STATICS;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN;
import static org.wythe.units.Unit.KNM;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.Column;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/**
 * The bed joint at the base or the top. It takes no tension, so the stress along it is a trapezium or a triangle.
 * The resultant's eccentricity is greatest at one of the two.
 *
 * @param w in the joint's scope
 * @param moment the design moment on it, if there is one
 */
record Joint(ShearWall wall, Working w, boolean isBase, Optional<Step> moment) {
    private static final Topic RESULTANT = new Topic(Part.ANALYSIS, "Resultant and stress along the joint");
    private static final Topic STABILITY = new Topic(Part.CAPACITY, "Sliding and overturning");

    static final NumberColumn LOAD = result(ShearWall.VERTICAL, "N_joint", "N", KN, 0, 1e6, "design vertical load");
    static final NumberColumn OFFSET = result(RESULTANT, "e_plane", "e_L", M, 0, 1000, "eccentricity along the wall");
    static final NumberColumn COMPRESSED = result(RESULTANT, "l_c", "l_c", M, 0, 500, "compressed length");
    static final NumberColumn MEAN =
            result(RESULTANT, "sigma_d", "σ_d", MPA, 0, 100, "mean stress on the compressed length");
    static final NumberColumn PEAK =
            result(RESULTANT, "n_toe", "n_toe", KN_PER_M, 0, 1e6, "load on each metre at the toe");
    static final NumberColumn V_RD = result(STABILITY, "V_Rd", "V_Rd", KN, 0, 1e6, "design resistance to sliding");
    static final NumberColumn RESTORING =
            result(STABILITY, "M_stab", "M_stb", KNM, 0, 1e7, "restoring moment about the toe");

    static List<Column> columns(List<Scope> cases) {
        List<NumberColumn> inEachCase = List.of(LOAD, OFFSET, COMPRESSED, PEAK);
        return Column.all(
                ShearWall.TOP.beside(
                        List.of(ShearWall.M_ED, ShearWall.PERMANENT, ShearWall.N_MIN, MEAN, V_RD, RESTORING)),
                Scope.each(cases, ShearWall.TOP.beside(inEachCase)));
    }

    /** The load is as the code takes it for equilibrium, which may be less than its least for strength. */
    void checkOverturning() {
        LoadCase tipping = wall.rules().combinations().overturning();
        double share = tipping.permanent() / wall.light().permanent();
        Expr load = share == 1 ? least() : of(share).times(least());
        moment.ifPresent(action -> named(tipping)
                .check(
                        "Overturning",
                        action,
                        w.step(
                                RESTORING,
                                () -> tipping.citation()
                                        .formula(load.times(wall.length()).over(2))),
                        tipping.citation()));
    }

    /** More load only lengthens and strengthens the joint, so the least governs. */
    void checkSliding(boolean onMembrane) {
        Step length = compressedLength(w, least(), moment.map(Expr.class::cast));
        if (length.exceeds(wall.length())) {
            throw w.fault(COMPRESSED, "The compressed length is more than the wall's Length. Check both values.");
        }
        if (isBase && length.value() == 0) {
            w.conclude("the resultant lies outside the wall");
        }
        Step resistance = w.step(
                V_RD,
                () -> length.value() > 0
                        ? sliding(onMembrane)
                        : STATICS.value(0, KN, "the resultant lies outside the wall"));
        named(wall.light())
                .check("Sliding", wall.shear(), resistance, wall.rules().onSliding());
    }

    /** Of a joint whose sliding has been checked, and which has some length in compression. */
    Derivation sliding(boolean onMembrane) {
        Expr area = compressedArea();
        return wall.rules().sliding(w.step(MEAN, () -> STATICS.formula(least().over(area))), area, onMembrane);
    }

    Expr compressedArea() {
        return wall.rules().beddedWidth(wall.w().input(THICKNESS)).times(w.input(COMPRESSED));
    }

    /** Where the resultant lies outside the wall there is no stress to find, and overturning has failed. */
    void checkToe(LoadCase combination, Step resistance) {
        boolean isLight = combination.equals(wall.light());
        Working scoped = isLight ? w : w.in(combination.scope().withOwnGivens());
        Step load = isLight
                ? least()
                : scoped.step(LOAD, () -> combination.citation().formula(wall.load(this, combination)));
        Optional<Expr> acting = moment.map(combination::lateral);
        Step length = compressedLength(scoped, load, acting);
        if (length.value() > 0) {
            Step peak = scoped.step(
                    PEAK,
                    () -> STATICS.formula(
                            wall.length().exceeds(length)
                                    ? of(2).times(load).over(length)
                                    : acting.map(m -> load.over(wall.length())
                                                    .plus(of(6).times(m)
                                                            .over(wall.length().squared())))
                                            .orElse(load.over(wall.length()))));
            (isLight ? named(combination) : scoped)
                    .check("Toe", peak, resistance, wall.rules().onCompression());
        }
    }

    private Step compressedLength(Working scoped, Step load, Optional<Expr> acting) {
        Step whole = wall.length();
        return scoped.step(COMPRESSED, () -> {
            if (acting.isEmpty() || acting.get().value() == 0) {
                return STATICS.formula(whole).because("there is no moment");
            }
            if (!load.times(whole).over(2).exceeds(acting.get())) {
                return STATICS.value(0, M, "the resultant lies outside the wall");
            }
            Step offset = scoped.relyOn(
                    scoped.step(OFFSET, () -> STATICS.formula(acting.get().over(load))));
            return offset.exceeds(whole.over(6))
                    ? STATICS.formula(Expr.max(of(3).times(whole.over(2).minus(offset)), of(0, M)))
                            .because("the heel lifts")
                    : STATICS.formula(whole).because("the resultant lies in the middle third");
        });
    }

    private Step least() {
        return wall.least(this);
    }

    private Working named(LoadCase combination) {
        return w.in(Scope.ofCase(combination.name()));
    }
}
