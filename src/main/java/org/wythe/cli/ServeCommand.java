package org.wythe.cli;

import java.util.concurrent.Callable;
import org.wythe.host.UserFolder;
import org.wythe.server.LocalServer;
import org.wythe.server.Settings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code wythe serve}. */
@Command(
        name = "serve",
        description =
                "Runs the engine for the Excel add-in and the browser page, on this computer only, until stopped.")
final class ServeCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "${DEFAULT-VALUE} unless given. The add-in uses the port that it was installed with.")
    int port = Settings.DEFAULT_PORT;

    @Option(names = "--http", description = "Serve the browser page without a certificate. Excel needs HTTPS.")
    boolean http;

    ServeCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws InterruptedException {
        try (LocalServer server = new LocalServer(
                new Settings(UserFolder.of(terminal.environment()).path(), port, !http))) {
            terminal.print("Wythe is at " + server.origin() + "/ until you press Ctrl+C.");
            if (!http) {
                terminal.print(
                        "If a browser or Excel does not trust it, run \"wythe addin install\". The page is also at "
                                + server.engine().page());
            }
            terminal.out().flush();
            server.await();
        }
        return Main.OK;
    }
}
