package org.wythe.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationText;
import org.bouncycastle.tsp.TSPAlgorithms;
import org.bouncycastle.tsp.TimeStampRequest;
import org.bouncycastle.tsp.TimeStampRequestGenerator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wythe.Rows;
import org.wythe.Tools;
import org.wythe.cli.Invocation;
import org.wythe.engine.Job;
import org.wythe.grid.Progress;
import org.wythe.pdf.Attachment;
import org.wythe.report.Packs;
import org.wythe.report.view.Detail;
import org.wythe.report.view.Subject;

class SigningTest {
    private static final Map<String, String> PASSWORD = Map.of("WYTHE_KEYSTORE_PASSWORD", Keys.PASSWORD);

    @TempDir
    Path folder;

    private Keys designer;
    private Path pack;
    private Path signed;

    @BeforeEach
    void makeAPack() throws Exception {
        designer = Keys.signer("Test Designer", "EC");
        pack = pack("pack", Rows.lintel(), "FOR CONSTRUCTION");
        signed = folder.resolve("pack.signed.pdf");
    }

    @Test
    void textThatIsNamedAsAWorkbookKeepsItsKind() throws Exception {
        Path text = Files.writeString(folder.resolve("export.xls"), "ID,Length,Height\nW,2,2\n");
        assertThat(Invocation.of("run", text, "--kind", "stone walls", "--embed-inputs")
                        .status())
                .isZero();
        assertThat(Invocation.of("diff", folder.resolve("export.pdf"), folder.resolve("export.pdf"))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"Design checker, Checked by", "Authorised by, Approved by", "Author, Calculated by"})
    void aRoleSignsInItsOwnBox(String role, String box) throws Exception {
        sign(pack, designer, "--role", role);
        try (PDDocument document = Loader.loadPDF(signed.toFile())) {
            assertThat(document.getSignatureFields())
                    .filteredOn(field -> field.getSignature() != null)
                    .map(field -> field.getPartialName())
                    .containsExactly(box);
        }
    }

    @Test
    void aCheckerSignsAfterTheDesignerAndBothStayValid() throws Exception {
        Keys issuer = Keys.make("Test Issuer", "RSA", Keys.Use.ISSUING, null);
        Keys checker = Keys.make("Test Checker", "RSA", Keys.Use.SIGNING, issuer);
        Path seal = Files.write(folder.resolve("seal.png"), PdfaTest.picture());
        assertThat(sign(pack, designer, "--seal", seal, "--seal-every-page").err())
                .isEmpty();
        assertThat(sign(signed, checker, "--out", signed, "--role", "checker", "--seal", seal, "--seal-every-page")
                        .err())
                .isEmpty();
        Invocation verified =
                Invocation.of("verify", signed, "--trust", designer.pem(folder), "--trust", issuer.pem(folder));
        assertThat(verified.out())
                .contains(
                        "Test Designer (Calculated by)",
                        "Test Checker (checker)",
                        "No page was changed",
                        "Revocation was not checked",
                        "is verified")
                .doesNotContain("FAIL");
        assertThat(verified.status()).isZero();
        assertThat(verify(signed).out()).contains("issued by CN=Test Issuer, is not trusted", "NOT verified");
        PdfaTest.assertArchival(Files.readAllBytes(signed));
        assertThat(Tools.run(List.of(Tools.require("pdfsig"), "-nocert", signed.toString()))
                        .split("Signature is Valid", -1))
                .hasSize(3);
    }

    @Test
    void anUnsignedPackOrAnEngineersOwnIssueIsNotVerified() throws Exception {
        assertThat(verify(pack).status()).isEqualTo(1);
        sign(pack, Keys.make("Test Impostor", "EC", Keys.Use.SIGNING, designer));
        assertThat(verify(signed).out()).contains("is not trusted");
    }

    @Test
    void aChangedByteFails() throws Exception {
        byte[] pdf = designer.sign(Files.readAllBytes(pack));
        pdf[new String(pdf, StandardCharsets.ISO_8859_1).indexOf("Structural calculations")] ^= 1;
        Invocation verified = verify(Files.write(signed, pdf));
        assertThat(verified.out()).contains("FAIL  The signed bytes have been changed");
        assertThat(verified.status()).isEqualTo(1);
    }

