package org.wythe.host;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wythe.engine.Job;
import org.wythe.engine.Logo;
import org.wythe.engine.Run;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.report.PackOptions;
import org.wythe.report.view.Detail;
import org.wythe.workbook.read.InputFile;

/** The folder of the logo and the templates that the page and the add-ins put in every pack. */
public record Firm(Path folder) {
    private static final List<String> LOGOS = List.of("logo.png", "logo.jpg");
    private static final String TEMPLATE = "[a-z][a-z0-9-]{0,60}\\.ftlx";

    /** The names of its logo and templates. */
    public List<String> files() {
        File[] all = folder.toFile().listFiles(File::isFile);
        return Stream.of(all == null ? new File[0] : all)
                .map(File::getName)
                .filter(name -> LOGOS.contains(name) || name.matches(TEMPLATE))
                .sorted()
                .toList();
    }

    Optional<byte[]> logo() {
        return files().stream().filter(LOGOS::contains).findFirst().map(name -> SafeFiles.read(folder.resolve(name)));
    }

    /** Writes a pack beside a file, and the results too if asked. A logo that its project names comes first. */
    public Run.Written run(Job job, Path file, boolean results, Detail detail, Progress progress) {
        return new Run(file, null, false, results, true, options(detail), false, null).write(job, logo(), progress);
    }

    /** What a run kept, and what its pack could not show, as sentences. */
    public static List<String> remarks(Run.Written written) {
        return Stream.concat(
                        written.backups().stream().map(each -> "Kept the old file as " + each.getFileName() + "."),
                        written.warnings().stream().map(Problem::toString))
                .toList();
    }

    PackOptions options(Detail detail) {
        boolean hasTemplates = files().stream().anyMatch(name -> name.matches(TEMPLATE));
        return new PackOptions(detail, hasTemplates ? folder : null, LocalDate.now(ZoneId.systemDefault()));
    }

    /** Keeps a copy of a picture as the logo, or of a template under its own name. */
    public void keep(String name, byte[] content) {
        String kept = switch (InputFile.extension(name)) {
            case "png" -> LOGOS.get(0);
            case "jpg", "jpeg" -> LOGOS.get(1);
            default -> name;
        };
        if ((!LOGOS.contains(kept) && !kept.matches(TEMPLATE)) || content.length > Logo.LARGEST) {
            throw new BadInput(Problem.ofFile(Names.quoted(name)
                    + " was not kept. Choose a PNG or JPEG logo under 10 MB, or a template such as cover.ftlx."));
        }
        SafeFiles.replace(folder.resolve(kept), out -> out.write(content));
        if (LOGOS.contains(kept)) {
            LOGOS.stream().filter(other -> !other.equals(kept)).forEach(this::remove);
        }
    }

    /** Takes one of its {@link #files} out of use. It is renamed, since it may be the only copy. */
    public void remove(String name) {
        if (files().contains(name)) {
            Path aside = folder.resolve(name + ".unused");
            for (int n = 2; Files.exists(aside); n++) {
                aside = folder.resolve(name + ".unused-" + n);
            }
            new SafeFiles.Draft(folder.resolve(name), aside).createTarget();
        }
    }
}
