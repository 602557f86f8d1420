package org.wythe.method.kind.walls;

import java.util.List;
import java.util.Optional;
import org.wythe.calc.Step;
import org.wythe.method.shared.Opening;
import org.wythe.method.shared.WallInputs;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.standard.as1170.AustralianCombinations;
import org.wythe.method.standard.as3700.Bending;
import org.wythe.method.standard.as3700.Compression;
import org.wythe.method.standard.as3700.Material;
import org.wythe.method.standard.as3700.Shear;
import org.wythe.method.standard.as3700.TwoWayBending;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Home;
import org.wythe.schedule.Working;
import org.wythe.units.Quantity;
import org.wythe.units.Unit;

/** The checks of one wall at one size. */
record Checks(Working w, Layout layout, Analysis analysis) {
    static final ChoiceColumn<BaseJoint> BASE_JOINT = Home.SCHEDULE
            .choice("Base joint", BaseJoint.class, "joint at the base of the wall")
            .advising("Choose membrane for a damp-proof sheet or flashing, which no bond crosses.")
            .orElse(BaseJoint.BONDED);

    enum BaseJoint implements Choice {
        BONDED,
        MEMBRANE;

        @Override
        public List<String> spellings() {
            return this == MEMBRANE ? List.of("DPC", "DPM", "damp-proof course", "damp-proof membrane") : List.of();
        }
    }

    static void make(Working w) {
        w.require(List.of(Layout.SUPPORT, WallInputs.HEIGHT, WallInputs.THICKNESS));
        Layout layout = Layout.of(w);
        WallSketch.add(w, layout);
        new Checks(w, layout, new Analysis(w, layout)).make();
    }

    private void make() {
        Material material = new Material(w);
        material.checkScope();
        listLimits();
        analysis.pressure();
        boolean onMembrane = w.choice(BASE_JOINT) == BaseJoint.MEMBRANE;
        Bending bending = new Bending(w, analysis::stress);
        checkBending(bending, onMembrane);
        Shear shear = new Shear(w, analysis::stress, onMembrane);
        w.check("Shear", analysis.shear(), shear.capacity(), Shear.CLAUSE);
        MomentDiagram.add(w, layout, analysis);
        describeBond(bending, shear, onMembrane);
        Step load = analysis.compression();
        w.check("Compression", load, new Compression(w, analysis.restraint(), load).capacity(), Compression.CLAUSE);
        material.stateModulus();
        if (layout.isFreeStanding()) {
            Step thickness = w.input(WallInputs.THICKNESS);
            Footing.check(
                    w,
                    AustralianCombinations.ALL,
                    () -> new Footing.Loads(
                            thickness,
                            analysis.permanent(),
                            Optional.of(w.input(WallInputs.LIVE_LOAD)),
                            analysis.verticalMoment(),
                            analysis.shear(),
                            w.has(WallInputs.ECCENTRICITY)
                                    ? Optional.of(w.input(WallInputs.DEAD_LOAD)
                                            .plus(w.input(WallInputs.LIVE_LOAD))
                                            .times(w.input(WallInputs.ECCENTRICITY)))
                                    : Optional.empty()));
        }
    }

    private void checkBending(Bending bending, boolean onMembrane) {
        if (layout.isPanel()) {
            Step capacity = new TwoWayBending(w, bending, layout.edges(), layout.gaps()).capacity();
            w.check("Two-way bending", analysis.pressure(), capacity, TwoWayBending.CLAUSE);
        }
        if (!layout.isPanel() || layout.gaps().size() > 1 || w.has(Analysis.M_DV)) {
            Step moment = analysis.verticalMoment();
            w.check(
                    "Vertical bending",
                    moment,
                    bending.vertical(onMembrane && layout.isFreeStanding()),
                    Bending.VERTICAL);
        }
        if (w.has(Analysis.M_DH)) {
            w.check("Horizontal bending", w.input(Analysis.M_DH), bending.horizontal(), Bending.HORIZONTAL);
        } else if (!layout.isPanel()) {
            w.notChecked("Horizontal bending: no M_dh is given.");
        }
    }

    /** Says what the verdict owes to bond that nobody has vouched for. */
    private void describeBond(Bending bending, Shear shear, boolean onMembrane) {
        if (w.taken(Material.F_MT).isEmpty() || w.taken(Analysis.F_D).isEmpty()) {
            return;
        }
        if (!new Material(w).hasBond()) {
            if (layout.edges().top().isHeld()) {
                w.warn("With no bond, shear is checked with the stress at mid-height. Just under the top support only"
                        + " the Dead load gives friction, so tie the wall there or check that joint.");
            }
        } else if (!onMembrane) {
            w.assume("The base joint is bonded: no damp-proof sheet or flashing runs through it.");
            if (!w.has(BASE_JOINT)) {
                String left = layout.isFreeStanding()
                        ? "M_cv would fall to "
                                + new Quantity(bending.unbonded().value(), Unit.KNM_PER_M)
                        : "V_cap would fall to " + new Quantity(shear.friction().value(), Unit.KN_PER_M);
                w.warn("Base joint is blank, so it is taken as bonded. On a damp-proof membrane " + left + ".");
            }
        }
    }

    private void listLimits() {
        w.assume("Each wall is one unreinforced, ungrouted leaf, bonded through its"
                + " thickness, with joints that are not raked.");
        w.assume("Lateral load is brief, as wind and earthquake are. No wall retains soil or water.");
        if (!layout.isFreeStanding()) {
            w.notChecked("The supports and their ties, and any uplift from a roof.");
        }
        w.notChecked("In-plane shear and drag, concentrated loads, deflection, fire,"
                + " durability and stability during building.");
        if (!layout.openings().isEmpty()) {
            Opening.takeAsFullHeight(w, layout.openings());
            w.notChecked("Lintels, and the masonry above and below openings.");
        }
        if (w.has(WallInputs.ECCENTRICITY) && w.input(WallInputs.ECCENTRICITY).value() > 0) {
            w.warn("Eccentricity is used in compression only. Its moment is not added to that of the lateral load.");
        }
    }
}
