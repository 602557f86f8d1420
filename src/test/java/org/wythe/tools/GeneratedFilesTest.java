package org.wythe.tools;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.wythe.Examples;
import org.wythe.calc.Calculation;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.grid.Progress;
import org.wythe.results.Results;
import org.wythe.workbook.read.InputFile;

/** docs/architecture.md gives the commands that bring these files up to date. */
class GeneratedFilesTest {

    @Test
    void theReferenceMatchesTheDeclarations() {
        assertThat(MakeReference.PAGE)
                .content(StandardCharsets.UTF_8)
                .isEqualToNormalizingNewlines(MakeReference.make());
    }

    @Test
    void theClausesMatchTheCitations() throws IOException {
        assertThat(MakeClauses.PAGE).content(StandardCharsets.UTF_8).isEqualToNormalizingNewlines(MakeClauses.make());
    }

    @Test
    void eachExampleMatchesItsSourceAndHasNoProblems() throws IOException {
        for (String name : Resources.EXAMPLES) {
            assertThat(Examples.job(name).input().sheets())
                    .isEqualTo(InputFile.of("made.xlsx", MakeExamples.make(name), sheet -> true)
                            .sheets());
            assertThat(Examples.job(name).results().problems()).isEmpty();
        }
    }

    @Test
    void theAnnexAsPrintedGivesTheAcceptanceCasesResults() {
        Results annex = Job.of(Path.of("test-data", "cases", "walls-annex-as-printed.csv"), "", Progress.NONE)
                .results();
        assertThat(Examples.job("annex-as-printed").results().calculations().map(Calculation::utilisation))
                .containsExactlyElementsOf(
                        annex.calculations().map(Calculation::utilisation).toList());
    }
}
