package org.wythe.libreoffice;

import com.sun.star.frame.XDesktop;
import com.sun.star.task.XStatusIndicator;
import com.sun.star.task.XStatusIndicatorFactory;
import com.sun.star.uno.UnoRuntime;
import com.sun.star.uno.XComponentContext;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.wythe.host.Meter;

/** Says in Calc's status bar that cells which show #N/A are still being worked. It is entered only on Calc's thread. */
final class SlowCells {
    private static final String STAGE = "Wythe is calculating cells";

    private final XComponentContext context;
    private final Executor mainThread;
    private final Set<Object> awaited = new HashSet<>();
    private Meter meter = new Meter(STAGE);
    private Meter.Watch watch = () -> {};
    private @Nullable XStatusIndicator bar;
    private int done;

    SlowCells(XComponentContext context, Executor mainThread) {
        this.context = context;
        this.mainThread = mainThread;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // an answer never fails: a fault is one too
    void await(CompletableFuture<?> answer) {
        if (awaited.isEmpty()) {
            done = 0;
            meter = new Meter(STAGE);
            watch = meter.watch(Meter.PATIENCE.dividedBy(2), reading -> mainThread.execute(() -> show(reading)));
        }
        if (awaited.add(answer)) {
            meter.report(STAGE, done, done + awaited.size());
            answer.thenRunAsync(() -> arrived(answer), mainThread);
        }
    }

    private void arrived(Object answer) {
        awaited.remove(answer);
        meter.report(STAGE, ++done, done + awaited.size());
        if (awaited.isEmpty()) {
            // Closing waits for a thread that calls on Calc, which Calc's own must never do.
            Threads.thread("Wythe", watch::close).start();
            XStatusIndicator shown = bar;
            bar = null;
            if (shown != null) {
                shown.end();
            }
        }
    }

    private void show(Meter.Reading reading) {
        if (awaited.isEmpty()) {
            return;
        }
        XStatusIndicator shown = bar;
        if (shown == null) {
            XStatusIndicatorFactory window = UnoRuntime.queryInterface(
                    XStatusIndicatorFactory.class,
                    Uno.create(context, XDesktop.class, "com.sun.star.frame.Desktop")
                            .getCurrentFrame());
            if (window == null) {
                return;
            }
            shown = window.createStatusIndicator();
            bar = shown;
            shown.start(reading.text(), 100);
        }
        shown.setText(reading.text());
        shown.setValue(reading.percent());
    }
}
