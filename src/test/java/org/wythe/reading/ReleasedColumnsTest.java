package org.wythe.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wythe.Release;
import org.wythe.engine.Kinds;
import org.wythe.results.Project;
import org.wythe.schedule.ChoiceColumn;
import org.wythe.schedule.Column;
import org.wythe.schedule.NumberColumn;

/** A header that a release read is still read, and means the same. */
class ReleasedColumnsTest {
    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void everyColumnKeepsItsHeadersKeyUnitAndChoices(Release release) throws IOException {
        List<String> broken = new ArrayList<>();
        for (CSVRecord saved : release.table("columns.csv")) {
            Catalogue catalogue = Catalogue.of(Kinds.ALL.stream()
                    .filter(kind -> kind.name().equals(saved.get("kind")))
                    .findFirst()
                    .orElseThrow());
            String name = saved.get("kind") + ": " + saved.get("column");
            Optional<Column> column = catalogue.match(saved.get("column")).map(Catalogue.Match::column);
            if (column.isEmpty()) {
                broken.add(name + " is no longer a column");
                continue;
            }
            parts(saved.get("spellings") + "|" + saved.get("key"), "\\|")
                    .filter(header -> !catalogue
                            .match(header)
                            .map(Catalogue.Match::column)
                            .equals(column))
                    .forEach(header -> broken.add(name + " no longer answers to " + header));
            changes(saved, column.get()).forEach(change -> broken.add(name + " " + change));
        }
        assertThat(broken).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("org.wythe.Release#all")
    void theProjectSheetKeepsItsNames(Release release) throws IOException {
        String table = Files.readString(release.file("reference.md")).split("\n## ")[1];
        List<String> names = table.lines()
                .filter(line -> line.startsWith("| "))
                .skip(1)
                .map(line -> line.split("\\|")[1].strip())
                .toList();
        assertThat(Stream.of(Project.Field.values()).map(Project.Field::label)).containsAll(names);
    }

    private static Stream<String> changes(CSVRecord saved, Column column) {
        if (saved.get("type").equals("choice")) {
            return column instanceof ChoiceColumn<?> choices
                    ? parts(saved.get("choices"), "\\|").flatMap(choice -> lost(choices, choice))
                    : Stream.of("is no longer a choice");
        }
        boolean kept = saved.get("type").equals("text")
                || (column instanceof NumberColumn number
                        && number.term().key().equals(saved.get("key"))
                        && number.unit().symbol().equals(saved.get("unit")));
        return kept ? Stream.empty() : Stream.of("is no longer " + saved.get("key") + " in " + saved.get("unit"));
    }

    /** A choice is saved as its label and its other spellings, with = between them. */
    private static Stream<String> lost(ChoiceColumn<?> column, String choice) {
        Optional<?> meant = column.find(choice.split("=")[0]);
        return parts(choice, "=")
                .filter(word -> meant.isEmpty() || !column.find(word).equals(meant))
                .map(word -> "no longer takes " + word);
    }

    private static Stream<String> parts(String text, String separator) {
        return Stream.of(text.split(separator)).filter(part -> !part.isEmpty());
    }
}
