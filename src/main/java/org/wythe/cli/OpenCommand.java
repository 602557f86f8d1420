package org.wythe.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.engine.Run;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.host.Desktop;
import org.wythe.host.Firm;
import org.wythe.host.Meter;
import org.wythe.host.UserFolder;
import org.wythe.report.view.Detail;
import org.wythe.server.LocalServer;
import org.wythe.server.RunningEngine;
import org.wythe.server.Settings;
import org.wythe.workbook.read.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wythe open}. Nobody may be watching a terminal, so whatever there is to say goes to the page too. */
@Command(name = "open", description = "Starts the engine if need be, and opens the browser page.")
final class OpenCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final UserFolder user;

    @Parameters(paramLabel = "FILE", description = "A workbook whose results the page shows.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--run", description = "Also write the results workbook and the pack beside FILE.")
    boolean run;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "${DEFAULT-VALUE} unless given. If it is taken, any that is free.")
    int port = Settings.DEFAULT_PORT;

    OpenCommand(Terminal terminal) {
        this.terminal = terminal;
        this.user = UserFolder.of(terminal.environment());
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<RunningEngine> running = RunningEngine.find(user.path());
        if (running.isPresent() && running.get().version().equals(Resources.VERSION)) {
            return show(running.get());
        }
        if (running.isPresent()) {
            running.get().stop(user.path());
        }
        try (LocalServer server = start()) {
            int status = show(server.engine());
            terminal.print("The engine runs until you stop it from the page, or press Ctrl+C.");
            terminal.out().flush();
            server.await();
            return status;
        }
    }

    private LocalServer start() {
        try {
            return new LocalServer(new Settings(user.path(), port, true));
        } catch (BadInput taken) {
            return new LocalServer(new Settings(user.path(), 0, true));
        }
    }

    private int show(RunningEngine engine) throws IOException {
        int status = Main.OK;
        if (files.isEmpty()) {
            browse(engine, "");
        }
        for (Path file : files) {
            status = Math.max(status, show(engine, file));
        }
        return status;
    }

    /** The page opens first, since it is where the progress is seen. */
    private int show(RunningEngine engine, Path file) throws IOException {
        String task = UUID.randomUUID().toString();
        Meter meter = new Meter("Reading");
        engine.tell(task, meter.reading());
        browse(engine, "?task=" + task);
        String said = "";
        try {
            InputFile.checkSize(file.toString(), file.toFile().length());
            if (run) {
                try (Meter.Watch watch = meter.watch(Duration.ZERO, reading -> engine.tell(task, reading))) {
                    said = write(file, meter);
                }
            }
            String job = engine.check(String.valueOf(file.getFileName()), SafeFiles.read(file), task);
            engine.tell(task, Map.of("job", job, "say", said));
            return Main.OK;
        } catch (BadInput fault) {
            terminal.report(fault.problems());
            engine.tell(task, Map.of("fault", (said + " " + sentences(fault.problems())).strip()));
            return Main.BAD_INPUT;
        } catch (IOException | RuntimeException | OutOfMemoryError failure) {
            engine.tell(task, Map.of("fault", "Wythe could not finish " + file.getFileName() + " (" + failure + ")."));
            throw failure;
        }
    }

    /** Returns what was written, in words. */
    private String write(Path file, Progress progress) {
        Run.Written written = user.firm().run(Job.of(file, "", progress), file, true, Detail.STANDARD, progress);
        List<String> said = new ArrayList<>();
        written.files().forEach(each -> said.add("Wrote " + each.toAbsolutePath() + "."));
        said.addAll(Firm.remarks(written));
        said.forEach(terminal::print);
        return String.join(" ", said);
    }

    private void browse(RunningEngine engine, String query) {
        boolean opened = Desktop.of(terminal.environment()).browse(engine.page() + query);
        terminal.print(
                opened ? "Wythe is at " + engine.page() : "No browser could be opened. Go to " + engine.page() + query);
    }

    private static String sentences(List<Problem> problems) {
        return problems.stream().map(Problem::toString).collect(Collectors.joining(" "));
    }
}
