package org.placewright.formats.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.placewright.board.PartId;
import org.placewright.formats.text.Wildcard;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;
import org.placewright.simulation.PartTraits;

/** A scenario's figures by part. For each figure, the first rule that matches and has it wins. */
final class PartRules implements Function<PartId, PartTraits> {
  /** A higher chance is surely a percentage, and would make a batch all but endless. */
  private static final double HIGHEST_CHANCE = 0.5;

  private static final int LARGEST_REEL = 10_000_000;

  private record Rule(
      Predicate<PartId> applies,
      Optional<Double> mispick,
      Optional<Double> reject,
      Optional<Double> jam,
      Optional<Integer> reel,
      Optional<Integer> stock) {}

  private final List<Rule> rules;

  private PartRules(List<Rule> rules) {
    this.rules = rules;
  }

  static PartRules read(Fields scenario) {
    List<Rule> rules = new ArrayList<>();
    for (Node node : scenario.list("rules")) {
      Fields fields = node.fields("package", "value", "mispick", "reject", "jam", "reel", "stock");
      if (!fields.has("package") && !fields.has("value")) {
        throw node.error(
            "this rule names no parts. Add 'package' or 'value', or move it to 'parts'.");
      }
      Predicate<String> packages = patterns(fields, "package");
      Predicate<String> values = patterns(fields, "value");
      rules.add(
          rule(fields, part -> packages.test(part.packageName()) && values.test(part.value())));
    }
    scenario
        .find("parts")
        .ifPresent(
            node ->
                rules.add(
                    rule(node.fields("mispick", "reject", "jam", "reel", "stock"), part -> true)));
    return new PartRules(rules);
  }

  @Override
  public PartTraits apply(PartId part) {
    List<Rule> matching = rules.stream().filter(rule -> rule.applies().test(part)).toList();
    return new PartTraits(
        first(matching, Rule::mispick, 0.0),
        first(matching, Rule::reject, 0.0),
        first(matching, Rule::jam, 0.0),
        first(matching, Rule::reel, PartTraits.ENDLESS),
        first(matching, Rule::stock, PartTraits.FULL));
  }

  private static <T> T first(List<Rule> rules, Function<Rule, Optional<T>> figure, T otherwise) {
    return rules.stream()
        .flatMap(rule -> figure.apply(rule).stream())
        .findFirst()
        .orElse(otherwise);
  }

  private static Rule rule(Fields fields, Predicate<PartId> applies) {
    return new Rule(
        applies,
        fields.find("mispick").map(PartRules::chance),
        fields.find("reject").map(PartRules::chance),
        fields.find("jam").map(PartRules::chance),
        fields.find("reel").map(node -> node.integer(1, LARGEST_REEL)),
        fields.find("stock").map(PartRules::stock));
  }

  private static double chance(Node node) {
    if (node.text().contains("%") || node.number() < 0 || node.number() > HIGHEST_CHANCE) {
      throw node.error(
          "a chance is a share from 0 to 0.5, not a percentage. For 0.2%, write 0.002.");
    }
    return node.number();
  }

  private static int stock(Node node) {
    String text = node.name().toLowerCase(Locale.ROOT);
    if (text.equals("full") || text.equals("random")) {
      return text.equals("full") ? PartTraits.FULL : PartTraits.PARTLY_USED;
    }
    if (Character.isLetter(text.charAt(0))) {
      throw node.error("write a number of parts, full or random.");
    }
    return node.integer(0, LARGEST_REEL);
  }

  private static Predicate<String> patterns(Fields fields, String key) {
    if (!fields.has(key)) {
      return text -> true;
    }
    Node node = fields.get(key);
    if (node.isList() && node.list().isEmpty()) {
      throw node.error("the list is empty. Name at least one, or remove the rule.");
    }
    List<Wildcard> patterns =
        node.oneOrMany().stream().map(item -> new Wildcard(item.name())).toList();
    return text -> patterns.stream().anyMatch(pattern -> pattern.matches(text));
  }
}
