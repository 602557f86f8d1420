package org.wythe.method.standard.en1996;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.min;
import static org.wythe.calc.Expr.of;
import static org.wythe.method.standard.en1996.Flexure.TOPIC;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;
import static org.wythe.units.Unit.M2;
import static org.wythe.units.Unit.RATIO;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Origin;
import org.wythe.calc.Step;
import org.wythe.calc.Table;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.yieldline.Mechanism;
import org.wythe.method.shared.yieldline.Minimum;
import org.wythe.method.shared.yieldline.Plate;
import org.wythe.method.shared.yieldline.Roof;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;

/**
 * The bending moment coefficient, from the yield-line formulas behind Annex E. A reduced height makes the leaf equally
 * strong both ways.
 *
 * @param ratio the orthogonal ratio
 */
public record AnnexE(Panel panel, Leaf leaf, Supplier<Step> ratio) {
    static final Citation SOURCE = En1996.STANDARD.at("Annex E, by yield lines");

    private static final Table CASES = Table.load(AnnexE.class, "annex-e-cases.csv");

    static final NumberColumn REDUCED = result(TOPIC, "h_reduced", "h_r", M, 0.01, 1000, "reduced height");
    static final NumberColumn SHORT =
            result(TOPIC, "s_reduced", "s", M, 0.01, 1000, "shorter span of the equivalent simply supported panel");
    static final NumberColumn RATIO_OF =
            result(TOPIC, "r_reduced", "r", RATIO, 0, 1, "its shorter span over its longer");
    static final NumberColumn APEX = result(
            TOPIC, "y_apex", "y", M, 0.001, 1000, "reduced distance of the apex from the edge opposite the free one");
    static final NumberColumn SPREAD = result(
            TOPIC,
            "x_spread",
            "x",
            M,
            0.001,
            1000,
            "reduced length of the free edge that lies outside the two sloping cracks");
    static final NumberColumn M_APEX = result(
            TOPIC, "m_apex", "m_y", M2, 0, 1e5, "moment for a unit pressure, where the cracks meet inside the panel");
    static final NumberColumn M_SPREAD = result(
            TOPIC, "m_spread", "m_x", M2, 0, 1e5, "moment for a unit pressure, where the cracks run to the free edge");
    public static final NumberColumn ALPHA =
            result(TOPIC, "alpha_2", "α_2", RATIO, 0.0001, 100, "bending moment coefficient");

    static boolean covers(Edges edges) {
        return edges.heldLevel() != 1 || edges.heldSides() != 1;
    }

    Step coefficient() {
        return leaf.step(ALPHA, () -> {
            int held = 4 - panel.edges().count(Edge.FREE);
            return held == 4 ? fourEdges() : held == 3 ? oneFree() : oneWay();
        });
    }

    /** The pattern behind the coefficient, unless that was given. */
    Optional<Mechanism> mechanism() {
        if (coefficient().origin() == Origin.GIVEN) {
            return Optional.empty();
        }
        Edges e = panel.edges();
        double scale = panel.height().value() / reduced().value();
        double across = panel.length().value() / restraint(e.left(), e.right()).value();
        double up = reduced().value() / restraint(e.top(), e.bottom()).value();
        if (e.count(Edge.FREE) == 0) {
            // A triangle is in equilibrium at this height, and the trapezoids share the shorter span.
            double triangle =
                    panel.length().value() * Math.sqrt(6 * coefficient().value());
            return Optional.of(across < up ? roof(triangle * scale, across) : roof(up * scale, triangle));
        }
        if (e.count(Edge.FREE) > 1) {
            return Optional.of(roof(up * scale, across));
        }
        boolean meet = apexMoment().value() >= spreadMoment().value();
        double far = (meet ? apex() : depth()).value() / root(opposite()).value();
        double beside = (meet ? breadth() : spread()).value() / flanks().value();
        return Optional.of(isSideFree() ? roof(beside * scale, far) : roof(far * scale, beside));
    }

    /** Each plane's reach is that for a simple edge, and longer by √2 for a fixed one. */
    private Mechanism roof(double up, double across) {
        Edges e = panel.edges();
        return Roof.of(
                Plate.of(panel),
                up * root(e.top()).value(),
                up * root(e.bottom()).value(),
                across * root(e.left()).value(),
                across * root(e.right()).value());
    }

