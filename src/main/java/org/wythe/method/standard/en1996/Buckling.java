package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;
import static org.wythe.units.Unit.MPA;
import static org.wythe.units.Unit.RATIO;

import java.util.List;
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
import org.wythe.schedule.Scope;

/** A leaf's design strength, and its reduction for slenderness and eccentricity at mid-height. */
public record Buckling(Panel panel, Leaf leaf) {
    private static final Citation ANNEX_G = En1996.STANDARD.at("Annex G");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.1.2.2");
    private static final Topic STRENGTH = new Topic(Part.CAPACITY, "Design strength in compression");

    static final NumberColumn F_D = result(STRENGTH, "f_d", "f_d", MPA, 0.05, 50, "design compressive strength");
    static final NumberColumn CREEP = result(STRENGTH, "phi_creep", "φ_∞", RATIO, 0, 4, "final creep coefficient");

    static final Topic TOPIC = new Topic(Part.CAPACITY, "Vertical load");
    static final NumberColumn E_MID = result(TOPIC, "e_mid", "e_m", MM, 0, 1e5, "eccentricity at mid-height");
    static final NumberColumn E_MK = result(TOPIC, "e_mk", "e_mk", MM, 0, 1e5, "eccentricity with creep");
    static final NumberColumn U = result(TOPIC, "u", "u", RATIO, -1, 100, "buckling parameter");
    static final NumberColumn PHI = result(TOPIC, "Phi_m", "Φ_m", RATIO, 0, 1, "reduction factor at mid-height");
    static final List<NumberColumn> REPEATED = List.of(E_MID, E_MK, U, PHI);

    /** With the vertical load alone, which limits the stress that helps in bending. */
    static final Scope CALM = Scope.of("_0", "0", ", without wind").under(STRENGTH);

    public static List<Column> columns() {
        return Stream.of(Leaf.OUTER.beside(List.of(F_D, CREEP)), Leaf.OUTER.beside(CALM.copies(REPEATED)))
                .flatMap(List::stream)
                .toList();
    }

    Step strength() {
        return leaf.step(
                F_D,
                () -> En1996.STANDARD
                        .clause("2.4.1")
                        .formula(new Compressive(leaf).strength().over(new Factors(leaf).compression())));
    }

    /** The factor, for the eccentricities of the loads. */
    Step factor(List<Expr> eccentricities) {
        return leaf.step(PHI, () -> {
            Slenderness slenderness = new Slenderness(leaf.w(), panel);
            Step ratio = slenderness.ratio();
            Step t = leaf.thickness();
            Step first = leaf.step(
                    E_MID,
                    () -> CLAUSE.formula(Expr.sum(
                            Stream.concat(eccentricities.stream(), Stream.of(slenderness.initialEccentricity()))
                                    .toList())));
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
                    () -> ANNEX_G.formula(ratio.over(of(1000).sqrt())
                                    .minus(0.063)
                                    .over(of(0.73).minus(of(1.17).times(whole).over(t))))
                            .because("E is 1000 f_k"));
            return ANNEX_G.formula(of(1).minus(of(2).times(whole).over(t))
                    .times(of(-0.5).times(u.squared()).exp()));
        });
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
