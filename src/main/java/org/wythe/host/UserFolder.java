package org.wythe.host;

import java.nio.file.Path;
import java.util.Map;

/** Where Wythe keeps what is one user's. */
public record UserFolder(Path path) {
    public static UserFolder of(Map<String, String> environment) {
        String set = environment.getOrDefault("WYTHE_HOME", "");
        return new UserFolder(
                (set.isEmpty() ? Path.of(System.getProperty("user.home"), ".wythe") : Path.of(set)).toAbsolutePath());
    }

    public Firm firm() {
        return new Firm(path.resolve("firm"));
    }

    /** For the packs of workbooks whose own folder is not known. */
    public Path packs() {
        return path.resolve("packs");
    }
}
