package org.wythe.archive;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * The only way out to another computer. It follows no redirect.
 *
 * @param patience for a whole exchange, so that a server cannot hold it up by answering slowly
 */
public record Network(Duration patience) {
    public static final int USUAL_SECONDS = 20;
    public static final Network USUAL = new Network(Duration.ofSeconds(USUAL_SECONDS));

    /** The lists of the largest issuers run to tens of megabytes. */
    private static final int LONGEST_REPLY = 50 << 20;

    /** Its message completes "The server …". */
    static final class Unanswered extends Exception {
        private static final long serialVersionUID = 1;

        Unanswered(String what) {
            super(what);
        }
    }

    public Network {
        if (patience.isNegative() || patience.isZero() || patience.toHours() >= 1) {
            throw PackFile.fault("--timeout must be from 1 to 3599 seconds.");
        }
    }

    static boolean isWeb(URI address) {
        return String.valueOf(address.getScheme()).matches("(?i)https?") && address.getHost() != null;
    }

    byte[] get(URI address) throws Unanswered {
        return post(address, "", new byte[0]);
    }

    byte[] post(URI address, String type, byte[] body) throws Unanswered {
        FutureTask<byte[]> reply = new FutureTask<>(() -> exchange(address, type, body));
        Thread thread = new Thread(reply, "Wythe request");
        thread.setDaemon(true);
        thread.start();
        Unanswered late = new Unanswered("did not answer within " + patience.toSeconds() + " s");
        try {
            return reply.get(patience.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException failed) {
            throw failed.getCause() instanceof Unanswered why
                    ? why
                    : failed.getCause() instanceof SocketTimeoutException ? late : new Unanswered("did not answer");
        } catch (TimeoutException slow) {
            throw late;
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw late;
        } finally {
            reply.cancel(true);
        }
    }

    private byte[] exchange(URI address, String type, byte[] body) throws IOException, Unanswered {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        try {
            connection.setConnectTimeout((int) patience.toMillis());
            connection.setReadTimeout((int) patience.toMillis());
            connection.setInstanceFollowRedirects(false);
            if (body.length > 0) {
                connection.setRequestProperty("Content-Type", type);
                connection.setDoOutput(true);
                try (OutputStream out = connection.getOutputStream()) {
                    out.write(body);
                }
            }
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                throw new Unanswered("answered with HTTP status " + connection.getResponseCode());
            }
            try (InputStream in = connection.getInputStream()) {
                byte[] reply = in.readNBytes(LONGEST_REPLY + 1);
                if (reply.length > LONGEST_REPLY) {
                    throw new Unanswered("sent more than " + (LONGEST_REPLY >> 20) + " MB");
                }
                return reply;
            }
        } finally {
            connection.disconnect();
        }
    }
}
