package org.wythe.workbook.xlsx;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellBorder;
import org.apache.poi.xssf.usermodel.extensions.XSSFCellFill;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorder;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTBorderPr;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellAlignment;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTPatternFill;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTXf;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STBorderStyle;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STHorizontalAlignment;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STPatternType;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STVerticalAlignment;
import org.wythe.workbook.read.FontOrder;
import org.wythe.workbook.tabs.Look;

/** The cell style of each look. One that the workbook already has is reused, so that reruns add none. */
final class Styles {
    /** Excel allows from 200 to 250, by its language. */
    private static final int MOST_FORMATS = 200;

    private final XSSFWorkbook workbook;
    private final StylesTable table;
    private final Map<Key, XSSFCellStyle> styles = new HashMap<>();
    private final Map<Look, CTXf> drafts = new EnumMap<>(Look.class);

    private record Key(Look look, String format) {}

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
        this.table = workbook.getStylesSource();
        addDefaults();
        addNormal();
    }

    /** The user's cells take the first of each list. Where a file has none, it must not be one of Wythe's. */
    private void addDefaults() {
        StylesTable usual = new StylesTable();
        if (table.getFonts().isEmpty()) {
            table.putFont(usual.getFontAt(0), true);
        }
        for (int i = table.getFills().size(); i < usual.getFills().size(); i++) {
            table.putFill(usual.getFillAt(i));
        }
        if (table.getBorders().isEmpty()) {
            table.putBorder(usual.getBorderAt(0));
        }
        if (table.getCTStylesheet().getCellStyleXfs() == null
                || table.getCTStylesheet().getCellStyleXfs().sizeOfXfArray() == 0) {
            table.putCellStyleXf(usual.getCellStyleXfAt(0));
        }
        if (table.getNumCellStyles() == 0) {
            table.putCellXf(usual.getCellXfAt(0));
        }
    }

    /** A workbook that has as many formats as Excel allows gets the nearest built-in one. */
    private int format(String code) {
        if (table.getNumDataFormats() < MOST_FORMATS
                || BuiltinFormats.getBuiltinFormat(code) >= 0
                || table.getNumberFormats().containsValue(code)) {
            return workbook.createDataFormat().getFormat(code) & 0xFFFF;
        }
        return code.equals("0.0") ? BuiltinFormats.getBuiltinFormat("0.00") : 0;
    }

    /** POI's new workbooks lack the Normal style, and some readers warn of that. */
    private void addNormal() {
        String space = XSSFRelation.NS_SPREADSHEETML;
        if (table.getCTStylesheet().getCellXfs() == null) {
            table.getCTStylesheet().addNewCellXfs();
        }
        try (XmlCursor cursor = table.getCTStylesheet().newCursor()) {
            if (!cursor.toChild(space, "cellStyles") && cursor.toChild(space, "cellXfs")) {
                cursor.toEndToken();
                cursor.toNextToken();
                cursor.beginElement("cellStyles", space);
                cursor.beginElement("cellStyle", space);
                cursor.insertAttributeWithValue("name", "Normal");
                cursor.insertAttributeWithValue("xfId", "0");
                cursor.insertAttributeWithValue("builtinId", "0");
            }
        }
    }

    static XSSFColor colour(String rgb) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
    }

    XSSFCellStyle of(Look look, String format) {
        return styles.computeIfAbsent(new Key(look, format), this::findOrAdd);
    }

    private XSSFCellStyle findOrAdd(Key key) {
        CTXf wanted = (CTXf) drafts.computeIfAbsent(key.look, this::draft).copy();
        wanted.setNumFmtId(key.format.isEmpty() ? 0 : format(key.format));
        for (int i = 0; i < table.getNumCellStyles(); i++) {
            if (same(table.getCellXfAt(i), wanted)) {
                return table.getStyleAt(i);
            }
        }
        return table.getStyleAt(table.putCellXf(wanted) - 1);
    }

    private static boolean same(CTXf a, CTXf b) {
        return a.getFontId() == b.getFontId()
                && a.getFillId() == b.getFillId()
                && a.getBorderId() == b.getBorderId()
                && a.getNumFmtId() == b.getNumFmtId()
                && !a.isSetProtection()
                && a.isSetAlignment()
                && Objects.equals(
                        a.getAlignment().getHorizontal(), b.getAlignment().getHorizontal())
                && a.getAlignment().getWrapText() == b.getAlignment().getWrapText();
    }

    private CTXf draft(Look look) {
        CTXf xf = CTXf.Factory.newInstance();
        xf.setXfId(0);
        xf.setFontId(font(look));
        xf.setFillId(look.fill().isEmpty() ? 0 : fill(look.fill()));
        xf.setBorderId(look.boxed() ? border() : 0);
        xf.setApplyFont(true);
        xf.setApplyFill(true);
        xf.setApplyBorder(true);
        xf.setApplyNumberFormat(true);
        xf.setApplyAlignment(true);
        CTCellAlignment alignment = xf.addNewAlignment();
        alignment.setHorizontal(
                switch (look.align()) {
                    case LEFT -> STHorizontalAlignment.LEFT;
                    case CENTRE -> STHorizontalAlignment.CENTER;
                    case RIGHT -> STHorizontalAlignment.RIGHT;
                });
        alignment.setVertical(STVerticalAlignment.CENTER);
        alignment.setWrapText(look.boxed());
        if (look.boxed() && look.align() != Look.Align.CENTRE) {
            alignment.setIndent(1);
        }
        return xf;
    }

    private int font(Look look) {
        XSSFFont font = new XSSFFont();
        font.setFontName(Look.FONT);
        font.setFontHeightInPoints((short) look.size());
        font.setBold(look.bold());
        font.setColor(colour(look.ink()));
        FontOrder.arrange(font.getCTFont());
        return table.putFont(font);
    }

    private int fill(String rgb) {
        CTFill fill = CTFill.Factory.newInstance();
        CTPatternFill pattern = fill.addNewPatternFill();
        pattern.setPatternType(STPatternType.SOLID);
        pattern.setFgColor(colour(rgb).getCTColor());
        return table.putFill(new XSSFCellFill(fill, table.getIndexedColors()));
    }

    private int border() {
        CTBorder border = CTBorder.Factory.newInstance();
        for (CTBorderPr side :
                List.of(border.addNewLeft(), border.addNewRight(), border.addNewTop(), border.addNewBottom())) {
            side.setStyle(STBorderStyle.THIN);
            side.setColor(colour(Look.RULE).getCTColor());
        }
        return table.putBorder(new XSSFCellBorder(border));
    }
}
