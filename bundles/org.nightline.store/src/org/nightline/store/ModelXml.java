package org.nightline.store;

import static org.nightline.core.text.Message.msg;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.jspecify.annotations.Nullable;
import org.nightline.core.Cancellation;
import org.nightline.core.Refusal;
import org.nightline.model.ModelPackage;
import org.nightline.model.Project;
import org.xml.sax.SAXException;

/** The model as XMI. A file from a stranger cannot make the parser fetch or open anything. */
final class ModelXml {
    private ModelXml() {}

    static byte[] write(Project project) {
        XMIResourceImpl resource = resource();
        // Version 1.1 can hold the control characters that pasted text sometimes has.
        resource.setXMLVersion("1.1");
        resource.getContents().add(EcoreUtil.copy(project));
        var bytes = new ByteArrayOutputStream();
        try {
            resource.save(bytes, Map.of(XMLResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException inconsistent) {
            throw new Refusal(msg(
                    "The project was not saved. This is a fault in Nightline, and the file has not been changed. Undo the last change, and save again. Details: {cause}",
                    String.valueOf(inconsistent.getMessage())));
        }
        return withControlsEscaped(bytes.toByteArray());
    }

    static Project read(byte[] xml, Cancellation cancellation) throws IOException {
        XMIResourceImpl resource = resource();
        EPackage.Registry.INSTANCE.putIfAbsent(ModelPackage.eNS_URI, ModelPackage.eINSTANCE);
        try {
            resource.load(
                    new ByteArrayInputStream(withControlsEscaped(xml)) {
                        @Override
                        public synchronized int read(byte[] into, int offset, int length) {
                            cancellation.progress((double) pos / count);
                            return super.read(into, offset, length);
                        }
                    },
                    Map.of(
                            XMLResource.OPTION_PARSER_FEATURES,
                                    Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
                            XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false,
                            XMLResource.OPTION_DEFER_IDREF_RESOLUTION, true));
        } catch (RuntimeException malformed) {
            cancellation.check();
            throw new IOException(malformed.getMessage(), malformed);
        }
        if (resource.getContents().size() != 1
                || !(resource.getContents().getFirst() instanceof Project project)
                || !EcoreUtil.ProxyCrossReferencer.find(project).isEmpty()) {
            throw new DamagedFileException(msg("it holds no project"));
        }
        ModelCheck.require(project);
        resource.getContents().clear();
        return project;
    }

    /**
     * EMF writes DEL, U+0080 to U+009F and U+2028 as they are, and XML 1.1 then refuses them or takes them for line
     * ends. Files of format 1 hold them so, which is why they are escaped on the way in too.
     */
    private static byte[] withControlsEscaped(byte[] utf8) {
        var escaped = new ByteArrayOutputStream();
        int copied = 0;
        for (int at = 0; at < utf8.length; at++) {
            int length = controlLength(utf8, at);
            if (length > 0) {
                int control = new String(utf8, at, length, StandardCharsets.UTF_8).charAt(0);
                escaped.write(utf8, copied, at - copied);
                escaped.writeBytes(("&#" + control + ";").getBytes(StandardCharsets.UTF_8));
                copied = at + length;
            }
        }
        if (copied == 0) {
            return utf8;
        }
        escaped.write(utf8, copied, utf8.length - copied);
        return escaped.toByteArray();
    }

    private static int controlLength(byte[] utf8, int at) {
        return switch (utf8[at] & 0xFF) {
            case 0x7F -> 1;
            case 0xC2 -> at + 1 < utf8.length && (utf8[at + 1] & 0xE0) == 0x80 ? 2 : 0;
            case 0xE2 -> at + 2 < utf8.length && utf8[at + 1] == (byte) 0x80 && utf8[at + 2] == (byte) 0xA8 ? 3 : 0;
            default -> 0;
        };
    }

    /** Java's own parser, with limits that do not depend on its version or on how it was set up. */
    private static SAXParser parser() throws ParserConfigurationException, SAXException {
        SAXParser parser = SAXParserFactory.newDefaultInstance().newSAXParser();
        // These count every "&amp;" and "&quot;". They guard against declared entities, and we allow no DOCTYPE.
        for (String limit : List.of(
                "totalEntitySizeLimit",
                "maxGeneralEntitySizeLimit",
                "entityExpansionLimit",
                "entityReplacementLimit")) {
            parser.setProperty("jdk.xml." + limit, "0");
        }
        parser.setProperty("jdk.xml.maxElementDepth", "100");
        parser.setProperty("jdk.xml.elementAttributeLimit", "200");
        return parser;
    }

    /** No XML can hold NUL, half a surrogate pair, U+FFFE or U+FFFF, and none is text. Each becomes U+FFFD. */
    private static String storable(String text) {
        IntPredicate barred =
                point -> point == 0 || point == 0xFFFE || point == 0xFFFF || point >= 0xD800 && point <= 0xDFFF;
        if (text.codePoints().noneMatch(barred)) {
            return text;
        }
        int[] points = text.codePoints()
                .map(point -> barred.test(point) ? 0xFFFD : point)
                .toArray();
        return new String(points, 0, points.length);
    }

    private static XMIResourceImpl resource() {
        return new XMIResourceImpl(org.eclipse.emf.common.util.URI.createURI("project.xmi")) {
            @Override
            protected XMLHelper createXMLHelper() {
                return new XMIHelperImpl(this) {
                    @Override
                    public @Nullable String convertToString(EFactory factory, EDataType type, Object value) {
                        String text = super.convertToString(factory, type, value);
                        return text == null ? null : storable(text);
                    }
                };
            }

            @Override
            protected XMLLoad createXMLLoad() {
                return new XMILoadImpl(createXMLHelper()) {
                    @Override
                    protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
                        return parser();
                    }

                    @Override
                    protected org.xml.sax.helpers.DefaultHandler makeDefaultHandler() {
                        return new SAXXMIHandler(resource, helper, options) {
                            // The standard handler would load other packages from where xsi:schemaLocation points.
                            @Override
                            protected @Nullable EPackage getPackageForURI(@Nullable String namespace) {
                                return ModelPackage.eNS_URI.equals(namespace) ? ModelPackage.eINSTANCE : null;
                            }
                        };
                    }
                };
            }
        };
    }
}
