package org.wythe.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataValidationConstraint;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * What a blank sheet holds, as read back from a file, to compare one host's drawing of it with another's.
 *
 * @param cells the filled ones of each row
 * @param lists each drop-down's top, left, rows, columns and source
 * @param folded the first of the grouped columns, how many they are, and "hidden" if they are
 */
public record DrawnSheet(
        String name, List<List<Object>> cells, List<String> notes, List<List<Object>> lists, List<Object> folded) {

    public static List<DrawnSheet> allIn(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file);
                XSSFWorkbook workbook = new XSSFWorkbook(in)) {
            return IntStream.range(0, workbook.getNumberOfSheets())
                    .mapToObj(index -> of(workbook.getSheetAt(index)))
                    .toList();
        }
    }

    /** Calc saves like drop-downs as one, shortens them, and quotes a sheet's name only where it must. */
    public DrawnSheet byColumn() {
        List<List<Object>> columns = lists.stream()
                .flatMap(list -> IntStream.range(0, (int) list.get(3))
                        .mapToObj(i -> List.of(
                                list.get(0),
                                (int) list.get(1) + i,
                                list.get(4).toString().replace("'", ""))))
                .sorted(Comparator.comparing(Object::toString))
                .toList();
        return new DrawnSheet(name, cells, notes, columns, folded);
    }

    private static DrawnSheet of(XSSFSheet sheet) {
        List<List<Object>> cells = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (int row = 0; row <= sheet.getLastRowNum(); row++) {
            List<Object> filled = new ArrayList<>();
            for (Cell cell : sheet.getRow(row) == null ? List.<Cell>of() : sheet.getRow(row)) {
                if (cell.getCellType() != CellType.BLANK) {
                    filled.add(
                            cell.getCellType() == CellType.NUMERIC
                                    ? (Object) cell.getNumericCellValue()
                                    : cell.getStringCellValue());
                }
                if (row == 0 && cell.getCellComment() != null) {
                    notes.add(cell.getCellComment().getString().getString());
                }
            }
            cells.add(filled);
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        List<Integer> grouped = IntStream.range(0, notes.size() + 1)
                .filter(column -> sheet.getColumnOutlineLevel(column) > 0)
                .boxed()
                .toList();
        return new DrawnSheet(
                sheet.getSheetName(),
                cells,
                notes,
                sheet.getDataValidations().stream()
                        .flatMap(validation -> Stream.of(validation.getRegions().getCellRangeAddresses())
                                .map(range -> list(range, validation.getValidationConstraint())))
                        .toList(),
                grouped.isEmpty()
                        ? List.of()
                        : List.of(
                                grouped.get(0),
                                grouped.size(),
                                grouped.stream().allMatch(sheet::isColumnHidden) ? "hidden" : "shown"));
    }

    private static List<Object> list(CellRangeAddress cells, DataValidationConstraint rule) {
        return List.of(
                cells.getFirstRow(),
                cells.getFirstColumn(),
                cells.getLastRow() - cells.getFirstRow() + 1,
                cells.getLastColumn() - cells.getFirstColumn() + 1,
                rule.getFormula1().startsWith("\"") ? rule.getFormula1().replace("\"", "") : "=" + rule.getFormula1());
    }
}
