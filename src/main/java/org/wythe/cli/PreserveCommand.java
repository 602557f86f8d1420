package org.wythe.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wythe.archive.Certificates;
import org.wythe.archive.Issuers;
import org.wythe.archive.Network;
import org.wythe.archive.Preserving;
import org.wythe.archive.TimeAuthority;
import org.wythe.archive.ValidationData;
import org.wythe.engine.SafeFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wythe preserve}. */
@Command(
        name = "preserve",
        description = "Adds revocation data and a document timestamp to a signed pack, so that it can be verified"
                + " after its certificates expire. Run it again to renew them.",
        footer = {
            "",
            "Revocation data that is not given is fetched from the addresses in the certificates.",
            "Exits with 0, or 2 if nothing was written."
        })
final class PreserveCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "PDF", description = "The signed pack.")
    Path pack = Path.of("");

    @Option(names = "--timestamp", required = true, paramLabel = "URL", description = "An RFC 3161 timestamp server.")
    URI timestamp = URI.create("");

    @Option(
            names = {"--chain", "--trust"},
            paramLabel = "CERT",
            description = "An issuer's certificate that the signatures do not carry. It may be repeated.")
    List<Path> chain = new ArrayList<>();

    @Mixin
    RevocationOptions revocation = new RevocationOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The preserved pack: NAME.preserved.pdf unless given. It must be new, or PDF itself.")
    @Nullable
    Path out;

    PreserveCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        byte[] pdf = SafeFiles.read(pack);
        PackOutput output = PackOutput.of(pack, out, ".preserved.pdf");
        Network network = revocation.network();
        Preserving.Preserved preserved = new Preserving(
                        new TimeAuthority(timestamp, network),
                        revocation.given().and(ValidationData.of(RevocationOptions.certificates(chain))),
                        new Issuers(network))
                .preserve(String.valueOf(pack.getFileName()), pdf, Instant.now());
        output.write(pdf, preserved.pdf());
        terminal.report(preserved.warnings());
        terminal.print("Wrote " + output.target() + ". Preserve it again before "
                + Certificates.when(preserved.renewBy()) + ".");
        return Main.OK;
    }
}
