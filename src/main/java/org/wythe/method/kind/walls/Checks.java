package org.wythe.method.kind.walls;

import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.method.shared.WallInputs.UNIT_WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Bays;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edges;
import org.wythe.method.shared.EngagedPiers;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.Support;
import org.wythe.method.shared.WindPosts;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.schedule.Working;

/** The checks of one wall at one size. */
record Checks(Working w, Layout layout, Analysis analysis) {

    static void make(Working w) {
        of(w).make();
    }

    /** Those of compression and the bearings alone. */
    static void makeVertical(Working w) {
        new VerticalLoad(of(w).analysis).check(false);
    }

    private static Checks of(Working w) {
        w.require(List.of(Support.COLUMN, HEIGHT, THICKNESS));
        Layout layout = Layout.of(w);
        return new Checks(w, layout, new Analysis(w, layout, layout.stance()));
    }

    private void make() {
        Code.AS_3700.require(w);
        WallSketch.add(w, layout);
        new Material(w).checkScope();
        listLimits();
        analysis.load().pressure();
        Way way = standUp();
        if (w.has(Analysis.M_DH)) {
            w.check(
                    "Horizontal bending",
                    w.input(Analysis.M_DH),
                    new LateralChecks(analysis).horizontal().horizontal(),
                    Bending.HORIZONTAL);
        } else if (!layout.isPanel()) {
            w.notChecked("Horizontal bending: no M_dh is given.");
        }
        new VerticalLoad(analysis).check(way == Way.STIFFENED);
        Footing.check(w, AustralianCombinations.ALL, () -> onFooting(way));
        if (!w.isTrial()) {
            describe(way);
            listReactions();
        }
    }

    private enum Way {
        AS_ENTERED,
        ONE_WAY,
        STIFFENED
    }

    /** A wall gets the better of its panel and its one-way span, and counts on piers or posts only if it must. */
    private Way standUp() {
        List<Runnable> bare = new ArrayList<>(List.of(new LateralChecks(analysis)::check));
        if (layout.spansOneWayToo() && !w.has(TwoWayBending.W_CAP)) {
            bare.add(new LateralChecks(oneWay())::check);
        }
        // As a cantilever it would ask more of its footing.
        IntSupplier unaided = () -> layout.edges().top().isHeld() ? w.best(bare) : w.firstPassing(bare);
        if (!Bays.areEntered(w)) {
            return Way.values()[unaided.getAsInt()];
        }
        Stiffeners stiffeners = new Stiffeners(analysis);
        stiffeners.describe();
        int[] plain = {0};
        return w.firstPassing(List.of(() -> plain[0] = unaided.getAsInt(), stiffeners::check)) == 0
                ? Way.values()[plain[0]]
                : Way.STIFFENED;
    }

    private Analysis oneWay() {
        return layout.isPanel()
                ? new Analysis(w.in(LateralChecks.ONE_WAY), layout.oneWay(), layout.stance())
                : analysis;
    }

    private void describe(Way way) {
        if (way == Way.STIFFENED) {
            w.conclude("checked as bays between its " + (EngagedPiers.areEntered(w) ? "piers" : "posts"));
            if (WindPosts.areEntered(w)) {
                new WindPosts(w, layout.face(w)).specify();
            }
        } else if (Bays.areEntered(w)) {
            w.conclude("checked without its " + (EngagedPiers.areEntered(w) ? "piers" : "posts"));
        }
        if (way == Way.ONE_WAY) {
            w.conclude("stronger as a " + (layout.edges().top().isHeld() ? "vertical span" : "cantilever")
                    + " than as a panel");
        }
        boolean onPiers = way == Way.STIFFENED
                && EngagedPiers.areEntered(w)
                && !layout.edges().top().isHeld();
        if (onPiers && !BaseJoint.isMembrane(w)) {
            BaseJoint.assumeBonded(w, true, "the piers would have only their weight");
        } else {
            new LateralChecks(way == Way.ONE_WAY ? oneWay() : analysis).describeBond();
        }
    }

    /** Under a free top, the footing takes a cantilever's moment unless the wall's own sides hold it. */
    private Footing.Loads onFooting(Way way) {
        VerticalLoad vertical = new VerticalLoad(analysis);
        boolean cantilever = !layout.edges().top().isHeld() && (layout.isFreeStanding() || way != Way.AS_ENTERED);
        LateralChecks lateral = new LateralChecks(oneWay());
        return new Footing.Loads(
                w.input(EngagedPiers.areEntered(w) && way == Way.STIFFENED ? EngagedPiers.DEPTH : THICKNESS),
                vertical.permanent(),
                w.input(LIVE_LOAD),
                cantilever
                        ? Optional.of(new Footing.Lateral(
                                lateral.worst(Analysis.Forces::moment), lateral.worst(Analysis.Forces::shear)))
                        : Optional.empty(),
                vertical.offCentre()
                        .filter(e -> !layout.edges().top().isHeld())
                        .map(e -> new Footing.OffCentre(
                                w.input(DEAD_LOAD).times(e), w.input(LIVE_LOAD).times(e))),
                vertical.furtherOnFooting(),
                layout.edges().top().isHeld() ? Optional.empty() : vertical.furtherMoment());
    }

    private void listReactions() {
        Edges edges = layout.edges();
        Reactions reactions = new Reactions(w);
        String shear = reactions.greatest("V_d");
        if (edges.bottom().isHeld() && w.has(UNIT_WEIGHT)) {
            new VerticalLoad(analysis).permanent();
        }
        reactions
                .on("top", edges.top(), shear, "")
                .on(
                        "each support between spans",
                        layout.spans() > 1 && !shear.isEmpty() ? shear + " from each span" : "",
                        "")
                .onSides(edges, shear, reactions.upTo("M_ch"))
                .on(
                        "base",
                        edges.bottom().isHeld() ? shear : "",
                        edges.top().isHeld() ? "" : reactions.greatest("M_dv"),
                        reactions.greater("N_d", "N_total"),
                        reactions.greatest("G_base"))
                .onStiffeners(edges)
                .add("G_base is unfactored.");
    }

    private void listLimits() {
        w.assume("Each wall is one unreinforced, ungrouted leaf, bonded through its thickness, with joints that"
                + " are not raked.");
        w.assume("Lateral load is brief, as wind and earthquake are. No wall retains soil or water.");
        if (!layout.isFreeStanding()) {
            w.notChecked("The supports and their ties, and any uplift from a roof.");
        }
        w.notChecked("In-plane shear and drag, deflection, fire, durability and stability during building.");
        if (!layout.openings().isEmpty()) {
            Opening.takeAsFullHeight(w, layout.openings());
            w.notChecked("Lintels, and the masonry above and below openings.");
        }
    }
}
