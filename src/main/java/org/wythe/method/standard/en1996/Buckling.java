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

/** A leaf's design strength, and its reduction for slenderness and eccentricity at mid-height. */
public record Buckling(Panel panel, Leaf leaf) {
    private static final Citation ANNEX_G = En1996.STANDARD.at("Annex G");
    private static final Citation CLAUSE = En1996.STANDARD.clause("6.1.2.2");
    private static final Topic STRENGTH = new Topic(Part.CAPACITY, "Design strength in compression");

    static final NumberColumn F_D = result(STRENGTH, "f_d", "f_d", MPA, 0.05, 50, "design compressive strength");
    static final NumberColumn CREEP = result(STRENGTH, "phi_creep", "φ_∞", RATIO, 0, 4, "final creep coefficient");

    /** With the vertical load alone, which limits the stress that helps in bending. */
    static final Columns CALM = Columns.in(STRENGTH, "_0", ",0", ", without wind");

    static final Columns LOADED = Columns.in(new Topic(Part.CAPACITY, "Vertical load"), "", "", "");

    record Columns(NumberColumn first, NumberColumn whole, NumberColumn u, NumberColumn factor) {
        static Columns in(Topic topic, String key, String symbol, String meaning) {
            return new Columns(
                    result(topic, "e_mid" + key, "e_m" + symbol, MM, 0, 1e5, "eccentricity at mid-height" + meaning),
                    result(topic, "e_mk" + key, "e_mk" + symbol, MM, 0, 1e5, "eccentricity with creep" + meaning),
                    result(
                            topic,
                            "u" + key,
                            "u" + symbol.replace(',', '_'),
                            RATIO,
                            -1,
                            100,
                            "buckling parameter" + meaning),
                    result(
                            topic,
                            "Phi_m" + key,
                            "Φ_m" + symbol,
                            RATIO,
                            0,
                            1,
                            "reduction factor at mid-height" + meaning));
        }

        List<NumberColumn> all() {
            return List.of(first, whole, u, factor);
        }
    }

    public static List<Column> columns() {
        return Stream.of(Leaf.both(List.of(F_D, CREEP)), Leaf.both(CALM.all()))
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
    Step factor(Columns c, List<Expr> eccentricities) {
        return leaf.step(c.factor, () -> {
            Slenderness slenderness = new Slenderness(leaf.w(), panel);
            Step ratio = slenderness.ratio();
            Step t = leaf.thickness();
            Step first = leaf.step(
                    c.first,
                    () -> CLAUSE.formula(Expr.sum(
                            Stream.concat(eccentricities.stream(), Stream.of(slenderness.initialEccentricity()))
                                    .toList())));
            boolean creeps = ratio.exceeds(leaf.w().choice(Annex.COLUMN) == Annex.UK ? 27 : 15);
            Step whole = leaf.step(
                    c.whole,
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
                    c.u,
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
