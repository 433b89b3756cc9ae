package org.placewright.formats.yaml;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.placewright.board.Point;
import org.placewright.formats.yaml.Node.Kind;
import org.placewright.support.Spelling;

/**
 * Plain trees: maps with text keys, collections, text, numbers and booleans. For writing, a {@link
 * Point} is a list of two and an enum constant is its name in lower case with hyphens.
 */
public final class Trees {
  /** Numbers whose text survives {@link BigDecimal}. */
  private static final Pattern CANONICAL =
      Pattern.compile("0|-?[1-9]\\d{0,17}(\\.\\d{1,17})?|-?0\\.0{0,4}[1-9]\\d{0,17}");

  private Trees() {}

  /** A map that keeps its order, from keys and values in turn; more can be put in. */
  public static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** A map node without its lines. Each scalar's {@code toString} is the text that was written. */
  public static Map<String, Object> plain(Node map) {
    Map<String, Object> tree = new LinkedHashMap<>();
    map.entries().forEach((key, value) -> tree.put(key, value(value)));
    return Collections.unmodifiableMap(tree);
  }

  private static Object value(Node node) {
    String text = node.written;
    return switch (node.kind) {
      case MAP -> plain(node);
      case LIST -> node.children.stream().map(Trees::value).toList();
      case EMPTY -> "";
      case QUOTED -> text;
      case PLAIN -> {
        if (text.equals("true") || text.equals("false")) {
          yield Boolean.valueOf(text);
        }
        yield CANONICAL.matcher(text).matches() ? new BigDecimal(text) : text;
      }
    };
  }

  /** A tree as nodes, whose errors name {@code source} and the key, but no line. */
  public static Node node(String source, Map<String, ?> tree) {
    TreeBuilder builder = new TreeBuilder(source);
    add(builder, tree);
    return builder.result();
  }

  private static void add(TreeBuilder builder, Object any) {
    Object value = simplified(any);
    if (value instanceof Map<?, ?> map) {
      builder.add(Kind.MAP, "", 0);
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        builder.key(String.valueOf(entry.getKey()), 0);
        add(builder, entry.getValue());
      }
      builder.close();
    } else if (value instanceof Collection<?> items) {
      builder.add(Kind.LIST, "", 0);
      items.forEach(item -> add(builder, item));
      builder.close();
    } else if (value instanceof String text) {
      builder.add(text.isEmpty() ? Kind.EMPTY : Kind.QUOTED, text, 0);
    } else {
      builder.add(Kind.PLAIN, literal(value), 0);
    }
  }

  static Object simplified(Object value) {
    if (value instanceof Point point) {
      return List.of(point.x(), point.y());
    }
    return value instanceof Enum<?> constant ? Spelling.of(constant) : value;
  }

  /** A number or boolean, as both YAML and JSON spell it. */
  static String literal(Object value) {
    if (value instanceof Double number) {
      return Double.isFinite(number) ? Numerals.format(number) : "null";
    }
    if (value instanceof Number || value instanceof Boolean) {
      return value.toString();
    }
    throw new IllegalArgumentException("a tree cannot hold a " + value.getClass());
  }
}
