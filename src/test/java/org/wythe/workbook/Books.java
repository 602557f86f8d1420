package org.wythe.workbook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.wythe.Rows;
import org.wythe.engine.Job;
import org.wythe.grid.Grid;
import org.wythe.grid.Progress;
import org.wythe.results.Results;
import org.wythe.workbook.read.Parts;

/** Builds and takes apart workbooks for tests. */
public final class Books {
    private Books() {}

    /**
     * A sheet from lines whose cells are parted by |. Plain numbers are numbers, and = starts a formula with no value.
     */
    public static XSSFWorkbook of(String name, String... lines) {
        XSSFWorkbook workbook = new XSSFWorkbook();
        add(workbook, Rows.grid(name, lines));
        return workbook;
    }

    public static Sheet add(Workbook workbook, Grid grid) {
        Sheet sheet = workbook.createSheet(grid.name());
        for (int r = 0; r < grid.rows().size(); r++) {
            for (int c = 0; c < grid.rows().get(r).size(); c++) {
                String text = grid.rows().get(r).get(c);
                Cell cell = CellUtil.getCell(CellUtil.getRow(r, sheet), c);
                if (text.matches("\\d+(\\.\\d+)?")) {
                    cell.setCellValue(Double.parseDouble(text));
                } else if (text.startsWith("=")) {
                    cell.setCellFormula(text.substring(1));
                } else if (!text.isEmpty()) {
                    cell.setCellValue(text);
                }
            }
        }
        return sheet;
    }

    public static byte[] bytes(XSSFWorkbook workbook) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        workbook.write(out);
        return out.toByteArray();
    }

    static Results results(XSSFWorkbook workbook) throws IOException {
        return Job.of("book.xlsx", bytes(workbook), "", Progress.NONE).results();
    }

    /** Each part, with a character for each byte. */
    public static Map<String, String> parts(byte[] workbook) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        Parts zip = new Parts("book", workbook);
        for (String part : zip.names()) {
            parts.put(zip.spelling(part), new String(zip.open(part).readAllBytes(), StandardCharsets.ISO_8859_1));
        }
        return parts;
    }

    public static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return out.toByteArray();
    }

    /** With some text of one part replaced. */
    public static byte[] edited(byte[] workbook, String part, String old, String replacement) throws IOException {
        Map<String, String> parts = parts(workbook);
        assertThat(parts.get(part)).contains(old);
        parts.put(part, parts.get(part).replace(old, replacement));
        return zip(parts);
    }

    static List<XSSFCell> formulas(XSSFWorkbook workbook) {
        List<XSSFCell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cell -> cells.add((XSSFCell) cell))));
        return cells.stream()
                .filter(cell -> cell.getCellType() == CellType.FORMULA)
                .toList();
    }

    /** So that whatever opens it must work out every formula. */
    public static void forgetValues(XSSFWorkbook workbook) {
        for (XSSFCell cell : formulas(workbook)) {
            if (cell.getCTCell().isSetV()) {
                cell.getCTCell().unsetV();
            }
            if (cell.getCTCell().isSetT()) {
                cell.getCTCell().unsetT();
            }
        }
    }
}
