package org.wythe.host;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.engine.Kinds;
import org.wythe.workbook.tabs.DesignCode;
import org.wythe.workbook.tabs.StartTab;

/** A code, and the blank schedules that a newcomer may choose under it. */
public record Offer(String code, String title, List<Schedule> schedules) {
    /** A kind, and what it is for. */
    public record Schedule(String kind, String purpose) {}

    public static List<Offer> all() {
        return Stream.of(DesignCode.values())
                .map(code -> new Offer(
                        code.key(),
                        code.title(),
                        code.inOrder(Kinds.ALL).stream()
                                .map(kind -> new Schedule(kind.name(), StartTab.purpose(kind)))
                                .toList()))
                .toList();
    }
}
