package org.placewright.formats.openpnp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.formats.yaml.Numerals;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;
import org.placewright.support.Wording;

/** An element of an OpenPnP file. Lengths come out in millimetres. */
final class Element {
  private static final double LARGEST = 1e9;
  private static final Map<String, Double> MILLIMETRES =
      Map.of(
          "Millimeters", 1.0,
          "Centimeters", 10.0,
          "Meters", 1000.0,
          "Microns", 0.001,
          "Inches", 25.4,
          "Mils", 0.0254,
          "Feet", 304.8);

  private final String file;
  private final int line;
  private final String name;
  private final Map<String, String> attributes;
  private final List<Element> children = new ArrayList<>(0);
  private String text = "";

  Element(String file, int line, String name, Map<String, String> attributes) {
    this.file = file;
    this.line = line;
    this.name = name;
    this.attributes = attributes;
  }

  void add(Element child) {
    children.add(child);
  }

  void setText(String text) {
    this.text = text;
  }

  String name() {
    return name;
  }

  int line() {
    return line;
  }

  String text() {
    return text;
  }

  /** The elements at the end of a path of names. A name of {@code *} matches any. */
  List<Element> all(String... path) {
    List<Element> found = List.of(this);
    for (String step : path) {
      List<Element> next = new ArrayList<>();
      for (Element parent : found) {
        parent.children.stream()
            .filter(child -> step.equals("*") || child.name.equals(step))
            .forEach(next::add);
      }
      found = next;
    }
    return found;
  }

  Optional<Element> find(String... path) {
    return all(path).stream().findFirst();
  }

  Element get(String child) {
    return find(child).orElseThrow(() -> error("has no <" + child + ">"));
  }

  /** Empty when the attribute is absent. */
  String attribute(String key) {
    return attributes.getOrDefault(key, "");
  }

  String required(String key) {
    if (attribute(key).isBlank()) {
      throw error("has no " + key);
    }
    return attribute(key);
  }

  /** What the user calls it. */
  String label() {
    return attribute("name").isBlank() ? attribute("id") : attribute("name").strip();
  }

  /** The Java class that OpenPnP names, without its package. */
  String kind() {
    return attribute("class").substring(attribute("class").lastIndexOf('.') + 1);
  }

  /** The one of these words that the attribute holds; the first when it is absent. */
  String oneOf(String key, String... words) {
    String word = attributes.getOrDefault(key, words[0]).strip();
    return Spelling.match(word, List.of(words))
        .orElseThrow(() -> wrong(key, "one of " + String.join(", ", words)));
  }

  boolean flag(String key, boolean otherwise) {
    return attributes.containsKey(key) ? oneOf(key, "true", "false").equals("true") : otherwise;
  }

  double number(String key, double otherwise) {
    return attributes.containsKey(key) ? number(key) : otherwise;
  }

  double number(String key) {
    double value = Numerals.parse(required(key));
    if (!(Math.abs(value) <= LARGEST)) {
      throw wrong(key, "a number of at most nine digits before the point");
    }
    return value;
  }

  /** Millimetres for each of the units that this attribute names. */
  double scale(String key) {
    String unit =
        Spelling.match(required(key).strip(), MILLIMETRES.keySet())
            .orElseThrow(() -> wrong(key, "a unit such as Millimeters or Inches"));
    return MILLIMETRES.getOrDefault(unit, Double.NaN);
  }

  double length() {
    return number("value") * scale("units");
  }

  Point point() {
    return new Point(number("x") * scale("units"), number("y") * scale("units"));
  }

  double height() {
    return number("z", 0) * scale("units");
  }

  double rotation() {
    return number("rotation", 0);
  }

  private BadInputException wrong(String key, String expected) {
    String shown = Wording.brief(attribute(key));
    return error("has " + key + "=\"" + shown + "\", which is not " + expected);
  }

  /** The fault continues a sentence that starts with the element's name. */
  BadInputException error(String fault) {
    return refusal(fault + ". Correct it, or save the file again in OpenPnP.");
  }

  /** As {@link #error}, for a fault that brings its own remedy. */
  BadInputException refusal(String faultAndRemedy) {
    return BadInputException.at(file, line, "<" + name + "> " + faultAndRemedy);
  }
}
