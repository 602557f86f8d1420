package org.wythe.server;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** What a route answers. */
@SuppressWarnings("ArrayRecordComponent") // never compared
record Reply(int status, Map<String, String> headers, byte[] body) {
    static final ObjectMapper JSON = new ObjectMapper();
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    static Reply of(String type, byte[] body) {
        return new Reply(200, Map.of("Content-Type", type, "Cache-Control", "no-store"), body);
    }

    static Reply json(Object value) {
        try {
            return of("application/json", JSON.writeValueAsBytes(value));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Reply refusal(int status, String message) {
        Reply json = json(Map.of("error", message));
        return new Reply(status, json.headers, json.body);
    }

    /** With a name to save it under, encoded so that a user's text cannot break the header. */
    Reply named(String disposition, String name) {
        return with("Content-Disposition", disposition + "; filename*=UTF-8''" + encoded(name));
    }

    static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
    }

    Reply with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Reply(status, all, body);
    }
}
