package org.wythe.libreoffice;

import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.wythe.grid.Progress;

/** Long work on a thread of its own, which shows its progress and stops at the next step once it is cancelled. */
final class Task implements Progress {
    private static final long NANOS_BETWEEN_REPORTS = 100_000_000;

    private final Executor mainThread;
    private final Pane pane;
    private volatile boolean cancelled;
    private volatile long reported;
    private boolean finished;

    Task(Executor mainThread, Pane pane) {
        this.mainThread = mainThread;
        this.pane = pane;
    }

    /**
     * @param work returns what is then to be done on Calc's thread
     * @param after is done on Calc's thread however the work ends
     */
    void start(String doing, Function<Task, Runnable> work, Runnable after) {
        pane.busy(doing, 0);
        Threads.thread("Wythe", () -> {
                    // The work starts by holding Calc, which must first have had time to paint the window.
                    LockSupport.parkNanos(NANOS_BETWEEN_REPORTS);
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
        if (System.nanoTime() - reported > NANOS_BETWEEN_REPORTS) {
            reported = System.nanoTime();
            mainThread.execute(() -> {
                if (!finished) {
                    pane.busy(stage, (int) (100L * done / Math.max(1, total)));
                }
            });
        }
    }

    private Runnable attempt(Function<Task, Runnable> work) {
        try {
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
