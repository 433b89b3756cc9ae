package org.placewright.formats.rig;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.formats.yaml.Node;
import org.placewright.support.Spelling;

/** Reads a profile's lines of G-code, and refuses what a controller would misread. */
record Templates(int lineLength) {
  /** Characters that end a line, start a checksum, or are orders by themselves to grbl. */
  private static final Pattern FORBIDDEN = Pattern.compile("[^ -}]|[*!?\\\\]");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^}]*)}?");

  /** A list of lines or one text of several, less comments; {@code names} may stand in braces. */
  List<String> lines(Optional<Node> node, String... names) {
    List<String> lines = new ArrayList<>();
    for (Node item : node.map(Node::oneOrMany).orElse(List.of())) {
      item.text()
          .lines()
          .map(line -> line.replaceAll(";.*|\\([^)]*\\)", "").strip().replaceAll("\\s+", " "))
          .filter(line -> !line.isEmpty())
          .forEach(line -> lines.add(checked(item, line, List.of(names))));
    }
    return List.copyOf(lines);
  }

  /** One line, or empty text for none. */
  String line(Node node, String... names) {
    List<String> lines = lines(Optional.of(node), names);
    if (lines.size() > 1) {
      throw node.error("has several lines. Give one.");
    }
    return String.join("", lines);
  }

  /** Lines between moves, which must leave the axes where the bridge knows them to be. */
  List<String> stillLines(Optional<Node> node, String... names) {
    List<String> lines = lines(node, names);
    for (String line : lines) {
      if (line.matches("(?i).*(?<![A-Z])G0?([0-3]|10|20|28|91|92)(?!\\d).*|\\$[HJ].*")) {
        throw node.orElseThrow()
            .error("'" + line + "' moves or renumbers the axes, which only 'home' may. Remove it.");
      }
    }
    return lines;
  }

  private String checked(Node item, String line, List<String> names) {
    if (FORBIDDEN.matcher(line).find() || !line.matches("[A-MO-Z$].*")) {
      throw item.error(
          "'"
              + line
              + "' is not plain G-code. Begin with a capital letter, and leave out line numbers,"
              + " checksums and the characters ! ? ~ \\.");
    }
    if (line.length() > lineLength) {
      throw item.error("a line holds " + lineLength + " characters at most. Shorten this one.");
    }
    for (Matcher found = PLACEHOLDER.matcher(line); found.find(); ) {
      if (!names.contains(found.group(1)) || !found.group().endsWith("}")) {
        throw item.error(
            found.group()
                + " means nothing here. "
                + (names.isEmpty()
                    ? "Write the value itself."
                    : Spelling.advice(found.group(1), names)));
      }
    }
    return line;
  }
}
