package org.wythe.server;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.wythe.grid.Progress;
import org.wythe.host.Meter;

/** News of the latest requests, under names that their senders chose, for a page that is waiting for one. */
final class Tasks {
    private static final int KEPT = 100;

    /** Asking after a task keeps it. */
    private final Map<String, Supplier<Object>> news = new LinkedHashMap<>(KEPT, 1, true);

    /** Nobody can ask after work that has no name. */
    Progress begin(String task) {
        if (task.isEmpty()) {
            return Progress.NONE;
        }
        Meter meter = new Meter("Working");
        keep(task, meter::reading);
        return meter;
    }

    /** Of work that another process is doing. */
    void tell(String task, Object latest) {
        keep(task, () -> latest);
    }

    /** Empty for a task that is not known. */
    synchronized Object latest(String task) {
        return news.getOrDefault(task, Map::of).get();
    }

    private synchronized void keep(String task, Supplier<Object> latest) {
        news.put(task, latest);
        if (news.size() > KEPT) {
            news.remove(news.keySet().iterator().next());
        }
    }
}
