package org.placewright.telemetry.mqtt;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;

/** The encoding of every payload. */
public final class Json {
  public static final int FORMAT = 1;

  /** Far more than a command has, and too few for a parsed tree to fill memory. */
  private static final int MAX_TOKENS = 10_000;

  private static final ObjectMapper MAPPER =
      JsonMapper.builder(
              JsonFactory.builder()
                  .streamReadConstraints(
                      StreamReadConstraints.builder().maxTokenCount(MAX_TOKENS).build())
                  .build())
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
          .build();

  private Json() {}

  /** The record's components as one object, after the format number. */
  public static byte[] encode(Record payload) {
    ObjectNode object = MAPPER.createObjectNode().put("format", FORMAT);
    ObjectNode components = MAPPER.valueToTree(payload);
    try {
      return MAPPER.writeValueAsBytes(object.setAll(components));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A missing node unless the bytes are exactly one JSON value with no key given twice. */
  public static JsonNode decode(byte[] payload) {
    try {
      return MAPPER.readTree(payload);
    } catch (IOException malformed) {
      return MissingNode.getInstance();
    }
  }
}
