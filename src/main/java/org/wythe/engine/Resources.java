package org.wythe.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.wythe.grid.BadInput;
import org.wythe.grid.Names;
import org.wythe.grid.Problem;

/** What the jar carries besides code. */
public final class Resources {
    public static final String VERSION =
            new String(read("engine/version.txt").orElseThrow(), StandardCharsets.UTF_8).strip();
    public static final List<String> EXAMPLES = List.of(
            "example",
            "annex-as-printed",
            "flood",
            "panels",
            "shapes",
            "ferrocement",
            "stone",
            "extension",
            "blockwork-australia",
            "blockwork-uk",
            "all-methods");

    private Resources() {}

    /** Throws {@link BadInput} for a name that is not an example's. */
    public static byte[] example(String name) {
        if (!EXAMPLES.contains(name)) {
            throw new BadInput(
                    Problem.ofFile("There is no example called \"" + name + "\". Use " + Names.either(EXAMPLES) + "."));
        }
        return read("workbooks/" + name + ".xlsx").orElseThrow();
    }

    /** A file, by its path under {@code org/wythe}. */
    public static Optional<byte[]> read(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/org/wythe/" + path)) {
            return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
