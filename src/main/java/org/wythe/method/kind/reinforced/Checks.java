package org.wythe.method.kind.reinforced;

import static org.wythe.calc.Expr.of;
import static org.wythe.method.shared.WallInputs.DEAD_LOAD;
import static org.wythe.method.shared.WallInputs.ECCENTRICITY;
import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LIVE_LOAD;
import static org.wythe.method.shared.WallInputs.THICKNESS;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.KN_PER_M;
import static org.wythe.units.Unit.MPA;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.calc.Derivation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.calc.Verdict;
import org.wythe.method.shared.BaseJoint;
import org.wythe.method.shared.Code;
import org.wythe.method.shared.Edge;
import org.wythe.method.shared.Reactions;
import org.wythe.method.shared.Unreinforced;
import org.wythe.method.shared.footing.Footing;
import org.wythe.method.shared.reinforced.BarSketch;
import org.wythe.method.shared.reinforced.Bars;
import org.wythe.method.shared.reinforced.ReinforcedSection;
import org.wythe.method.shared.reinforced.Takeoff;
import org.wythe.method.standard.as3700.Compression;
import org.wythe.method.standard.en1996.En1996;
import org.wythe.schedule.LoadCase;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.OutsideMethod;
import org.wythe.schedule.Scope;
import org.wythe.schedule.Working;

/** The checks of one reinforced wall. */
record Checks(Working w, Strip strip) {
    static final Topic PLAIN = new Topic(Part.CAPACITY, "Without the bars");
    private static final double LIGHTLY_LOADED = 0.3;

    static final NumberColumn THRESHOLD = result(
            ReinforcedSection.TOPIC,
            "N_light",
            "N_lim",
            KN_PER_M,
            0,
            1e6,
            "load above which the wall must also stand without its bars");
    static final NumberColumn PRESSED =
            result(PLAIN, "sigma_joint", "σ_j", MPA, 0, 50, "least design stress on the joint");
    static final NumberColumn SLIDING =
            result(PLAIN, "V_plain", "V_u", KN_PER_M, 0, 1e4, "shear resistance without the bars");
    static final Scope AT_TOP = Scope.of("_top", "t", ", at the top");

    static void make(Working w) {
        w.require(List.of(Code.COLUMN, Strip.SUPPORT, HEIGHT, THICKNESS));
        on(w).all();
    }

    private static Checks on(Working w) {
        return new Checks(
                w, new Strip(w, w.choice(Code.COLUMN) == Code.AS_3700 ? new AustralianRules(w) : new EuropeanRules(w)));
    }

    private void all() {
        Bars bars = new Bars(w, Bars.Tension.EITHER);
        bars.requireInside();
        ReinforcedSection section = strip.rules().section(bars);
        boolean heavy = checkVerticalLoad();
        if (w.firstPassing(List.of(() -> withBars(section, heavy), this::insteadWithoutBars)) > 0) {
            w.conclude("stands without its bars");
        }
        Footing.check(w, masonry().combinations(), this::onFooting);
        Stream.of(Edge.LEFT, Edge.RIGHT).forEach(side -> w.notNeeded(side, "The wall counts on no held side."));
        if (strip.isHeld()) {
            w.notChecked("The supports at top and bottom, and the wall's fixings to them.");
        }
        if (!w.isTrial()) {
            Takeoff takeoff = new Takeoff(w);
            takeoff.ofWall(section);
            if (Footing.isGiven(w)) {
                takeoff.ofConcrete(w.input(Footing.WIDTH), w.input(Footing.DEPTH));
            }
            listReactions();
            w.figure(
                    Part.INTRODUCTION,
                    "section, and plan of the bars.",
                    new WallSketch(
                            w,
                            w.input(HEIGHT),
                            w.input(THICKNESS),
                            strip.isHeld(),
                            new BarSketch(w, bars.isPartlyGrouted()))::draw);
        }
    }

