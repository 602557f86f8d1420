package org.wythe.cli;

import org.wythe.grid.Progress;
import org.wythe.host.Meter;

/** A bar on standard error. It appears only at a terminal, and only once a run has proved long. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int CELLS = 25;
    private static final int WIDTH = 76;

    private final Terminal terminal;
    private final Meter meter = new Meter("Reading");
    private final Meter.Watch watch;
    private volatile boolean shown;

    ProgressBar(Terminal terminal) {
        this.terminal = terminal;
        this.watch = terminal.interactive() ? meter.watch(Meter.PATIENCE, this::show) : () -> {};
    }

    @Override
    public void report(String stage, int done, int total) {
        meter.report(stage, done, total);
    }

    @Override
    public void close() {
        watch.close();
        if (shown) {
            draw("");
        }
    }

    private void show(Meter.Reading reading) {
        int full = CELLS * reading.percent() / 100;
        shown = true;
        draw("[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + reading.text());
    }

    private void draw(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())) + "\r");
        terminal.err().flush();
    }
}
