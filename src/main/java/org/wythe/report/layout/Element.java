package org.wythe.report.layout;

import java.io.CharArrayReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.wythe.grid.XmlText;

/** An element of the markup that templates write. Text is an element whose name is "". */
public record Element(String name, Map<String, String> attributes, List<Element> children, String text) {
    private static final String START = "<page>";
    private static final String END = "</page>";
    private static final int DEEPEST = 50;
    private static final Pattern FIGURES = Pattern.compile("\\d{1,9}(\\.\\d+)?");

    /** Throws {@link MarkupException} unless the markup is well-formed. */
    public static Element parse(String markup) {
        char[] page = new char[START.length() + markup.length() + END.length()];
        START.getChars(0, START.length(), page, 0);
        markup.getChars(0, markup.length(), page, START.length());
        END.getChars(0, END.length(), page, page.length - END.length());
        XmlText.space(page);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        try {
            XMLStreamReader reader = factory.createXMLStreamReader(new CharArrayReader(page));
            reader.nextTag();
            Element root = read(reader, 0);
            reader.next();
            return root;
        } catch (XMLStreamException e) {
            throw new MarkupException(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    String get(String attribute) {
        return attributes.getOrDefault(attribute, "");
    }

    boolean has(String attribute) {
        return attributes.containsKey(attribute);
    }

    double number(String attribute, double fallback) {
        return has(attribute) ? figure(get(attribute)) : fallback;
    }

    /** A size or count, which is never negative or vast. */
    double figure(String figures) {
        if (!FIGURES.matcher(figures).matches()) {
            throw new MarkupException("<" + name + "> needs a number where it has \"" + figures + "\".");
        }
        return Double.parseDouble(figures);
    }

    /** Its children, without the white space between them. */
    List<Element> parts() {
        return children.stream()
                .filter(child -> !child.name.isEmpty() || !child.text.isBlank())
                .toList();
    }

    String plainText() {
        return name.isEmpty() ? text : children.stream().map(Element::plainText).collect(Collectors.joining());
    }

    MarkupException misplaced() {
        return new MarkupException(
                name.isEmpty()
                        ? "Text must stand in a <p>, <h> or <td>: " + text.strip()
                        : "<" + name + "> cannot stand here.");
    }

    private static Element read(XMLStreamReader reader, int depth) throws XMLStreamException {
        if (depth > DEEPEST) {
            throw new MarkupException("Elements are nested more than " + DEEPEST + " deep.");
        }
        String name = reader.getLocalName();
        Map<String, String> attributes = reader.getAttributeCount() == 0 ? Map.of() : new HashMap<>();
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        List<Element> children = new ArrayList<>(2);
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(read(reader, depth + 1));
            } else if (event == XMLStreamConstants.CHARACTERS) {
                children.add(new Element("", Map.of(), List.of(), reader.getText()));
            }
        }
        return new Element(name, attributes, children, "");
    }
}
