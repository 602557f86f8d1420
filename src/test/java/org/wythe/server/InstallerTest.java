package org.wythe.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wythe.cli.Invocation;

/** Commands are recorded, never run, and every file is in a temporary folder. */
class InstallerTest {
    @TempDir
    Path user;

    private final List<String> commands = new ArrayList<>();

    @Test
    void windowsGetsARegistryValueAndATrustedCertificate() throws IOException {
        Installer installer = installer("Windows 11");
        make(installer.install(true));
        String key = "HKCU\\SOFTWARE\\Microsoft\\Office\\16.0\\Wef\\Developer /v " + Installer.ID;
        assertThat(commands)
                .contains(
                        "certutil -user -addstore Root " + user.resolve(".wythe/localhost.cer"),
                        "reg add " + key + " /t REG_SZ /d " + user.resolve(".wythe/manifest.xml") + " /f");
        assertThat(user.resolve(".wythe/manifest.xml")).content().contains("https://localhost:7500/pane.html");
        assertThat(user.resolve("Moved data/Microsoft/Windows/Start Menu/Programs/Startup/Wythe.cmd"))
                .content()
                .containsSubsequence(
                        "WYTHE_PROGRAM=R&D 100%%\"",
                        "if not exist \"%WYTHE_PROGRAM%\" set \"WYTHE_PROGRAM=%JAVA_HOME%",
                        "\"%WYTHE_PROGRAM%\" \"-cp\" \"wythe.jar\" \"serve\"");
        String thumbprint = new LocalCertificate(user.resolve(".wythe")).thumbprint();
        make(installer.uninstall());
        assertThat(commands).contains("reg delete " + key + " /f", "certutil -user -delstore Root " + thumbprint);
        assertThat(files()).isEmpty();
    }

    @Test
    void aMacGetsTheManifestInExcelsFolderAndAKeychainEntry() throws IOException {
        Installer installer = installer("Mac OS X");
        make(installer.install(true));
        assertThat(user.resolve("Library/Containers/com.microsoft.Excel/Data/Documents/wef/wythe.xml"))
                .content()
                .contains(Installer.ID);
        assertThat(user.resolve("Library/LaunchAgents/org.wythe.serve.plist"))
                .content()
                .contains("<string>R&amp;D 100%</string>");
        make(installer.uninstall());
        assertThat(commands)
                .extracting(command -> command.split(" ")[1])
                .containsExactly("add-trusted-cert", "load", "unload", "delete-certificate");
        assertThat(files()).isEmpty();
    }

    @Test
    void uninstallingStopsTheEngine() throws Exception {
        try (LocalServer server = new LocalServer(new Settings(user.resolve(".wythe"), 0, false))) {
            assertThat(RunningEngine.find(user.resolve(".wythe"))).contains(server.engine());
            make(installer("Windows 11").uninstall());
            server.await();
        }
        assertThat(files()).isEmpty();
    }

    @Test
    void aPlanChangesNothing() throws IOException {
        assertThat(installer("Windows 11").install(false)).hasSize(4);
        assertThat(installer("Linux").isAutomatic()).isFalse();
        assertThat(Invocation.with(Map.of("WYTHE_HOME", user.toString()), "addin", "install", "--dry-run")
                        .out())
                .contains("manifest");
        assertThat(commands).isEmpty();
        assertThat(files()).isEmpty();
    }

    private Installer installer(String system) {
        return new Installer(
                system,
                new Settings(user.resolve(".wythe"), 7500, true),
                user,
                user.resolve("Moved data"),
                List.of("R&D 100%", "-cp", "wythe.jar", "serve"),
                command -> commands.add(String.join(" ", command)));
    }

    private static void make(List<Installer.Change> changes) throws IOException {
        for (Installer.Change change : changes) {
            change.action().run();
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(user)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }
}
