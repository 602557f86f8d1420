package org.wythe.method.shared;

import java.util.List;
import java.util.Locale;
import org.wythe.schedule.Choice;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Home;

/** How an edge of a panel is held. */
public enum Edge implements Choice {
    FREE,
    SIMPLE,
    FIXED;

    public static final ChoiceColumn<Edge> TOP = column("Top").adverseWhen(List.of(FREE));
    public static final ChoiceColumn<Edge> BOTTOM = column("Bottom").adverseWhen(List.of(FREE));
    public static final ChoiceColumn<Edge> LEFT = column("Left").adverseWhen(List.of(FREE));
    public static final ChoiceColumn<Edge> RIGHT = column("Right").adverseWhen(List.of(FREE));

    public boolean isHeld() {
        return this != FREE;
    }

    @Override
    public List<String> spellings() {
        return switch (this) {
            case FREE -> List.of("unsupported");
            case SIMPLE -> List.of("pinned", "pin", "hinged", "simply supported", "SS");
            case FIXED -> List.of("encastre", "encastré", "built-in", "clamped", "fully fixed");
        };
    }

    private static ChoiceColumn<Edge> column(String side) {
        String meaning = "support along a panel's " + side.toLowerCase(Locale.ROOT) + " edge";
        return Home.SCHEDULE.choice(side + " edge", Edge.class, meaning).orElse(SIMPLE);
    }
}
