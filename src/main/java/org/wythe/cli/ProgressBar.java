package org.wythe.cli;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.wythe.grid.Progress;

/** A bar on standard error. It appears only at a terminal, and only once a run has proved long. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int CELLS = 30;
    private static final int WIDTH = 70;

    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(100);

    private final Terminal terminal;
    private long due;
    private boolean shown;

    ProgressBar(Terminal terminal) {
        this(terminal, Duration.ofMillis(1500));
    }

    ProgressBar(Terminal terminal, Duration patience) {
        this.terminal = terminal;
        this.due = System.nanoTime() + patience.toNanos();
    }

    @Override
    public synchronized void report(String stage, int done, int total) {
        if (terminal.interactive() && System.nanoTime() - due >= 0) {
            int full = (int) ((long) CELLS * done / Math.max(1, total));
            draw(stage + " [" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + done + " of " + total);
            due = System.nanoTime() + INTERVAL;
            shown = true;
        }
    }

    @Override
    public synchronized void close() {
        if (shown) {
            draw("");
        }
    }

    private void draw(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, WIDTH - line.length())) + "\r");
        terminal.err().flush();
    }
}
