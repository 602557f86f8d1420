package org.wythe.tools;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.engine.Kinds;
import org.wythe.engine.Resources;
import org.wythe.results.Project;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.tabs.Form;
import org.wythe.workbook.tabs.PreambleForms;
import org.wythe.workbook.xlsx.InputBook;

/** Writes each example under workbooks/ from the CSV files of its name under test-data/examples/. */
public final class MakeExamples {
    static final Path SOURCES = Path.of("test-data", "examples");

    private MakeExamples() {}

    public static void main(String[] args) throws IOException {
        for (String name : Resources.EXAMPLES) {
            Files.write(Path.of("workbooks", name + ".xlsx"), make(name));
        }
    }

    static byte[] make(String name) throws IOException {
        InputBook book = new InputBook();
        Map<Project.Field, String> project = new EnumMap<>(Project.Field.class);
        for (List<String> pair : read(name, Project.SHEET)) {
            Arrays.stream(Project.Field.values())
                    .filter(field -> field.label().equals(pair.get(0)))
                    .forEach(field -> project.put(field, pair.get(1)));
        }
        book.project(project);
        for (Form form : Stream.concat(Form.all(Kinds.ALL).stream(), PreambleForms.forms().stream())
                .toList()) {
            List<List<String>> rows = read(name, form.sheet());
            if (!rows.isEmpty()) {
                List<Form.Field> fields =
                        rows.get(0).stream().map(header -> field(form, header)).toList();
                book.table(form.sheet(), fields, rows.subList(1, rows.size()));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        book.write(bytes);
        return bytes.toByteArray();
    }

    private static Form.Field field(Form form, String header) {
        String name = header.replaceFirst(" \\(.*", "");
        Form.Field field = form.fields().stream()
                .filter(offered -> offered.header().equals(header))
                .findFirst()
                .orElseGet(() -> Form.Field.of(
                        List.of(Kinds.ALL.stream()
                                .sorted(Comparator.comparing(
                                        kind -> !kind.name().equals(form.sheet())))
                                .flatMap(kind -> kind.columns().stream())
                                .filter(column -> column.name().equals(name)
                                        || column.declaration().spellings().stream()
                                                .anyMatch(other -> other.startsWith(name)))
                                .findFirst()
                                .orElseThrow(() -> new IllegalArgumentException(header))),
                        Kinds.ALL));
        return new Form.Field(header, field.help(), field.choices(), field.isText());
    }

    private static List<List<String>> read(String example, String sheet) throws IOException {
        Path file =
                SOURCES.resolve(example).resolve(sheet.toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv");
        return Files.exists(file)
                ? InputFile.of("sheet.csv", Files.readAllBytes(file), any -> true)
                        .sheets()
                        .get(0)
                        .grid()
                        .rows()
                : List.of();
    }
}