    private Derivation fourEdges() {
        Edges e = panel.edges();
        Expr across = equivalent(panel.length(), e.left(), e.right());
        Expr up = equivalent(reduced(), e.top(), e.bottom());
        Step s = leaf.step(SHORT, () -> SOURCE.formula(min(across, up)));
        Step r = leaf.step(RATIO_OF, () -> SOURCE.formula(s.over(max(across, up))));
        return SOURCE.formula(s.squared()
                        .times(of(3).plus(r.squared()).sqrt().minus(r).squared())
                        .over(of(24).times(panel.length().squared())))
                .because("four edges held" + tabulated());
    }

    /** As ": case E", or "" for edges that the annex has no table for. */
    private String tabulated() {
        Edges e = panel.edges();
        return CASES.find(
                        e.top().label(),
                        e.bottom().label(),
                        e.left().label(),
                        e.right().label())
                .or(() -> CASES.find(
                        e.top().label(),
                        e.bottom().label(),
                        e.right().label(),
                        e.left().label()))
                .map(line -> ": Annex E case " + line.text("case"))
                .orElse("");
    }

    private Derivation oneWay() {
        Edges e = panel.edges();
        boolean upright = e.heldLevel() > 0;
        Edge one = upright ? e.top() : e.left();
        Edge other = upright ? e.bottom() : e.right();
        Expr span = upright ? reduced() : panel.length();
        boolean cantilever = e.count(Edge.FREE) == 3;
        return SOURCE.formula((cantilever ? span : equivalent(span, one, other))
                        .squared()
                        .over(of(cantilever ? 2 : 8).times(panel.length().squared())))
                .because((upright ? "a vertical " : "a horizontal ") + (cantilever ? "cantilever" : "span"));
    }

    private Derivation oneFree() {
        return SOURCE.formula(
                        max(apexMoment(), spreadMoment()).over(panel.length().squared()))
                .because("one edge free" + tabulated());
    }

    private Step apexMoment() {
        return leaf.step(M_APEX, () -> SOURCE.formula(meeting(apex())));
    }

    private Step spreadMoment() {
        return leaf.step(M_SPREAD, () -> SOURCE.formula(parted(spread())));
    }

    private Step apex() {
        return worst(APEX, depth(), this::meeting);
    }

    private Step spread() {
        return worst(SPREAD, breadth(), this::parted);
    }

    private Expr meeting(Expr y) {
        Step b = breadth();
        Expr far = opposite() == Edge.FIXED ? of(2).times(b) : b;
        return b.times(depth().over(2).minus(y.over(6)))
                .over(far.over(y).plus(flanks().squared().times(depth()).over(b)));
    }

    private Expr parted(Expr x) {
        Step d = depth();
        return d.times(breadth().over(2).minus(x.over(6)))
                .over(flanks().squared()
                        .times(d)
                        .over(x)
                        .plus((opposite() == Edge.FIXED ? x.plus(breadth()) : x).over(d)));
    }

    private Step worst(NumberColumn column, Step limit, UnaryOperator<Expr> moment) {
        return leaf.step(column, () -> {
            double found = Minimum.between(
                    0, limit.value(), trial -> -moment.apply(of(trial, M)).value());
            return SOURCE.found(
                    moment.apply(limit).value() >= moment.apply(of(found, M)).value() ? limit.value() : found,
                    M,
                    "the worst");
        });
    }

    private boolean isSideFree() {
        return panel.edges().heldSides() < 2;
    }

    /** Along the free edge. */
    private Step breadth() {
        return isSideFree() ? reduced() : panel.length();
    }

    private Step depth() {
        return isSideFree() ? panel.length() : reduced();
    }

    private Edge opposite() {
        Edges e = panel.edges();
        return isSideFree()
                ? (e.left().isHeld() ? e.left() : e.right())
                : (e.top().isHeld() ? e.top() : e.bottom());
    }

    private Expr flanks() {
        Edges e = panel.edges();
        return isSideFree() ? restraint(e.top(), e.bottom()) : restraint(e.left(), e.right());
    }

    private Step reduced() {
        return leaf.step(REDUCED, () -> {
            if (ratio.get().value() == 0) {
                throw new OutsideMethod(
                        "Annex E needs some strength across the bed joints, and M_Rd1 is 0. Set Method to general.");
            }
            return SOURCE.formula(panel.height().over(ratio.get().sqrt()));
        });
    }

    private static Expr equivalent(Expr span, Edge one, Edge other) {
        return one == Edge.SIMPLE && other == Edge.SIMPLE
                ? span
                : of(2).times(span).over(restraint(one, other));
    }

    private static Expr restraint(Edge one, Edge other) {
        if (one == other) {
            return one == Edge.FIXED ? of(2).times(root(one)) : of(2);
        }
        return root(one).plus(root(other));
    }

    private static Expr root(Edge edge) {
        return edge == Edge.FIXED ? of(2).sqrt() : of(1);
    }
}
