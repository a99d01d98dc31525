package org.nightline.geo;

import static org.nightline.core.text.Message.msg;

import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.nightline.core.Refusal;
import org.nightline.core.map.Shape;

/** Reads the placemarks of KML. It follows no link, and reads no DTD or entity. */
final class Kml {
    private Kml() {}

    static List<GisLayer> read(String name, byte[] bytes) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        var layer = new LayerBuilder();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text(bytes)));
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT
                        && xml.getLocalName().equals("Placemark")) {
                    placemark(xml, layer);
                }
            }
        } catch (XMLStreamException malformed) {
            throw new Refusal(msg(
                    "The KML is damaged or cut short near line {line}.",
                    malformed.getLocation() == null
                            ? 1
                            : malformed.getLocation().getLineNumber()));
        }
        return layer.build(name, CoordinateSystem.DEGREES);
    }

    /** A file that is not in the encoding that it declares, or in UTF-8 where it declares none, is in that of Windows. */
    private static String text(byte[] bytes) {
        String start = new String(bytes, 0, Math.min(200, bytes.length), StandardCharsets.ISO_8859_1);
        Matcher declared = Pattern.compile("<\\?xml[^>]*encoding=[\"']((?!(?i)utf)[\\w-]+)")
                .matcher(start);
        Charset charset = start.matches("(?s)(\\xFF\\xFE|\\xFE\\xFF).*")
                ? StandardCharsets.UTF_16
                : declared.lookingAt()
                        ? Charset.forName(declared.group(1), StandardCharsets.UTF_8)
                        : StandardCharsets.UTF_8;
        String text;
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException other) {
            text = new String(bytes, Charset.forName("windows-1252"));
        }
        return text.replaceFirst("^[\\uFEFF\\s]++", "");
    }

    private static void placemark(XMLStreamReader xml, LayerBuilder layer) throws XMLStreamException {
        Map<String, String> attributes = new LinkedHashMap<>();
        List<Shape> members = new ArrayList<>();
        String field = "";
        String within = "";
        while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals("Placemark")) {
            switch (xml.isStartElement() ? xml.getLocalName() : "") {
                case "name" ->
                    attributes.putIfAbsent("Name", xml.getElementText().strip());
                case "Data" -> field = Objects.toString(xml.getAttributeValue(null, "name"), "");
                case "value" -> attributes.put(field, xml.getElementText().strip());
                case "SimpleData" ->
                    attributes.put(
                            Objects.toString(xml.getAttributeValue(null, "name"), ""),
                            xml.getElementText().strip());
                case "when" ->
                    attributes.putIfAbsent("Date", xml.getElementText().strip());
                case "Point", "LineString", "outerBoundaryIs", "innerBoundaryIs" -> within = xml.getLocalName();
                case "coordinates" -> members.add(shape(within, xml.getElementText()));
                default -> {
                    // Styles and views say nothing about the network.
                }
            }
        }
        layer.add(attributes, LayerBuilder.joined(members));
    }

    private static Shape shape(String within, String coordinates) {
        double[] points = Pattern.compile("\\s++")
                .splitAsStream(coordinates.strip().replace(", ", ","))
                .filter(position -> !position.isEmpty())
                .map(position -> position.split(","))
                .flatMap(position -> Stream.of(position[0], position[1]))
                .mapToDouble(Double::parseDouble)
                .toArray();
        return switch (points.length == 0 ? "" : within) {
            case "" -> Shape.NONE;
            case "Point" -> Shape.point(points[0], points[1]);
            case "LineString" -> LayerBuilder.shape(Shape.Form.LINE, List.of(points));
            default ->
                LayerBuilder.shape(Shape.Form.AREA, List.of(Shape.ring(points, within.equals("outerBoundaryIs"))));
        };
    }
}
