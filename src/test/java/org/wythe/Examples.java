package org.wythe;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.grid.Progress;

/** The example workbooks, each calculated once for all the tests. */
public final class Examples {
    private static final Map<String, Job> JOBS = new HashMap<>();

    private Examples() {}

    public static synchronized Job job(String name) {
        return JOBS.computeIfAbsent(name, key -> Job.of(name + ".xlsx", Resources.example(name), "", Progress.NONE));
    }

    /** Schedules made to reach the branches that the examples do not. */
    public static synchronized List<Job> everyBranch() {
        return Stream.of(Path.of("test-data").toFile().list())
                .filter(name -> name.endsWith("-every-branch.csv"))
                .sorted()
                .map(name -> JOBS.computeIfAbsent(name, key -> Job.of(Path.of("test-data", name), "", Progress.NONE)))
                .toList();
    }

    public static byte[] workbook(Job job) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        job.writeWorkbook(out);
        return out.toByteArray();
    }
}
