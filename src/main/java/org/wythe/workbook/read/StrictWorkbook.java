package org.wythe.workbook.read;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wythe.grid.Limit;

/** Turns a Strict Open XML workbook into an ordinary one. For what Wythe reads, only their namespaces differ. */
final class StrictWorkbook {
    private static final Pattern NAMESPACE =
            Pattern.compile("(?<=[\"'])http://purl\\.oclc\\.org/ooxml/(\\w+)/([\\w/]+)");

    private StrictWorkbook() {}

    static byte[] toXlsx(String name, Parts parts) throws IOException {
        Limit.STRICT_MEGABYTES.checkMillions(parts.size(parts.names()), name);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (String part : parts.names()) {
                zip.putNextEntry(new ZipEntry(parts.spelling(part)));
                try (InputStream in = parts.open(part)) {
                    byte[] content = in.readAllBytes();
                    zip.write(part.endsWith(".xml") || part.endsWith(".rels") ? ordinary(content) : content);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] ordinary(byte[] xml) {
        return NAMESPACE
                .matcher(new String(xml, StandardCharsets.ISO_8859_1))
                .replaceAll(found -> "http://schemas.openxmlformats.org/$1/2006/"
                        + found.group(2).replaceFirst("(extended|custom)Properties", "$1-properties"))
                .replace(" conformance=\"strict\"", "")
                .getBytes(StandardCharsets.ISO_8859_1);
    }
}
