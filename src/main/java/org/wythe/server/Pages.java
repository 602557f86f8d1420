package org.wythe.server;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.wythe.engine.Resources;
import org.wythe.host.Icon;
import org.wythe.workbook.read.InputFile;

/** The pages, scripts, manifest and icons. */
record Pages(String origin) {
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html; charset=utf-8",
            "js",
            "text/javascript; charset=utf-8",
            "css",
            "text/css; charset=utf-8");

    private static final String ICON = "/icon-(16|32|64|80)\\.png";

    /** What Excel on the web fetches from its own origin. None of it is the user's. */
    static boolean isPublic(String path) {
        return path.equals("/functions.json") || path.matches(ICON);
    }

    Optional<Reply> find(String path) {
        if (path.matches(ICON)) {
            // With a Cache-Control header, Office shows a generic icon instead.
            return Optional.of(new Reply(
                    200, Map.of("Content-Type", "image/png"), Icon.wall(Integer.parseInt(path.replaceAll("\\D", "")))));
        }
        return switch (path) {
            case "/" ->
                file("/index.html")
                        .map(page ->
                                page.with("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'"));
            case "/manifest.xml" ->
                Optional.of(Reply.of("application/xml", manifest().getBytes(StandardCharsets.UTF_8)));
            case "/functions.json" -> Optional.of(Reply.json(FunctionJson.metadata()));
            default -> file(path);
        };
    }

    String manifest() {
        return new String(Resources.read("web/manifest.xml").orElseThrow(), StandardCharsets.UTF_8)
                .replace("ORIGIN", origin);
    }

    private static Optional<Reply> file(String path) {
        String type = TYPES.get(InputFile.extension(path));
        return type == null || !path.matches("/[a-z-]+\\.[a-z]+")
                ? Optional.empty()
                : Resources.read("web" + path).map(bytes -> Reply.of(type, bytes));
    }
}
