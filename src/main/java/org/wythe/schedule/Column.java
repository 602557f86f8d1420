package org.wythe.schedule;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A column, declared once for the reader, the blank workbook, the messages and the reference page. */
public sealed interface Column permits NumberColumn, ChoiceColumn, TextColumn {
    TextColumn ID = Home.SCHEDULE.text("ID", "a name for the wall, different in each row");
    TextColumn DESCRIPTION = Home.SCHEDULE.text("Description", "free text, which the pack prints for a wall");
    TextColumn SITE = Home.SCHEDULE.text("Site", "the name of a row of Sites, whose cells this row takes");
    TextColumn MASONRY = Home.SCHEDULE.text(
            "Masonry", "the name of a row of Masonry, whose cells this row takes; or several, as \"M0; M5-TS\"");
    TextColumn IGNORE =
            Home.SCHEDULE.text("Ignore", "headers whose cells this wall leaves out, as \"Hazard factor; Snow\"");
    TextColumn NAME = Home.SITES.text("Name", "the name by which a schedule refers to this row");

    Declaration declaration();

    /** What may be typed, as "0.1 to 30 m" or "free, simple or fixed". */
    String accepts();

    /** The default as it would be typed, or "". */
    String defaultText();

    default String name() {
        return declaration().name();
    }

    default Stake stake() {
        return declaration().stake();
    }

    /** Its name in results: that of its step, for a number. */
    default String key() {
        return this instanceof NumberColumn number ? number.term().key() : name();
    }

    /** The header that the blank workbook gives it. */
    default String header() {
        return name();
    }

    /** The columns held in static fields of these classes, in the order in which they are written. */
    static List<Column> declaredIn(Class<?>... owners) {
        List<Column> columns = new ArrayList<>();
        for (Class<?> owner : owners) {
            for (Field field : owner.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers()) && Column.class.isAssignableFrom(field.getType())) {
                    columns.add(valueOf(field));
                }
            }
        }
        return List.copyOf(columns);
    }

    private static Column valueOf(Field field) {
        try {
            field.setAccessible(true);
            return (Column) field.get(null);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Several lists as one. Where two codes each declare a header, the first reads its cells. */
    @SafeVarargs
    static List<Column> all(List<? extends Column>... lists) {
        Set<Column> all = new LinkedHashSet<>();
        for (List<? extends Column> list : lists) {
            all.addAll(list);
        }
        return List.copyOf(all);
    }
}
