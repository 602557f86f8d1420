package org.wythe.workbook.xlsx;

import org.apache.poi.ss.usermodel.PageMargin;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/** How a sheet prints. */
final class PageSetup {
    private PageSetup() {}

    /** Landscape, with the sheet's name and page numbers in the footer. A wide sheet runs over several pages. */
    static void apply(XSSFSheet sheet, boolean letter, boolean wide) {
        PrintSetup setup = sheet.getPrintSetup();
        setup.setPaperSize(letter ? PrintSetup.LETTER_PAPERSIZE : PrintSetup.A4_PAPERSIZE);
        setup.setLandscape(true);
        if (wide) {
            setup.setScale((short) 70);
        } else {
            sheet.setFitToPage(true);
            setup.setFitHeight((short) 0);
        }
        sheet.setMargin(PageMargin.LEFT, 0.5);
        sheet.setMargin(PageMargin.RIGHT, 0.5);
        sheet.getFooter().setLeft("&A");
        sheet.getFooter().setRight("Page &P of &N");
    }
}
