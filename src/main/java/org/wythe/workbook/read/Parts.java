package org.wythe.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.input.BoundedInputStream;
import org.wythe.grid.Limit;

/**
 * The files inside a workbook. Their unpacked size is limited, and not its ratio to the packed size, which is vast in
 * any heavily styled workbook. Names are in lower case, since their case does not matter.
 */
public final class Parts {
    private final ZipFile zip;
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    public Parts(String name, byte[] bytes) throws IOException {
        zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get();
        Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .forEach(entry -> entries.put(key(entry.getName()), entry));
        Limit.UNPACKED_MEGABYTES.checkMillions(size(names()), name);
    }

    public static String key(String name) {
        return name.replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
    }

    /** The part that lists another's relationships. */
    public static String relationsOf(String part) {
        int slash = part.lastIndexOf('/') + 1;
        return part.substring(0, slash) + "_rels/" + part.substring(slash) + ".rels";
    }

    public Set<String> names() {
        return entries.keySet();
    }

    /** As the file spells it. */
    public String spelling(String part) throws IOException {
        return entry(part).getName().replace('\\', '/');
    }

    long size(Collection<String> parts) {
        return parts.stream()
                .map(entries::get)
                .filter(Objects::nonNull)
                .mapToLong(entry -> Math.min(1L << 40, entry.getSize()))
                .sum();
    }

    /** No more is read than the part claims to hold. */
    public InputStream open(String part) throws IOException {
        return BoundedInputStream.builder()
                .setInputStream(zip.getInputStream(entry(part)))
                .setMaxCount(entry(part).getSize())
                .get();
    }

    /** With a character for each byte, so that it can be written back as it was. */
    public String text(String part) throws IOException {
        try (InputStream in = open(part)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
    }

    /** Byte for byte, without unpacking it. */
    public void copy(String part, ZipArchiveOutputStream out) throws IOException {
        out.addRawArchiveEntry(entry(part), zip.getRawInputStream(entry(part)));
    }

    private ZipArchiveEntry entry(String part) throws IOException {
        ZipArchiveEntry entry = entries.get(part);
        if (entry == null) {
            throw new IOException(part + " is missing");
        }
        return entry;
    }
}