    private void listReactions() {
        Reactions reactions = new Reactions(w);
        String shear = reactions.greatest("V_Ed");
        w.answer(strip.permanent());
        reactions
                .on("top", strip.isHeld() ? shear : "", "")
                .on(
                        "base",
                        shear,
                        strip.isHeld() ? "" : reactions.greatest("M_Ed"),
                        reactions.greatest("N_Ed", "G_base"))
                .add("G_base is unfactored.");
    }

    /** Returns whether the load is too great to be left out of the section's bending. */
    private boolean checkVerticalLoad() {
        if (!strip.isLoaded()) {
            List.of(ECCENTRICITY, Compression.LOAD_FROM)
                    .forEach(column -> w.notNeeded(column, "There is no load on top."));
            return false;
        }

        w.ifNothingFails(strip.rules()::requireVoids);
        Step load = strip.greatestLoad();
        Step resistance = masonry().axialResistance(strip.isHeld(), load);
        w.in(Scope.ofCase(masonry().combinations().verticalNames()))
                .check("Compression", load, resistance, resistance.derivation().citation());
        return load.exceeds(w.answer(w.step(
                THRESHOLD,
                () -> En1996.STANDARD
                        .clause("6.6.2")
                        .toConfirm()
                        .formula(of(LIGHTLY_LOADED).times(masonry().squashLoad())))));
    }

    private void withBars(ReinforcedSection section, boolean heavy) {
        LoadCase light = strip.cases().get(0);
        section.checkBending("Bending", strip.governingCase(), strip.moment());
        section.checkShear("Shear", light.name(), strip.shear(), masonry(), () -> light.dead(strip.permanent()));
        section.checkDetailing(strip.isHeld());
        if (heavy) {
            withoutBars();
        }
    }

    /** Tried aside first, so that a wall which fails both ways is reported with its bars. */
    private void insteadWithoutBars() {
        if (w.trial(trial -> on(trial).tryWithoutBars()).verdict() != Verdict.SUITABLE) {
            throw new OutsideMethod("The wall does not stand without its bars.");
        }
        withoutBars();
        if (!BaseJoint.isMembrane(w)) {
            BaseJoint.assumeBonded(w, true, "the wall may need its bars");
        }
    }

    private void tryWithoutBars() {
        strip.rules().requireVoids();
        withoutBars();
    }

    private void withoutBars() {
        strip.rules().checkPlainBending(strip);
        checkJoint(w, strip.permanent(), BaseJoint.isMembrane(w));
        if (strip.isHeld()) {
            checkJoint(w.in(AT_TOP), w.input(DEAD_LOAD), false);
        }
    }

    private void checkJoint(Working joint, Step permanent, boolean onMembrane) {
        LoadCase light = strip.cases().get(0);
        Expr width = masonry().beddedWidth(w.input(THICKNESS));
        Step stress = joint.step(
                PRESSED, () -> light.citation().formula(light.dead(permanent).over(width)));
        Derivation sliding = masonry().sliding(stress, width, onMembrane);
        joint.in(Scope.ofCase(light.name()))
                .check("Shear without the bars", strip.shear(), joint.step(SLIDING, () -> sliding), sliding.citation());
    }

    private Footing.Loads onFooting() {
        boolean cantilever = !strip.isHeld();
        return new Footing.Loads(
                w.input(THICKNESS),
                strip.permanent(),
                w.input(LIVE_LOAD),
                cantilever ? Optional.of(new Footing.Lateral(strip.lateralMoment(), strip.shear())) : Optional.empty(),
                strip.armAtBase()
                        .map(e -> new Footing.OffCentre(
                                w.input(DEAD_LOAD).times(e), w.input(LIVE_LOAD).times(e))),
                strip.surplus(),
                strip.armAtBase().flatMap(e -> strip.surplus().map(load -> load.times(e))));
    }

    private Unreinforced masonry() {
        return strip.rules().masonry();
    }
}
