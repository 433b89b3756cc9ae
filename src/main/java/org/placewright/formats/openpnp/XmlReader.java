package org.placewright.formats.openpnp;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.placewright.formats.text.TextFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** Reads XML into elements that know their lines. A DOCTYPE is refused, and with it any entity. */
final class XmlReader extends DefaultHandler {
  private static final int DEEPEST = 100;
  private static final int MOST_ELEMENTS = 3_000_000;

  private final TextFile file;
  private final Deque<Element> open = new ArrayDeque<>();
  private final StringBuilder text = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private int elements;

  private XmlReader(TextFile file) {
    this.file = file;
    open.push(new Element(file.name(), 1, "document", Map.of()));
  }

  /** The root element, which must have one of these names. */
  static Element read(TextFile file, String... roots) {
    Element root = new XmlReader(file).parse();
    if (!List.of(roots).contains(root.name())) {
      throw file.errorAt(
          root.line(),
          "this file holds <"
              + root.name()
              + ">, where <"
              + String.join("> or <", roots)
              + "> is needed. Name the right OpenPnP file.");
    }
    return root;
  }

  private Element parse() {
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      // The text is already decoded, and blank lines may stand before the declaration.
      String body = file.text().replaceFirst("^(\\s*+)<\\?xml[^>\\n]*+>", "$1");
      factory.newSAXParser().parse(new InputSource(new StringReader(body)), this);
      return open.element().all("*").get(0);
    } catch (SAXParseException broken) {
      String problem = String.valueOf(broken.getMessage());
      throw file.errorAt(
          Math.max(1, broken.getLineNumber()),
          problem.contains("DOCTYPE")
              ? "a DOCTYPE is not allowed, as it can refer to other files. Remove it."
              : "not valid XML: " + problem + " Correct it, or save the file again in OpenPnP.");
    } catch (SAXException | IOException broken) {
      throw file.errorAt(
          Math.max(1, locator.getLineNumber()), "not valid XML. Save the file again in OpenPnP.");
    } catch (ParserConfigurationException unsafe) {
      throw new IllegalStateException("this Java's XML parser cannot be made safe", unsafe);
    }
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  @Override
  public void startElement(String uri, String local, String name, Attributes attributes) {
    int line = locator.getLineNumber();
    if (open.size() > DEEPEST || ++elements > MOST_ELEMENTS) {
      throw file.errorAt(
          line, "XML is limited to 100 levels and 3,000,000 elements. Is this the right file?");
    }
    Map<String, String> values = new HashMap<>();
    for (int i = 0; i < attributes.getLength(); i++) {
      values.put(attributes.getQName(i), attributes.getValue(i));
    }
    Element element = new Element(file.name(), line, name, Map.copyOf(values));
    open.element().add(element);
    open.push(element);
    text.setLength(0);
  }

  @Override
  public void characters(char[] characters, int from, int length) {
    text.append(characters, from, length);
  }

  @Override
  public void endElement(String uri, String local, String name) {
    open.pop().setText(text.toString().strip());
    text.setLength(0);
  }
}
