package org.wythe.reading;

import java.util.List;
import java.util.stream.Stream;
import org.wythe.grid.Cell;
import org.wythe.grid.Names;
import org.wythe.results.Project;
import org.wythe.schedule.Column;

/** The headers that the engineer has listed under Ignore. */
record Ignored(List<String> headers) {

    static Ignored of(Project project) {
        return new Ignored(List.of()).and(project.get(Project.Field.IGNORE));
    }

    /** A header may hold a comma, so each entry counts both whole and split. */
    private Ignored and(String list) {
        return list.isEmpty()
                ? this
                : new Ignored(Stream.concat(
                                headers.stream(),
                                Stream.of("[;\n]", "[;,\n]").flatMap(marks -> Stream.of(list.split(marks))))
                        .map(String::strip)
                        .filter(header -> !header.isEmpty())
                        .distinct()
                        .toList());
    }

    Ignored and(TableRow line) {
        return and(line.cell(Column.IGNORE).map(Cell::text).orElse(""));
    }

    boolean covers(Column column, Catalogue catalogue) {
        return !headers.isEmpty()
                && !column.equals(Column.ID)
                && !column.equals(Column.IGNORE)
                && headers.stream()
                        .flatMap(header -> catalogue.match(header).stream())
                        .anyMatch(match -> match.column().name().equals(column.name()));
    }

    boolean covers(OtherHeader other) {
        Catalogue.Match foreign = other.foreign();
        return headers.stream()
                .map(Ignored::bare)
                .anyMatch(header -> header.equals(bare(other.header().text()))
                        || (foreign != null
                                && header.equals(bare(foreign.column().name()))));
    }

    private static String bare(String header) {
        return Names.plain(HeaderText.of(header).name());
    }
}
