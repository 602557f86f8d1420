package org.wythe.server;

import java.nio.file.Path;
import org.wythe.host.UserFolder;

/**
 * How the local server runs.
 *
 * @param home the user's folder, which holds its certificate, its manifest and the add-in's packs
 * @param port fixed, since the manifest holds it
 * @param secure whether the port answers HTTPS, which Excel needs, as well as HTTP
 */
public record Settings(Path home, int port, boolean secure) {
    public static final int DEFAULT_PORT = 7419;

    UserFolder user() {
        return new UserFolder(home);
    }

    public String origin() {
        return (secure ? "https" : "http") + "://localhost:" + port;
    }
}
