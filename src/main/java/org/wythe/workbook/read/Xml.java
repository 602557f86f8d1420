package org.wythe.workbook.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wythe.grid.Limit;

/** A cursor over one part's elements, by their local names. */
final class Xml implements AutoCloseable {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader reader;

    Xml(Parts parts, String part) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        in = parts.open(part);
        PushbackInputStream start = new PushbackInputStream(in, 3);
        byte[] mark = start.readNBytes(3);
        boolean wide = mark.length > 0 && (mark[0] & 0xFE) == 0xFE;
        if (mark.length == 0 || mark[0] != (byte) 0xEF) {
            start.unread(mark);
        }
        // Left to decode for itself, the parser prints its complaints on standard error.
        reader = factory.createXMLStreamReader(
                new InputStreamReader(start, (wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8).newDecoder()));
    }

    /** Moves to the next element and returns its name, or "" at the end of the part. */
    String next() throws XMLStreamException {
        return nextWithin("");
    }

    /** The same, but "" at the end of the element of this name. */
    String nextWithin(String parent) throws XMLStreamException {
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return reader.getLocalName();
            }
            if (event == XMLStreamConstants.END_ELEMENT && reader.getLocalName().equals(parent)) {
                break;
            }
        }
        return "";
    }

    /** An attribute, or "". */
    String get(String name) {
        return Objects.toString(reader.getAttributeValue(null, name), "");
    }

    boolean isSet(String name) {
        return get(name).equals("1") || get(name).equals("true");
    }

    /** The element's text, cut off a little beyond the longest that a cell may have. */
    String text() throws XMLStreamException {
        String text = "";
        while (reader.next() != XMLStreamConstants.END_ELEMENT) {
            if (reader.isCharacters() && text.length() <= 8 * Limit.CHARACTERS.most()) {
                text = text.isEmpty() ? reader.getText() : text + reader.getText();
            }
        }
        return text;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Excel writes a character that XML forbids as _x0007_. */
    static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }
}
