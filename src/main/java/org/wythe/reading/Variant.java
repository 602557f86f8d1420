package org.wythe.reading;

import java.util.function.Supplier;
import org.wythe.schedule.Row;

/** One calculation that a row asks for. Reading it throws {@link BadInput} for that variant alone. */
public record Variant(String name, Supplier<Row> row) {}
