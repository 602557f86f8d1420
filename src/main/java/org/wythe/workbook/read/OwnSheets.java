package org.wythe.workbook.read;

import org.apache.poi.xssf.usermodel.XSSFName;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/**
 * Marks the sheets that Wythe writes, with a defined name that holds the sheet's own name. No marked sheet is read as
 * input. One that the user has renamed or copied no longer matches its mark, so it is kept.
 */
public final class OwnSheets {
    public static final String MARK = "WytheSheet";

    private OwnSheets() {}

    public static void mark(XSSFWorkbook workbook, int index) {
        XSSFName name = workbook.createName();
        name.setSheetIndex(index);
        name.setNameName(MARK);
        name.setComment("Marks a sheet that Wythe replaces on each run.");
        name.setRefersToFormula(formula(workbook.getSheetName(index)));
    }

    public static String formula(String sheet) {
        return "\"" + sheet.replace("\"", "\"\"") + "\"";
    }
}
