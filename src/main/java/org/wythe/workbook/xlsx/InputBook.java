package org.wythe.workbook.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.poi.common.usermodel.HyperlinkType;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFHyperlink;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCol;
import org.wythe.results.Project;
import org.wythe.workbook.tabs.BlankJob;
import org.wythe.workbook.tabs.BlankTabs;
import org.wythe.workbook.tabs.Content;
import org.wythe.workbook.tabs.Form;
import org.wythe.workbook.tabs.FormTab;
import org.wythe.workbook.tabs.Look;
import org.wythe.workbook.tabs.Tab;

/** Builds a workbook of input sheets, whose headers carry their units, help and drop-downs. */
public final class InputBook {
    private final XSSFWorkbook workbook = new XSSFWorkbook();
    private final Styles styles = new Styles(workbook);

    public static InputBook blank(BlankJob job) {
        InputBook book = new InputBook();
        BlankTabs.of(job).forEach(book::add);
        return book;
    }

    public void project(Map<Project.Field, String> values) {
        add(FormTab.project(values));
    }

    public void table(String name, List<Form.Field> fields, List<List<String>> rows) {
        add(FormTab.table(name, fields, rows));
    }

    public void write(OutputStream out) throws IOException {
        workbook.getProperties().getCoreProperties().setCreator("Wythe");
        workbook.write(out);
    }

    /** For adding to it what the forms do not hold. */
    public XSSFWorkbook workbook() {
        return workbook;
    }

    private void add(FormTab form) {
        Tab tab = form.tab();
        XSSFSheet sheet = workbook.createSheet(tab.name());
        for (int r = 0; r < tab.rows().size(); r++) {
            XSSFRow row = sheet.createRow(r);
            row.setHeightInPoints((float) form.height(r));
            for (int c = 0; c < tab.rows().get(r).size(); c++) {
                put(row.createCell(c), tab.rows().get(r).get(c));
            }
        }
        for (int column = 0; column < tab.widths().size(); column++) {
            sheet.setColumnWidth(column, 256 * tab.widths().get(column));
        }
        for (int column = 0; column < form.helps().size(); column++) {
            explain(sheet.getRow(0).getCell(column), form.helps().get(column));
        }
        form.textColumns().forEach(column -> sheet.setDefaultColumnStyle(column, styles.of(Look.NOTE, "@")));
        form.dropDowns().forEach(list -> offer(sheet, list));
        fold(sheet, tab.widths().size(), form.folded());
        sheet.setDisplayGridlines(form.isTable());
        if (form.isTable()) {
            sheet.createFreezePane(1, 1);
            sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
        }
        PageSetup.apply(sheet, false, form.folded() > 0);
    }

    private void put(XSSFCell cell, Content content) {
        cell.setCellStyle(styles.of(content.look(), content.format()));
        if (content.value() instanceof Double number) {
            cell.setCellValue(number);
        } else if (content.value() instanceof String text) {
            cell.setCellValue(CellXml.literal(text));
        }
        if (!content.link().isEmpty()) {
            XSSFHyperlink link = workbook.getCreationHelper().createHyperlink(HyperlinkType.DOCUMENT);
            link.setAddress(content.link());
            cell.setHyperlink(link);
        }
    }

    /** POI's own grouping merges the columns, and so loses their widths. */
    private static void fold(XSSFSheet sheet, int width, int count) {
        if (count == 0) {
            return;
        }
        sheet.setColumnWidth(width, 256 * 11);
        for (CTCol column : sheet.getCTWorksheet().getColsArray(0).getColList()) {
            if (column.getMin() > width) {
                column.setCollapsed(true);
            } else if (column.getMin() > width - count) {
                column.setOutlineLevel((short) 1);
                column.setHidden(true);
            }
        }
        sheet.getCTWorksheet().getSheetFormatPr().setOutlineLevelCol((short) 1);
    }

    private static void explain(XSSFCell header, String help) {
        int column = header.getColumnIndex();
        XSSFComment comment = header.getSheet()
                .createDrawingPatriarch()
                .createCellComment(new XSSFClientAnchor(0, 0, 0, 0, column + 1, 1, column + 5, 4 + help.length() / 40));
        comment.setString(help);
        comment.setAuthor("Wythe");
        header.setCellComment(comment);
    }

    private static void offer(XSSFSheet sheet, FormTab.DropDown list) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation validation = helper.createValidation(
                list.source().isEmpty()
                        ? helper.createExplicitListConstraint(list.choices().toArray(String[]::new))
                        : helper.createFormulaListConstraint(list.source()),
                new CellRangeAddressList(list.row(), list.row() + list.rows() - 1, list.column(), list.column()));
        validation.setShowErrorBox(false);
        sheet.addValidationData(validation);
    }
}
