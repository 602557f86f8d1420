package org.wythe.workbook.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Shows POI only what it needs of a workbook. It can neither stumble on the rest, nor change it. */
public final class Skeleton {
    private static final String NAMESPACE = " xmlns=\"http://schemas.openxmlformats.org/spreadsheetml/2006/main\"";

    public Skeleton() {}

    /** Its list of sheets, names and styles. Every sheet is empty. */
    public static XSSFWorkbook empty(BookIndex book) throws IOException {
        return open(book, Set.of());
    }

    static XSSFWorkbook withCells(BookIndex book) throws IOException {
        return open(book, cellParts(book));
    }

    /** All that a formula may name. A sheet left out would be read as zeros. */
    static Set<String> cellParts(BookIndex book) {
        Set<String> parts = new HashSet<>(List.of(book.part("sharedStrings")));
        book.sheets().stream()
                .filter(BookIndex.Listed::hasCells)
                .forEach(sheet -> parts.addAll(List.of(sheet.part(), Parts.relationsOf(sheet.part()))));
        book.parts().names().stream().filter(part -> part.contains("/tables/")).forEach(parts::add);
        return parts;
    }

    /** The parts that change when a sheet is added. */
    public static Set<String> structure(BookIndex book) {
        return new HashSet<>(List.of(
                "[content_types].xml",
                "_rels/.rels",
                "docprops/app.xml",
                book.main(),
                Parts.relationsOf(book.main()),
                book.part("styles")));
    }

    private static XSSFWorkbook open(BookIndex book, Set<String> whole) throws IOException {
        Map<String, String> stubs = new HashMap<>();
        stubs.put(book.part("sharedStrings"), "<sst" + NAMESPACE + "/>");
        stubs.put(book.part("calcChain"), "<calcChain" + NAMESPACE + "/>");
        book.sheets()
                .forEach(sheet -> stubs.put(
                        sheet.part(),
                        sheet.hasCells()
                                ? "<worksheet" + NAMESPACE + "><sheetData/></worksheet>"
                                : "<chartsheet" + NAMESPACE + "/>"));
        Set<String> structure = structure(book);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            // Unpacked, so that POI cannot take it for a zip bomb.
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String part : book.parts().names()) {
                if (whole.contains(part)
                        || structure.contains(part)
                        || part.matches("docprops/(core|custom)\\.xml|.*\\.psmdcp")) {
                    zip.putNextEntry(new ZipEntry(book.parts().spelling(part)));
                    try (InputStream in = book.parts().open(part)) {
                        in.transferTo(zip);
                    }
                } else if (stubs.containsKey(part)) {
                    zip.putNextEntry(new ZipEntry(book.parts().spelling(part)));
                    zip.write(stubs.get(part).getBytes(StandardCharsets.UTF_8));
                }
            }
        }
        return new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
    }
}
