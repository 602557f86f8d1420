package org.wythe.libreoffice;

import java.util.Locale;

/** An entry of the Wythe menu and toolbar. */
enum Command {
    INSERT("Insert schedule"),
    CHECK("Check"),
    WORKING("Show working"),
    WRITE("Write results"),
    PACK("Make pack");

    static final String PROTOCOL = "org.wythe:";

    private final String label;

    Command(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    String url() {
        return PROTOCOL + name().toLowerCase(Locale.ROOT);
    }
}
