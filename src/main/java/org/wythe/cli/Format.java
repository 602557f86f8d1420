package org.wythe.cli;

/** The forms in which a command prints its results. */
enum Format {
    TABLE,
    JSON,
    CSV
}
