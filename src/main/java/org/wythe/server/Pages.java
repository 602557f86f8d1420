package org.wythe.server;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.wythe.engine.Resources;
import org.wythe.host.CellFunctions;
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

    Optional<Reply> find(String path) {
        if (path.matches("/icon-(16|32|64|80)\\.png")) {
            // With a Cache-Control header, Office shows a generic icon instead.
            return Optional.of(new Reply(
                    200, Map.of("Content-Type", "image/png"), icon(Integer.parseInt(path.replaceAll("\\D", "")))));
        }
        return switch (path) {
            case "/" ->
                file("/index.html")
                        .map(page ->
                                page.with("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'"));
            case "/manifest.xml" ->
                Optional.of(Reply.of("application/xml", manifest().getBytes(StandardCharsets.UTF_8)));
            case "/functions.json" -> Optional.of(Reply.json(CellFunctions.metadata()));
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

    /** Four courses of stretcher bond. */
    private static byte[] icon(int size) {
        BufferedImage image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
        int joint = size / 16;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                boolean mortar = y % (size / 4) < joint || (x + y / (size / 4) * size / 4) % (size / 2) < joint;
                image.setRGB(x, y, mortar ? 0 : 0xFFB5523B);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
