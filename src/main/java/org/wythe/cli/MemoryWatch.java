package org.wythe.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Notices that the heap is all but full. Java itself would go on collecting scraps for minutes before it said so. */
final class MemoryWatch {
    private static final long PATIENCE_MILLIS = 2500;
    private static final int LEAST_COLLECTIONS = 4;
    private static final double COLLECTING = 0.8;
    private static final double FULL = 0.7;

    /** The clock, and the collectors' totals so far. */
    record Sample(long millis, long collectingMillis, long collections, double heapShare) {}

    /** Where the present spell of collecting began. */
    private Sample since;

    MemoryWatch(Sample first) {
        since = first;
    }

    /** A short command is over before the watch has loaded anything. */
    static void start(Runnable whenFull) {
        Thread thread = new Thread(
                () -> {
                    try {
                        Thread.sleep(PATIENCE_MILLIS);
                        MemoryWatch watch = new MemoryWatch(sample());
                        while (!watch.isFull(sample())) {
                            Thread.sleep(250);
                        }
                        whenFull.run();
                    } catch (InterruptedException stopped) {
                        Thread.currentThread().interrupt();
                    } catch (OutOfMemoryError full) {
                        whenFull.run();
                    }
                },
                "memory watch");
        thread.setDaemon(true);
        thread.start();
    }

    boolean isFull(Sample now) {
        long spell = now.millis - since.millis;
        if (now.heapShare < FULL || now.collectingMillis - since.collectingMillis < COLLECTING * spell) {
            since = now;
            return false;
        }
        return spell >= PATIENCE_MILLIS && now.collections - since.collections >= LEAST_COLLECTIONS;
    }

    private static Sample sample() {
        List<GarbageCollectorMXBean> collectors = ManagementFactory.getGarbageCollectorMXBeans();
        Runtime java = Runtime.getRuntime();
        return new Sample(
                TimeUnit.NANOSECONDS.toMillis(System.nanoTime()),
                collectors.stream()
                        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                        .sum(),
                collectors.stream()
                        .mapToLong(GarbageCollectorMXBean::getCollectionCount)
                        .sum(),
                (java.totalMemory() - java.freeMemory()) / (double) java.maxMemory());
    }
}
