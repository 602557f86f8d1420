package org.wythe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.Tools;
import org.wythe.calc.Note;
import org.wythe.cli.MemoryWatch.Sample;
import org.wythe.engine.CsvResults;
import org.wythe.engine.Job;
import org.wythe.engine.JsonResults;
import org.wythe.grid.Progress;
import org.wythe.results.Results;
import org.wythe.results.Schedule;

class MemoryTest {
    @TempDir
    Path folder;

    /** The blank workbook's samples draw the warnings that are added after a row is worked. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void workingThatIsNotHeldIsPrintedJustTheSame(boolean blank) throws IOException {
        Path file = blank ? folder.resolve("blank.xlsx") : Path.of("workbooks", "example.xlsx");
        if (blank) {
            Invocation.of("new", file);
        }
        Results held = Job.of(file, "", Progress.NONE).results();
        Results reworked = Job.of(file, "", Progress.NONE, 0).results();
        assertThat(JsonResults.bytes(reworked)).isEqualTo(JsonResults.bytes(held));
        assertThat(csv(reworked)).isEqualTo(csv(held));
        assertThat(reworked.schedules().stream().flatMap(Schedule::outcomes))
                .isNotEmpty()
                .allSatisfy(outcome -> assertThat(outcome.gist().warnings())
                        .isEqualTo(outcome.calculation().texts(Note.Type.WARNING)));
    }

    /** Their working would take over 100 MB. */
    @Test
    void manyVariantsAreCheckedInASmallHeap() throws Exception {
        List<String> sizes = LongStream.range(100, 200).mapToObj(Long::toString).toList();
        List<String> lines = List.of(Rows.gardenWall()
                .with("Thickness=" + String.join(";", sizes) + "|Height=1;1.1;1.2;1.3;1.4;1.5;1.6;1.7;1.8;1.9")
                .csv()
                .split("\r\n"));
        StringBuilder text = new StringBuilder(lines.get(0));
        for (int i = 0; i < 8; i++) {
            text.append("\n").append(lines.get(1).replaceFirst("^W", "W" + i));
        }
        Path file = Files.writeString(folder.resolve("walls.csv"), text);
        Process process = new ProcessBuilder(Tools.java(48, Main.class, "check", file))
                .redirectErrorStream(true)
                .start();
        assertThat(process.inputReader().lines()).anyMatch(line -> line.startsWith("8000 calculations"));
    }

    @Test
    void onlyALongSpellOfCollectingInAFullHeapCountsAsOutOfMemory() {
        assertThat(isEverFull(millis -> new Sample(millis, millis * 9 / 10, millis / 500, 0.9)))
                .isTrue();
        assertThat(isEverFull(millis -> new Sample(millis, millis / 2, millis / 500, 0.9)))
                .isFalse();
        assertThat(isEverFull(millis -> new Sample(millis, millis * 9 / 10, millis / 500, 0.4)))
                .isFalse();
        assertThat(isEverFull(millis -> new Sample(millis, millis, millis / 9000, 0.9)))
                .as("one slow collection of a large heap")
                .isFalse();
    }

    private static boolean isEverFull(LongFunction<Sample> at) {
        MemoryWatch watch = new MemoryWatch(at.apply(0));
        return LongStream.rangeClosed(1, 10).anyMatch(second -> watch.isFull(at.apply(1000 * second)));
    }

    private static String csv(Results results) throws IOException {
        StringWriter text = new StringWriter();
        CsvResults.write(results, text);
        return text.toString();
    }
}
