package org.wythe.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/**
 * {@code wythe watch}. It looks at the one path at intervals. So saving by rename, lock files and network drives, which
 * all confuse a listener for events, need no special care.
 */
@Command(name = "watch", description = "Does as run does, and again each time FILE is saved, until stopped.")
final class WatchCommand implements Callable<Integer> {
    private static final Duration INTERVAL = Duration.ofMillis(250);
    private static final int LOOKS_BEFORE_RETRY = 12;

    private final Terminal terminal;

    @Mixin
    InputOptions input = new InputOptions();

    @Mixin
    RunOptions options = new RunOptions();

    private String lastFault = "";

    WatchCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        if (options.inPlace) {
            throw new BadInput(
                    Problem.ofFile("A file that is being edited cannot take the results. Leave out --in-place."));
        }
        SafeFiles.read(input.file);
        String done = "";
        String seen = state();
        int retryIn = -1;
        try {
            while (true) {
                Thread.sleep(INTERVAL.toMillis());
                String now = state();
                // A save is over once the file is there and has stopped changing.
                if (!now.isEmpty() && now.equals(seen) && (!now.equals(done) || retryIn-- == 0)) {
                    done = now;
                    retryIn = attempt() ? -1 : LOOKS_BEFORE_RETRY;
                }
                seen = now;
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            return Main.OK;
        }
    }

    /** False where it should be tried again without waiting for a save. */
    private boolean attempt() {
        try {
            RunCommand.run(terminal, input, options);
            lastFault = "";
            terminal.say("Watching " + input.file + ". Press Ctrl+C to stop.");
            return true;
        } catch (BadInput fault) {
            if (!fault.mayPass() || !fault.problems().toString().equals(lastFault)) {
                terminal.report(fault.problems());
                terminal.say(fault.mayPass() ? "Trying again every few seconds." : "Waiting for the next save.");
            }
            lastFault = fault.problems().toString();
            return !fault.mayPass();
        }
    }

    /** "" while the file is missing. */
    private String state() {
        try {
            BasicFileAttributes file = Files.readAttributes(input.file, BasicFileAttributes.class);
            return file.lastModifiedTime() + " " + file.size() + " " + file.fileKey();
        } catch (IOException midSave) {
            return "";
        }
    }
}
