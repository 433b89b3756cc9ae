package org.placewright.formats.yaml;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/** The values of a map whose keys are known, under their proper spellings. */
public final class Fields {
  private final Node map;
  private final Map<String, Node> values = new HashMap<>();

  Fields(Node map, List<String> known, boolean strict) {
    this.map = map;
    for (Node member : map.members()) {
      String key = String.valueOf(member.key);
      Optional<String> proper = Spelling.match(key, known);
      if (proper.isEmpty() && strict) {
        throw member.error("unknown key. " + advice(key, member, known));
      }
      Node earlier = proper.isEmpty() ? null : values.put(proper.get(), member);
      if (earlier != null) {
        throw member.error("this key is also on line " + earlier.line() + ". Keep one of them.");
      }
    }
  }

  private static String advice(String key, Node member, List<String> known) {
    if (member.isEmpty() && key.matches("[0-9]+")) {
      return "Inside braces a comma starts a new key; write decimals with a point.";
    }
    return member.isEmpty() && key.contains(":")
        ? "Put a space after the colon."
        : Spelling.advice(key, known);
  }

  /** The value of a key that must be there. */
  public Node get(String key) {
    Node value = values.get(key);
    if (value == null) {
      throw error("the key '" + key + "' is missing. Add it.");
    }
    return value;
  }

  public Optional<Node> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public String text(String key, String otherwise) {
    return has(key) ? get(key).text() : otherwise;
  }

  public double number(String key, double otherwise) {
    return has(key) ? get(key).number() : otherwise;
  }

  public double positive(String key, double otherwise) {
    return has(key) ? get(key).positive() : otherwise;
  }

  public double nonNegative(String key, double otherwise) {
    return has(key) ? get(key).nonNegative() : otherwise;
  }

  public int integer(String key, int least, int most, int otherwise) {
    return has(key) ? get(key).integer(least, most) : otherwise;
  }

  public boolean bool(String key, boolean otherwise) {
    return has(key) ? get(key).bool() : otherwise;
  }

  /** The items of a list that may be left out. */
  public List<Node> list(String key) {
    return has(key) ? get(key).list() : List.of();
  }

  /** An error at the map itself, to be thrown. */
  public BadInputException error(String message) {
    return map.error(message);
  }
}
