package org.wythe;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** What a release wrote and offered, as saved in test-data/releases. Every later version is held to it. */
public record Release(String version) {
    public static final ObjectMapper JSON = new ObjectMapper();
    private static final Path SAVED = Path.of("test-data", "releases");
    private static final String WORKBOOK = ".results.xlsx";

    public static List<Release> all() {
        return Stream.of(SAVED.toFile().list())
                .filter(name -> Files.isDirectory(SAVED.resolve(name)))
                .sorted()
                .map(Release::new)
                .toList();
    }

    /** Today's JSON has every saved field, of the same type. A list's entries are held to the saved ones in turn. */
    public static void assertShape(String where, JsonNode saved, JsonNode today) {
        assertThat(today.isMissingNode()).as("%s is missing", where).isFalse();
        if (saved.isNull() || today.isNull()) {
            return;
        }
        assertThat(today.getNodeType()).as(where).isEqualTo(saved.getNodeType());
        saved.properties()
                .forEach(field ->
                        assertShape(where + "." + field.getKey(), field.getValue(), today.path(field.getKey())));
        for (int i = 0; saved.isArray() && i < Math.min(saved.size(), today.size()); i++) {
            assertShape(where + "[" + i + "]", saved.get(i), today.get(i));
        }
    }

    public List<String> examples() {
        return Stream.of(SAVED.resolve(version).toFile().list())
                .filter(name -> name.endsWith(WORKBOOK))
                .map(name -> name.replace(WORKBOOK, ""))
                .sorted()
                .toList();
    }

    public Path workbook(String example) {
        return file(example + WORKBOOK);
    }

    public Path file(String name) {
        return SAVED.resolve(version).resolve(name);
    }

    public JsonNode json(String name) throws IOException {
        return JSON.readTree(file(name).toFile());
    }

    public List<CSVRecord> table(String name) throws IOException {
        return CSVParser.parse(
                        Files.readString(file(name)),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }
}
