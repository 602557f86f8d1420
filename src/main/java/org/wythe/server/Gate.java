package org.wythe.server;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;

/** Admits requests from Wythe's own pages and from local programs, and turns every failure into a message. */
final class Gate extends Handler.Abstract {
    static final int LARGEST = 20 << 20;

    private final Set<String> hosts;
    private final Set<String> origins;
    private final Routes routes;

    Gate(Settings settings, Routes routes) {
        this.hosts = Set.of("localhost:" + settings.port(), "127.0.0.1:" + settings.port());
        this.origins = hosts.stream()
                .flatMap(host -> Stream.of("http://" + host, "https://" + host))
                .collect(Collectors.toSet());
        this.routes = routes;
    }

    @Override
    public boolean handle(Request request, Response response, Callback callback) {
        Reply reply = answer(request);
        if (isPublic(request)) {
            reply = reply.with("Access-Control-Allow-Origin", "*")
                    .with("Access-Control-Allow-Headers", "*")
                    .with("Access-Control-Allow-Private-Network", "true");
        }
        response.setStatus(reply.status());
        response.getHeaders().put("X-Content-Type-Options", "nosniff");
        reply.headers().forEach(response.getHeaders()::put);
        response.write(true, ByteBuffer.wrap(reply.body()), callback);
        return true;
    }

    private static boolean isPublic(Request request) {
        return Set.of("GET", "OPTIONS").contains(request.getMethod())
                && Pages.isPublic(Request.getPathInContext(request));
    }

    private Reply answer(Request request) {
        // Any web page can address localhost, by its own name or under another that resolves here.
        String host = String.valueOf(request.getHeaders().get("Host")).toLowerCase(Locale.ROOT);
        String origin = request.getHeaders().get("Origin");
        if (!hosts.contains(host) || (origin != null && !origins.contains(origin) && !isPublic(request))) {
            return Reply.refusal(403, "Wythe answers only its own pages, on localhost.");
        }
        if (isPublic(request) && request.getMethod().equals("OPTIONS")) {
            return new Reply(204, Map.of(), new byte[0]);
        }
        try (InputStream in = Request.asInputStream(request)) {
            byte[] body = request.getLength() > LARGEST ? null : in.readNBytes(LARGEST + 1);
            if (body == null || body.length > LARGEST) {
                return Reply.refusal(
                        413, "The request is over " + (LARGEST >> 20) + " MB. Use \"wythe run\" on the saved file.");
            }
            return routes.answer(
                    request.getMethod(),
                    Request.getPathInContext(request),
                    name -> Objects.toString(
                            Request.extractQueryParameters(request).getValue(name), ""),
                    body);
        } catch (BadInput fault) {
            return Reply.refusal(
                    400, fault.problems().stream().map(Problem::toString).collect(Collectors.joining(" ")));
        } catch (IOException unreadable) {
            return Reply.refusal(400, "The request could not be read as JSON.");
        } catch (OutOfMemoryError full) {
            return Reply.refusal(507, "Wythe ran out of memory. Split the schedule, or use \"wythe run\".");
        } catch (RuntimeException bug) {
            return Reply.refusal(500, "Wythe failed through a fault of its own (" + bug + "). Please report it.");
        }
    }
}
