package org.wythe.workbook.read;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.poi.hssf.record.CalcModeRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFName;
import org.apache.poi.hssf.usermodel.HSSFRichTextString;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCalcPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCalcMode;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellType;
import org.wythe.grid.Limit;

/** Copies the cells of an .xls file, with their formulas and looks, into an .xlsx file that is read like any other. */
final class OldWorkbook {
    private static final int COLUMNS = 256;

    private final HSSFWorkbook old;
    private final XSSFWorkbook copy = new XSSFWorkbook();
    private final OldStyles styles;
    private final CTCalcPr calculation = copy.getCTWorkbook().addNewCalcPr();

    private OldWorkbook(HSSFWorkbook old) {
        this.old = old;
        this.styles = new OldStyles(old, copy);
    }

    static byte[] toXlsx(String name, byte[] bytes) throws IOException {
        Limit.XLS_MEGABYTES.checkMillions(bytes.length, name);
        try (HSSFWorkbook old = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            return new OldWorkbook(old).convert();
        }
    }

    private byte[] convert() throws IOException {
        if (old.getInternalWorkbook().isUsing1904DateWindowing()) {
            copy.getCTWorkbook().getWorkbookPr().setDate1904(true);
        }
        for (int index = 0; index < old.getNumberOfSheets(); index++) {
            sheet(old.getSheetAt(index), copy.createSheet(old.getSheetName(index)));
            if (old.isSheetHidden(index) || old.isSheetVeryHidden(index)) {
                copy.setSheetHidden(index, true);
            }
        }
        old.getAllNames().forEach(this::name);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        copy.write(out);
        return out.toByteArray();
    }

    private void sheet(HSSFSheet from, XSSFSheet to) {
        int width = 0;
        for (Row row : from) {
            XSSFRow line = to.createRow(row.getRowNum());
            if (row.getZeroHeight()) {
                line.setZeroHeight(true);
            } else if (row.getHeight() != from.getDefaultRowHeight()) {
                line.setHeight(row.getHeight());
            }
            for (Cell cell : row) {
                cell((HSSFCell) cell, line.createCell(cell.getColumnIndex()));
            }
            width = Math.max(width, row.getLastCellNum());
        }
        for (int column = 0; column < Math.min(width, COLUMNS); column++) {
            to.setColumnWidth(column, Math.min(255 * 256, from.getColumnWidth(column)));
            to.setColumnHidden(column, from.isColumnHidden(column));
        }
        from.getMergedRegions().stream()
                .filter(area -> area.getNumberOfCells() > 1)
                .forEach(to::addMergedRegionUnsafe);
        if (from.getSheet().findFirstRecordBySid(CalcModeRecord.sid) instanceof CalcModeRecord mode
                && mode.getCalcMode() == CalcModeRecord.MANUAL) {
            calculation.setCalcMode(STCalcMode.MANUAL);
        }
        if (from.getForceFormulaRecalculation()) {
            calculation.setFullCalcOnLoad(true);
        }
    }

    private void cell(HSSFCell from, XSSFCell to) {
        to.setCellStyle(styles.style(from.getCellStyle()));
        boolean live = from.getCellType() == CellType.FORMULA;
        switch (live ? from.getCachedFormulaResultType() : from.getCellType()) {
            case NUMERIC -> to.setCellValue(from.getNumericCellValue());
            case BOOLEAN -> to.setCellValue(from.getBooleanCellValue());
            case ERROR -> to.setCellErrorValue(from.getErrorCellValue());
            case STRING -> {
                if (!live) {
                    to.setCellValue(text(from.getRichStringCellValue()));
                } else if (!from.getStringCellValue().isEmpty()) {
                    // Scripts save an empty text in place of every result, so that one counts as none.
                    to.getCTCell().setT(STCellType.STR);
                    to.getCTCell().setV(from.getStringCellValue());
                }
            }
            default -> {}
        }
        if (live) {
            formula(from, to);
        }
    }

    private static void formula(HSSFCell from, XSSFCell to) {
        CellRangeAddress array = from.isPartOfArrayFormulaGroup() ? from.getArrayFormulaRange() : null;
        if (array != null
                && (array.getFirstRow() != from.getRowIndex() || array.getFirstColumn() != from.getColumnIndex())) {
            return;
        }
        portable(from::getCellFormula).ifPresent(text -> {
            CTCellFormula formula = to.getCTCell().addNewF();
            formula.setStringValue(text);
            if (array != null) {
                formula.setT(STCellFormulaType.ARRAY);
                formula.setRef(array.formatAsString());
            }
        });
    }

    private XSSFRichTextString text(HSSFRichTextString from) {
        XSSFRichTextString text = new XSSFRichTextString(from.getString());
        for (int run = 0; run < from.numFormattingRuns(); run++) {
            int start = from.getIndexOfFormattingRun(run);
            int end = run + 1 < from.numFormattingRuns() ? from.getIndexOfFormattingRun(run + 1) : from.length();
            if (start < end && end <= from.length()) {
                text.applyFont(start, end, styles.font(from.getFontOfFormattingRun(run)));
            }
        }
        return text;
    }

    private void name(HSSFName from) {
        if (from.isFunctionName() || from.isDeleted() || !from.getNameName().matches("(?!Print_|_)[\\p{L}][\\w.]*")) {
            return;
        }
        portable(from::getRefersToFormula).ifPresent(formula -> {
            XSSFName name = copy.createName();
            try {
                name.setSheetIndex(from.getSheetIndex());
                name.setNameName(from.getNameName());
                name.setRefersToFormula(formula);
            } catch (RuntimeException notInNewFiles) {
                copy.removeName(name);
            }
        });
    }

    /** A formula that reaches into another file, or that POI cannot spell, is left as its value. */
    private static Optional<String> portable(Supplier<String> formula) {
        try {
            return Optional.ofNullable(formula.get()).filter(text -> !text.isEmpty() && !text.contains("["));
        } catch (RuntimeException unknown) {
            return Optional.empty();
        }
    }
}
