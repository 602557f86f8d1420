package org.wythe.host;

import java.util.List;
import java.util.stream.Stream;

/**
 * A function of a cell, as both spreadsheets declare it.
 *
 * @param name after "WYTHE."
 */
public record CellFunction(String name, String description, List<Parameter> parameters) {
    private static final List<Parameter> WALL = List.of(
            new Parameter("headers", "The schedule's row of headers", true, false),
            new Parameter("row", "One wall's row, under those headers", true, false));
    private static final List<Parameter> OPTIONS = List.of(
            new Parameter("sites", "The Sites table, with its headers", true, true),
            new Parameter("masonry", "The Masonry table, with its headers", true, true),
            new Parameter("kind", "The kind of schedule, where its headers do not tell", false, true),
            new Parameter("project", "The Project sheet's names and values, for its Code and Ignore", true, true));

    public static final CellFunction CHECK = new CellFunction(
            "CHECK",
            "The verdict, utilisation and governing check of one wall, in its worst variant.",
            Stream.concat(WALL.stream(), OPTIONS.stream()).toList());
    public static final CellFunction VALUE = new CellFunction(
            "VALUE",
            "Any input or result of one wall, by its key, in its worst variant.",
            Stream.of(WALL, List.of(new Parameter("key", "Such as M_cv or D_safe", false, false)), OPTIONS)
                    .flatMap(List::stream)
                    .toList());
    public static final List<CellFunction> ALL = Stream.concat(
                    Stream.of(CHECK, VALUE), Shortcut.ALL.stream().map(Shortcut::function))
            .toList();

    /** One of its arguments. */
    public record Parameter(String name, String description, boolean isRange, boolean optional) {}
}
