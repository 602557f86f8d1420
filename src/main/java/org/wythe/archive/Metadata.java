package org.wythe.archive;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDMetadata;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a PDF says of itself: its title, author and the rest, in its information and in its XMP. It leaves out the
 * record that any program keeps of having saved the file, since one that signs or adds mark-up must change that.
 */
final class Metadata {
    private static final String RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
    private static final Set<String> SAVING = Set.of("ModDate", "ModifyDate", "MetadataDate", "format", "xmptk");
    private static final Set<String> BOOKKEEPING =
            Set.of(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, XMLConstants.XML_NS_URI, "http://ns.adobe.com/xap/1.0/mm/");
    private static final int LARGEST = 1 << 22;

    private final List<String> statements = new ArrayList<>();

    private Metadata() {}

    /** One line for each thing said, in a fixed order. */
    static List<String> of(PDDocument document) throws IOException {
        Metadata metadata = new Metadata();
        COSDictionary information = document.getDocumentInformation().getCOSObject();
        for (COSName key : information.keySet()) {
            COSBase value = information.getDictionaryObject(key);
            if (!SAVING.contains(key.getName())) {
                metadata.add(key.getName(), value instanceof COSString text ? text.getString() : String.valueOf(value));
            }
        }
        PDMetadata xmp = document.getDocumentCatalog().getMetadata();
        if (xmp != null) {
            try (InputStream in = xmp.createInputStream()) {
                metadata.addXmp(in.readNBytes(LARGEST));
            }
        }
        Collections.sort(metadata.statements);
        return metadata.statements;
    }

    private void addXmp(byte[] packet) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("http://www.oracle.com/xml/jaxp/properties/maxElementDepth", "100");
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            add(parser.parse(new ByteArrayInputStream(packet)).getDocumentElement(), "");
        } catch (SAXException | ParserConfigurationException unreadable) {
            add("XMP", new String(packet, StandardCharsets.ISO_8859_1));
        }
    }

    /** A property may be written as an element or as an attribute, in any order. */
    private void add(Node node, String owner) {
        if (node.getNodeType() == Node.TEXT_NODE || node.getNodeType() == Node.CDATA_SECTION_NODE) {
            add(owner, node.getNodeValue());
            return;
        }
        String space = String.valueOf(node.getNamespaceURI());
        if (node.getLocalName() == null || SAVING.contains(node.getLocalName()) || BOOKKEEPING.contains(space)) {
            return;
        }
        String path = space.equals(RDF) ? owner : owner + " " + space + node.getLocalName();
        for (int i = 0; node.hasAttributes() && i < node.getAttributes().getLength(); i++) {
            add(node.getAttributes().item(i), path);
        }
        for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
            add(child, path);
        }
    }

    private void add(String name, String value) {
        // Signing tools add their own names to the producer's, after a semicolon.
        String said = (name.endsWith("Producer") ? value.split(";", 2)[0] : value).strip();
        if (!said.isEmpty()) {
            statements.add(name + "=" + said);
        }
    }
}
