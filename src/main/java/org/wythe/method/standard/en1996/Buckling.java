package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.UnitType;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;

/** A leaf's design strength, and its reduction for slenderness and eccentricity at mid-height. */
public record Buckling(Leaf leaf, Step thickness, Slenderness slenderness) {
    private static final Citation ANNEX_G = En1996.STANDARD.at("Annex G");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.1.2.2");
    private static final Topic STRENGTH = new Topic(Part.CAPACITY, "Design strength in compression");

    public static final NumberColumn F_D = result(STRENGTH, "f_d", "f_d", MPA, 0.05, 50, "design compressive strength");
    public static final NumberColumn CREEP =
            result(STRENGTH, "phi_creep", "φ_∞", RATIO, 0, 4, "final creep coefficient");

    public static final Topic TOPIC = new Topic(Part.CAPACITY, "Vertical load");
    static final NumberColumn E_MID = result(TOPIC, "e_mid", "e_m", MM, 0, 1e5, "eccentricity at mid-height");
    static final NumberColumn E_MK = result(TOPIC, "e_mk", "e_mk", MM, 0, 1e5, "eccentricity with creep");
    static final NumberColumn U = result(TOPIC, "u", "u", RATIO, -1, 100, "buckling parameter");
    static final NumberColumn PHI = result(TOPIC, "Phi_m", "Φ_m", RATIO, 0, 1, "reduction factor at mid-height");
    public static final NumberColumn SMALL =
            result(TOPIC, "k_area", "k_A", RATIO, 0.7, 1, "factor for a section under 0.1 m²");
    public static final List<NumberColumn> REPEATED = List.of(E_MID, E_MK, U, PHI);

    /** With the vertical load alone, which limits the stress that helps in bending. */
    static final Scope CALM = Scope.of("_0", "0", ", without wind").under(STRENGTH);

    public static List<Column> columns() {
        return Stream.of(Leaf.OUTER.beside(List.of(F_D, CREEP)), Leaf.OUTER.beside(CALM.copies(REPEATED)))
                .flatMap(List::stream)
                .toList();
    }

    /** Of a leaf of a panel. */
    static Buckling ofLeaf(Panel panel, Leaf leaf) {
        return new Buckling(leaf, leaf.thickness(), Slenderness.of(leaf.w(), panel));
    }

    public Step strength() {
        return strength(leaf);
    }

    public static Step strength(Leaf leaf) {
        return leaf.step(
                F_D,
                () -> En1996.STANDARD
                        .clause("2.4.1")
                        .formula(new Compressive(leaf).strength().over(new Factors(leaf).compression())));
    }

    /** The factor, for the eccentricities of the loads. */
    public Step factor(List<Expr> eccentricities) {
        return leaf.step(PHI, () -> {
            Step ratio = slenderness.ratio();
            Step t = thickness;
            Step first = leaf.step(E_MID, () -> CLAUSE.formula(withInitial(eccentricities)));
            boolean creeps = ratio.exceeds(leaf.w().choice(Annex.COLUMN) == Annex.UK ? 27 : 15);
            Step whole = leaf.step(
                    E_MK,
                    () -> CLAUSE.formula(max(
                                    creeps
                                            ? first.plus(of(0.002)
                                                    .times(leaf.step(CREEP, this::creep))
                                                    .times(ratio)
                                                    .times(t.times(first).sqrt()))
                                            : first,
                                    of(0.05).times(t)))
                            .because(creeps ? "" : "creep is ignored at this slenderness"));
            if (!t.over(2).exceeds(whole)) {
                return CLAUSE.value(0, "the thrust lies outside the wall");
            }
            Step u = leaf.step(
                    U,
                    () -> ANNEX_G.formula(relative(ratio)
                                    .minus(0.063)
                                    .over(of(0.73).minus(of(1.17).times(whole).over(t))))
                            .because(leaf.has(Compressive.E_M) ? "" : "E = 1000 f_k"));
            return ANNEX_G.formula(of(1).minus(of(2).times(whole).over(t))
                    .times(of(-0.5).times(u.squared()).exp()));
        });
    }

    /** The factor at the top or the base, for the eccentricities of the loads. */
    public Derivation endFactor(List<Expr> eccentricities) {
        Expr whole = withInitial(eccentricities);
        return CLAUSE.formula(max(
                of(1).minus(of(2).times(max(whole, of(0.05).times(thickness))).over(thickness)), of(0)));
    }

    /** The factor on a section under 0.1 m², if this is one. */
    public static Optional<Step> smallArea(Working w, Expr area) {
        if (of(0.04, M2).exceeds(area)) {
            throw new OutsideMethod("A loaded section of " + new Quantity(area.value(), M2)
                    + " is below the least of 0.04 m² that EN 1996-1-1 covers.");
        }
        return of(0.1, M2).exceeds(area) || w.has(SMALL)
                ? Optional.of(w.step(
                        SMALL,
                        () -> En1996.STANDARD
                                .clause("6.1.2.1")
                                .formula(of(0.7).plus(of(3).times(area).over(of(1, M2))))))
                : Optional.empty();
    }

    private Expr withInitial(List<Expr> eccentricities) {
        return Expr.sum(Stream.concat(eccentricities.stream(), Stream.of(slenderness.initialEccentricity()))
                .toList());
    }

    private Expr relative(Step ratio) {
        Compressive masonry = new Compressive(leaf);
        return leaf.has(Compressive.E_M)
                ? ratio.times(masonry.strength().over(masonry.modulus()).sqrt())
                : ratio.over(of(1000).sqrt());
    }

    private Derivation creep() {
        UnitType type = leaf.has(UnitType.COLUMN) ? leaf.choice(UnitType.COLUMN) : UnitType.CONCRETE;
        return En1996.STANDARD
                .clause("3.7.4")
                .confirmedIf(type != UnitType.CONCRETE)
                .value(
                        switch (type) {
                            case CLAY, AAC -> 1.5;
                            case CALCIUM_SILICATE -> 2;
                            case CONCRETE -> 3;
                        },
                        "the top of the range for "
                                + (type == UnitType.CONCRETE ? "lightweight concrete, the worst" : type.label()));
    }
}
