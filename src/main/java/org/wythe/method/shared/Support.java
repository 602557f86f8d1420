package org.wythe.method.shared;

import static org.wythe.schedule.Home.SCHEDULE;

import java.util.List;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;

/** How a wall carries lateral load. */
public enum Support implements Choice {
    FREE_STANDING,
    VERTICAL_SPAN,
    PANEL;

    public static final ChoiceColumn<Support> COLUMN = SCHEDULE.choice(
                    "Support", Support.class, "way in which the wall is held")
            .advising("A vertical span is held at top and bottom. A panel is held along its edges.")
            .adverseWhen(List.of(FREE_STANDING, VERTICAL_SPAN));

    @Override
    public String label() {
        return this == FREE_STANDING ? "free-standing" : Choice.super.label();
    }

    @Override
    public List<String> spellings() {
        return switch (this) {
            case FREE_STANDING -> List.of("cantilever", "cantilevered", "free-standing wall");
            case VERTICAL_SPAN -> List.of("vertically spanning", "spanning vertically", "vertical spanning");
            case PANEL -> List.of("two-way", "two-way panel");
        };
    }
}
