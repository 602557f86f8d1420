package org.wythe.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wythe.archive.Credential;
import org.wythe.archive.Network;
import org.wythe.archive.Signing;
import org.wythe.archive.TimeAuthority;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wythe sign}. */
@Command(
        name = "sign",
        description = "Signs a pack, on its cover. Earlier signatures stay valid.",
        footer = {
            "",
            "The password or PIN is asked for, or is read from " + SignCommand.PASSWORD + ".",
            "Exits with 0, or 2 if nothing was signed."
        })
final class SignCommand implements Callable<Integer> {
    static final String PASSWORD = "WYTHE_KEYSTORE_PASSWORD";

    private final Terminal terminal;

    @Parameters(paramLabel = "PDF", description = "The pack.")
    Path pack = Path.of("");

    @Option(
            names = "--keystore",
            paramLabel = "FILE",
            description = "A PKCS#12 file (.p12, .pfx) with your key and certificate.")
    @Nullable
    Path keystore;

    @Option(
            names = "--pkcs11",
            paramLabel = "LIBRARY",
            description = "Sign with a token or smart card, through its PKCS#11 library.")
    @Nullable
    Path library;

    @Option(names = "--slot", paramLabel = "N", description = "The token's place in the library's list, from 0.")
    int slot;

    @Option(names = "--alias", paramLabel = "NAME", description = "The key to use, where there are several.")
    String alias = "";

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The signed pack: NAME.signed.pdf unless given. It must be new, or PDF itself.")
    @Nullable
    Path out;

    @Option(
            names = "--role",
            paramLabel = "ROLE",
            description = "Such as designer, checker or approver. By default, that of the first empty box.")
    String role = "";

    @Option(names = "--timestamp", paramLabel = "URL", description = "Add a timestamp from this RFC 3161 server.")
    @Nullable
    URI timestamp;

    @Option(
            names = "--seal",
            paramLabel = "PICTURE",
            description = "Put a picture of your seal beside the signature. A preliminary pack is refused.")
    @Nullable
    Path seal;

    @Option(names = "--seal-every-page", description = "Put the seal in the margin of every page too.")
    boolean sealEveryPage;

    @Option(names = "--allow-errors", description = "Sign even a pack that has ERROR rows.")
    boolean allowErrors;

    SignCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException {
        if (sealEveryPage && seal == null) {
            throw fault("--seal-every-page needs a picture. Add --seal.");
        }
        byte[] pdf = SafeFiles.read(pack);
        String name = String.valueOf(pack.getFileName());
        PackOutput output = PackOutput.of(pack, out, ".signed.pdf");
        Optional<TimeAuthority> authority =
                Optional.ofNullable(timestamp).map(address -> new TimeAuthority(address, Network.USUAL));
        Optional<byte[]> picture = Optional.ofNullable(seal).map(SafeFiles::read);
        Credential credential = credential();
        byte[] signed = new Signing(credential, role.strip(), authority, picture, sealEveryPage, allowErrors)
                .sign(name, pdf, Instant.now());
        output.write(pdf, signed);
        terminal.print("Signed by " + credential.name() + ". Wrote " + output.target());
        return Main.OK;
    }

    private Credential credential() {
        if (keystore != null && library == null) {
            Path file = keystore;
            byte[] bytes = SafeFiles.read(file);
            return withSecret(
                    "Password for " + file.getFileName(),
                    password -> Credential.fromFile(file.toString(), bytes, password, alias));
        }
        if (library != null && keystore == null) {
            Path token = library;
            return withSecret("PIN", pin -> Credential.fromToken(token, slot, pin, alias));
        }
        throw fault("Name your key with either --keystore or --pkcs11.");
    }

    private Credential withSecret(String prompt, Function<char[], Credential> opener) {
        char[] secret = terminal.secret(PASSWORD, prompt);
        try {
            return opener.apply(secret);
        } finally {
            Arrays.fill(secret, '\0');
        }
    }

    private static BadInput fault(String message) {
        return new BadInput(Problem.ofFile(message));
    }
}
