package org.wythe.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.wythe.archive.Correction;

/** Writes the tables of docs/corrections.md from corrections.csv, and leaves the text above them alone. */
public final class MakeCorrections {
    public static final Path PAGE = Path.of("docs", "corrections.md");
    private static final String HEADING = "\n## Corrected in ";

    private MakeCorrections() {}

    public static void main(String[] args) throws IOException {
        Files.writeString(PAGE, make());
    }

    public static String make() throws IOException {
        StringBuilder page = new StringBuilder(Files.readString(PAGE).split(HEADING, 2)[0]);
        String release = "";
        for (Correction correction : Correction.ALL) {
            if (!correction.release().equals(release)) {
                release = correction.release();
                page.append(HEADING + release + "\n\n| Name | Sheets | Applies with | Direction | What changed |\n")
                        .append("|---|---|---|---|---|\n");
            }
            List<String> cells = List.of(
                    correction.name(),
                    correction.kinds().isEmpty() ? "All" : String.join(", ", correction.kinds()),
                    correction.when().isEmpty()
                            ? "Any input"
                            : "`" + String.join("`, or `", correction.when()).replace(" & ", "` and `") + "`",
                    correction.direction().name().toLowerCase(Locale.ROOT),
                    correction.sentence());
            page.append("| ").append(String.join(" | ", cells)).append(" |\n");
        }
        return page.toString();
    }
}
