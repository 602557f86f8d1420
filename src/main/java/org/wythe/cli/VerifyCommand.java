package org.wythe.cli;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.wythe.archive.Issuers;
import org.wythe.archive.Trust;
import org.wythe.engine.Audit;
import org.wythe.engine.AuditResults;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.workbook.read.InputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wythe verify}. */
@Command(
        name = "verify",
        description = "Checks a pack's signatures, and recalculates any inputs attached to it. Given several packs or"
                + " a folder, it prints a line for each.",
        footer = {
            "",
            "Exits with 0; 1 if a pack is unsigned, a signer is not trusted, a wall is no longer SUITABLE or"
                    + " anything else fails; 2 if a pack cannot be read."
        })
final class VerifyCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PDF", arity = "1..*", description = "A pack, or a folder to search for packs.")
    List<Path> packs = new ArrayList<>();

    @Option(
            names = "--trust",
            paramLabel = "CERT",
            description = "A certificate that you trust: a signer's own, a timestamp authority's, or an issuer's."
                    + " It may be repeated.")
    List<Path> trusted = new ArrayList<>();

    @Mixin
    RevocationOptions revocation = new RevocationOptions();

    @Option(names = "--online", description = "Ask the servers that trusted certificates name about revocation.")
    boolean online;

    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), json or csv.")
    Format format = Format.TABLE;

    VerifyCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        Trust trust = new Trust(
                RevocationOptions.certificates(trusted),
                revocation.given(),
                online ? Optional.of(new Issuers(revocation.network())) : Optional.empty(),
                Instant.now());
        Path first = packs.get(0);
        boolean inFull = format == Format.TABLE && packs.size() == 1 && !Files.isDirectory(first);
        List<Audit> audits;
        try (ProgressBar progress = new ProgressBar(terminal)) {
            audits = inFull
                    ? List.of(Audit.of(String.valueOf(first.getFileName()), SafeFiles.read(first), trust, progress))
                    : audit(files(), trust, progress);
        }
        switch (format) {
            case TABLE -> {
                if (inFull) {
                    AuditTable.printInFull(audits.get(0), terminal);
                } else {
                    AuditTable.print(audits, terminal);
                }
            }
            case JSON -> terminal.bytes().write((AuditResults.json(audits) + "\n").getBytes(StandardCharsets.UTF_8));
            case CSV -> AuditResults.csv(audits, new OutputStreamWriter(terminal.bytes(), StandardCharsets.UTF_8));
        }
        if (!audits.stream().allMatch(Audit::readable)) {
            return Main.BAD_INPUT;
        }
        return audits.stream().allMatch(Audit::isVerified) ? Main.OK : Main.ADVERSE;
    }

    /** One bad pack never stops the others. */
    private static List<Audit> audit(List<Path> files, Trust trust, Progress progress) {
        AtomicInteger done = new AtomicInteger();
        return files.parallelStream()
                .map(file -> {
                    progress.report("Verifying", done.getAndIncrement(), files.size());
                    try {
                        return Audit.of(file.toString(), SafeFiles.read(file), trust, Progress.NONE);
                    } catch (RuntimeException fault) {
                        String why = fault instanceof BadInput
                                ? String.valueOf(fault.getMessage())
                                : "Wythe failed through a fault of its own (" + fault + "). Please report it.";
                        return Audit.unreadable(file.toString(), why, trust.now());
                    }
                })
                .toList();
    }

    private List<Path> files() {
        return packs.stream()
                .flatMap(path -> Files.isDirectory(path) ? within(path).stream() : Stream.of(path))
                .distinct()
                .toList();
    }

    private static List<Path> within(Path folder) {
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> found = all.filter(file -> !Files.isDirectory(file)
                            && InputFile.extension(String.valueOf(file.getFileName()))
                                    .equals("pdf"))
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new BadInput(Problem.ofFile(folder + " holds no PDF file. Name a pack, or a folder of them."));
            }
            return found;
        } catch (IOException | UncheckedIOException closed) {
            throw new BadInput(Problem.ofFile(folder + " cannot be searched in full. Check the permissions of the"
                    + " folders in it, and that no link in it leads back to it."));
        }
    }
}
