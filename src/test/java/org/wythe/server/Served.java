package org.wythe.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.wythe.Examples;

/** A server on a free loopback port, and a client that trusts its certificate alone. */
public final class Served implements AutoCloseable {
    private final LocalServer server;
    private final HttpClient client;

    public Served(Path home) throws Exception {
        server = new LocalServer(new Settings(home, 0, true));
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry("own", new LocalCertificate(home).keys().getCertificate("localhost"));
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, trust.getTrustManagers(), null);
        client = HttpClient.newBuilder()
                .sslContext(tls)
                .proxy(HttpClient.Builder.NO_PROXY)
                .build();
    }

    String origin() {
        return server.origin();
    }

    HttpResponse<byte[]> get(String path) throws Exception {
        return client.send(
                HttpRequest.newBuilder(URI.create(origin() + path)).build(), HttpResponse.BodyHandlers.ofByteArray());
    }

    /** Bytes are sent as they are, and anything else as JSON. */
    public JsonNode post(String path, Object body) throws Exception {
        byte[] bytes = body instanceof byte[] file ? file : Reply.JSON.writeValueAsBytes(body);
        return Reply.JSON.readTree(client.send(
                        HttpRequest.newBuilder(URI.create(origin() + path))
                                .POST(HttpRequest.BodyPublishers.ofByteArray(bytes))
                                .build(),
                        HttpResponse.BodyHandlers.ofByteArray())
                .body());
    }

    /** The status line for a request written out by hand, with headers that a client would not allow. */
    String raw(String head) throws IOException {
        try (Socket socket = client.sslContext()
                .getSocketFactory()
                .createSocket("127.0.0.1", URI.create(origin()).getPort())) {
            socket.getOutputStream()
                    .write((head.replace("HERE", URI.create(origin()).getAuthority())
                                            .replace("|", "\r\n") + "\r\n\r\n")
                            .getBytes(StandardCharsets.UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), StandardCharsets.UTF_8))
                    .readLine();
        }
    }

    /** The example's sheets as Excel would give them, under a key. */
    public static List<Map<String, Object>> exampleSheets(String key) {
        return sheets("example", key);
    }

    static List<Map<String, Object>> sheets(String example, String key) {
        return Examples.job(example).input().sheets().stream()
                .map(sheet -> Map.<String, Object>of(
                        "name",
                        sheet.name(),
                        key,
                        sheet.rows().stream()
                                .map(row -> row.stream()
                                        .map(cell -> cell.stored() == null ? "" : cell.stored())
                                        .toList())
                                .toList()))
                .toList();
    }

    @Override
    public void close() {
        server.close();
    }
}
