package org.wythe.method.standard.bs5628;

import static org.wythe.calc.Expr.max;
import static org.wythe.calc.Expr.of;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.MM;

import org.wythe.calc.Citation;
import org.wythe.calc.Derivation;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.Leaf;
import org.wythe.method.shared.Panel;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** The limiting dimensions of BS 5628, which stand in for the serviceability curves of Annex F. */
public record LimitingDimensions(Working w, Panel panel) {
    private static final Topic TOPIC = new Topic(Part.CAPACITY, "Limiting dimensions to BS 5628");
    private static final Citation CLAUSE = Bs5628.STANDARD.clause("32.3");

    static final NumberColumn NEEDED =
            result(TOPIC, "t_limit", "t_lim", MM, 0, 1e4, "least effective thickness for these dimensions");
    static final NumberColumn EFFECTIVE =
            result(TOPIC, "t_ef_BS", "t_ef,BS", MM, 20, 3000, "effective thickness to BS 5628");

    /** With no load nothing passes, but a panel that is too large still fails. */
    public void check(boolean loaded) {
        Edges e = panel.edges();
        w.notChecked("Serviceability to Annex F. The limiting dimensions of BS 5628 are used"
                + " in its place, where they cover the supports.");
        boolean cantilever = e.count(Edge.FREE) == 3 && e.bottom().isHeld();
        if (e.count(Edge.FREE) > 1 && e.heldLevel() < 2 && !cantilever) {
            w.notChecked("Limiting dimensions: BS 5628 has none for these supports.");
            return;
        }
        Step needed = w.step(NEEDED, this::needed);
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

    private Derivation needed() {
        Edges e = panel.edges();
        Step h = panel.height();
        if (e.count(Edge.FREE) > 1) {
            return e.heldLevel() == 2
                    ? CLAUSE.formula(h.over(40)).because("held at top and bottom")
                    : CLAUSE.toConfirm().formula(h.over(12)).because("free-standing");
        }
        boolean four = e.count(Edge.FREE) == 0;
        int limit = four ? (e.count(Edge.FIXED) >= 3 ? 2250 : 2025) : (e.count(Edge.FIXED) >= 2 ? 1500 : 1350);
        return CLAUSE.formula(max(
                        h.times(panel.length()).over(limit).sqrt(),
                        h.over(50),
                        panel.length().over(50)))
                .because((four ? "four" : "three") + " edges held, " + e.count(Edge.FIXED) + " of them fixed");
    }
}
