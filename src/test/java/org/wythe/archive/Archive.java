package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.wythe.Rows;
import org.wythe.cli.Invocation;
import org.wythe.engine.Job;
import org.wythe.grid.Progress;

/** A folder of packs, kept by a firm that trusts one root. */
record Archive(Path folder, Keys root) {
    private static byte[] pack;

    interface Edit {
        void apply(PDDocument document) throws IOException;
    }

    /** Of one lintel, unsigned, with its input attached. */
    static synchronized byte[] pack() throws IOException {
        if (pack == null) {
            pack = PdfaTest.print(
                    Job.of("lintels.csv", Rows.lintel().csv().getBytes(StandardCharsets.UTF_8), "", Progress.NONE)
                            .subject(Optional.empty(), true, Optional.empty()));
        }
        return pack.clone();
    }

    /** With one more revision. */
    static byte[] edited(byte[] pdf, Edit edit) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            edit.apply(document);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.saveIncremental(out);
            return out.toByteArray();
        }
    }

    static void assertEnds(Invocation command, int status, String... texts) {
        assertThat(command.out() + command.err()).contains(texts).doesNotContain("Exception");
        assertThat(command.status()).as(command.out()).isEqualTo(status);
    }

    Path file(String name, byte[] bytes) throws IOException {
        return Files.write(folder.resolve(name), bytes);
    }

    Invocation verify(byte[] pdf, Object... more) throws Exception {
        return run("verify", file("pack.pdf", pdf), more);
    }

    Invocation run(String command, Path file, Object... more) throws Exception {
        return Invocation.of(Stream.concat(Stream.of(command, file, "--trust", root.pem(folder)), Stream.of(more))
                .toArray());
    }
}
