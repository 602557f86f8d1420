package org.wythe.workbook.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.wythe.grid.Cell;
import org.wythe.grid.Limit;
import org.wythe.workbook.read.InputSheet.Value;

/** Works out formulas for a file whose saved values will not do. It loads the workbook only when first asked. */
final class Formulas {
    /** POI holds every cell of these sheets in memory. */
    private static final int MOST_BYTES = 12_000_000;

    private static final int SPILL_ROWS = 1000;
    private static final int SPILL_COLUMNS = 50;

    private final BookIndex book;
    private @Nullable XSSFWorkbook workbook;
    private @Nullable FormulaEvaluator evaluator;
    private boolean tried;

    Formulas(BookIndex book) {
        this.book = book;
    }

    private void load() {
        tried = true;
        try {
            if (book.parts().size(Skeleton.cellParts(book)) <= MOST_BYTES) {
                workbook = Skeleton.withCells(book);
                workbook.forEach(Formulas::completeArrays);
                evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            }
        } catch (IOException | RuntimeException unreadable) {
            evaluator = null;
        }
    }

    /** A script may write only the first cell of an array, and POI would take the rest for blanks. */
    private static void completeArrays(Sheet sheet) {
        List<CellRangeAddress> arrays = new ArrayList<>();
        List<XSSFCell> unspilt = new ArrayList<>();
        sheet.forEach(row -> row.forEach(cell -> {
            CTCellFormula formula = ((XSSFCell) cell).getCTCell().getF();
            if (formula != null && formula.getT() == STCellFormulaType.ARRAY && formula.isSetRef()) {
                arrays.add(CellRangeAddress.valueOf(formula.getRef()));
                CTCell saved = ((XSSFCell) cell).getCTCell();
                if (saved.isSetCm()
                        && !formula.getRef().contains(":")
                        && (!saved.isSetV() || saved.getV().matches("0?"))) {
                    unspilt.add((XSSFCell) cell);
                }
            }
        }));
        long cells = arrays.stream()
                .mapToLong(array -> (array.getLastRow() - array.getFirstRow() + 1L)
                        * (array.getLastColumn() - array.getFirstColumn() + 1))
                .sum();
        Limit.ROWS.check(cells, "The arrays");
        arrays.forEach(array ->
                array.forEach(at -> CellUtil.getCell(CellUtil.getRow(at.getRow(), sheet), at.getColumn())));
        for (XSSFCell array : unspilt) {
            block(array, 1, 0);
            block(array, 0, 1);
        }
    }

    /** The empty cells that a dynamic array may yet fill are errors, so that no formula takes them for zeros. */
    private static void block(XSSFCell array, int down, int across) {
        for (int step = 1; step <= (down > 0 ? SPILL_ROWS : SPILL_COLUMNS); step++) {
            XSSFCell cell = (XSSFCell) CellUtil.getCell(
                    CellUtil.getRow(array.getRowIndex() + down * step, array.getSheet()),
                    array.getColumnIndex() + across * step);
            if (cell.getCellType() != CellType.BLANK) {
                return;
            }
            cell.setCellErrorValue(FormulaError.NA.getCode());
        }
    }

    /** Empty where there is no value to be had. */
    Optional<Value> evaluate(Cell place, NumberFormat format) {
        if (!tried) {
            load();
        }
        if (workbook == null || evaluator == null) {
            return Optional.empty();
        }
        try {
            CellValue value = evaluator.evaluate(
                    workbook.getSheet(place.sheet()).getRow(place.row()).getCell(place.column()));
            return Optional.of(
                    switch (value.getCellType()) {
                        case NUMERIC -> format.read(value.getNumberValue(), book.since1904());
                        case BOOLEAN -> Value.of(value.getBooleanValue());
                        case STRING -> Value.of(value.getStringValue());
                        default ->
                            Value.of(FormulaError.forInt(value.getErrorValue())
                                    .getString()
                                    .replace('~', '#'));
                    });
        } catch (RuntimeException | StackOverflowError unsupported) {
            return Optional.empty();
        }
    }
}
