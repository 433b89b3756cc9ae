package org.placewright.formats.yaml;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.placewright.formats.yaml.Node.Kind;
import org.placewright.support.BadInputException;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Reads YAML from SnakeYAML's events, so that no tag builds an object and no type is guessed. */
final class YamlSyntax {
  private static final int LONGEST_TEXT = 16 << 20;

  /** SnakeYAML's time on a line grows with the square of its length. */
  private static final int LONGEST_LINE = 1 << 20;

  private static final Set<String> NULLS = Set.of("", "~", "null");

  private final TreeBuilder tree;
  private final Map<String, Node> anchors = new HashMap<>();
  private int line = 1;

  private YamlSyntax(String source) {
    tree = new TreeBuilder(source);
  }

  static Node parse(String source, String text) {
    return new YamlSyntax(source).read(text);
  }

  private Node read(String text) {
    if (text.length() > LONGEST_TEXT || text.lines().anyMatch(row -> row.length() > LONGEST_LINE)) {
      throw tree.error(1, "YAML is limited to 16 MB, and 1 MB a line. Is this the right file?");
    }
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(LONGEST_TEXT);
    try {
      // Text pasted from a web page is often indented with no-break spaces.
      Parser parser = new ParserImpl(new StreamReader(text.replace('\u00a0', ' ')), options);
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        accept(parser.getEvent());
      }
    } catch (MarkedYAMLException broken) {
      throw explained(broken);
    } catch (ReaderException unprintable) {
      String before = text.substring(0, text.indexOf(unprintable.getCodePoint()) + 1);
      throw tree.error(
          Math.max(1, (int) before.lines().count()),
          "a control character stands here. Delete it, or save the file as UTF-8 text.");
    } catch (YAMLException | IllegalArgumentException | IndexOutOfBoundsException broken) {
      throw tree.error(line, "not valid YAML. Check the quotes and escapes from here on.");
    }
    return tree.result();
  }

  private void accept(Event event) {
    line = event.getStartMark().getLine() + 1;
    if (event instanceof ScalarEvent scalar) {
      scalar(scalar);
    } else if (event instanceof CollectionStartEvent start) {
      anchor(start, tree.add(event instanceof MappingStartEvent ? Kind.MAP : Kind.LIST, "", line));
    } else if (event instanceof CollectionEndEvent) {
      tree.close();
    } else if (event instanceof AliasEvent alias) {
      Node original = anchors.get(alias.getAnchor());
      if (original == null) {
        throw tree.error(line, "'*' starts an alias that has no anchor. Put text in quotes.");
      }
      tree.copy(original, line);
    }
  }

  private void scalar(ScalarEvent scalar) {
    String text = scalar.getValue();
    if (scalar.getTag() != null && !scalar.getTag().startsWith("tag:yaml.org")) {
      throw tree.error(line, "'!' starts a YAML tag, and none is known. Put text in quotes.");
    }
    if (tree.expectsKey()) {
      tree.key(text, line);
    } else if (!scalar.isPlain()) {
      anchor(scalar, tree.add(Kind.QUOTED, text, line));
    } else if (!(text.isEmpty() && tree.isComplete())) {
      anchor(scalar, tree.add(NULLS.contains(text) ? Kind.EMPTY : Kind.PLAIN, text, line));
    }
  }

  private void anchor(NodeEvent event, Node node) {
    if (event.getAnchor() != null) {
      anchors.put(event.getAnchor(), node);
    }
  }

  private BadInputException explained(MarkedYAMLException broken) {
    int at = broken.getProblemMark() == null ? line : broken.getProblemMark().getLine() + 1;
    int from = broken.getContextMark() == null ? at : broken.getContextMark().getLine() + 1;
    String problem = String.valueOf(broken.getProblem());
    if (problem.contains("(TAB)")) {
      return tree.error(at, "YAML allows no tab here. Use spaces.");
    }
    return tree.error(
        at,
        "not valid YAML: "
            + problem
            + ". Check the indentation, brackets and quotes"
            + (from < at ? " from line " + from + " on." : "."));
  }
}
