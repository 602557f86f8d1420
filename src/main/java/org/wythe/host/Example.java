package org.wythe.host;

import java.util.List;
import org.wythe.engine.Resources;
import org.wythe.results.Project;
import org.wythe.workbook.read.InputFile;

/** An example workbook, and the title on its Project sheet. */
public record Example(String name, String title) {
    public static final List<Example> ALL =
            Resources.EXAMPLES.stream().map(Example::read).toList();

    private static Example read(String name) {
        return new Example(
                name,
                InputFile.of(name + ".xlsx", Resources.example(name), grid -> true).sheets().stream()
                        .filter(sheet -> sheet.name().equals(Project.SHEET))
                        .flatMap(sheet -> sheet.grid().rows().stream())
                        .filter(row -> row.size() > 1 && row.get(0).equals(Project.Field.PROJECT.label()))
                        .map(row -> row.get(1))
                        .findFirst()
                        .orElse(name));
    }
}
