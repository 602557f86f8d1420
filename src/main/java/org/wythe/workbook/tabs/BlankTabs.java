package org.wythe.workbook.tabs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.wythe.grid.Grid;
import org.wythe.results.Project;
import org.wythe.schedule.Column;
import org.wythe.schedule.Home;
import org.wythe.schedule.Kind;
import org.wythe.schedule.TextColumn;
import org.wythe.workbook.tabs.Form.Field;
import org.wythe.workbook.tabs.Form.Need;

/** The blank sheets of a job: a whole workbook, or what an open one lacks. No existing sheet is changed. */
public final class BlankTabs {
    private static final List<Home> LIBRARIES = List.of(Home.SITES, Home.MASONRY);

    private final BlankJob job;
    private final List<Grid> existing;
    private final Set<String> taken = new HashSet<>();
    private final Map<Home, NameList> names = new EnumMap<>(Home.class);
    private final List<FormTab> tabs = new ArrayList<>();
    private final List<StartTab.Entry> contents = new ArrayList<>();

    private BlankTabs(BlankJob job, List<Grid> existing) {
        this.job = job;
        this.existing = existing;
        existing.forEach(grid -> taken.add(grid.name().toLowerCase(Locale.ROOT)));
    }

    public static List<FormTab> of(BlankJob job) {
        return of(job, List.of());
    }

    /** In the order in which they are added, after the workbook's own sheets. */
    public static List<FormTab> of(BlankJob job, List<Grid> existing) {
        return new BlankTabs(job, existing).make();
    }

    private List<FormTab> make() {
        // The schedules stand first, but their drop-downs need the libraries' places.
        LIBRARIES.forEach(this::addLibrary);
        job.kinds().forEach(this::addSchedule);
        if (isFree(Project.SHEET)) {
            Map<Project.Field, String> values = job.codes().size() == 1
                    ? Map.of(Project.Field.CODE, job.codes().get(0).label())
                    : Map.of();
            add(tabs.size(), FormTab.project(values), "Optional: the pack's cover and title block.", List.of());
        }
        for (Form form : PreambleForms.forms()) {
            if (isFree(form.sheet())) {
                add(
                        tabs.size(),
                        FormTab.table(form.sheet(), form.fields(), List.of()),
                        PreambleForms.purpose(form),
                        List.of());
            }
        }
        if (isFree(StartTab.NAME)) {
            tabs.add(0, StartTab.of(job, contents));
        }
        return List.copyOf(tabs);
    }

    private void addLibrary(Home home) {
        List<Kind> users =
                job.kinds().stream().filter(kind -> job.refers(kind, home)).toList();
        if (users.isEmpty()) {
            return;
        }
        Starter starter = job.starter(home);
        List<NameList> own = NameList.in(existing, home);
        own.stream()
                .filter(list -> list.serves(needed(home, starter)))
                .findFirst()
                .ifPresent(list -> names.put(home, list));
        if (names.containsKey(home)) {
            return;
        }
        List<Map<String, String>> rows = new ArrayList<>();
        for (Map<String, String> row : starter.rows()) {
            if (own.stream().noneMatch(list -> list.names().contains(row.get(Column.NAME.name())))) {
                Map<String, String> described = new HashMap<>(row);
                described.put(Column.DESCRIPTION.name(), home == Home.MASONRY ? Starter.TYPICAL : "");
                rows.add(described);
            }
        }
        Stream<Column> columns = users.stream().flatMap(kind -> Form.offered(kind, home));
        FormTab tab = table(
                home.sheet(), Stream.concat(Stream.of(Column.NAME, Column.DESCRIPTION), columns), users, starter, rows);
        names.put(home, NameList.added(tab.tab().name()));
        add(tabs.size(), tab, starter.purpose(), job.codes());
    }

    /** The columns that a code requires, and those for which a kind has its own sample site, such as for soil. */
    private static List<String> needed(Home home, Starter starter) {
        Set<String> usual = starter.rows().get(0).keySet();
        return starter.needs().keySet().stream()
                .filter(name -> starter.needs().get(name) == Need.REQUIRED
                        || (home == Home.SITES
                                && !usual.contains(name)
                                && starter.rows().stream().anyMatch(row -> row.containsKey(name))))
                .toList();
    }

    private void addSchedule(Kind kind) {
        Starter starter = job.starter(kind);
        List<Column> columns = new ArrayList<>(List.of(Column.ID, Column.DESCRIPTION));
        Form.offered(kind, Home.SCHEDULE).forEach(columns::add);
        for (Home home : LIBRARIES) {
            (job.refers(kind, home) ? Stream.of(BlankJob.reference(home)) : Form.offered(kind, home))
                    .forEach(columns::add);
        }
        add(
                job.kinds().indexOf(kind),
                table(kind.name(), columns.stream(), List.of(kind), starter, starter.rows()),
                starter.purpose(),
                DesignCode.of(kind).stream().filter(job.codes()::contains).toList());
    }

    private FormTab table(
            String wanted, Stream<Column> offered, List<Kind> users, Starter starter, List<Map<String, String>> rows) {
        List<String> order = List.copyOf(starter.needs().keySet());
        Map<String, List<Column>> byName = Form.byName(offered);
        byName.replaceAll((name, namesakes) -> {
            List<Column> own = namesakes.stream()
                    .filter(each -> !job.isForeign(each))
                    .sorted(Comparator.comparing(each -> job.codes().stream().noneMatch(code -> code.takes(each))))
                    .toList();
            return own.isEmpty() && order.contains(name) ? namesakes : own;
        });
        List<List<Column>> columns = byName.values().stream()
                .filter(namesakes -> !namesakes.isEmpty())
                .sorted(Comparator.<List<Column>, Need>comparing(namesakes -> need(starter, namesakes.get(0)))
                        .thenComparing(namesakes -> need(starter, namesakes.get(0)) == Need.FOLDED
                                ? 0
                                : Math.floorMod(order.indexOf(namesakes.get(0).name()), order.size() + 1)))
                .toList();
        return FormTab.table(
                free(wanted),
                columns.stream()
                        .map(namesakes -> Field.of(namesakes, users)
                                .placed(
                                        namesakes.get(0),
                                        need(starter, namesakes.get(0)),
                                        referred(namesakes.get(0)).range()))
                        .toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(namesakes -> referred(namesakes.get(0))
                                        .nearest(row.getOrDefault(
                                                namesakes.get(0).name(), "")))
                                .toList())
                        .toList());
    }

    private static Need need(Starter starter, Column column) {
        return Objects.requireNonNullElse(
                starter.needs().get(column.name()), column.equals(Column.DESCRIPTION) ? Need.OPTIONAL : Need.FOLDED);
    }

    private NameList referred(Column column) {
        return column instanceof TextColumn text && text.isReference()
                ? names.getOrDefault(text.equals(Column.SITE) ? Home.SITES : Home.MASONRY, NameList.NONE)
                : NameList.NONE;
    }

    private void add(int position, FormTab tab, String purpose, List<DesignCode> codes) {
        tabs.add(position, tab);
        contents.add(position, new StartTab.Entry(tab, purpose, codes));
    }

    private boolean isFree(String name) {
        return !taken.contains(name.toLowerCase(Locale.ROOT));
    }

    private String free(String wanted) {
        String name = wanted;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = wanted + " " + n;
        }
        return name;
    }
}
