package org.wythe.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.net.URISyntaxException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.wythe.archive.Certificates;
import org.wythe.archive.Credential;
import org.wythe.archive.Network;
import org.wythe.archive.Signing;
import org.wythe.archive.TimeAuthority;
import org.wythe.archive.Trust;
import org.wythe.archive.ValidationData;
import org.wythe.engine.Audit;
import org.wythe.engine.AuditResults;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.grid.Progress;
import org.wythe.workbook.read.InputFile;

/**
 * Signs and verifies for the browser page. A file is sent as its name and its bytes in Base64. The keystore and the
 * password come in the body, never in an address, and nothing of a request outlives it.
 */
final class SigningRoutes {
    private SigningRoutes() {}

    static Reply sign(JsonNode request) {
        JsonNode pack = request.path("pack");
        JsonNode keystore = request.path("keystore");
        Optional<TimeAuthority> authority = Optional.of(
                        request.path("timestamp").asText("").strip())
                .filter(text -> !text.isEmpty())
                .map(SigningRoutes::authority);
        byte[] pdf = bytes(pack, "the pack");
        byte[] keys = bytes(keystore, "your keystore");
        char[] password = request.path("password").asText("").toCharArray();
        try {
            Credential credential = Credential.fromFile(
                    name(keystore),
                    keys,
                    password,
                    request.path("alias").asText("").strip());
            byte[] signed = new Signing(
                            credential,
                            request.path("role").asText("").strip(),
                            authority,
                            Optional.empty(),
                            false,
                            request.path("allowErrors").asBoolean())
                    .sign(name(pack), pdf, Instant.now());
            return Reply.of("application/pdf", signed)
                    .named("attachment", InputFile.stem(name(pack)).replaceFirst("\\.signed$", "") + ".signed.pdf");
        } finally {
            Arrays.fill(password, '\0');
            Arrays.fill(keys, (byte) 0);
        }
    }

    /** It never goes online. */
    static Reply verify(JsonNode request) {
        Trust trust = new Trust(
                request.path("trusted")
                        .valueStream()
                        .flatMap(file -> Certificates.read(name(file), bytes(file, "a certificate")).stream())
                        .toList(),
                request.path("lists")
                        .valueStream()
                        .map(file -> ValidationData.read(name(file), bytes(file, "a revocation list")))
                        .reduce(ValidationData.NONE, ValidationData::and),
                Optional.empty(),
                Instant.now());
        JsonNode pack = request.path("pack");
        return Reply.json(
                AuditResults.json(List.of(Audit.of(name(pack), bytes(pack, "the pack"), trust, Progress.NONE))));
    }

    private static TimeAuthority authority(String address) {
        try {
            return new TimeAuthority(new URI(address), Network.USUAL);
        } catch (URISyntaxException malformed) {
            throw new BadInput(Problem.ofFile("The timestamp server's address is not a web address. Check it."));
        }
    }

    private static String name(JsonNode file) {
        return file.path("name").asText("").replaceFirst("(?s).*[/\\\\]", "");
    }

    private static byte[] bytes(JsonNode file, String what) {
        BadInput missing = new BadInput(Problem.ofFile("No file was sent as " + what + ". Choose it again."));
        if (!file.path("bytes").isTextual()) {
            throw missing;
        }
        try {
            return Base64.getDecoder().decode(file.path("bytes").asText());
        } catch (IllegalArgumentException garbled) {
            throw missing;
        }
    }
}
