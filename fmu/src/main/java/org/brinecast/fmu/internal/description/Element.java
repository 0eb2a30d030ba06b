package org.brinecast.fmu.internal.description;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of a model description, which keeps all that it says in attributes. */
public record Element(String name, Map<String, String> attributes, List<Element> children) {
    static final Element ABSENT = new Element("", Map.of(), List.of());

    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";

    /** Refuses any document type declaration, and with it all entities, external or expanding. */
    static Element read(InputStream xml) {
        Element document = new Element("", Map.of(), new ArrayList<>());
        Deque<Element> open = new ArrayDeque<>(List.of(document));
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature(NO_DOCTYPE, true);
            factory.newSAXParser().parse(xml, new DefaultHandler() {
                @Override
                public void startElement(String uri, String localName, String name, Attributes given) {
                    Map<String, String> attributes = new HashMap<>();
                    for (int i = 0; i < given.getLength(); i++) {
                        attributes.put(given.getQName(i), given.getValue(i));
                    }
                    Element element = new Element(name, attributes, new ArrayList<>());
                    open.getFirst().children.add(element);
                    open.push(element);
                }

                @Override
                public void endElement(String uri, String localName, String name) {
                    open.pop();
                }
            });
        } catch (SAXParseException e) {
            String cause = String.valueOf(e.getMessage());
            throw fault(
                    cause.contains(NO_DOCTYPE)
                            ? "has a DOCTYPE, whose entities could read other files; remove it"
                            : "is not well-formed XML in line " + e.getLineNumber() + ": " + cause);
        } catch (SAXException | IOException e) {
            throw fault("cannot be read: " + e.getMessage());
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        return document.children.get(0);
    }

    public static UnusableFmuException fault(String problem) {
        return new UnusableFmuException("its " + ModelDescription.FILE + " " + problem);
    }

    /** The first child of that name, or {@link #ABSENT}. */
    Element child(String childName) {
        return all(childName).findFirst().orElse(ABSENT);
    }

    Stream<Element> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName));
    }

    boolean isPresent() {
        return !name.isEmpty();
    }

    /** This element, with the attributes that it lacks taken from another. */
    Element inheriting(Element other) {
        Map<String, String> merged = new HashMap<>(other.attributes);
        merged.putAll(attributes);
        return new Element(name, merged, children);
    }

    String text(String attribute, String fallback) {
        return attributes.getOrDefault(attribute, fallback);
    }

    String required(String attribute) {
        String text = text(attribute, "");
        if (text.isEmpty()) {
            throw fault("has a " + name + " without its " + attribute);
        }
        return text;
    }

    boolean flag(String attribute) {
        String text = text(attribute, "").strip();
        return text.equals("true") || text.equals("1");
    }

    double number(String attribute, double fallback) {
        String text = attributes.get(attribute);
        return text == null ? fallback : number(text, "the " + attribute + " of a " + name);
    }

    static double number(String text, String what) {
        try {
            return Double.parseDouble(text.replace("INF", "Infinity"));
        } catch (NumberFormatException e) {
            throw fault("gives '" + text + "' as " + what + ", which is not a number");
        }
    }
}
