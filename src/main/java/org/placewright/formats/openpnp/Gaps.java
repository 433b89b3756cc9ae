package org.placewright.formats.openpnp;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What an import could not carry over, with the things of each kind gathered in one sentence. */
final class Gaps {
  private final Map<String, List<String>> gaps = new LinkedHashMap<>();

  void add(String sentence) {
    gaps.putIfAbsent(sentence, new ArrayList<>());
  }

  /** The names follow the heading, after a colon. */
  void add(String heading, String name) {
    gaps.computeIfAbsent(heading, key -> new ArrayList<>()).add(name);
  }

  List<String> all() {
    List<String> sentences = new ArrayList<>();
    gaps.forEach(
        (text, names) ->
            sentences.add(names.isEmpty() ? text : text + ": " + String.join(", ", names) + "."));
    return sentences;
  }

  /** The list as a profile's opening comment, in lines that fit an editor. */
  String comment() {
    StringBuilder text = new StringBuilder("Imported from OpenPnP. Not carried over, or assumed:");
    all().forEach(gap -> text.append("\n- ").append(gap.replaceAll("(.{80}\\S*+) ", "$1\n  ")));
    return text.toString();
  }
}
