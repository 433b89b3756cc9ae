package org.placewright.telemetry.command;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.placewright.telemetry.command.Keys.malformed;
import static org.placewright.telemetry.command.Keys.missing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.placewright.board.Side;
import org.placewright.formats.centroid.Unit;
import org.placewright.formats.text.InputFile;
import org.placewright.telemetry.mqtt.Json;
import org.placewright.telemetry.mqtt.Topic;

/** A payload from the command topic. Its id and verb can be had even if the rest is refused. */
final class Envelope {
  private static final int MAX_PLAIN_BYTES = 4_000;
  private static final int MAX_ID_LENGTH = 128;
  private static final int MAX_NAME_LENGTH = 255;

  private final int size;
  private final JsonNode json;

  Envelope(byte[] payload) {
    size = payload.length;
    json = size > Topic.MAX_PAYLOAD_BYTES ? MissingNode.getInstance() : Json.decode(payload);
  }

  Optional<String> id() {
    return Optional.of(json.path("id"))
        .filter(id -> id.isTextual() || id.isIntegralNumber())
        .map(JsonNode::asText)
        .filter(id -> !id.isEmpty() && id.length() <= MAX_ID_LENGTH);
  }

  Optional<Verb> verb() {
    String word = json.path("command").asText();
    return Arrays.stream(Verb.values()).filter(verb -> verb.word().equals(word)).findAny();
  }

  /** Throws a {@link Refusal} unless every key is in order. */
  Request open() {
    if (size
        > (verb().equals(Optional.of(Verb.LOAD)) ? Topic.MAX_PAYLOAD_BYTES : MAX_PLAIN_BYTES)) {
      throw new Refusal(
          Refusal.Code.OVERSIZED,
          "The payload has " + size + " bytes. A load may have 16 MB and other commands 4 kB.");
    }
    if (!json.isObject()) {
      throw malformed("Send one JSON object, such as {\"id\": \"1\", \"command\": \"start\"}.");
    }
    String id = id().orElseThrow(() -> malformed("\"id\" must be text of 1 to 128 characters."));
    Keys keys = new Keys(json);
    keys.allow("id");
    keys.allow("command");
    if (keys.whole("format", 1, Integer.MAX_VALUE).orElse(Json.FORMAT) > Json.FORMAT) {
      throw malformed("This station reads format 1. Send that, or update Placewright.");
    }
    String verbs = Verb.words(List.of(Verb.values()));
    Verb verb = verb().orElseThrow(() -> malformed("\"command\" must be one of: " + verbs + "."));
    Request request =
        new Request(id, verb, keys.text("expires").map(Envelope::instant), details(verb, keys));
    keys.refuseOthers();
    return request;
  }

  private static Request.Details details(Verb verb, Keys keys) {
    return switch (verb) {
      case LOAD ->
          new Request.Load(
              file(keys),
              keys.nested("bom").map(Envelope::onlyFile),
              keys.choice("side", Side.class),
              keys.choice("unit", Unit.class),
              keys.number("timeLimit", 0, 600),
              keys.flag("fresh").orElse(false));
      case START ->
          new Request.Start(keys.whole("boards", 1, 1_000_000), keys.flag("fresh").orElse(false));
      case REFILLED ->
          new Request.Refilled(required(keys, "feeder"), keys.whole("count", 1, 10_000_000));
      case SKIP -> skip(keys);
      case SPEED ->
          new Request.Speed(keys.number("speed", 0.01, 1).orElseThrow(() -> missing("speed")));
      case ANSWER ->
          new Request.Answer(
              required(keys, "ref"), keys.flag("placed").orElseThrow(() -> missing("placed")));
      case HOLD, RESUME, STOP, ABORT, CLEAR -> new Request.None();
    };
  }

  private static Request.Details skip(Keys keys) {
    Optional<String> ref = keys.text("ref");
    Optional<String> feeder = keys.text("feeder");
    if (ref.isPresent() == feeder.isPresent()) {
      throw malformed("Give either \"ref\" or \"feeder\".");
    }
    return ref.isPresent() ? new Request.SkipPart(ref.get()) : new Request.SkipFeeder(feeder.get());
  }

  private static InputFile onlyFile(Keys keys) {
    InputFile file = file(keys);
    keys.refuseOthers();
    return file;
  }

  /** The name is only a label: nothing is ever read from or written to it. */
  private static InputFile file(Keys keys) {
    String name = required(keys, "name");
    if (name.isBlank() || name.length() > MAX_NAME_LENGTH) {
      throw malformed("\"name\" must be the file's name, of 1 to 255 characters.");
    }
    Optional<String> text = keys.text("text");
    Optional<String> base64 = keys.text("base64");
    if (text.isPresent() == base64.isPresent()) {
      throw malformed("Give the file's content as either \"text\" or \"base64\".");
    }
    return InputFile.of(name, text.isPresent() ? text.get().getBytes(UTF_8) : bytes(base64.get()));
  }

  private static byte[] bytes(String base64) {
    try {
      return Base64.getDecoder().decode(base64.replace("\n", "").replace("\r", ""));
    } catch (IllegalArgumentException e) {
      throw malformed("\"base64\" is not base64 (" + e.getMessage() + ").");
    }
  }

  private static Instant instant(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException e) {
      throw malformed("\"expires\" must be a time with its zone, such as 2026-01-05T08:00:10Z.");
    }
  }

  private static String required(Keys keys, String key) {
    return keys.text(key).orElseThrow(() -> missing(key));
  }
}
