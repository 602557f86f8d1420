package org.wythe.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.wythe.grid.Cell;
import org.wythe.grid.Problem;
import org.wythe.results.Project;

/** Fetches the picture that the Project sheet names. A pack goes without it rather than not at all. */
public final class Logo {
    public static final long LARGEST = 10_000_000;

    private Logo() {}

    public static Optional<byte[]> read(Project project, Path workbook, Consumer<Problem> warnings) {
        Cell cell = project.cells().get(Project.Field.LOGO);
        if (cell == null) {
            return Optional.empty();
        }
        try {
            Path file = workbook.resolveSibling(cell.text());
            if (Files.size(file) <= LARGEST && Files.isRegularFile(file)) {
                return Optional.of(Files.readAllBytes(file));
            }
        } catch (IOException | InvalidPathException unreadable) {
            // Reported below, like a file that is too large.
        }
        warnings.accept(Problem.warning(
                cell,
                "The logo cannot be read, so the pack has none. Give the path, from the workbook's folder, of a PNG or"
                        + " JPEG file under 10 MB."));
        return Optional.empty();
    }
}
