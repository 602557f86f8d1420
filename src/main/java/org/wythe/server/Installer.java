package org.wythe.server;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.engine.SafeFiles;

/**
 * Registers the add-in with Excel for one user, and undoes that. It plans the steps, so that they can be shown first.
 *
 * @param user the user's home folder
 * @param appData on Windows, the folder of the user's roaming data, which a firm may have moved
 * @param serve the command that starts the server
 */
public record Installer(String system, Settings settings, Path user, Path appData, List<String> serve, Shell shell) {
    /** The manifest's Id. */
    static final String ID = "6f1d3c52-8b7e-4a09-9c41-57d2e0a3b816";

    private static final String DEVELOPER = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer";

    /** Runs a command, and throws if it fails. */
    public interface Shell {
        void run(List<String> command) throws IOException;
    }

    /** Something that changes the computer. */
    public interface Action {
        void run() throws IOException;
    }

    /** One change, in words, and the making of it. */
    public record Change(String description, Action action) {}

    /** For this computer and this program. */
    public static Installer of(Settings settings, Map<String, String> environment) {
        Path user = Path.of(System.getProperty("user.home"));
        String appData = environment.getOrDefault("APPDATA", "");
        return new Installer(
                System.getProperty("os.name"),
                settings,
                user,
                appData.isEmpty() ? user.resolve("AppData/Roaming") : Path.of(appData),
                LoginEntry.serving(settings.port()),
                Installer::execute);
    }

    public static String failure(IOException cause) {
        return "That step failed (" + cause.getMessage() + "). Allow it if the system asks, and try again.";
    }

    public boolean isAutomatic() {
        return isWindows() || system.startsWith("Mac");
    }

    public List<Change> install(boolean atLogin) {
        LocalCertificate certificate = new LocalCertificate(settings.home());
        String cer = certificate.publicFile().toString();
        List<Change> changes = new ArrayList<>(List.of(
                new Change(
                        "Make a certificate for localhost in " + settings.home() + ", unless a valid one is there",
                        certificate::keys),
                write("the manifest", manifest(), new Pages(settings.origin()).manifest())));
        if (isWindows()) {
            changes.add(run("Trust that certificate, for this user", "certutil", "-user", "-addstore", "Root", cer));
            changes.add(run(
                    "Register the manifest with Excel",
                    "reg",
                    "add",
                    DEVELOPER,
                    "/v",
                    ID,
                    "/t",
                    "REG_SZ",
                    "/d",
                    manifest().toString(),
                    "/f"));
        } else {
            changes.add(run(
                    "Trust that certificate for HTTPS, for this user",
                    "security",
                    "add-trusted-cert",
                    "-r",
                    "trustRoot",
                    "-p",
                    "ssl",
                    "-k",
                    keychain(),
                    cer));
        }
        if (atLogin) {
            LoginEntry entry = new LoginEntry(settings.home(), serve);
            changes.add(write(
                    "an entry that starts Wythe at login",
                    startUp(),
                    isWindows() ? entry.batchFile() : entry.launchAgent()));
        }
        if (atLogin
                && RunningEngine.find(settings.home())
                        .filter(engine -> engine.port() == settings.port())
                        .isEmpty()) {
            changes.add(
                    isWindows()
                            ? run(
                                    "Start Wythe now",
                                    "cmd",
                                    "/c",
                                    "call",
                                    startUp().toString())
                            : run(
                                    "Start Wythe now",
                                    "launchctl",
                                    "load",
                                    startUp().toString()));
        }
        return changes;
    }

    /** The saved packs stay. */
    public List<Change> uninstall() {
        LocalCertificate certificate = new LocalCertificate(settings.home());
        List<Change> changes = new ArrayList<>();
        RunningEngine.find(settings.home())
                .ifPresent(engine -> changes.add(new Change("Stop the engine", () -> engine.stop(settings.home()))));
        if (isWindows()) {
            changes.add(run("Take the manifest off Excel's list", "reg", "delete", DEVELOPER, "/v", ID, "/f"));
        } else if (Files.exists(startUp())) {
            changes.add(run(
                    "Stop starting Wythe at login",
                    "launchctl",
                    "unload",
                    startUp().toString()));
        }
        if (Files.exists(certificate.publicFile())) {
            changes.add(
                    isWindows()
                            ? run(
                                    "Stop trusting the certificate",
                                    "certutil",
                                    "-user",
                                    "-delstore",
                                    "Root",
                                    certificate.thumbprint())
                            : run(
                                    "Stop trusting the certificate",
                                    "security",
                                    "delete-certificate",
                                    "-t",
                                    "-Z",
                                    certificate.thumbprint(),
                                    keychain()));
        }
        Stream.of(startUp(), manifest(), certificate.keyFile(), certificate.publicFile())
                .filter(Files::exists)
                .forEach(file -> changes.add(new Change("Delete " + file, () -> Files.delete(file))));
        return changes;
    }

    /** For a system on which only Excel on the web runs. */
    public List<String> byHand(boolean installing) {
        String certificate = new LocalCertificate(settings.home()).publicFile().toString();
        return installing
                ? List.of(
                        "Open Wythe, and have your browser trust the certificate " + certificate + ".",
                        "Save " + settings.origin() + "/manifest.xml.",
                        "In Excel on the web, choose Home, Add-ins, More Settings, Upload My Add-in, and"
                                + " give it that file.",
                        "Allow access to the local network when the browser asks.")
                : List.of(
                        "Clear the browser's site data for Excel on the web.",
                        "Have your browser stop trusting " + certificate + ", and delete it and its .p12 file.");
    }

    private boolean isWindows() {
        return system.startsWith("Windows");
    }

    private Path manifest() {
        return isWindows()
                ? settings.home().resolve("manifest.xml")
                : user.resolve("Library/Containers/com.microsoft.Excel/Data/Documents/wef/wythe.xml");
    }

    private Path startUp() {
        return isWindows()
                ? appData.resolve("Microsoft/Windows/Start Menu/Programs/Startup/Wythe.cmd")
                : user.resolve("Library/LaunchAgents/org.wythe.serve.plist");
    }

    private String keychain() {
        return user.resolve("Library/Keychains/login.keychain-db").toString();
    }

    private static void execute(List<String> command) throws IOException {
        int status =
                new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue();
        if (status != 0) {
            throw new IOException(command.get(0) + " exited with " + status);
        }
    }

    private Change run(String purpose, String... command) {
        return new Change(purpose + ": " + String.join(" ", command), () -> shell.run(List.of(command)));
    }

    private static Change write(String what, Path file, String text) {
        return new Change(
                "Write " + what + " to " + file,
                () -> SafeFiles.replace(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8))));
    }
}
