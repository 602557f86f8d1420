package org.wythe.workbook.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.poi.ooxml.POIXMLException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JRuntimeException;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.xmlbeans.impl.values.XmlValueOutOfRangeException;
import org.wythe.results.Results;
import org.wythe.workbook.read.BookIndex;
import org.wythe.workbook.read.InputFile;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.read.Parts;
import org.wythe.workbook.read.Skeleton;
import org.wythe.workbook.read.WorkbookReader;
import org.wythe.workbook.tabs.AddedTabs;
import org.wythe.workbook.tabs.Content;
import org.wythe.workbook.tabs.Tab;

/** The user's workbook with Wythe's sheets added, in place of any that an earlier run added. */
public final class ResultsWorkbook {
    /** A spreadsheet that saves the file puts its own name here. */
    private static final String APPLICATION = "Wythe";

    private ResultsWorkbook() {}

    public static void write(InputFile input, Results results, String version, OutputStream out) throws IOException {
        try {
            add(input, results, version, out);
        } catch (OpenXML4JRuntimeException | POIXMLException | XmlValueOutOfRangeException unsound) {
            // POI finds some faults in a file only as it changes it.
            throw WorkbookReader.damaged(input.name());
        }
    }

    private static void add(InputFile input, Results results, String version, OutputStream out) throws IOException {
        Optional<BookIndex> original = input.book();
        XSSFWorkbook workbook =
                original.map(book -> withoutResults(input.name(), book)).orElseGet(XSSFWorkbook::new);
        Map<String, CellXml.Rows> rows = new HashMap<>();
        if (original.isEmpty()) {
            InputSheet csv = input.sheets().get(0);
            workbook.createSheet(csv.name()).setDefaultColumnWidth(18);
            rows.put(part(workbook, csv.name()), copy(csv));
        }
        List<String> kept = IntStream.range(0, workbook.getNumberOfSheets())
                .mapToObj(workbook::getSheetName)
                .toList();
        TabWriter writer =
                new TabWriter(workbook, new Styles(workbook), results.project().isLetterPaper());
        for (Tab tab : AddedTabs.of(results, input.sheets(), kept, version)) {
            CellXml.Rows added = writer.add(tab);
            rows.put(part(workbook, tab.name()), added);
        }
        workbook.setActiveSheet(kept.size());
        workbook.setSelectedTab(kept.size());
        workbook.getProperties().getExtendedProperties().setApplication(APPLICATION);
        Splice.write(original, workbook, rows, out);
    }

    /** Whether a file is as Wythe wrote it, so that replacing it loses nobody's work. */
    public static boolean isAsWritten(Path file) {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry entry = zip.getEntry("docProps/app.xml");
            return entry != null
                    && new String(zip.getInputStream(entry).readNBytes(1 << 16), StandardCharsets.UTF_8)
                            .contains("Application>" + APPLICATION + "</");
        } catch (IOException unreadable) {
            return false;
        }
    }

    private static XSSFWorkbook withoutResults(String name, BookIndex book) {
        XSSFWorkbook workbook;
        try {
            workbook = Skeleton.empty(book);
        } catch (IOException | RuntimeException unreadable) {
            throw WorkbookReader.damaged(name);
        }
        if (workbook.getNumberOfSheets() != book.sheets().size()) {
            throw WorkbookReader.damaged(name);
        }
        for (int index = book.sheets().size() - 1; index >= 0; index--) {
            if (book.isOwn(index)) {
                workbook.removeSheetAt(index);
            }
        }
        return workbook;
    }

    private static String part(XSSFWorkbook workbook, String sheet) {
        return Parts.key(workbook.getSheet(sheet).getPackagePart().getPartName().getName());
    }

    /** A CSV file's cells, at the addresses that messages give them. */
    private static CellXml.Rows copy(InputSheet csv) {
        return cells -> {
            for (int r = 0; r < csv.rows().size(); r++) {
                cells.row(r, 0, csv.rows().get(r).stream().map(Content::of).toList(), content -> 0);
            }
        };
    }
}
