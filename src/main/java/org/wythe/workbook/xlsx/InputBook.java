package org.wythe.workbook.xlsx;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.DataValidationHelper;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellRangeAddressList;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFClientAnchor;
import org.apache.poi.xssf.usermodel.XSSFComment;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.wythe.results.Project;
import org.wythe.schedule.Kind;
import org.wythe.workbook.read.InputSheet;
import org.wythe.workbook.tabs.Form;
import org.wythe.workbook.tabs.Look;
import org.wythe.workbook.tabs.PreambleForms;

/** Builds a workbook of input sheets, whose headers carry their units, help and drop-downs. */
public final class InputBook {
    private static final int LAST_ROW = 2000;

    public final XSSFWorkbook workbook = new XSSFWorkbook();
    private final Styles styles = new Styles(workbook);

    public static InputBook blank(List<Kind> kinds) {
        InputBook book = new InputBook();
        book.project(Map.of());
        for (Form form : Form.all(kinds)) {
            book.table(form.sheet(), form.fields(), List.of());
        }
        PreambleForms.forms().forEach(form -> book.table(form.sheet(), form.fields(), List.of()));
        return book;
    }

    public void project(Map<Project.Field, String> values) {
        XSSFSheet sheet = workbook.createSheet(Project.SHEET);
        XSSFRow headers = sheet.createRow(0);
        put(headers, 0, "Name", Look.HEADER);
        put(headers, 1, "Value", Look.HEADER);
        for (Project.Field field : Project.Field.values()) {
            XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
            put(row, 0, field.label(), Look.TEXT);
            put(row, 1, values.getOrDefault(field, ""), Look.TEXT);
            put(row, 2, " " + field.help(), Look.NOTE);
            if (field == Project.Field.PAPER) {
                offer(sheet, List.of("A4", "Letter"), new CellRangeAddressList(row.getRowNum(), row.getRowNum(), 1, 1));
            }
        }
        sheet.setColumnWidth(0, 256 * 18);
        sheet.setColumnWidth(1, 256 * 48);
        sheet.setColumnWidth(2, 256 * 60);
        sheet.setDisplayGridlines(false);
        PageSetup.apply(sheet, false, false);
    }

    public void table(String name, List<Form.Field> fields, List<List<String>> rows) {
        XSSFSheet sheet = workbook.createSheet(name);
        XSSFRow headers = sheet.createRow(0);
        headers.setHeightInPoints(42);
        for (int column = 0; column < fields.size(); column++) {
            Form.Field field = fields.get(column);
            explain(put(headers, column, field.header(), Look.HEADER), field.help());
            if (!field.choices().isEmpty()) {
                offer(sheet, field.choices(), new CellRangeAddressList(1, LAST_ROW, column, column));
            }
            int index = column;
            int widest = Stream.of(
                            Arrays.stream(field.header().split(" ")),
                            field.choices().stream(),
                            rows.stream().map(row -> row.get(index)))
                    .flatMap(Function.identity())
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            sheet.setColumnWidth(
                    column,
                    256
                            * Math.max(
                                    PreambleForms.isProse(field) ? 70 : field.isText() ? 16 : 11,
                                    Math.min(widest + 5, 75)));
            if (field.isText()) {
                // Otherwise Excel turns an ID such as 1-2 into a date.
                sheet.setDefaultColumnStyle(column, styles.of(Look.NOTE, "@"));
            }
        }
        for (List<String> cells : rows) {
            XSSFRow row = sheet.createRow(sheet.getLastRowNum() + 1);
            for (int column = 0; column < cells.size(); column++) {
                boolean text = fields.get(column).isText()
                        || !fields.get(column).choices().isEmpty();
                put(row, column, cells.get(column), text ? Look.TEXT : Look.NUMBER);
            }
        }
        sheet.createFreezePane(1, 1);
        sheet.setRepeatingColumns(new CellRangeAddress(-1, -1, 0, 0));
        PageSetup.apply(sheet, false, rows.isEmpty());
    }

    public void write(OutputStream out) throws IOException {
        workbook.getProperties().getCoreProperties().setCreator("Wythe");
        workbook.write(out);
    }

    /** For adding to it what the forms do not hold. */
    public XSSFWorkbook workbook() {
        return workbook;
    }

    private XSSFCell put(XSSFRow row, int column, String text, Look look) {
        XSSFCell cell = row.createCell(column);
        cell.setCellStyle(styles.of(look, ""));
        if (InputSheet.Value.typed(text).stored() instanceof Double number) {
            cell.setCellValue(number);
        } else if (!text.isEmpty()) {
            cell.setCellValue(CellXml.literal(text));
        }
        return cell;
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

    /** The list does not block other entries, since a cell may hold several variants. */
    private static void offer(XSSFSheet sheet, List<String> choices, CellRangeAddressList cells) {
        DataValidationHelper helper = sheet.getDataValidationHelper();
        DataValidation validation =
                helper.createValidation(helper.createExplicitListConstraint(choices.toArray(String[]::new)), cells);
        validation.setShowErrorBox(false);
        sheet.addValidationData(validation);
    }
}
