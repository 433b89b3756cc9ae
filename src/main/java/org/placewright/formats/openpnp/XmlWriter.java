package org.placewright.formats.openpnp;

import java.util.ArrayDeque;
import java.util.Deque;
import org.placewright.board.Point;
import org.placewright.formats.text.TextFile;
import org.placewright.formats.yaml.Numerals;

/** Writes indented XML. Attributes are given as names and values in turn. */
final class XmlWriter {
  /** OpenPnP drops the comment when it saves, so it marks a file that holds none of its work. */
  private static final String OPENING =
      "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!-- Exported by Placewright. -->\n";

  private final StringBuilder out = new StringBuilder(OPENING);
  private final Deque<String> open = new ArrayDeque<>();

  static boolean wrote(TextFile file) {
    return file.text().startsWith(OPENING);
  }

  XmlWriter open(String name, Object... attributes) {
    start(name, attributes).append(">\n");
    open.push(name);
    return this;
  }

  XmlWriter close() {
    String name = open.pop();
    out.append("  ".repeat(open.size())).append("</").append(name).append(">\n");
    return this;
  }

  XmlWriter empty(String name, Object... attributes) {
    start(name, attributes).append("/>\n");
    return this;
  }

  XmlWriter text(String name, String text) {
    start(name).append('>');
    escape(text);
    out.append("</").append(name).append(">\n");
    return this;
  }

  XmlWriter location(String name, Point at, double rotation) {
    return empty(
        name, "units", "Millimeters", "x", at.x(), "y", at.y(), "z", 0, "rotation", rotation);
  }

  /** Closes what is open, and gives the document. */
  String finish() {
    while (!open.isEmpty()) {
      close();
    }
    return out.toString();
  }

  private StringBuilder start(String name, Object... attributes) {
    out.append("  ".repeat(open.size())).append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      out.append(' ').append(attributes[i]).append("=\"");
      escape(value instanceof Double number ? Numerals.format(number) : value.toString());
      out.append('"');
    }
    return out;
  }

  /** The JDK's writer lets line ends be lost in attributes, and passes what XML cannot hold. */
  private void escape(String text) {
    text.codePoints()
        .forEach(
            c -> {
              switch (c) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                case '\t', '\n', '\r' -> out.append("&#").append(c).append(';');
                default -> out.appendCodePoint(isAllowed(c) ? c : 0xfffd);
              }
            });
  }

  private static boolean isAllowed(int c) {
    return (c >= ' ' && c < 0xd800) || (c >= 0xe000 && c <= 0xfffd) || c > 0xffff;
  }
}
