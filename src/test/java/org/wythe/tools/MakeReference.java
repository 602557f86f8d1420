package org.wythe.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wythe.engine.Kinds;
import org.wythe.grid.Names;
import org.wythe.results.Project;
import org.wythe.schedule.Column;
import org.wythe.schedule.Kind;
import org.wythe.schedule.NumberColumn;

/** Writes docs/reference.md from the column declarations. */
public final class MakeReference {
    static final Path PAGE = Path.of("docs", "reference.md");

    private MakeReference() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(PAGE, make());
        Files.writeString(MakeClauses.PAGE, MakeClauses.make());
    }

    static String make() {
        StringBuilder page = new StringBuilder("""
            # Columns and keys

            This page is generated from the declarations in the code.
            [Workbooks](workbooks.md) explains how they are read.
            A result's key may head a column too, which gives its value in place of the formula.

            A step that is worked again has a copy of its key, with one or more of these endings.
            Numbered columns, such as `Opening 2 left`, are listed once.

            | Ending | Worked for |
            |---|---|
            | `_outer` | The outer leaf, whose inputs are headed as `Outer f_xk1` |
            | `_light`, `_heavy`, `_live` | Least weight, wind leading, and imposed load leading |
            | `_oblique`, `_reverse`, `_robust` | Oblique wind, wind on the other face, and robustness |
            | `_span`, `_across`, `_simple`, `_bay` | The wall without its sides or its base, or its worst bay |
            | `_left`, `_right` | Each side of an opening |
            | `_above`, `_base` | The bonded joint above a membrane, and the membrane |
            | `_b1` to `_b10`, `_width`, `_0` | Each bearing, a pier's second axis, and buckling without wind |

            ## Project

            | Name | Meaning |
            |---|---|
            """);
        Arrays.stream(Project.Field.values()).forEach(field -> line(page, field.label(), field.help()));
        for (Kind kind : Kinds.ALL) {
            page.append("\n## ").append(kind.name()).append("\n\n");
            page.append("| Column | Usual sheet | Accepts | Default | Meaning |\n|---|---|---|---|---|\n");
            Map<String, String> meanings = kind.columns().stream()
                    .collect(Collectors.toMap(
                            Column::key, column -> column.declaration().meaning(), (first, later) -> first));
            List<Column> columns = kind.columns().stream()
                    .filter(column -> !column.name()
                            .matches("(Opening|Bearing|Post|Step) (?!1 )\\d.*|Outer (?!thickness|masonry).*"))
                    .filter(column -> !isCopy(column, meanings))
                    .toList();
            for (Column column : columns) {
                if (!(column instanceof NumberColumn number && number.isResult())
                        || column.declaration().offered()) {
                    String home = column.declaration().home().sheet();
                    line(
                            page,
                            "`" + column.name() + "`",
                            home.isEmpty() ? kind.name() : home,
                            column.accepts(),
                            column.defaultText(),
                            help(column));
                }
            }
            page.append("\n| Key | Unit | Topic | Meaning |\n|---|---|---|---|\n");
            for (Column column : columns) {
                if (column instanceof NumberColumn number && number.isResult()) {
                    line(
                            page,
                            "`" + number.term().key() + "`",
                            number.unit().symbol(),
                            number.term().topic().title(),
                            help(column));
                }
            }
        }
        return page.toString();
    }

    /** Whether a scope repeats it from a shorter key. */
    private static boolean isCopy(Column column, Map<String, String> meanings) {
        String key = column.key();
        return IntStream.range(1, key.length())
                .filter(i -> key.charAt(i) == '_')
                .mapToObj(i -> meanings.get(key.substring(0, i)))
                .anyMatch(meaning ->
                        meaning != null && column.declaration().meaning().startsWith(meaning + ", "));
    }

    private static String help(Column column) {
        List<String> others = column.declaration().spellings();
        return column.declaration().help() + (others.isEmpty() ? "" : " Also headed " + Names.either(others) + ".");
    }

    private static void line(StringBuilder page, String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
