package org.wythe.method.kind.retaining;

import java.util.List;
import org.wythe.schedule.Working;

/** The drawings. */
record Sketches(Working w, Actions actions, boolean reinforced, List<Contact> contacts) {
    void add() {}
}
