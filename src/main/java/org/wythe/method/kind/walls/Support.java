package org.wythe.method.kind.walls;

import java.util.List;
import org.wythe.schedule.Choice;

/** How a wall carries lateral load. */
enum Support implements Choice {
    FREE_STANDING,
    VERTICAL_SPAN,
    PANEL;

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
