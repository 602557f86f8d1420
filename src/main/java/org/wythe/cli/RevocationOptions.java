package org.wythe.cli;

import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.wythe.archive.Certificates;
import org.wythe.archive.Network;
import org.wythe.archive.ValidationData;
import org.wythe.engine.SafeFiles;
import picocli.CommandLine.Option;

/** The options that verify and preserve share. */
final class RevocationOptions {
    @Option(
            names = {"--crl", "--ocsp"},
            paramLabel = "FILE",
            description = "An issuer's revocation list, or a saved OCSP reply. It may be repeated.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "The longest wait for any one server: " + Network.USUAL_SECONDS + " unless given.")
    int seconds = Network.USUAL_SECONDS;

    static List<X509Certificate> certificates(List<Path> files) {
        return files.stream()
                .flatMap(file -> Certificates.read(file.toString(), SafeFiles.read(file)).stream())
                .toList();
    }

    ValidationData given() {
        return files.stream()
                .map(file -> ValidationData.read(file.toString(), SafeFiles.read(file)))
                .reduce(ValidationData.NONE, ValidationData::and);
    }

    Network network() {
        return new Network(Duration.ofSeconds(seconds));
    }
}
