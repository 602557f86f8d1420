package org.wythe.workbook.read;

import java.io.IOException;
import java.util.Optional;
import org.apache.poi.ss.usermodel.CellValue;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.ss.usermodel.FormulaEvaluator;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.jspecify.annotations.Nullable;
import org.wythe.grid.Cell;
import org.wythe.workbook.read.InputSheet.Value;

/** Works out formulas that were saved without their values, as they are by programs other than spreadsheets. */
final class Formulas {
    /** POI holds every cell of these sheets in memory. */
    private static final int MOST_BYTES = 12_000_000;

    private final BookIndex book;
    private @Nullable XSSFWorkbook workbook;
    private @Nullable FormulaEvaluator evaluator;

    Formulas(BookIndex book) {
        this.book = book;
        try {
            if (book.parts().size(Skeleton.cellParts(book)) <= MOST_BYTES) {
                workbook = Skeleton.withCells(book);
                evaluator = workbook.getCreationHelper().createFormulaEvaluator();
            }
        } catch (IOException | RuntimeException unreadable) {
            evaluator = null;
        }
    }

    /** Empty where there is no value to be had. */
    Optional<Value> evaluate(Cell place, NumberFormat format) {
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
