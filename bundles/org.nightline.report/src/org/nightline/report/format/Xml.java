package org.nightline.report.format;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads and writes the XML parts of a Word file. */
final class Xml {
    static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    static final String WORD = SCHEMAS + "wordprocessingml/2006/main";
    static final String RELATIONS = SCHEMAS + "officeDocument/2006/relationships";
    static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

    private Xml() {}

    /** Returns the root of a part. A part that declares a document type, and so could read other files, is refused. */
    static Element parse(byte[] bytes) throws IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            DocumentBuilder builder = factory.newDocumentBuilder();
            // Without a handler, the parser prints its complaints.
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
        } catch (ParserConfigurationException | SAXException malformed) {
            throw new IOException(malformed);
        }
    }

    /** Makes an element of Word's, which can be added to the part that holds the other. */
    static Element beside(Element other, String xml) throws IOException {
        Element holder =
                parse(("<w:holder xmlns:w=\"" + WORD + "\">" + xml + "</w:holder>").getBytes(StandardCharsets.UTF_8));
        return (Element) other.getOwnerDocument().importNode(holder.getFirstChild(), true);
    }

    static byte[] bytes(Element root) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try {
            TransformerFactory.newDefaultInstance()
                    .newTransformer()
                    .transform(new DOMSource(root), new StreamResult(bytes));
        } catch (TransformerException failure) {
            throw new IOException(failure);
        }
        return bytes.toByteArray();
    }

    /** Returns the elements of this name at any depth. */
    static List<Element> all(Element parent, String name) {
        NodeList found = parent.getElementsByTagNameNS(parent.getNamespaceURI(), name);
        return IntStream.range(0, found.getLength())
                .mapToObj(index -> (Element) found.item(index))
                .toList();
    }

    static Optional<Element> first(Element parent, String name) {
        return all(parent, name).stream().findFirst();
    }

    /** Returns an attribute of the first element of this name. */
    static Optional<String> attribute(Element parent, String name, String attribute) {
        return first(parent, name)
                .map(element -> element.getAttributeNS(WORD, attribute))
                .filter(value -> !value.isEmpty());
    }

    static Optional<Double> number(Element parent, String name, String attribute) {
        return attribute(parent, name, attribute)
                .filter(value -> value.matches("-?\\d{1,6}(\\.\\d*)?"))
                .map(Double::valueOf);
    }
}
