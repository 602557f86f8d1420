package org.wythe.host;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wythe.engine.Job;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.report.Pack;
import org.wythe.report.view.Detail;
import org.wythe.results.Project;

/** A pack with the firm's logo and templates, and a warning for anything that it could not show. */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record FirmPack(byte[] pdf, List<Problem> warnings) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("yyyy-MM-dd HHmmss", Locale.ROOT);

    /** For a workbook whose folder is not known, so that no logo can be found by its Project sheet. */
    public static FirmPack of(Job job, Detail detail, Firm firm, Progress progress) {
        if (job.results().schedules().isEmpty()) {
            throw new BadInput(job.results().problems());
        }
        List<Problem> warnings = new ArrayList<>();
        Cell named = job.results().project().cells().get(Project.Field.LOGO);
        Optional<byte[]> logo = firm.logo();
        if (named != null && logo.isEmpty()) {
            warnings.add(Problem.warning(
                    named,
                    "The workbook's folder is not known here, so the pack has no logo. Choose it once, under"
                            + " Your firm on the Wythe page."));
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            warnings.addAll(
                    Pack.write(job.subject(logo, false, Optional.empty()), firm.options(detail), progress, out));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new FirmPack(out.toByteArray(), List.copyOf(warnings));
    }

    /** Saves it under the time and a name, of which only the letters and digits are used. Nothing is replaced. */
    public Path saveIn(Path folder, String name) {
        String words = name.replaceAll("[^A-Za-z0-9]+", " ").strip();
        String stem = LocalDateTime.now(ZoneId.systemDefault()).format(TIME) + " "
                + words.substring(0, Math.min(60, words.length()));
        Path file = IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> folder.resolve(stem.strip() + (n == 1 ? "" : " " + n) + ".pdf"))
                .filter(free -> !Files.exists(free))
                .findFirst()
                .orElseThrow();
        SafeFiles.create(file, out -> out.write(pdf));
        return file;
    }
}
