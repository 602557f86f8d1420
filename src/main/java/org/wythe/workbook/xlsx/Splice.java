package org.wythe.workbook.xlsx;

import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.wythe.workbook.read.BookIndex;
import org.wythe.workbook.read.ForeignSheets;
import org.wythe.workbook.read.Parts;
import org.wythe.workbook.read.Skeleton;

/** Puts a results workbook together: its structure from POI, its new rows, and all else exactly as the user had it. */
final class Splice {
    private static final Pattern SELECTED = Pattern.compile("\\stabSelected=[\"'](?:1|true)[\"']");
    private static final int HEAD = 8192;

    private final ZipArchiveOutputStream zip;

    private Splice(ZipArchiveOutputStream zip) {
        this.zip = zip;
    }

    /**
     * Writes it.
     *
     * @param rows of each new sheet, by its part
     */
    static void write(
            Optional<BookIndex> original, XSSFWorkbook structure, Map<String, CellXml.Rows> rows, OutputStream out)
            throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        structure.write(bytes);
        Parts made = new Parts("The results", bytes.toByteArray());
        Set<String> kept = original.map(book -> kept(book, rows.keySet())).orElse(Set.of());
        Optional<ForeignSheets> foreign = original.map(ForeignSheets::new);
        List<String> standIns = foreign.map(ForeignSheets::standIns).orElse(List.of());
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(out))) {
            zip.setLevel(2);
            Splice splice = new Splice(zip);
            for (String part : made.names()) {
                if (rows.containsKey(part)) {
                    splice.fill(made, part, rows.get(part));
                } else if (foreign.isPresent() && foreign.get().alters(part)) {
                    zip.putArchiveEntry(new ZipArchiveEntry(made.spelling(part)));
                    zip.write(foreign.get().revealed(part, made.text(part)).getBytes(StandardCharsets.ISO_8859_1));
                    zip.closeArchiveEntry();
                } else if (!kept.contains(part) && !standIns.contains(part)) {
                    made.copy(part, zip);
                }
            }
            for (String part : kept) {
                splice.keep(original.orElseThrow(), part);
            }
        }
    }

    private static Set<String> kept(BookIndex book, Set<String> added) {
        Set<String> kept = new LinkedHashSet<>(book.parts().names());
        kept.removeAll(Skeleton.structure(book));
        // Excel rebuilds its order of calculation.
        kept.remove(book.part("calcChain"));
        Stream.concat(
                        added.stream(),
                        IntStream.range(0, book.sheets().size())
                                .filter(book::isOwn)
                                .mapToObj(i -> book.sheets().get(i).part()))
                .forEach(part -> kept.removeAll(List.of(part, Parts.relationsOf(part))));
        return kept;
    }

    private void fill(Parts made, String part, CellXml.Rows rows) throws IOException {
        String[] around;
        try (InputStream in = made.open(part)) {
            around = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .replaceFirst("<dimension [^>]*/>", "")
                    .split("<sheetData/>", 2);
        }
        zip.putArchiveEntry(new ZipArchiveEntry(made.spelling(part)));
        Writer text = new OutputStreamWriter(new BufferedOutputStream(zip, 1 << 16), StandardCharsets.UTF_8);
        text.write(around[0] + "<sheetData>");
        rows.writeTo(new CellXml(text));
        text.write("</sheetData>" + around[1]);
        text.flush();
        zip.closeArchiveEntry();
    }

    /** Summary becomes the selected tab. If another stayed selected too, Excel would type into both. */
    private void keep(BookIndex book, String part) throws IOException {
        if (book.sheets().stream().anyMatch(sheet -> sheet.part().equals(part))) {
            try (InputStream in = book.parts().open(part)) {
                String head = new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1);
                Matcher selected = SELECTED.matcher(head);
                if (selected.find() && !head.substring(0, selected.start()).contains("sheetData")) {
                    zip.putArchiveEntry(new ZipArchiveEntry(book.parts().spelling(part)));
                    zip.write(selected.replaceFirst("").getBytes(StandardCharsets.ISO_8859_1));
                    in.transferTo(zip);
                    zip.closeArchiveEntry();
                    return;
                }
            }
        }
        book.parts().copy(part, zip);
    }
}
