package org.wythe.server;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.Problem;
import org.wythe.host.FirmPack;

/**
 * The add-in's packs. A pane cannot download a file, so each is saved and then served at an address that cannot be
 * guessed.
 */
final class SavedPacks {
    private final Path folder;
    private final Map<String, Path> files = new ConcurrentHashMap<>();

    SavedPacks(Path folder) {
        this.folder = folder;
    }

    /** Returns its address, its path and its warnings. */
    synchronized Map<String, Object> save(String name, FirmPack pack) {
        Path file = pack.saveIn(folder, name);
        String address = "/packs/" + UUID.randomUUID() + ".pdf";
        files.put(address, file);
        return Map.of(
                "url",
                address,
                "path",
                file.toString(),
                "warnings",
                pack.warnings().stream().map(Problem::toString).toList());
    }

    Optional<Reply> find(String address) {
        return Optional.ofNullable(files.get(address))
                .map(file -> Reply.of("application/pdf", SafeFiles.read(file))
                        .named("inline", String.valueOf(file.getFileName())));
    }
}
