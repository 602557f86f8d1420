package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wythe.calc.Verdict;
import org.wythe.grid.Problem;
import org.wythe.results.Results;
import org.wythe.results.Schedule;
import org.wythe.workbook.read.InputSheet;

/** The sheets that a run adds to a workbook. */
public final class AddedTabs {
    private static final int LONGEST_NAME = 31;

    private final Set<String> taken = new HashSet<>();

    private AddedTabs(Collection<String> kept) {
        kept.forEach(name -> taken.add(name.toLowerCase(Locale.ROOT)));
    }

    /**
     * In the order in which they are added.
     *
     * @param kept the names of the sheets that stay in the workbook, which are never reused
     * @param version of the program
     */
    public static List<Tab> of(Results results, List<InputSheet> sheets, Collection<String> kept, String version) {
        AddedTabs names = new AddedTabs(kept);
        List<InputSheet> read = sheets.stream()
                .filter(sheet -> results.inputSheets().contains(sheet.name()))
                .toList();
        Snapshot snapshot = new Snapshot(names.free("Wythe inputs"), read);
        List<Tab> tabs = new ArrayList<>();
        tabs.add(SummaryTab.of(names.free("Summary"), results, snapshot, version));
        for (Schedule schedule : results.schedules()) {
            tabs.add(ScheduleTab.of(names.free(schedule.kind().name() + " results"), schedule));
            tabs.add(WorkingTab.of(names.free(schedule.kind().name() + " Working"), schedule));
        }
        if (!results.schedules().isEmpty()) {
            tabs.add(WallByWallTab.of(names.free("Working by wall"), results));
        }
        if (!results.problems().isEmpty()) {
            tabs.add(problems(names.free("Problems"), results.problems()));
        }
        tabs.add(snapshot.tab());
        return tabs;
    }

    private String free(String wanted) {
        String name = wanted;
        for (int n = 1; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            String mark = n == 1 ? " (Wythe)" : " (" + n + ")";
            name = wanted + (wanted.length() + mark.length() > LONGEST_NAME ? " (" + n + ")" : mark);
        }
        return name;
    }

    private static Tab problems(String name, List<Problem> problems) {
        TabBuilder tab = new TabBuilder();
        tab.line("Problems", Look.TITLE);
        tab.line(
                "An error stops its row. A warning marks input that was not used as it may have been meant.",
                Look.NOTE);
        tab.gap();
        tab.headers(List.of("Type", "Where", "Cause and remedy"));
        tab.freeze();
        for (Problem problem : problems) {
            tab.row(List.of(
                    problem.isError() ? Content.verdict(Verdict.ERROR) : Content.text("Warning", Look.DOUBTFUL),
                    problem.cell().isEmpty()
                            ? Content.text(problem.place())
                            : Content.link(problem.place(), problem.sheet(), problem.cell()),
                    Content.text(problem.message())));
        }
        return tab.finish(name, Tab.Use.RESULTS, "");
    }
}
