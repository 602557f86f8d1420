package org.wythe.workbook.read;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Gives the copy of an .xls file each style and font as it is first needed. */
final class OldStyles {
    private final HSSFWorkbook old;
    private final XSSFWorkbook copy;
    private final Map<Short, XSSFCellStyle> styles = new HashMap<>();
    private final Map<Integer, XSSFFont> fonts = new HashMap<>();

    OldStyles(HSSFWorkbook old, XSSFWorkbook copy) {
        this.old = old;
        this.copy = copy;
        copy.getStylesSource().setMaxNumberOfDataFormats(Short.MAX_VALUE);
    }

    XSSFCellStyle style(HSSFCellStyle from) {
        return styles.computeIfAbsent(from.getIndex(), index -> {
            XSSFCellStyle to = copy.createCellStyle();
            to.setDataFormat(
                    copy.createDataFormat().getFormat(Objects.toString(from.getDataFormatString(), "General")));
            to.setFont(font(from.getFontIndex()));
            to.setAlignment(from.getAlignment());
            to.setVerticalAlignment(from.getVerticalAlignment());
            to.setWrapText(from.getWrapText());
            to.setBorderTop(from.getBorderTop());
            to.setBorderBottom(from.getBorderBottom());
            to.setBorderLeft(from.getBorderLeft());
            to.setBorderRight(from.getBorderRight());
            if (from.getFillPattern() != FillPatternType.NO_FILL) {
                colour(from.getFillForegroundColor()).ifPresent(to::setFillForegroundColor);
                to.setFillPattern(from.getFillPattern());
            }
            return to;
        });
    }

    XSSFFont font(int index) {
        return fonts.computeIfAbsent(index, key -> {
            HSSFFont from = old.getFontAt(index);
            XSSFFont to = copy.createFont();
            to.setFontName(from.getFontName());
            to.setFontHeight(from.getFontHeight());
            to.setBold(from.getBold());
            to.setItalic(from.getItalic());
            to.setStrikeout(from.getStrikeout());
            to.setTypeOffset(from.getTypeOffset());
            to.setUnderline(from.getUnderline());
            colour(from.getColor()).ifPresent(to::setColor);
            FontOrder.arrange(to.getCTFont());
            return to;
        });
    }

    private Optional<XSSFColor> colour(short index) {
        return Optional.ofNullable(old.getCustomPalette().getColor(index))
                .map(HSSFColor::getTriplet)
                .map(rgb -> new XSSFColor(new byte[] {-1, (byte) rgb[0], (byte) rgb[1], (byte) rgb[2]}));
    }
}
