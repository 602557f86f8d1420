package org.wythe.libreoffice;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wythe.engine.Resources;
import org.wythe.engine.SafeFiles;
import org.wythe.grid.BadInput;
import org.wythe.grid.Problem;
import org.wythe.host.Icon;

/** Packs the jar that it runs from as an extension. It needs none of LibreOffice's classes. */
public final class Oxt {
    private static final List<String> PARTS = List.of(
            "description.xml",
            "description.txt",
            "META-INF/manifest.xml",
            "wythe.components",
            "Commands.xcu",
            "Toolbar.xcu");

    /** Only the interface joins the classes that all extensions share, so that no library of Wythe's meets theirs. */
    private static final String MANIFEST = """
            Manifest-Version: 1.0
            RegistrationClassName: org.wythe.libreoffice.Registration
            UNO-Type-Path: types.jar
            Class-Path: wythe.jar
            """;

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

    private Oxt() {}

    /** The build runs this, with the file to write. */
    public static void main(String[] args) {
        SafeFiles.replace(Path.of(args[0]), Oxt::write);
    }

    public static void write(OutputStream out) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        for (String name : PARTS) {
            String text = new String(resource(name), StandardCharsets.UTF_8);
            parts.put(name, bytes(text.replace("VERSION", Resources.VERSION)));
        }
        Declarations.all().forEach((name, text) -> parts.put(name, bytes(text)));
        parts.put("icon.png", Icon.wall(48));
        parts.put("component.jar", zipped(Map.of("META-INF/MANIFEST.MF", bytes(MANIFEST))));
        String type = Declarations.INTERFACE + ".class";
        parts.put("types.jar", zipped(Map.of("org/wythe/libreoffice/" + type, resource(type))));
        parts.put("wythe.jar", Files.readAllBytes(ownJar()));
        zip(parts, out);
    }

    private static Path ownJar() throws IOException {
        try {
            Path jar = Path.of(Oxt.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
            if (!Files.isRegularFile(jar)) {
                throw new BadInput(
                        Problem.ofFile("The extension is made from wythe.jar. Run \"mvn package\", and use that."));
            }
            return jar;
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static byte[] zipped(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        zip(parts, out);
        return out.toByteArray();
    }

    private static void zip(Map<String, byte[]> parts, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        // Nearly all of it is a jar, which is compressed already.
        zip.setLevel(Deflater.NO_COMPRESSION);
        for (Map.Entry<String, byte[]> part : new TreeMap<>(parts).entrySet()) {
            ZipEntry entry = new ZipEntry(part.getKey());
            entry.setTimeLocal(FIXED_TIME);
            zip.putNextEntry(entry);
            zip.write(part.getValue());
        }
        zip.finish();
    }

    private static byte[] resource(String name) {
        return Resources.read("libreoffice/" + name).orElseThrow();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
