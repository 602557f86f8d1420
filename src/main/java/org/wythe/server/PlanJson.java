package org.wythe.server;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wythe.host.SheetPlan;
import org.wythe.workbook.tabs.Look;

/** Sheets for the Excel add-in to draw, with their looks in Excel's words. */
final class PlanJson {
    private PlanJson() {}

    static Map<String, Object> of(List<SheetPlan> sheets) {
        return Map.of(
                "looks",
                Stream.of(Look.values()).collect(Collectors.toMap(Look::name, PlanJson::look)),
                "sheets",
                sheets);
    }

    private static Map<String, Object> look(Look look) {
        return Map.of(
                "font",
                Look.FONT,
                "ink",
                "#" + look.ink(),
                "fill",
                look.fill().isEmpty() ? "" : "#" + look.fill(),
                "bold",
                look.bold(),
                "size",
                look.size(),
                "align",
                switch (look.align()) {
                    case LEFT -> "Left";
                    case CENTRE -> "Center";
                    case RIGHT -> "Right";
                },
                "rule",
                look.boxed() ? "#" + Look.RULE : "");
    }
}
