package org.wythe.cli;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
            try {
                InputFile.checkSize(file.toString(), file.toFile().length());
                String job = engine.check(String.valueOf(file.getFileName()), SafeFiles.read(file));
                browse(engine, "?job=" + job + (run ? "&say=" + encoded(write(file)) : ""));
            } catch (BadInput fault) {
                terminal.report(fault.problems());
                browse(engine, "?fault=" + encoded(sentences(fault.problems())));
                status = Main.BAD_INPUT;
            }
        }
        return status;
    }

    /** Returns what was written, in words. */
    private String write(Path file) {
        Job job = Job.of(file, "", Progress.NONE);
        Run.Written written = user.firm().run(job, file, true, Detail.STANDARD, Progress.NONE);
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

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
