package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wythe.schedule.Kind;

/** The first sheet of a blank workbook: what to do, and which sheet is for what. */
public final class StartTab {
    public static final String NAME = "Start";

    private static final List<String> STEPS = List.of(
            "1. On a schedule, type your first wall over the sample row. Add a row for each further wall.",
            "2. Type your site over the sample on Sites, and confirm the typical values on Masonry, if you have those"
                    + " sheets.",
            "3. Press Check on the Wythe toolbar. Or save this workbook, and drop it on the Wythe page.");
    private static final List<String> HINTS = List.of(
            "A dark header with a star is required, and a pale one is optional. A wind pressure can stand for a Site.",
            "Point at a header to see what to enter, and what a blank means. A blank edge is taken to be supported.",
            "More columns are folded away on the right of each sheet. Press the + above the column letters to open"
                    + " them.");

    /** A sheet of the workbook. */
    record Entry(FormTab form, String purpose, List<DesignCode> codes) {}

    private StartTab() {}

    static FormTab of(BlankJob job, List<Entry> entries) {
        List<List<Content>> rows = new ArrayList<>();
        rows.add(List.of(Content.text("Checking walls with Wythe", Look.TITLE)));
        STEPS.forEach(step -> rows.add(List.of(Content.text(step, Look.HEADING))));
        rows.add(List.of());
        HINTS.forEach(hint -> rows.add(List.of(Content.text(hint, Look.NOTE))));
        rows.add(List.of());
        rows.add(headers("Sheet", "What it is for", "Code", "Folded away"));
        for (Entry entry : entries) {
            String sheet = entry.form.tab().name();
            rows.add(List.of(
                    Content.link(sheet, sheet, "A2"),
                    Content.text(entry.purpose),
                    Content.text(labels(entry.codes)),
                    Content.text(folded(entry.form))));
        }
        List<Kind> others =
                job.known().stream().filter(kind -> !job.kinds().contains(kind)).toList();
        if (!others.isEmpty()) {
            rows.add(List.of());
            rows.add(headers("Other schedules", "Add one with Insert schedule", "Code"));
            others.forEach(kind -> rows.add(List.of(
                    Content.text(kind.name()),
                    Content.text(purpose(kind)),
                    Content.text(labels(DesignCode.of(kind))))));
        }
        return FormTab.plain(new Tab(NAME, Tab.Use.RESULTS, rows, List.of(18, 48, 22, 62), 0, ""), List.of());
    }

    /** What a kind is for, in a sentence. */
    public static String purpose(Kind kind) {
        return Starter.all(kind.name()).stream()
                .findFirst()
                .orElseGet(() -> Starter.bare(kind))
                .purpose();
    }

    private static List<Content> headers(String... texts) {
        return List.of(texts).stream()
                .map(text -> Content.text(text, Look.HEADER))
                .toList();
    }

    private static String labels(List<DesignCode> codes) {
        return codes.stream().map(DesignCode::label).collect(Collectors.joining(", "));
    }

    /** Numbered columns, such as an opening's five, are named once. */
    private static String folded(FormTab form) {
        List<Content> headers = form.tab().rows().get(0);
        return headers.subList(headers.size() - form.folded(), headers.size()).stream()
                .map(header -> String.valueOf(header.value())
                        .replaceFirst(" 1 .*", "s")
                        .replaceFirst("(, | \\().*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
    }
}
