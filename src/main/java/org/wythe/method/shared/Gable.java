package org.wythe.method.shared;

import static org.wythe.method.shared.WallInputs.HEIGHT;
import static org.wythe.method.shared.WallInputs.LENGTH;
import static org.wythe.schedule.Home.SCHEDULE;
import static org.wythe.schedule.NumberColumn.result;
import static org.wythe.units.Unit.M;

import java.util.List;
import org.wythe.calc.Citation;
import org.wythe.calc.Expr;
import org.wythe.calc.Part;
import org.wythe.calc.Source;
import org.wythe.calc.Step;
import org.wythe.calc.Topic;
import org.wythe.schedule.NumberColumn;
import org.wythe.schedule.Working;

/** A wall whose top rises from the eaves, at its Height, to an apex over its middle. */
public final class Gable {
    private static final Citation PRACTICE =
            Source.FIRST_PRINCIPLES.at("Usual practice").toConfirm();

    public static final NumberColumn APEX = SCHEDULE.number(
                    "Apex height", "H_a", M, 0.1, 30, "height of a gable's apex above the wall's base")
            .advising("Height is then that of the eaves, and the top edge is the verges.")
            .adverseUnless(0);
    static final NumberColumn EQUIVALENT = result(
            new Topic(Part.ANALYSIS, "Gable"),
            "H_gable",
            "H_g",
            M,
            0.1,
            30,
            "height of the rectangle that bends as the gable does");

    private Gable() {}

    /** The wall's greatest height. */
    public static Step tallest(Working w) {
        Step eaves = w.input(HEIGHT);
        if (!w.has(APEX)) {
            return eaves;
        }
        if (eaves.exceeds(w.input(APEX))) {
            throw w.fault(
                    APEX,
                    "The apex is below the eaves (" + w.cells(List.of(APEX, HEIGHT))
                            + "). Measure both from the wall's base.");
        }
        return w.input(APEX);
    }

    /**
     * A gable held at both sides and along its verges bends as a rectangle up to half its rise, if its openings lie
     * within that.
     */
    public static Face bending(Working w, Face face) {
        if (!w.has(APEX) || !face.edges().bothSidesHeld() || face.edges().heldLevel() < 2) {
            return face;
        }
        Expr height = w.input(HEIGHT).plus(w.input(APEX)).over(2);
        return face.openings().stream().anyMatch(opening -> opening.head().exceeds(height))
                ? face
                : new Face(
                        face.length(),
                        w.step(EQUIVALENT, () -> PRACTICE.formula(height).because("up to half the gable's rise")),
                        face.edges(),
                        face.openings());
    }

    /** The height of the wall's top at a distance from its left end. */
    public static double heightAt(Working w, double x) {
        return heightAt(
                x / w.input(LENGTH).value(), w.input(HEIGHT).value(), tallest(w).value());
    }

    static double heightAt(double shareOfLength, double eaves, double apex) {
        return eaves + (apex - eaves) * (1 - Math.abs(2 * shareOfLength - 1));
    }
}
