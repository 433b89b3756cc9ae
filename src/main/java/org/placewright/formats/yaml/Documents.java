package org.placewright.formats.yaml;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.placewright.formats.text.TextFile;
import org.placewright.support.BadInputException;

/** Reads the product's own files, in YAML or JSON, whichever their content is. */
public final class Documents {
  /** The version of every stored format that this release writes, and the newest that it reads. */
  public static final int FORMAT = 1;

  private static final Pattern JSON_START = Pattern.compile("\\s*+(//|\\{\\s*+[\"/])");

  /** Longer text that starts like JSON was written by a program, and is not tried as YAML. */
  private static final int HAND_WRITTEN = 100_000;

  private Documents() {}

  public static Node read(Path file) {
    return parse(file.toString(), TextFile.read(file).text());
  }

  /** Errors call the text by the name {@code source}. */
  public static Node parse(String source, String text) {
    if (!JSON_START.matcher(text).lookingAt()) {
      return YamlSyntax.parse(source, text);
    }
    try {
      return JsonSyntax.parse(source, text);
    } catch (BadInputException notJson) {
      if (source.endsWith(".json") || text.length() > HAND_WRITTEN) {
        throw notJson;
      }
      return YamlSyntax.parse(source, text);
    }
  }
}
