package org.wythe.workbook.read;

import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFRelation;
import org.apache.xmlbeans.XmlCursor;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTFont;

/** POI writes a font's elements as they are set. The Open XML SDK wants them in one order. */
public final class FontOrder {
    private static final List<String> ORDER =
            List.of("b", "i", "strike", "u", "vertAlign", "sz", "color", "name", "family", "charset", "scheme");

    private FontOrder() {}

    public static void arrange(CTFont font) {
        for (String name : ORDER) {
            try (XmlCursor element = font.newCursor();
                    XmlCursor end = font.newCursor()) {
                end.toEndToken();
                if (element.toChild(XSSFRelation.NS_SPREADSHEETML, name)) {
                    element.moveXml(end);
                }
            }
        }
    }
}
