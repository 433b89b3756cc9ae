package org.placewright.formats.yaml;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.yaml.Node.Kind;
import org.placewright.support.BadInputException;

/** Turns a parser's events into nodes, within the limits on nesting and size. */
final class TreeBuilder {
  private static final int DEEPEST = 50;
  private static final int MOST_VALUES = 20_000_000;
  private static final int MOST_COPIES = 1_000_000;
  private static final String MERGE = "<<";

  private final String source;
  private final Deque<Node> open = new ArrayDeque<>();
  private @Nullable Node root;
  private @Nullable String key;
  private int keyLine;
  private int values;
  private int copies;

  TreeBuilder(String source) {
    this.source = source;
  }

  boolean expectsKey() {
    return key == null && !open.isEmpty() && open.element().isMap();
  }

  void key(String name, int line) {
    key = name;
    keyLine = line;
  }

  /** Adds a scalar, or opens a list or map that {@link #close} ends. */
  Node add(Kind kind, String text, int line) {
    checkRoom(kind, line);
    Node parent = open.peek();
    Node node = new Node(source, key == null ? line : keyLine, parent, key, kind, text);
    key = null;
    if (parent == null) {
      root = node;
    } else {
      parent.children.add(node);
    }
    if (node.isMap() || node.isList()) {
      open.push(node);
    }
    return node;
  }

  private void checkRoom(Kind kind, int line) {
    if (expectsKey()) {
      throw error(line, "a key must be plain text. Check the brackets and the indentation.");
    }
    if (open.isEmpty() && root != null && kind != Kind.EMPTY) {
      throw error(line, "a second document starts here. Keep one in each file.");
    }
    if (open.size() > DEEPEST) {
      throw error(line, "nesting deeper than " + DEEPEST + " levels. Check the brackets.");
    }
    if (++values > MOST_VALUES) {
      throw error(line, "more than " + MOST_VALUES + " values. Split the job.");
    }
  }

  boolean isComplete() {
    return root != null && open.isEmpty();
  }

  void close() {
    Node node = open.pop();
    if (!node.isMap()) {
      return;
    }
    Map<String, Node> seen = new HashMap<>();
    for (Node member : node.children) {
      Node earlier = seen.put(member.key, member);
      if (earlier != null) {
        throw member.error("this key is also on line " + earlier.line() + ". Keep one of them.");
      }
    }
    Node merge = seen.get(MERGE);
    if (merge != null) {
      node.children.remove(merge);
      for (Node base : merge.oneOrMany()) {
        base.members().stream()
            .filter(member -> seen.putIfAbsent(member.key, member) == null)
            .forEach(node.children::add);
      }
    }
  }

  /** Adds what a YAML alias stands for. Each copy counts, so aliases cannot multiply unseen. */
  void copy(Node original, int line) {
    if (open.contains(original)) {
      throw error(line, "an alias stands inside its own anchor. Write the value out.");
    }
    if (++copies > MOST_COPIES) {
      throw error(line, "aliases expand to more than " + MOST_COPIES + " values. Use fewer.");
    }
    add(original.kind, original.written, line);
    for (Node child : original.children) {
      if (child.key != null) {
        key(child.key, child.line());
      }
      copy(child, line);
    }
    if (original.isMap() || original.isList()) {
      close();
    }
  }

  Node result() {
    if (root == null || root.isEmpty()) {
      throw error(1, "the file is empty. Check that it is the right one and was saved.");
    }
    return root;
  }

  BadInputException error(int line, String message) {
    return BadInputException.at(source, line, message);
  }
}
