package org.wythe.libreoffice;

import com.sun.star.lib.uno.helper.WeakBase;
import com.sun.star.sheet.ResultEvent;
import com.sun.star.sheet.XResultListener;
import com.sun.star.sheet.XVolatileResult;
import com.sun.star.uno.Any;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.Executor;

/** Shows #N/A in a cell until its answer has come, and then has Calc call the function again. */
final class PendingResult extends WeakBase implements XVolatileResult {
    private final CompletableFuture<?> coming;
    private final Executor mainThread;
    private final Set<XResultListener> listeners = new CopyOnWriteArraySet<>();

    PendingResult(CompletableFuture<?> coming, Executor mainThread) {
        this.coming = coming;
        this.mainThread = mainThread;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // a closed document has nobody to tell
    public void addResultListener(XResultListener listener) {
        listeners.add(listener);
        tell(listener);
        coming.thenRunAsync(() -> listeners.forEach(this::tell), mainThread);
    }

    @Override
    public void removeResultListener(XResultListener listener) {
        listeners.remove(listener);
    }

    private void tell(XResultListener listener) {
        listener.modified(new ResultEvent(this, Any.VOID));
    }
}
