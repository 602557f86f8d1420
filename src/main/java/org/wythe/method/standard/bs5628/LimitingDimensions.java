package org.wythe.method.standard.bs5628;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The limiting dimensions of BS 5628, which stand in for the serviceability curves of Annex F. */
public record LimitingDimensions(Panel panel) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Limiting dimensions to BS 5628");

    private static final Citation CLAUSE = Bs5628.STANDARD.clause("32.3");

    static final NumberColumn NEEDED =
            result(TOPIC, "t_limit", "t_lim", MM, 0, 1e4, "least effective thickness for these dimensions");

    static final NumberColumn EFFECTIVE =
            result(TOPIC, "t_ef_BS", "t_ef,BS", MM, 20, 3000, "effective thickness to BS 5628");

    /** With their copies for other ways of standing. */
    public static List<Column> columns(List<Scope> ways) {
        return Column.all(Scope.each(ways, List.of(NEEDED)), List.of(EFFECTIVE));
    }

    /** With no load nothing passes, but a panel that is too large still fails. */
    public void check(boolean loaded) {
        Working w = panel.inner().w();
        w.notChecked("Serviceability to Annex F. The limiting dimensions of BS 5628 are used in its place.");
        Step needed = w.step(NEEDED, this::kindest);
        Step t = panel.inner().thickness();
        Step effective = w.step(
                EFFECTIVE,
                () -> Bs5628.STANDARD
                        .clause("24.4")
                        .formula(
                                !panel.isCavityWall()
                                        ? t
                                        : max(
                                                of(2).times(panel.sum(Leaf::thickness))
                                                        .over(3),
                                                t,
                                                panel.leaves().get(1).thickness())));
        if (loaded || needed.value() > effective.value()) {
            w.limit("Limiting dimensions (BS 5628)", needed, effective, CLAUSE);
        }
    }

    /** A wall may count on any of its supports and leave the rest. */
    private Derivation kindest() {
        Edges e = panel.edges();
        Step h = panel.height();
        List<Derivation> limits = new ArrayList<>();
        if (e.heldLevel() == 2) {
            limits.add(CLAUSE.formula(h.over(40)).because("held at top and bottom"));
        }
        if (e.bottom() == Edge.FIXED || e.top() == Edge.FIXED) {
            limits.add(CLAUSE.toConfirm().formula(h.over(12)).because("free-standing"));
        }
        if (e.heldSides() > 0) {
            limits.add(twoWay());
        }
        return Collections.min(
                limits, Comparator.comparingDouble(limit -> limit.expr().value()));
    }

    private Derivation twoWay() {
        Edges e = panel.edges();
        int held = 4 - e.count(Edge.FREE);
        int fixed = e.count(Edge.FIXED);
        int limit = held == 4 ? (fixed >= 3 ? 2250 : 2025) : (held == 3 && fixed >= 2 ? 1500 : 1350);
        Expr needed = max(
                panel.height().times(panel.length()).over(limit).sqrt(),
                panel.height().over(50),
                panel.length().over(50));
        return held < 3
                ? Citation.OURS
                        .formula(needed)
                        .because("BS 5628 has no limit for these supports, so that of three held edges is taken")
                : CLAUSE.formula(needed)
                        .because((held == 4 ? "four" : "three") + " edges held, " + (fixed == 0 ? "none" : fixed)
                                + " fixed");
    }
}
