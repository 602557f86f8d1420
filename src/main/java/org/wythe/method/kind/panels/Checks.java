package org.wythe.method.kind.panels;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Step;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Bays;
import org.wythe.method.shared.Bearing;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.EngagedPiers;
import org.wythe.method.shared.Gable;
import org.wythe.method.shared.Panel;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.yieldline.Unsolved;
import org.wythe.method.standard.bs5628.LimitingDimensions;
import org.wythe.method.standard.en1990.En1990;
import org.wythe.method.standard.en1991.EurocodeWind;
import org.wythe.method.standard.en1996.CombinedLoad;
import org.wythe.method.standard.en1996.EdgeShear;
import org.wythe.method.standard.en1996.Flexural;
import org.wythe.method.standard.en1996.Flexure;
import org.wythe.method.standard.en1996.Lateral;
import org.wythe.method.standard.en1996.Slenderness;
import org.wythe.method.standard.en1996.Ties;
import org.wythe.method.standard.en1996.Vertical;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The checks of one panel at one size. */
record Checks(Working w, Panel whole, Optional<EurocodeWind> wind) {
    private static final Scope ONE_WAY =
            Scope.of("_span", "1", ", spanning one way").sharingGivens();
    private static final Scope ACROSS =
            Scope.of("_across", "2", ", without its base").sharingGivens();

    /** The scopes of the other ways in which a wall may stand. */
    static final List<Scope> WAYS = List.of(ONE_WAY, ACROSS, Bays.SCOPE);

    static Checks of(Working w, Panel whole) {
        Edges edges = whole.edges();
        return new Checks(
                w,
                whole,
                EurocodeWind.blows(w)
                        ? Optional.of(new EurocodeWind(w, !edges.top().isHeld(), edges.heldSides() == 0))
                        : Optional.empty());
    }

    static void make(Working w) {
        Code.EUROCODE_6.require(w);
        of(w, Panel.of(w)).make();
    }

    /** Those of vertical load without wind. */
    static void makeVertical(Working w) {
        new Vertical(Panel.of(w)).check();
    }

    private void make() {
        boolean loaded = Vertical.isLoaded(w);
        w.notChecked("The supports and their ties, in-plane shear, arching, deflection, fire, durability and"
                + " accidental actions.");
        if (EngagedPiers.areEntered(w)) {
            new EngagedPiers(w, whole.face()).centres();
            w.answer(Slenderness.stiffening(w));
        }
        if (wind.isPresent()) {
            wind.get().design();
            standUp();
        } else {
            withoutWind(loaded);
        }
        if (loaded) {
            new Vertical(whole).check();
        } else {
            Bearing.of(w, whole.face());
            w.notChecked("Vertical load: none is given.");
            Vertical.excuse(w, "There is no load on top.");
        }
        if (!w.isTrial() && (loaded || wind.isPresent())) {
            listReactions();
        }
    }

    private void listReactions() {
        Edges edges = whole.edges();
        Reactions reactions = new Reactions(w);
        String shear = reactions.greatest("V_Ed");
        String level = reactions.upTo("M_Rd1");
        reactions
                .on("top", edges.top(), shear, level)
                .onSides(edges, shear, reactions.upTo("M_Rd2"))
                .on("base", edges.bottom(), shear, level, reactions.greatest("N_Ed_base"), reactions.weight(whole))
                .onStiffeners(edges)
                .add("G_base is unfactored.");
    }

    private void withoutWind(boolean loaded) {
        w.notChecked("Wind: no site or pressure is given.");
        Stream.of(EurocodeWind.GAMMA_Q, BaseJoint.COLUMN).forEach(column -> w.notNeeded(column, "There is no wind."));
        if (!whole.edges().canStand()) {
            throw new OutsideMethod(
                    "These supports cannot hold the panel, and posts or piers are checked only under wind.");
        }
        Panel bending = Panel.of(Gable.bending(w, whole.face()), whole.leaves());
        if (!loaded || whole.leaves().stream().allMatch(leaf -> new Flexural(leaf).isKnown())) {
            w.answer(new Lateral(bending, whole).resistance());
        }
        new LimitingDimensions(bending).check(loaded);
    }

    /** A wall gets the first of its ways of standing that passes, or else the best. */
    private void standUp() {
        Map<String, Runnable> ways = new LinkedHashMap<>();
        Edges edges = whole.edges();
        Panel bending = Panel.of(Gable.bending(w, whole.face()), whole.leaves());
        List<Panel> panels = new ArrayList<>(List.of(bending));
        ways.put(Bays.areEntered(w) ? "checked without its " + Stiffeners.name(w) : "", () -> check(bending));
        Edges upright = edges.withSides(Edge.FREE, Edge.FREE);
        if (edges.heldSides() > 0 && upright.canStand() && !w.has(Lateral.W_RD)) {
            Panel span = whole.with(upright).in(ONE_WAY);
            panels.add(span);
            ways.put(
                    "stronger as a " + (upright.isCantilever() ? "cantilever" : "vertical span") + " than as a panel",
                    () -> checkOther(span, upright.isCantilever() || isShearShort(bending)));
        }
        if (edges.bottom().isHeld() && edges.withBottom(Edge.FREE).canStand() && !w.has(Lateral.W_RD)) {
            Panel across = whole.with(edges.withBottom(Edge.FREE)).in(ACROSS);
            panels.add(across);
            ways.put("stronger without its base's support", () -> checkOther(across, isShearShort(bending)));
        }
        Stiffeners stiffeners = new Stiffeners(this);
        if (Bays.areEntered(w)) {
            stiffeners.describe();
            ways.put("checked as bays between its " + Stiffeners.name(w), stiffeners::check);
        }
        int way = w.firstPassing(List.copyOf(ways.values()));
        Optional.of(List.copyOf(ways.keySet()).get(way))
                .filter(text -> !text.isEmpty())
                .ifPresent(w::conclude);
        if (w.isTrial()) {
            return;
        }
        if (way < panels.size()) {
            new EdgeShear(panels.get(way)).describeBond(pressure());
        } else {
            stiffeners.specify();
        }
    }

    /** Fewer supports can help only in shear, or by a cantilever's greater stress at its base. */
    private void checkOther(Panel panel, boolean mayHelp) {
        if (!mayHelp) {
            throw new OutsideMethod("It is no stronger so.");
        }
        try {
            check(panel);
        } catch (Unsolved unstable) {
            throw new OutsideMethod(unstable.reason());
        }
    }

    private boolean isShearShort(Panel panel) {
        return new EdgeShear(panel).fails(pressure());
    }

    /** The checks under wind, of the wall or a bay of it. */
    void check(Panel panel) {
        if (!panel.edges().canStand()) {
            throw OutsideMethod.noWay(
                    "These supports cannot hold the panel. It needs two held edges, or one that is fixed.");
        }
        Working scoped = panel.inner().w();
        Working named = scoped.in(Scope.ofCase(En1990.LIGHT.name()));
        Lateral lateral = new Lateral(panel, whole);
        named.check("Lateral bending", pressure(), lateral.resistance(), Flexure.CLAUSE);
        new EdgeShear(panel).check(pressure());
        if (panel.isCavityWall()) {
            new Ties(named).check(lateral.throughTies(pressure()));
        }
        if (Vertical.isLoaded(w)) {
            new CombinedLoad(new Vertical(whole), lateral, pressure()).check();
        }
        new LimitingDimensions(panel).check(true);
    }

    Step pressure() {
        return wind.orElseThrow().design();
    }
}