    @Test
    void aPageReplacedByAnUpdateFailsAndMarkUpDoesNot() throws Exception {
        Invocation replaced = verify(updated(document -> {
            try (PDPageContentStream blank = new PDPageContentStream(
                    document, document.getPage(1), PDPageContentStream.AppendMode.OVERWRITE, true)) {
                blank.addRect(0, 0, 9, 9);
            }
        }));
        assertThat(replaced.out()).contains("bytes are intact", "FAIL  Pages were changed after it: sheet 2.");
        assertThat(replaced.status()).isEqualTo(1);
        assertThat(sign(signed, designer, "--out", signed).err()).contains("changed after an earlier signature");
        assertThat(verify(updated(document -> document.removePage(2))).out()).contains("FAIL  Pages were changed");
        assertThat(verify(updated(document ->
                                Attachment.attach(document, List.of(Attachment.source("a.csv", new byte[1])))))
                        .out())
                .contains("FAIL  The attachments");
        Invocation marked =
                verify(updated(document -> document.getPage(1).getAnnotations().add(new PDAnnotationText())));
        assertThat(marked.out()).contains("Mark-up or seals that it does not cover lie over sheet 2");
        assertThat(marked.status()).isZero();
    }

    @Test
    void resultsThatDoNotFollowFromTheInputsFail() throws Exception {
        Job job = Job.of("lintels.csv", Rows.lintel().csv().getBytes(StandardCharsets.UTF_8), "", Progress.NONE);
        Subject honest = job.subject(Optional.empty(), true, Optional.empty());
        assertThat(verify(Files.write(signed, designer.sign(PdfaTest.print(honest))))
                        .out())
                .contains("all follow from them", "is verified");
        byte[] altered = new String(honest.attachments().get(1).bytes(), StandardCharsets.UTF_8)
                .replace("\"n_min\":{\"value\":5.0", "\"n_min\":{\"value\":4.0")
                .getBytes(StandardCharsets.UTF_8);
        Subject forged = new Subject(
                job.results(),
                honest.file(),
                honest.version(),
                Optional.empty(),
                List.of(honest.attachments().get(0), Attachment.results(altered)),
                Optional.empty());
        Invocation verified = verify(Files.write(signed, designer.sign(PdfaTest.print(forged))));
        assertThat(verified.out()).contains("FAIL  Lintels W: n_min: 4 -> 5");
        assertThat(verified.status()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "good, ''",
        "other, not a valid timestamp",
        "noise, not a valid timestamp",
        "broken, HTTP status 503",
        "closed, did not answer"
    })
    void aTimestampIsAddedOnlyIfItIsRight(String reply, String message) throws Exception {
        try (Authority authority = new Authority("Test", Instant.now())) {
            switch (reply) {
                case "other" ->
                    authority.faults.put(
                            "/time",
                            request -> authority.timestamp(new TimeStampRequestGenerator()
                                    .generate(
                                            TSPAlgorithms.SHA256,
                                            new byte[32],
                                            new TimeStampRequest(request).getNonce())));
                case "noise" -> authority.faults.put("/time", request -> new byte[9]);
                case "broken" ->
                    authority.faults.put("/time", request -> {
                        throw new IOException();
                    });
                case "closed" -> authority.close();
                default -> assertThat(message).isEmpty();
            }
            Invocation signing = sign(pack, designer, "--timestamp", authority.address("/time"));
            if (message.isEmpty()) {
                assertThat(Invocation.of(
                                        "verify",
                                        signed,
                                        "--trust",
                                        designer.pem(folder),
                                        "--trust",
                                        authority.root.pem(folder))
                                .out())
                        .contains("a timestamp from Test Clock, which is trusted", "is verified");
            } else {
                assertRefused(signing, message);
            }
        }
    }

    @Test
    void badInputSignsNothing() throws Exception {
        assertRefused(
                Invocation.with(
                        Map.of("WYTHE_KEYSTORE_PASSWORD", "hunter2"),
                        "sign",
                        pack,
                        "--keystore",
                        designer.keystore(folder, true)),
                "password does not open");
        assertRefused(
                Invocation.of("sign", pack, "--keystore", designer.keystore(folder, true)), "There is no password");
        assertRefused(sign(pack, designer, "--password", "hunter2"), "A password is never one");
        assertRefused(
                Invocation.with(PASSWORD, "sign", pack, "--keystore", designer.keystore(folder, false)),
                "holds no private key");
        assertRefused(Invocation.with(PASSWORD, "sign", pack, "--keystore", pack), "not a PKCS#12");
        assertRefused(sign(pack, Keys.make("Test Lapsed", "EC", Keys.Use.EXPIRED, null)), "expired on");
        assertRefused(
                sign(pack("faulty", Rows.lintel().with("Span=wide"), "FINAL"), designer, "--out", signed),
                "1 ERROR row");
        assertRefused(
                sign(
                        pack("draft", Rows.lintel(), ""),
                        designer,
                        "--out",
                        signed,
                        "--seal",
                        Files.write(folder.resolve("seal.png"), PdfaTest.picture())),
                "never sealed");
        byte[] whole = Files.readAllBytes(pack);
        assertRefused(
                sign(
                        Files.write(folder.resolve("cut.pdf"), Arrays.copyOf(whole, whole.length - 900)),
                        designer,
                        "--out",
                        signed),
                "damaged");
        try (PDDocument document = Loader.loadPDF(whole)) {
            document.protect(new StandardProtectionPolicy("owner", "", new AccessPermission()));
            document.save(folder.resolve("locked.pdf").toFile());
        }
        assertRefused(sign(folder.resolve("locked.pdf"), designer, "--out", signed), "encrypted");
        assertThat(sign(folder.resolve("faulty.pdf"), designer, "--allow-errors")
                        .status())
                .isZero();
    }

