package org.wythe.method.shared;

import java.util.List;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Home;

/** What the units are made of. */
public enum UnitType implements Choice {
    CLAY,
    CONCRETE,
    CALCIUM_SILICATE,
    AAC;

    public static final ChoiceColumn<UnitType> COLUMN =
            Home.MASONRY.choice("Unit type", UnitType.class, "material of the units");

    @Override
    public List<String> spellings() {
        return switch (this) {
            case CLAY -> List.of("clay brick", "clay bricks", "fired clay");
            case CONCRETE ->
                List.of("concrete block", "concrete blocks", "concrete brick", "aggregate concrete", "CMU");
            case CALCIUM_SILICATE -> List.of("sand-lime", "CaSi", "calcium silicate brick");
            case AAC -> List.of("aircrete", "autoclaved aerated concrete");
        };
    }
}
