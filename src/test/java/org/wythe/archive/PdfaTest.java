package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.ValidationResult;
import org.wythe.Examples;
import org.wythe.Rows;
import org.wythe.engine.Job;
import org.wythe.engine.Resources;
import org.wythe.grid.Progress;
import org.wythe.report.Pack;
import org.wythe.report.PackOptions;
import org.wythe.report.Packs;
import org.wythe.report.view.Detail;
import org.wythe.report.view.Subject;
import org.wythe.results.Results;

class PdfaTest {
    static List<String> examples() {
        return Resources.EXAMPLES;
    }

    static byte[] picture() throws IOException {
        BufferedImage image = new BufferedImage(60, 60, BufferedImage.TYPE_INT_ARGB);
        IntStream.range(0, 3600)
                .filter(i -> Math.abs(Math.hypot(i % 60 - 29.5, i / 60 - 29.5) - 26) < 3)
                .forEach(i -> image.setRGB(i % 60, i / 60, 0xFF902020));
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return png.toByteArray();
    }

    static byte[] print(Subject subject) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Pack.write(subject, new PackOptions(Detail.STANDARD, null, Packs.TODAY), Progress.NONE, out);
        return out.toByteArray();
    }

    static void assertArchival(byte[] pdf) throws Exception {
        VeraGreenfieldFoundryProvider.initialise();
        try (PDFAParser parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(pdf))) {
            assertThat(parser.getFlavour()).isEqualTo(PDFAFlavour.PDFA_3_U);
            ValidationResult result = Foundries.defaultInstance()
                    .createValidator(PDFAFlavour.PDFA_3_U, false)
                    .validate(parser);
            assertThat(result.getTestAssertions().stream()
                            .map(failure -> failure.getRuleId() + " " + failure.getMessage())
                            .distinct())
                    .isEmpty();
            assertThat(result.isCompliant()).isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExampleIsArchivalUnsignedAndTwiceSigned(String name) throws Exception {
        byte[] pack = print(Examples.job(name)
                .subject(Optional.of(picture()), examples().indexOf(name) % 2 == 0, Optional.empty()));
        assertArchival(pack);
        assertArchival(
                Keys.signer("Checker", "EC").sign(Keys.signer("Designer", "EC").sign(pack)));
    }

    @Test
    void theSameInputGivesTheSameBytes() throws Exception {
        Supplier<Subject> afresh = () -> Job.of("a.xlsx", Resources.example("all-methods"), "", Progress.NONE)
                .subject(Optional.empty(), true, Optional.empty());
        assertThat(Arrays.mismatch(print(afresh.get()), print(afresh.get()))).isEqualTo(-1);
    }

    @Test
    void theFrontPagesHaveWhatAnAuthorityAsksFor() throws IOException {
        Results results = Rows.calculate(
                Rows.gardenWall().grid(),
                Rows.grid("Project", "Calculated by|A. Designer", "Checked by|a designer", "Revision|C"),
                Rows.grid("Notes", "Heading|Text", "Soil|<b>Stiff</b> clay ${x}"),
                Rows.grid("Revisions", "History", "Rev|Description", "A|First issue", "B|Wall raised"));
        assertThat(Packs.text(Packs.print(results, Detail.SUMMARY)))
                .contains(
                        "Basis of design",
                        "Wythe, version 1.2.3",
                        "Soil <b>Stiff</b> clay ${x}",
                        "B Wall raised",
                        "AS 3700",
                        "Not checked.",
                        "the check is not independent",
                        "is not on the Revisions sheet",
                        "PRELIMINARY");
    }
}
