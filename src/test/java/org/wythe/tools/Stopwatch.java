package org.wythe.tools;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.wythe.Tools;
import org.wythe.archive.Keys;

/** Times tasks side by side, in turn, and keeps the median of each. */
public final class Stopwatch {
    private Stopwatch() {}

    public interface Task {
        void run() throws Exception;
    }

    /** In seconds. */
    public static double[] medians(int rounds, Task... tasks) throws Exception {
        double[][] times = new double[tasks.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < tasks.length; i++) {
                long start = System.nanoTime();
                tasks[i].run();
                times[i][round] = (System.nanoTime() - start) / 1e9;
            }
        }
        return Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[rounds / 2])
                .toArray();
    }

    /** After a round that fills the caches. */
    static double[] warmed(int rounds, Task... tasks) throws Exception {
        medians(1, tasks);
        return medians(rounds, tasks);
    }

    record Usage(double seconds, long residentMegabytes) {}

    /** One run of the launcher, with the most memory that Linux saw it hold. */
    static Usage usage(String options, Object... args) throws Exception {
        long start = System.nanoTime();
        Process process = new ProcessBuilder(launcher(options, args))
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        long kilobytes = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            kilobytes = Math.max(kilobytes, peakKilobytes(process));
        }
        if (process.exitValue() > 1) {
            throw new IllegalStateException(launcher(options, args) + " failed");
        }
        return new Usage((System.nanoTime() - start) / 1e9, kilobytes >> 10);
    }

    private static long peakKilobytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    /** A whole Java process, with the launcher's flags. */
    static Task java(int heapMegabytes, Class<?> main, Object... args) {
        return process(Tools.java(heapMegabytes, main, args));
    }

    /** The launcher itself, with more options for Java or "". */
    static Task wythe(String options, Object... args) {
        return process(launcher(options, args));
    }

    static List<String> launcher(String options, Object... args) {
        return Stream.concat(
                        Stream.of("env", "WYTHE_JAVA_OPTS=" + options, "./wythe"),
                        Arrays.stream(args).map(String::valueOf))
                .toList();
    }

    /** Status 1 only says that a wall is not suitable. */
    static Task process(List<String> command) {
        return () -> {
            ProcessBuilder builder = new ProcessBuilder(command).redirectOutput(ProcessBuilder.Redirect.DISCARD);
            builder.environment().put("WYTHE_KEYSTORE_PASSWORD", Keys.PASSWORD);
            Process process = builder.start();
            String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() > 1 || errors.contains("Exception")) {
                throw new IllegalStateException(command + ": " + errors);
            }
        };
    }
}
