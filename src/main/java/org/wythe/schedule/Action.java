package org.wythe.schedule;

/** An action that a site describes in several cells, and that one given value can replace. */
public enum Action {
    WIND,
    EARTHQUAKE
}
