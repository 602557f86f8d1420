package org.wythe.host;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.wythe.grid.Progress;

/** How far some work has come. A slow wall reports nothing until it is done, so the time is told too. */
public final class Meter implements Progress {
    /** Work that ends sooner needs no word of its progress. */
    public static final Duration PATIENCE = Duration.ofSeconds(1);

    private static final long INTERVAL = TimeUnit.MILLISECONDS.toNanos(200);

    private final long started = System.nanoTime();
    private String stage;
    private int done;
    private int total;

    /** In words, such as "Calculating: 3 of 40 done, 12 s", and as the share of the present stage that is done. */
    public record Reading(String text, int percent) {}

    /** Once it is closed, nothing more is shown. */
    public interface Watch extends AutoCloseable {
        @Override
        void close();
    }

    /** The stage is what is being done until the work says otherwise. */
    public Meter(String stage) {
        this.stage = stage;
    }

    @Override
    public synchronized void report(String stage, int done, int total) {
        this.stage = stage;
        this.done = done;
        this.total = total;
    }

    public synchronized Reading reading() {
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - started);
        return new Reading(stage + ": " + (total > 0 ? done + " of " + total + " done, " : "") + seconds + " s", (int)
                (100L * done / Math.max(1, total)));
    }

    /** After a while, shows its reading several times a second, on a thread of its own. */
    public Watch watch(Duration patience, Consumer<Reading> show) {
        Thread ticker = new Thread(
                () -> {
                    long due = started + patience.toNanos();
                    while (!Thread.currentThread().isInterrupted()) {
                        if (System.nanoTime() - due >= 0) {
                            show.accept(reading());
                            due = System.nanoTime() + INTERVAL;
                        }
                        LockSupport.parkNanos(due - System.nanoTime());
                    }
                },
                "Wythe progress");
        ticker.setDaemon(true);
        ticker.start();
        return () -> {
            ticker.interrupt();
            try {
                ticker.join();
            } catch (InterruptedException stopped) {
                Thread.currentThread().interrupt();
            }
        };
    }
}
