package org.placewright.cli;

import java.io.PrintWriter;
import java.util.Map;
import org.placewright.formats.yaml.Documents;
import org.placewright.formats.yaml.JsonText;
import org.placewright.formats.yaml.Trees;
import picocli.CommandLine.Option;

/** The option of every command whose result a script may want. */
final class JsonOption {
  @Option(names = "--json", description = "Print JSON, for scripts, in seconds and mm.")
  boolean wanted;

  /** One object that begins with the format's version. */
  static void print(PrintWriter out, Map<String, ?> tree) {
    Map<String, Object> whole = Trees.map("format", Documents.FORMAT);
    whole.putAll(tree);
    out.println(JsonText.of(whole));
  }
}
