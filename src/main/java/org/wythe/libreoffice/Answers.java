package org.wythe.libreoffice;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.wythe.host.Answer;
import org.wythe.host.Call;
import org.wythe.host.CellFunctions;

/**
 * Works cell functions beside Calc, which waits for each and would freeze for a yield-line search. A slow answer is
 * kept until Calc asks for it again.
 */
final class Answers {
    private static final int PATIENCE_MS = 500;

    /** The first call loads the engine, and a conversion with no window would not wait for a late answer. */
    private static final int FIRST_PATIENCE_MS = 5000;

    private static final int KEPT = 20_000;

    private final CellFunctions functions = new CellFunctions();
    private final Executor worker = Threads.worker("Wythe functions");
    private final Map<Call, CompletableFuture<Answer>> slow = new LinkedHashMap<>();
    private CompletableFuture<?> latest = CompletableFuture.completedFuture("");
    private boolean warm;

    /** It is done on return unless the call is slow, or must wait for one that is. */
    synchronized CompletableFuture<Answer> soon(Call call) {
        CompletableFuture<Answer> kept = slow.get(call);
        if (kept != null) {
            return kept;
        }
        boolean idle = latest.isDone();
        CompletableFuture<Answer> coming = CompletableFuture.supplyAsync(() -> functions.answer(call), worker)
                .exceptionally(bug -> new Answer.Fault(Threads.explain(bug)));
        latest = coming;
        if (!idle || !arrives(coming)) {
            slow.put(call, coming);
            if (slow.size() > KEPT) {
                slow.remove(slow.keySet().iterator().next());
            }
        }
        return coming;
    }

    private boolean arrives(CompletableFuture<Answer> coming) {
        try {
            int patience = warm ? PATIENCE_MS : FIRST_PATIENCE_MS;
            warm = true;
            coming.get(patience, TimeUnit.MILLISECONDS);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        } catch (ExecutionException | TimeoutException late) {
            return false;
        }
    }
}
