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
import org.apache.poi.ooxml.POIXMLTypeLoader;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.XmlException;
import org.openxmlformats.schemas.officeDocument.x2006.extendedProperties.PropertiesDocument;

/** Shows POI only what it needs of a workbook. It can neither stumble on the rest, nor change it. */
public final class Skeleton {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String NAMESPACE = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String WORKSHEET = "<worksheet" + NAMESPACE + "><sheetData/></worksheet>";

    private Skeleton() {}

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
                .forEach(sheet ->
                        stubs.put(sheet.part(), sheet.isChart() ? "<chartsheet" + NAMESPACE + "/>" : WORKSHEET));
        ForeignSheets foreign = new ForeignSheets(book);
        Set<String> structure = structure(book);
        if (book.properties("extended-properties").isEmpty()) {
            // POI makes its own, and would find the name taken.
            structure.remove("docprops/app.xml");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            // Unpacked, so that POI cannot take it for a zip bomb.
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (String part : book.parts().names()) {
                String properties = properties(book, part);
                if (foreign.alters(part)) {
                    put(
                            zip,
                            book.parts().spelling(part),
                            foreign.disguised(part, book.parts().text(part)));
                } else if (!properties.isEmpty()) {
                    put(zip, book.parts().spelling(part), properties);
                } else if (whole.contains(part) || structure.contains(part)) {
                    zip.putNextEntry(new ZipEntry(book.parts().spelling(part)));
                    try (InputStream in = book.parts().open(part)) {
                        in.transferTo(zip);
                    }
                } else if (stubs.containsKey(part)) {
                    put(zip, book.parts().spelling(part), stubs.get(part));
                }
            }
            for (String part : foreign.standIns()) {
                put(zip, part, WORKSHEET);
            }
        }
        return new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()));
    }

    /** POI refuses document properties that Excel accepts, so it is shown empty ones. "" for any other part. */
    private static String properties(BookIndex book, String part) throws IOException {
        if (part.equals(book.properties("core-properties")) || part.equals("docprops/core.xml")) {
            return "<coreProperties xmlns=\"" + SCHEMAS + "package/2006/metadata/core-properties\"/>";
        }
        String empty = "<Properties xmlns=\"" + SCHEMAS + "officeDocument/2006/%s-properties\"/>";
        if (part.equals(book.properties("custom-properties"))) {
            return empty.formatted("custom");
        }
        return part.equals(book.properties("extended-properties"))
                        && !(part.equals("docprops/app.xml") && isSound(book, part))
                ? empty.formatted("extended")
                : "";
    }

    private static boolean isSound(BookIndex book, String extendedProperties) throws IOException {
        try (InputStream in = book.parts().open(extendedProperties)) {
            return PropertiesDocument.Factory.parse(in, POIXMLTypeLoader.DEFAULT_XML_OPTIONS)
                            .getProperties()
                    != null;
        } catch (XmlException unsound) {
            return false;
        }
    }

    private static void put(ZipOutputStream zip, String name, String text) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
