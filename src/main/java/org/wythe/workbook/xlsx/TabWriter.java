package org.wythe.workbook.xlsx;

import java.util.List;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.ConditionalFormattingThreshold;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.usermodel.XSSFConditionalFormattingRule;
import org.apache.poi.xssf.usermodel.XSSFDataBarFormatting;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.wythe.workbook.read.OwnSheets;
import org.wythe.workbook.tabs.Content;
import org.wythe.workbook.tabs.Look;
import org.wythe.workbook.tabs.Tab;

/** Adds {@link Tab}s to a workbook: everything about them but their rows, which are written later. */
record TabWriter(XSSFWorkbook workbook, Styles styles, boolean letter) {
    /** Excel refuses a sheet with more than 65,530 links, and each one costs time. */
    private static final int MOST_LINKS = 10_000;

    CellXml.Rows add(Tab tab) {
        XSSFSheet sheet = workbook.createSheet(tab.name());
        int links = 0;
        for (int r = 0; r < tab.rows().size(); r++) {
            List<Content> contents = tab.rows().get(r);
            for (int c = 0; c < contents.size(); c++) {
                Content content = contents.get(c);
                // The styles are saved before the rows.
                style(content);
                if (!content.link().isEmpty() && links++ < MOST_LINKS) {
                    XSSFHyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
                    link.setAddress(content.link());
                    link.setCellReference(new CellReference(r, c).formatAsString());
                    sheet.addHyperlink(link);
                }
            }
        }
        OwnSheets.mark(workbook, workbook.getSheetIndex(tab.name()));
        if (tab.use() != Tab.Use.RESULTS) {
            protect(sheet);
        }
        if (tab.use() == Tab.Use.HIDDEN) {
            workbook.setSheetHidden(workbook.getSheetIndex(tab.name()), true);
        } else {
            dress(sheet, tab);
        }
        return cells -> {
            for (int r = 0; r < tab.rows().size(); r++) {
                cells.row(r, tab.height(r), tab.rows().get(r), this::style);
            }
        };
    }

    private int style(Content content) {
        return styles.of(content.look(), content.format()).getIndex() & 0xFFFF;
    }

    private static void protect(XSSFSheet sheet) {
        sheet.enableLocking();
        sheet.lockFormatColumns(false);
        sheet.lockFormatRows(false);
    }

    private void dress(XSSFSheet sheet, Tab tab) {
        sheet.setDisplayGridlines(false);
        sheet.setTabColor(Styles.colour(Look.HEADER.fill()));
        for (int column = 0; column < tab.widths().size(); column++) {
            sheet.setColumnWidth(column, 256 * tab.widths().get(column));
        }
        sheet.createFreezePane(tab.keyColumns(), tab.headerRows());
        sheet.setRepeatingRows(new CellRangeAddress(0, tab.headerRows() - 1, -1, -1));
        if (tab.keyColumns() > 0) {
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, tab.keyColumns() - 1));
        }
        PageSetup.apply(sheet, letter, tab.use() == Tab.Use.WORKING);
        if (!tab.bars().isEmpty()) {
            addBars(sheet, tab.bars());
        }
    }

    /** A full bar is a utilisation of 1. */
    private static void addBars(XSSFSheet sheet, String range) {
        XSSFConditionalFormattingRule rule =
                sheet.getSheetConditionalFormatting().createConditionalFormattingRule(Styles.colour("9DC3E6"));
        XSSFDataBarFormatting bars = rule.getDataBarFormatting();
        bars.getMinThreshold().setRangeType(ConditionalFormattingThreshold.RangeType.NUMBER);
        bars.getMinThreshold().setValue(0d);
        bars.getMaxThreshold().setRangeType(ConditionalFormattingThreshold.RangeType.NUMBER);
        bars.getMaxThreshold().setValue(1d);
        bars.setWidthMin(0);
        bars.setWidthMax(100);
        sheet.getSheetConditionalFormatting()
                .addConditionalFormatting(new CellRangeAddress[] {CellRangeAddress.valueOf(range)}, rule);
    }
}
