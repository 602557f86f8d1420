package org.wythe;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.wythe.calc.Note;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.engine.Run;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.report.PackOptions;
import org.wythe.report.view.Detail;
import org.wythe.results.Member;
import org.wythe.results.Outcome;

/**
 * Wythe as a library. This class and its nested types are the whole public API: every other package may change.
 *
 * <pre>{@code
 * Wythe job = Wythe.check(Path.of("walls.xlsx"));
 * job.results().forEach(result -> System.out.println(result.id() + " " + result.verdict()));
 * job.write(Path.of("out"));
 * }</pre>
 */
public final class Wythe {
    private final Path file;
    private final Job job;

    private Wythe(Path file, Job job) {
        this.file = file;
        this.job = job;
    }

    /** One wall in one variant. Its words and units are those of {@code wythe check --format json}. */
    public static final class Result {
        private final Member wall;
        private final Outcome outcome;

        private Result(Member wall, Outcome outcome) {
            this.wall = wall;
            this.outcome = outcome;
        }

        public String sheet() {
            return wall.key().sheet();
        }

        public String id() {
            return wall.id();
        }

        /** "" for a row without lists. */
        public String variant() {
            return outcome.variant();
        }

        /** One of suitable, not-suitable, outside-method, error and computed. */
        public String verdict() {
            return outcome.calculation().verdict().key();
        }

        /** Empty when no check governs, or when the governing one has no capacity. */
        public OptionalDouble utilisation() {
            return DoubleStream.of(outcome.calculation().utilisation())
                    .filter(Double::isFinite)
                    .findFirst();
        }

        /** The governing check, or why there is none. */
        public String reason() {
            return outcome.calculation().reason();
        }

        /** A step or numeric input, by its key, in the unit of the reference page. */
        public OptionalDouble value(String key) {
            return outcome.calculation().step(key).stream()
                    .mapToDouble(step -> step.quantity().number())
                    .findFirst();
        }

        public List<String> warnings() {
            return outcome.calculation().texts(Note.Type.WARNING);
        }
    }

    /**
     * Calculates a workbook or CSV file. A bad row is a result whose verdict is error.
     *
     * @throws IOException if the file cannot be read at all, with the cause and the remedy
     */
    public static Wythe check(Path file) throws IOException {
        return explained(() -> new Wythe(file, Job.of(file, "", Progress.NONE)));
    }

    public List<Result> results() {
        return job.results().schedules().stream()
                .flatMap(schedule -> schedule.members().stream())
                .flatMap(wall -> wall.outcomes().stream().map(outcome -> new Result(wall, outcome)))
                .toList();
    }

    /** Faults in the input, each with its sheet and cell, its cause and its remedy. */
    public List<String> errors() {
        return problems(true);
    }

    /** Input that was not used as it may have been meant. */
    public List<String> warnings() {
        return problems(false);
    }

    /** What {@code wythe check --format json} prints. */
    public String json() {
        return new String(JsonResults.bytes(job.results()), StandardCharsets.UTF_8);
    }

    /** Writes the results workbook and the pack as {@code wythe run --out} does, and returns their paths. */
    public List<Path> write(Path folder) throws IOException {
        PackOptions pack = new PackOptions(Detail.STANDARD, null, LocalDate.now(ZoneId.systemDefault()));
        return explained(() -> new Run(file, folder, false, true, true, pack, false, null)
                .write(job, Progress.NONE)
                .files());
    }

    private List<String> problems(boolean errors) {
        return job.results().problems().stream()
                .filter(problem -> problem.isError() == errors)
                .map(Problem::toString)
                .toList();
    }

    private static <T> T explained(Supplier<T> work) throws IOException {
        try {
            return work.get();
        } catch (BadInput fault) {
            throw new IOException(fault.getMessage(), fault);
        }
    }
}
