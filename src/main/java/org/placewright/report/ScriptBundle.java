package org.placewright.report;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins JavaScript modules into one script, so that the build needs no Node.js. It knows the two
 * forms that the pages use: {@code import { a, b } from "./file.js";} and {@code export} before a
 * function, class or constant. Each module keeps a scope of its own.
 */
final class ScriptBundle {
  private static final Pattern IMPORT =
      Pattern.compile("^import (\\{[\\w\\s,]*}) from \"(\\.[^\"]+)\";$", Pattern.MULTILINE);
  private static final Pattern EXPORT =
      Pattern.compile("^export ((?:function|class|const) (\\w+))", Pattern.MULTILINE);
  private static final Pattern OTHER_FORM =
      Pattern.compile("^(?:import|export)\\b.*", Pattern.MULTILINE);

  private final UnaryOperator<String> sources;
  private final Map<String, String> namesByPath = new HashMap<>();
  private final StringBuilder script = new StringBuilder();

  private ScriptBundle(UnaryOperator<String> sources) {
    this.sources = sources;
  }

  /** The entry module and all that it imports; {@code sources} gives a path's text. */
  static String of(String entry, UnaryOperator<String> sources) {
    ScriptBundle bundle = new ScriptBundle(sources);
    bundle.include(entry);
    return bundle.script.toString();
  }

  /** Appends a module after its imports, once, and names the constant that holds its exports. */
  private String include(String path) {
    String known = namesByPath.get(path);
    if (known != null) {
      return known;
    }
    String name = "module" + namesByPath.size();
    namesByPath.put(path, name);
    String source = sources.apply(path);
    String exports =
        EXPORT.matcher(source).results().map(m -> m.group(2)).collect(Collectors.joining(", "));
    String body =
        IMPORT
            .matcher(EXPORT.matcher(source).replaceAll("$1"))
            .replaceAll(
                m -> "const $1 = " + include(URI.create(path).resolve(m.group(2)).getPath()) + ";");
    Matcher other = OTHER_FORM.matcher(body);
    if (other.find()) {
      throw new IllegalStateException(path + " cannot be bundled: " + other.group());
    }
    script.append("const ").append(name).append(" = (() => {\n").append(body);
    script.append("return { ").append(exports).append(" };\n})();\n");
    return name;
  }
}
