package org.wythe.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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
    }

    static String make() {
        StringBuilder page = new StringBuilder("""
                # Columns and keys

                This page is generated from the declarations in the code.
                [Workbooks](workbooks.md) explains how they are read.
                A result's key may head a column too, which gives its value in place of the formula.

                In a cavity wall, each column and key of a leaf has a twin for the outer leaf, as `Outer f_xk1` and
                `M_Rd1_outer`.

                ## Project

                | Name | Meaning |
                |---|---|
                """);
        Arrays.stream(Project.Field.values()).forEach(field -> line(page, field.label(), field.help()));
        for (Kind kind : Kinds.ALL) {
            page.append("\n## ").append(kind.name()).append("\n\n");
            page.append("| Column | Usual sheet | Accepts | Default | Meaning |\n|---|---|---|---|---|\n");
            List<Column> columns = kind.columns().stream()
                    .filter(column -> !column.name().matches("Opening (?!1 ).*|Outer (?!thickness|masonry).*"))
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

    private static String help(Column column) {
        List<String> others = column.declaration().spellings();
        return column.declaration().help() + (others.isEmpty() ? "" : " Also headed " + Names.either(others) + ".");
    }

    private static void line(StringBuilder page, String... cells) {
        page.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
