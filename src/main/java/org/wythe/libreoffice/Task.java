package org.wythe.libreoffice;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.wythe.grid.Progress;
import org.wythe.host.Meter;

/** Long work on a thread of its own, which shows its progress and stops at the next step once it is cancelled. */
final class Task implements Progress {
    /** The work starts by holding Calc, which must first have had time to paint the window. */
    private static final Duration PAINTING = Duration.ofMillis(100);

    private final Executor mainThread;
    private final Pane pane;
    private final Meter meter;
    private volatile boolean cancelled;
    private boolean finished;

    Task(String doing, Executor mainThread, Pane pane) {
        this.meter = new Meter(doing);
        this.mainThread = mainThread;
        this.pane = pane;
    }

    /**
     * @param work returns what is then to be done on Calc's thread
     * @param after is done on Calc's thread however the work ends
     */
    void start(Function<Task, Runnable> work, Runnable after) {
        show(meter.reading());
        Threads.thread("Wythe", () -> {
                    LockSupport.parkNanos(PAINTING.toNanos());
                    Runnable ending = attempt(work);
                    mainThread.execute(() -> {
                        after.run();
                        if (!finished) {
                            finished = true;
                            ending.run();
                        }
                    });
                })
                .start();
    }

    boolean isRunning() {
        return !finished;
    }

    void cancel() {
        cancelled = true;
    }

    /** Cancels work that changes nothing, without waiting for its present step, which may be a long search. */
    void abandon() {
        cancelled = true;
        finished = true;
    }

    @Override
    public void report(String stage, int done, int total) {
        if (cancelled) {
            throw new CancellationException();
        }
        meter.report(stage, done, total);
    }

    private void show(Meter.Reading reading) {
        if (!finished) {
            pane.busy(reading.text(), reading.percent());
        }
    }

    private Runnable attempt(Function<Task, Runnable> work) {
        try (Meter.Watch watch = meter.watch(PAINTING, reading -> mainThread.execute(() -> show(reading)))) {
            return work.apply(this);
        } catch (RuntimeException | LinkageError | OutOfMemoryError failure) {
            String message = cancelled ? Session.CANCELLED : Threads.explain(failure);
            return () -> {
                pane.say(message);
                pane.explain(cancelled ? "" : message);
            };
        }
    }
}
