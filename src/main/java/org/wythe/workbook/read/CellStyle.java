package org.wythe.workbook.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.wythe.workbook.read.RichText.Font;

/** The parts of a cell's style that bear on what it means. */
record CellStyle(NumberFormat format, Font font) {
    static final CellStyle PLAIN = new CellStyle(NumberFormat.GENERAL, Font.PLAIN);

    InputSheet.Value text(RichText text) {
        return format.labelled(text.value(font));
    }

    /** Those of a workbook, in the order by which cells name them. */
    static List<CellStyle> all(BookIndex book) throws IOException, XMLStreamException {
        List<CellStyle> styles = new ArrayList<>();
        if (book.part("styles").isEmpty()) {
            return styles;
        }
        Map<String, NumberFormat> formats = new HashMap<>(Map.of("", NumberFormat.GENERAL));
        Map<String, Font> fonts = new HashMap<>();
        try (Xml xml = new Xml(book.parts(), book.part("styles"))) {
            for (String element = xml.next(); !element.isEmpty() && !element.equals("cellXfs"); element = xml.next()) {
                if (element.equals("numFmt")) {
                    formats.put(xml.get("numFmtId"), NumberFormat.of(xml.get("formatCode")));
                } else if (element.equals("font")) {
                    fonts.put(Integer.toString(fonts.size()), Font.read(xml, element));
                }
            }
            for (String element = xml.nextWithin("cellXfs"); !element.isEmpty(); element = xml.nextWithin("cellXfs")) {
                if (element.equals("xf")) {
                    styles.add(new CellStyle(
                            formats.computeIfAbsent(xml.get("numFmtId"), CellStyle::builtIn),
                            fonts.getOrDefault(xml.get("fontId"), Font.PLAIN)));
                }
            }
        }
        return styles;
    }

    private static NumberFormat builtIn(String id) {
        return NumberFormat.of(Objects.toString(BuiltinFormats.getBuiltinFormat(Integer.parseInt(id)), "General"));
    }
}
