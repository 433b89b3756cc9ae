package org.placewright.formats.yaml;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.DumperOptions.FlowStyle;
import org.yaml.snakeyaml.DumperOptions.ScalarStyle;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Writes one of {@link Trees}' trees as YAML that people will edit. */
public final class YamlText {
  /** A list or map whose text is about this short stands on one line. */
  private static final int ONE_LINE = 140;

  private static final Pattern NUMERIC = Pattern.compile("[-+.0-9eE]+");
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}\\xa0]");

  private YamlText() {}

  /** The tree, below a comment that may have several lines. */
  public static String of(String comment, Map<String, ?> tree) {
    StringWriter out = new StringWriter();
    comment.lines().forEach(line -> out.write(commented(line)));
    DumperOptions options = new DumperOptions();
    options.setSplitLines(false);
    options.setIndicatorIndent(2);
    options.setIndentWithIndicator(true);
    options.setNonPrintableStyle(DumperOptions.NonPrintableStyle.ESCAPE);
    new Yaml(options).serialize(mapping(tree, FlowStyle.BLOCK), out);
    return out.toString();
  }

  private static String commented(String line) {
    return ("# " + UNPRINTABLE.matcher(line).replaceAll(" ")).strip() + "\n";
  }

  private static org.yaml.snakeyaml.nodes.Node node(Object any) {
    Object value = Trees.simplified(any);
    if (value instanceof Map<?, ?> map) {
      return mapping(map, style(map, map.values()));
    }
    if (value instanceof Collection<?> items) {
      return new SequenceNode(
          Tag.SEQ, items.stream().map(YamlText::node).toList(), style(items, items));
    }
    if (value instanceof String text) {
      return new ScalarNode(Tag.STR, text, null, null, style(text));
    }
    String literal = Trees.literal(value);
    Tag number = literal.contains(".") ? Tag.FLOAT : Tag.INT;
    Tag tag = value instanceof Boolean ? Tag.BOOL : number;
    return new ScalarNode(tag, literal, null, null, ScalarStyle.PLAIN);
  }

  private static MappingNode mapping(Map<?, ?> map, FlowStyle style) {
    List<NodeTuple> members = new ArrayList<>();
    map.forEach((key, value) -> members.add(new NodeTuple(node(key), node(value))));
    return new MappingNode(Tag.MAP, members, style);
  }

  private static ScalarStyle style(String text) {
    boolean quoted = NUMERIC.matcher(text).matches() || UNPRINTABLE.matcher(text).find();
    return quoted ? ScalarStyle.DOUBLE_QUOTED : ScalarStyle.PLAIN;
  }

  private static FlowStyle style(Object whole, Collection<?> values) {
    boolean flat = values.stream().noneMatch(Map.class::isInstance);
    return flat && whole.toString().length() <= ONE_LINE ? FlowStyle.FLOW : FlowStyle.BLOCK;
  }
}
