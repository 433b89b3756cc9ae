package org.placewright.telemetry.command;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import org.placewright.support.Spelling;
import org.placewright.support.Wording;

/** Reads a JSON object's keys by type, and notices those that nobody asked for. */
final class Keys {
  private final JsonNode object;
  private final Set<String> known = new LinkedHashSet<>();

  Keys(JsonNode object) {
    this.object = object;
  }

  Optional<String> text(String key) {
    return value(key, JsonNode::isTextual, "text").map(JsonNode::asText);
  }

  Optional<Boolean> flag(String key) {
    return value(key, JsonNode::isBoolean, "true or false").map(JsonNode::asBoolean);
  }

  <E extends Enum<E>> Optional<E> choice(String key, Class<E> type) {
    Map<String, E> choices = new LinkedHashMap<>();
    EnumSet.allOf(type).forEach(choice -> choices.put(Spelling.of(choice), choice));
    String expected = "one of: " + String.join(", ", choices.keySet());
    return value(key, node -> choices.containsKey(node.asText()), expected)
        .map(node -> choices.get(node.asText()));
  }

  Optional<Keys> nested(String key) {
    return value(key, JsonNode::isObject, "an object").map(Keys::new);
  }

  OptionalInt whole(String key, int least, int most) {
    Predicate<JsonNode> fits =
        node -> node.canConvertToExactIntegral() && within(node, least, most);
    return value(key, fits, "a whole number from " + least + " to " + most).stream()
        .mapToInt(JsonNode::asInt)
        .findAny();
  }

  OptionalDouble number(String key, double least, int most) {
    return value(key, node -> within(node, least, most), "a number from " + least + " to " + most)
        .stream()
        .mapToDouble(JsonNode::asDouble)
        .findAny();
  }

  /** Takes a key as known that is read elsewhere. */
  void allow(String key) {
    known.add(key);
  }

  void refuseOthers() {
    object
        .fieldNames()
        .forEachRemaining(
            key -> {
              if (!known.contains(key)) {
                throw malformed(
                    "Unknown key \"%s\". This command takes: %s."
                        .formatted(Wording.brief(key), String.join(", ", known)));
              }
            });
  }

  static Refusal missing(String key) {
    return malformed("The key \"" + key + "\" is missing.");
  }

  static Refusal malformed(String reason) {
    return new Refusal(Refusal.Code.MALFORMED, reason);
  }

  private static boolean within(JsonNode node, double least, double most) {
    return node.isNumber() && node.asDouble() >= least && node.asDouble() <= most;
  }

  private Optional<JsonNode> value(String key, Predicate<JsonNode> fits, String expected) {
    known.add(key);
    if (!object.hasNonNull(key)) {
      return Optional.empty();
    }
    if (!fits.test(object.get(key))) {
      throw malformed("\"" + key + "\" must be " + expected + ".");
    }
    return Optional.of(object.get(key));
  }
}
