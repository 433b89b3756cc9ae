package org.placewright.formats.yaml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.board.Point;
import org.placewright.formats.text.Words;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/**
 * A value in a YAML or JSON file. A scalar is the text that was written, until the reader asks for
 * a type; so {@code 0603} can be a package and {@code "8"} a number. Each accessor refuses what it
 * cannot give with the file, the line and the key.
 */
public final class Node {
  enum Kind {
    /** Nothing was written, or null. */
    EMPTY,
    PLAIN,
    QUOTED,
    LIST,
    MAP
  }

  private final String source;
  private final int line;
  private final @Nullable Node parent;
  final @Nullable String key;
  final Kind kind;
  final String written;
  final List<Node> children;

  Node(
      String source,
      int line,
      @Nullable Node parent,
      @Nullable String key,
      Kind kind,
      String written) {
    this.source = source;
    this.line = line;
    this.parent = parent;
    this.key = key;
    this.kind = kind;
    this.written = written;
    this.children = kind == Kind.LIST || kind == Kind.MAP ? new ArrayList<>(2) : List.of();
  }

  /** The file's name, as errors give it. */
  public String source() {
    return source;
  }

  /** From 1; 0 for a tree that came from no file. */
  public int line() {
    return line;
  }

  public boolean isMap() {
    return kind == Kind.MAP;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isEmpty() {
    return kind == Kind.EMPTY;
  }

  /** An error at this node, to be thrown. The message gives the cause and the remedy. */
  public BadInputException error(String message) {
    String path = path();
    String located = path.isEmpty() ? message : path + ": " + message;
    return line == 0
        ? new BadInputException(source + ": " + located)
        : BadInputException.at(source, line, located);
  }

  /** The text as written; empty when nothing was. */
  public String text() {
    if (isMap() || isList()) {
      throw error("expected one value, but found " + described() + ". Put text in quotes.");
    }
    return written;
  }

  /** Text that is not blank, trimmed. */
  public String name() {
    if (text().isBlank()) {
      throw error("the value is missing. Write a name.");
    }
    return written.strip();
  }

  /** A finite number. */
  public double number() {
    double value = Numerals.parse(written);
    if (Double.isNaN(value)) {
      throw error(
          "expected a number, but found "
              + described()
              + ". Write it like 12 or 0.5, with no unit and no thousands separator.");
    }
    if (Math.abs(value) > Numerals.LARGEST) {
      throw error(described() + " is too large. Check the unit and the decimal point.");
    }
    return value;
  }

  public double positive() {
    double value = number();
    if (value < Numerals.SMALLEST) {
      throw error("must be above 0, but is " + written + ". Write a positive number.");
    }
    return value;
  }

  public double nonNegative() {
    double value = number();
    if (value < 0) {
      throw error("cannot be negative, but is " + written + ". Write 0 or more.");
    }
    return value;
  }

  /** A number from {@code least} to {@code most}, both included. */
  public double number(double least, double most) {
    double value = number();
    if (value < least || value > most) {
      String range = Numerals.format(least) + " to " + Numerals.format(most);
      throw error(written + " is out of range. Write a number from " + range + ".");
    }
    return value;
  }

  /** A whole number from {@code least} to {@code most}, both included. */
  public int integer(int least, int most) {
    double value = number(least, most);
    if (value != Math.rint(value)) {
      throw error(written + " has a fraction. Write a whole number.");
    }
    return (int) value;
  }

  public boolean bool() {
    return switch (text().strip().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw error("found " + described() + ". Write true or false.");
    };
  }

  /** The constant that is spelled so in lower case with hyphens. */
  public <E extends Enum<E>> E choice(Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> names = Arrays.stream(constants).map(Spelling::of).toList();
    String name =
        Spelling.match(text(), names)
            .orElseThrow(
                () -> error(described() + " is not known. " + Spelling.advice(written, names)));
    return constants[names.indexOf(name)];
  }

  /** {@code [x, y]}, or {@code {x: …, y: …}}. */
  public Point point() {
    if (isMap()) {
      Fields fields = fields("x", "y");
      return new Point(fields.get("x").number(), fields.get("y").number());
    }
    if (children.size() != 2) {
      throw error("expected a position, but found " + described() + ". Write it like [10, 2.5].");
    }
    return new Point(children.get(0).number(), children.get(1).number());
  }

  /** The items; none when nothing was written. */
  public List<Node> list() {
    if (!isList() && !isEmpty()) {
      throw error(
          "expected a list, but found "
              + described()
              + ". Start each item with '- ', or write [a, b].");
    }
    return Collections.unmodifiableList(children);
  }

  /** The items of a list, or else this one value. */
  public List<Node> oneOrMany() {
    return isList() ? list() : List.of(this);
  }

  /** A map whose keys the user chooses, as written and in order. */
  public Map<String, Node> entries() {
    Map<String, Node> entries = new LinkedHashMap<>();
    members().forEach(member -> entries.put(String.valueOf(member.key), member));
    return entries;
  }

  /** A map with only these keys, in any case and with or without their hyphens. */
  public Fields fields(String... known) {
    return new Fields(this, List.of(known), true);
  }

  /** As {@link #fields}, but other keys are ignored: for files that other programs extend. */
  public Fields someFields(String... known) {
    return new Fields(this, List.of(known), false);
  }

  /** The top of a stored file: checks {@code format} first, then as {@link #fields}. */
  public Fields document(String... known) {
    checkFormat();
    List<String> keys = new ArrayList<>(List.of(known));
    if (!keys.contains("format")) {
      keys.add("format");
    }
    return new Fields(this, keys, true);
  }

  /** Refuses a {@code format} newer than this release's. A file without one is format 1. */
  public void checkFormat() {
    for (Node format : someFields("format").find("format").stream().toList()) {
      if (format.number() >= Documents.FORMAT + 1) {
        throw format.error(
            "this file has format "
                + format.written
                + ", which is newer than the format "
                + Documents.FORMAT
                + " that this release reads. Update Placewright.");
      }
      if (format.number() != Documents.FORMAT) {
        throw format.error("there is no format " + format.written + ". Write 'format: 1'.");
      }
    }
  }

  List<Node> members() {
    if (!isMap() && !isEmpty()) {
      throw error(
          "expected keys with values, but found "
              + described()
              + ". Write 'key: value', with a space after the colon.");
    }
    return children;
  }

  private String described() {
    return switch (kind) {
      case EMPTY -> "nothing";
      case LIST -> "a list of " + children.size();
      case MAP -> "keys with values";
      case PLAIN, QUOTED -> Words.quote(written);
    };
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    String above = parent.path();
    if (key == null) {
      return above + "[" + (parent.children.indexOf(this) + 1) + "]";
    }
    String shown = key.length() > 40 ? Words.quote(key) : key;
    return above.isEmpty() ? shown : above + "." + shown;
  }
}
