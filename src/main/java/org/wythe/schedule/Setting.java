package org.wythe.schedule;

import org.jspecify.annotations.Nullable;
import org.wythe.units.Quantity;

/** A value to try in a column, in place of whatever the row has there. */
public record Setting(
        Column column, String typed, double si, @Nullable Choice choice) {

    public static Setting of(NumberColumn column, Quantity value) {
        return new Setting(column, "", value.si(), null);
    }

    public static <E extends Choice> Setting of(ChoiceColumn<E> column, E choice) {
        return new Setting(column, choice.label(), Double.NaN, choice);
    }

    /** As "Thickness 140 mm". */
    @Override
    public String toString() {
        return column.name() + " " + (column instanceof NumberColumn number ? new Quantity(si, number.unit()) : typed);
    }
}
