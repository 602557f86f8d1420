package org.wythe.server;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.wythe.engine.Resources;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;

/**
 * This user's engine, as it has noted itself in the user's folder. Going by that note, no file is ever sent to whatever
 * else may hold the usual port.
 *
 * @param started when its process began, since a process's number is used again
 */
public record RunningEngine(int port, long process, long started, String version) {
    private static final int PATIENCE_MS = 5000;
    private static final int POLL_MS = 50;
    private static final int CLOCK_SLACK_S = 10;

    public static Optional<RunningEngine> find(Path home) {
        try {
            return Optional.of(Reply.JSON.readValue(note(home).toFile(), RunningEngine.class))
                    .filter(engine -> ProcessHandle.of(engine.process)
                            .filter(alive -> Math.abs(start(alive) - engine.started) < CLOCK_SLACK_S)
                            .isPresent());
        } catch (IOException none) {
            return Optional.empty();
        }
    }

    static RunningEngine here(int port) {
        ProcessHandle self = ProcessHandle.current();
        return new RunningEngine(port, self.pid(), start(self), Resources.VERSION);
    }

    /** The page needs no certificate at this address. */
    public String page() {
        return "http://localhost:" + port + "/";
    }

    /** Has it check a file, and returns the job's id. Throws {@link BadInput} if it refuses the file. */
    public String check(String name, byte[] file, String task) throws IOException {
        return post("api/files?task=" + task + "&name=" + URLEncoder.encode(name, StandardCharsets.UTF_8), file)
                .path("job")
                .asText();
    }

    /** Leaves news for the page that follows a task. An engine that has been stopped has no page to tell. */
    public void tell(String task, Object news) {
        try {
            post("api/progress?task=" + task, Reply.JSON.writeValueAsBytes(news));
        } catch (IOException stopped) {
            return;
        }
    }

    /** Returns once it has let go of its port. */
    public void stop(Path home) throws IOException {
        post("api/stop", new byte[0]);
        try {
            for (int waited = 0; find(home).equals(Optional.of(this)); waited += POLL_MS) {
                if (waited > PATIENCE_MS) {
                    throw new IOException("the engine is still running");
                }
                Thread.sleep(POLL_MS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** An engine whose folder cannot be written still serves. It merely cannot be found. */
    void announce(Path home) {
        try {
            SafeFiles.replace(note(home), out -> out.write(Reply.JSON.writeValueAsBytes(this)));
        } catch (BadInput unwritable) {
            withdraw(home);
        }
    }

    void withdraw(Path home) {
        if (Files.exists(note(home)) && find(home).orElse(this).equals(this)) {
            note(home).toFile().delete();
        }
    }

    private JsonNode post(String path, byte[] body) throws IOException {
        HttpURLConnection request = (HttpURLConnection)
                URI.create("http://127.0.0.1:" + port + "/" + path).toURL().openConnection(Proxy.NO_PROXY);
        request.setConnectTimeout(PATIENCE_MS);
        request.setRequestProperty("Content-Type", "application/octet-stream");
        request.setDoOutput(true);
        try (OutputStream out = request.getOutputStream()) {
            out.write(body);
        }
        boolean refused = request.getResponseCode() >= 400;
        try (InputStream in = refused ? request.getErrorStream() : request.getInputStream()) {
            JsonNode reply = Reply.JSON.readTree(in);
            if (refused) {
                throw new BadInput(Problem.ofFile(reply.path("error").asText()));
            }
            return reply;
        }
    }

    private static long start(ProcessHandle process) {
        return process.info().startInstant().map(Instant::getEpochSecond).orElse(0L);
    }

    private static Path note(Path home) {
        return home.resolve("engine.json");
    }
}
