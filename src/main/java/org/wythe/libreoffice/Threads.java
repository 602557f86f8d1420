package org.wythe.libreoffice;

import com.sun.star.awt.XCallback;
import com.sun.star.awt.XRequestCallback;
import com.sun.star.uno.Any;
import com.sun.star.uno.XComponentContext;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;

/** Calc's own thread, which alone may touch a window, and the threads that keep long work off it. */
final class Threads {
    private Threads() {}

    static Executor main(XComponentContext context) {
        XRequestCallback queue = Uno.create(context, XRequestCallback.class, "com.sun.star.awt.AsyncCallback");
        return task -> queue.addCallback((XCallback) data -> task.run(), Any.VOID);
    }

    /** One task at a time. */
    static Executor worker(String name) {
        return Executors.newSingleThreadExecutor(task -> thread(name, task));
    }

    /** It never keeps LibreOffice from closing, and the libraries find their own parts through it. */
    static Thread thread(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.setContextClassLoader(Threads.class.getClassLoader());
        return thread;
    }

    /** Why a task failed, for the user. */
    static String explain(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        if (cause instanceof BadInput bad) {
            return bad.problems().stream().map(Problem::toString).collect(Collectors.joining(" "));
        }
        return cause instanceof OutOfMemoryError
                ? "Wythe ran out of memory. Split the schedule."
                : "Wythe failed through a fault of its own (" + cause + "). Please report it.";
    }
}
