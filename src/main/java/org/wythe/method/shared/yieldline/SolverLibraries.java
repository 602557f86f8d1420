package org.wythe.method.shared.yieldline;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/**
 * The solver's native libraries, unpacked once into the user's cache. OR-Tools' own loader unpacks 70 MB on each run,
 * which Windows then cannot delete.
 */
final class SolverLibraries {
    private static final String MAIN = "jniortools";
    private static final String FOLDER = "ortools-" + Platform.RESOURCE_PREFIX;

    /** Windows does not look beside a library for those that it needs, so each is loaded before its users. */
    private static final List<String> WINDOWS = List.of(
            "zlib1", "bz2", "abseil_dll", "re2", "libutf8_validity", "libprotobuf", "highs", "libscip", "ortools");

    private SolverLibraries() {}

    static void load() {
        try {
            Path folder = unpack(cache());
            Stream.concat(Platform.isWindows() ? WINDOWS.stream() : Stream.empty(), Stream.of(MAIN))
                    .forEach(name -> System.load(
                            folder.resolve(System.mapLibraryName(name)).toString()));
        } catch (IOException | UnsatisfiedLinkError unusable) {
            // The cache may be read-only, or barred from holding programs.
            Loader.loadNativeLibraries();
        }
    }

    /** Writes only the files that are missing or cut short, and returns their folder. */
    static Path unpack(Path cache) throws IOException {
        URL main = Loader.class.getResource("/" + FOLDER + "/" + System.mapLibraryName(MAIN));
        if (main == null || !(main.openConnection() instanceof JarURLConnection packed)) {
            throw new IOException("No jar holds " + FOLDER);
        }
        Path folder = Files.createDirectories(cache.resolve(FOLDER + "-" + version()));
        packed.setUseCaches(false);
        try (JarFile jar = packed.getJarFile()) {
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().startsWith(FOLDER + "/") && !each.isDirectory())
                    .toList()) {
                Path file = folder.resolve(entry.getName().substring(FOLDER.length() + 1));
                if (file.toFile().length() != entry.getSize()) {
                    extract(jar, entry, file);
                }
            }
        }
        return folder;
    }

    /** By way of another name, since a second run may be loading the same file. */
    private static void extract(JarFile jar, JarEntry entry, Path file) throws IOException {
        Path part = Files.createTempFile(file.getParent(), "part", "");
        try (InputStream in = jar.getInputStream(entry)) {
            Files.copy(in, part, StandardCopyOption.REPLACE_EXISTING);
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(part);
        }
    }

    private static Path cache() {
        String set = Objects.toString(System.getenv(Platform.isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME"), "");
        Path usual = Path.of(System.getProperty("user.home"), Platform.isMac() ? "Library/Caches" : ".cache");
        return (set.isEmpty() ? usual : Path.of(set)).resolve("wythe").toAbsolutePath();
    }

    private static String version() throws IOException {
        try (InputStream in =
                Loader.class.getResourceAsStream("/META-INF/maven/com.google.ortools/ortools-java/pom.properties")) {
            if (in == null) {
                throw new IOException("The solver's version is not known");
            }
            Properties built = new Properties();
            built.load(in);
            return built.getProperty("version");
        }
    }
}
