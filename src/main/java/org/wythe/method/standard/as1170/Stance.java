package org.wythe.method.standard.as1170;

import java.util.Optional;
import org.wythe.method.shared.Exposure;
import org.wythe.schedule.Working;

/** How a wall stands, as far as its wind and earthquake depend on that. */
public enum Stance {
    FREE_STANDING,
    /** It may be part of a building or of a fence. */
    PANEL_WITH_FREE_TOP,
    HELD_TOP;

    /** Empty where the wall may be either, and takes the worse. */
    Optional<Exposure> exposure(Working w) {
        if (this == PANEL_WITH_FREE_TOP && !w.has(Exposure.COLUMN)) {
            return Optional.empty();
        }
        return Optional.of(
                w.has(Exposure.COLUMN)
                        ? w.choice(Exposure.COLUMN)
                        : this == FREE_STANDING ? Exposure.FREE_STANDING : Exposure.BUILDING);
    }

    boolean isInTheOpen(Working w) {
        return exposure(w).filter(Exposure.FREE_STANDING::equals).isPresent();
    }
}
