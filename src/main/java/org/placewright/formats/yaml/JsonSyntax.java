package org.placewright.formats.yaml;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.placewright.formats.yaml.Node.Kind;

/** Reads JSON, allowing the comments and trailing commas that people leave in it. */
final class JsonSyntax {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          // So that the node that holds a NaN can refuse it by name.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  private JsonSyntax() {}

  static Node parse(String source, String text) {
    TreeBuilder tree = new TreeBuilder(source);
    int line = 1;
    try (JsonParser parser = FACTORY.createParser(text)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        line = parser.currentTokenLocation().getLineNr();
        switch (token) {
          case START_OBJECT -> tree.add(Kind.MAP, "", line);
          case START_ARRAY -> tree.add(Kind.LIST, "", line);
          case END_OBJECT, END_ARRAY -> tree.close();
          case FIELD_NAME -> tree.key(parser.currentName(), line);
          case VALUE_NULL -> tree.add(Kind.EMPTY, "", line);
          case VALUE_STRING -> tree.add(Kind.QUOTED, parser.getText(), line);
          default -> tree.add(Kind.PLAIN, parser.getText(), line);
        }
      }
    } catch (JsonProcessingException broken) {
      int at = broken.getLocation() == null ? line : broken.getLocation().getLineNr();
      String problem = broken.getOriginalMessage();
      if (broken instanceof JsonEOFException || problem.contains("end-of-input")) {
        throw tree.error(at, "the file stops before its brackets close. Copy or write it again.");
      }
      throw tree.error(at, "not valid JSON: " + problem + ". Check the commas and quotes.");
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return tree.result();
  }
}
