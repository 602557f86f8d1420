package org.wythe.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.wythe.host.UserFolder;
import org.wythe.server.Installer;
import org.wythe.server.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wythe addin install} and {@code uninstall}. */
@Command(
        name = "addin",
        description = "Puts Wythe on Excel's ribbon for this user, or takes it off. Each change is printed.")
final class AddinCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "ACTION", description = "install or uninstall.")
    Action action = Action.INSTALL;

    @Option(names = "--dry-run", description = "Print the changes, and make none.")
    boolean dryRun;

    @Option(
            names = "--start-at-login",
            description = "Start the engine now and at each login, so that no terminal is needed.")
    boolean atLogin;

    @Option(names = "--port", paramLabel = "N", description = "The engine's port: ${DEFAULT-VALUE} unless given.")
    int port = Settings.DEFAULT_PORT;

    enum Action {
        INSTALL,
        UNINSTALL
    }

    AddinCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        boolean installing = action == Action.INSTALL;
        Installer installer = Installer.of(
                new Settings(UserFolder.of(terminal.environment()).path(), port, true), terminal.environment());
        if (!installer.isAutomatic()) {
            terminal.print("Desktop Excel does not run on this system, so nothing was changed. For Excel on the web:");
            installer.byHand(installing).forEach(step -> terminal.print("- " + step));
            return Main.OK;
        }
        int status = Main.OK;
        for (Installer.Change change : installing ? installer.install(atLogin) : installer.uninstall()) {
            terminal.print((dryRun ? "Would do: " : "") + change.description());
            terminal.out().flush();
            if (!dryRun && !make(change)) {
                // Removal goes on, to clear whatever it can.
                status = Main.BAD_INPUT;
                if (installing) {
                    return status;
                }
            }
        }
        if (installing && !dryRun) {
            terminal.print((atLogin ? "Restart Excel" : "Run \"wythe serve\" and restart Excel")
                    + ". If there is no Wythe tab yet, choose Home, Add-ins, Wythe.");
        }
        return status;
    }

    private boolean make(Installer.Change change) {
        try {
            change.action().run();
            return true;
        } catch (IOException failed) {
            terminal.say("Error: " + Installer.failure(failed));
            return false;
        }
    }
}
