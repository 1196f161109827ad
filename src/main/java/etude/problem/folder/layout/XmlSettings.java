package etude.problem.folder.layout;

import etude.problem.folder.files.PackageFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element of an XML file. A document type is refused, and with it every entity. */
record XmlSettings(Path file, Element element) {
    static XmlSettings read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The usual handler prints each fault.
            builder.setErrorHandler(new DefaultHandler());
            return new XmlSettings(file, builder.parse(in).getDocumentElement());
        } catch (SAXException e) {
            int line = e instanceof SAXParseException placed ? placed.getLineNumber() : 1;
            throw PackageFiles.fault("folder.bad-syntax", file, line, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw PackageFiles.unreadable(file, e);
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The elements at a path below this one, such as "names/name". */
    List<XmlSettings> all(String path) {
        String[] steps = path.split("/", 2);
        List<XmlSettings> found = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && child.getTagName().equals(steps[0])) {
                XmlSettings next = new XmlSettings(file, child);
                found.addAll(steps.length == 1 ? List.of(next) : next.all(steps[1]));
            }
        }
        return found;
    }

    /** The elements with this tag, at any depth. */
    List<XmlSettings> anywhere(String tag) {
        NodeList found = element.getElementsByTagName(tag);
        return IntStream.range(0, found.getLength())
                .mapToObj(i -> new XmlSettings(file, (Element) found.item(i)))
                .toList();
    }

    Optional<XmlSettings> first(String path) {
        return all(path).stream().findFirst();
    }

    Optional<String> text(String path) {
        return first(path).map(child -> child.element.getTextContent().strip());
    }

    Optional<Double> number(String path) {
        return text(path).map(text -> SettingValues.number(text, file, path));
    }

    /** Empty if it is absent. */
    String attribute(String name) {
        return element.getAttribute(name).strip();
    }

    Optional<Double> numberAttribute(String name) {
        return Optional.of(attribute(name))
                .filter(text -> !text.isEmpty())
                .map(text -> SettingValues.number(text, file, name));
    }
}
