package org.wythe.method.kind.stone;

import java.util.List;
import org.wythe.calc.Part;
import org.wythe.calc.Tabulation;

/** The conditions on which the method rests, for the builder. */
final class Workmanship {
    static final Tabulation WALLS = table(List.of(
            List.of(
                    "Ladders",
                    "Use galvanised wire. Lay each ladder flat in a bed joint, with one wire"
                            + " near each face, and cover both fully in mortar."),
            List.of("Laps", "Lap pieces by 2 ft (0.61 m), and run each ladder that far into the cross walls."),
            List.of("Ties", "Put the tie ladders in the upper half of the wall, at lintel and tie-beam level."),
            List.of(
                    "Piers",
                    "Give every pier at least three upright ladders on each side: at the wall's ends, and"
                            + " beside each door and window. They may be folded up from the bed joints."),
            List.of("Openings", "Check the masonry over each door and window as a lintel.")));

    static final Tabulation LINTELS = table(List.of(
            List.of("Mortar", "Use no weaker mix than one of cement to five of sand."),
            List.of(
                    "Formwork",
                    "Prop the whole opening while the lintel is built, and leave"
                            + " the props for at least two weeks."),
            List.of(
                    "Stones",
                    "Bed every stone fully, through the beam's whole depth of 2 ft (0.6 m), with"
                            + " the loops standing in the mortar between them."),
            List.of("Frost", "Do not build while the nights may freeze."),
            List.of("Curing", "Keep the work damp for at least one week."),
            List.of(
                    "Ladders",
                    "Lay all the ladders at the bottom of the beam, running 2 ft"
                            + " (0.61 m) past each side of the opening.")));

    private Workmanship() {}

    private static Tabulation table(List<List<String>> rows) {
        return new Tabulation(
                Part.RESULTS,
                "conditions of workmanship. The results hold only if these are met.",
                List.of("Subject", "Condition"),
                rows);
    }
}