    @Test
    void aRunLeavesASignedPackAlone() throws Exception {
        Path input =
                Files.writeString(folder.resolve("lintels.csv"), Rows.lintel().csv());
        Invocation.of("run", input);
        Path output = folder.resolve("lintels.pdf");
        sign(output, designer, "--out", output);
        byte[] before = Files.readAllBytes(output);
        assertThat(Invocation.of("run", input).err()).contains("is signed, so it was left");
        assertThat(output).hasBinaryContent(before);
        assertThat(folder.resolve("lintels-2.pdf")).isNotEmptyFile();
    }

    /** In its own process, as the library reads its settings from the environment. */
    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void aTokenSigns(String algorithm) throws Exception {
        Path library = Path.of("/usr/lib/softhsm/libsofthsm2.so");
        Tools.need(Files.exists(library), "softhsm2 is not installed");
        String settings = "SOFTHSM2_CONF="
                + Files.writeString(
                        folder.resolve("softhsm.conf"),
                        "directories.tokendir = " + Files.createDirectory(folder.resolve("tokens")) + "\n");
        Path bin = Path.of(System.getProperty("java.home"), "bin");
        Keys holder = Keys.signer("Test Holder", algorithm);
        Tools.run(List.of(
                "env",
                settings,
                "softhsm2-util",
                "--init-token",
                "--free",
                "--label",
                "test",
                "--pin",
                "2468",
                "--so-pin",
                "1357"));
        Tools.run(List.of(
                "env",
                settings,
                bin.resolve("keytool").toString(),
                "-importkeystore",
                "-srckeystore",
                holder.keystore(folder, true).toString(),
                "-srcstorepass",
                Keys.PASSWORD,
                "-destkeystore",
                "NONE",
                "-deststoretype",
                "PKCS11",
                "-deststorepass",
                "2468",
                "-addprovider",
                "SunPKCS11",
                "-providerarg",
                Files.writeString(folder.resolve("pkcs11.cfg"), "name = test\nlibrary = " + library + "\n")
                        .toString()));
        Function<String, List<String>> command = pin -> List.of(
                "env",
                settings,
                "WYTHE_KEYSTORE_PASSWORD=" + pin,
                bin.resolve("java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "org.wythe.cli.Main",
                "sign",
                pack.toString(),
                "--pkcs11",
                library.toString());
        Process wrong = new ProcessBuilder(command.apply("9999")).start();
        assertThat(new String(wrong.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("refused the PIN");
        Tools.run(command.apply("2468"));
        assertThat(Invocation.of("verify", signed, "--trust", holder.pem(folder))
                        .out())
                .contains("Test Holder", "is verified");
    }

    private Path pack(String name, Rows row, String status) throws IOException {
        return Files.write(
                folder.resolve(name + ".pdf"),
                Packs.print(Rows.calculate(row.grid(), Rows.grid("Project", "Status|" + status)), Detail.SUMMARY));
    }

    private Invocation sign(Path pdf, Keys keys, Object... more) throws Exception {
        return Invocation.with(
                PASSWORD,
                Stream.concat(Stream.of("sign", pdf, "--keystore", keys.keystore(folder, true)), Stream.of(more))
                        .toArray());
    }

    private Invocation verify(Path pdf) throws Exception {
        return Invocation.of("verify", pdf, "--trust", designer.pem(folder));
    }

    private Path updated(Archive.Edit edit) throws IOException {
        return Files.write(signed, Archive.edited(designer.sign(Files.readAllBytes(pack)), edit));
    }

    private void assertRefused(Invocation signing, String message) {
        assertThat(signing.err()).contains(message).doesNotContain("Exception", "hunter2");
        assertThat(signing.status()).isEqualTo(2);
        assertThat(folder).isDirectoryNotContaining("glob:**.{tmp,signed.pdf}");
    }
}
