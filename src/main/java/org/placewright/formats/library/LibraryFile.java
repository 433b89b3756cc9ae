package org.placewright.formats.library;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.placewright.formats.text.Wildcard;
import org.placewright.formats.text.Words;
import org.placewright.formats.yaml.Fields;
import org.placewright.formats.yaml.Node;

/** The entries of one library file. */
final class LibraryFile {
  /** Letters that may run into a size code. Others make it a part number, as in MAX1206. */
  private static final Set<String> SIZE_PREFIXES =
      Set.of(
          "R", "C", "L", "D", "F", "X", "Y", "FB", "RC", "CC", "CR", "CT", "CP", "SM", "SMD", "SMT",
          "SMC", "SMR", "SML", "RES", "CAP", "IND", "LED", "RESC", "CAPC", "INDC", "EIA", "CHIP",
          "PTC", "FUSE", "BEAD", "TANT", "XTAL", "OSC", "CRCW", "CHIPLED", "TH", "RT", "NTC");

  private static final double SMALLEST = 0.01;
  private static final double LARGEST = 500;

  private record Phrase(List<String> words, int entry) {}

  private record Pattern(Wildcard wildcard, int entry) {}

  private final List<PackageData> entries = new ArrayList<>();
  private final Map<String, List<Phrase>> phrasesByFirstWord = new HashMap<>();
  private final List<Pattern> patterns = new ArrayList<>();

  LibraryFile(Node document) {
    for (Node entry : document.document("packages").get("packages").list()) {
      add(
          entry.fields(
              "match", "contains", "body", "height", "nozzle", "tape-width", "rotation", "speed"));
    }
  }

  /** The entries that fit a name, in file order. */
  List<PackageData> entriesFor(String name) {
    List<Integer> found = new ArrayList<>();
    for (Pattern pattern : patterns) {
      if (pattern.wildcard().matches(name)) {
        found.add(pattern.entry());
      }
    }
    List<String> words = Words.of(name);
    for (int at = 0; at < words.size(); at++) {
      for (Phrase phrase : phrasesByFirstWord.getOrDefault(words.get(at), List.of())) {
        int end = at + phrase.words().size();
        if (end <= words.size()
            && words.subList(at, end).equals(phrase.words())
            && !isInPartNumber(name, words, at)) {
          found.add(phrase.entry());
        }
      }
    }
    found.sort(null);
    List<PackageData> data = new ArrayList<>();
    for (int entry : found) {
      data.add(entries.get(entry));
    }
    return data;
  }

  private static boolean isInPartNumber(String name, List<String> words, int at) {
    return at > 0
        && Character.isDigit(words.get(at).charAt(0))
        && Character.isLetter(words.get(at - 1).charAt(0))
        && !SIZE_PREFIXES.contains(words.get(at - 1))
        && new Wildcard("*" + words.get(at - 1) + words.get(at) + "*").matches(name);
  }

  private void add(Fields fields) {
    if (!fields.has("match") && !fields.has("contains")) {
      throw fields.error("say which packages this entry is for, with 'match' or 'contains'.");
    }
    for (Node name : oneOrMany(fields, "match")) {
      patterns.add(new Pattern(new Wildcard(name.name()), entries.size()));
    }
    for (Node name : oneOrMany(fields, "contains")) {
      List<String> words = Words.of(name.name());
      if (words.isEmpty() || name.name().contains("*")) {
        throw name.error("'contains' takes words and numbers. Use 'match' for wildcards.");
      }
      phrasesByFirstWord
          .computeIfAbsent(words.get(0), word -> new ArrayList<>())
          .add(new Phrase(words, entries.size()));
    }
    entries.add(data(fields));
  }

  private static PackageData data(Fields fields) {
    PackageData data =
        new PackageData(
            fields.has("nozzle") ? fields.get("nozzle").name() : null,
            number(fields, "tape-width", SMALLEST, LARGEST),
            number(fields, "height", SMALLEST, LARGEST),
            null,
            null,
            number(fields, "speed", SMALLEST, 1),
            number(fields, "rotation", -360, 360));
    if (!fields.has("body")) {
      return data;
    }
    List<Node> sides = fields.get("body").list();
    if (sides.size() != 2) {
      throw fields.get("body").error("write the length and the width in mm, like [2.9, 1.6].");
    }
    return data.withBody(
        sides.get(0).number(SMALLEST, LARGEST), sides.get(1).number(SMALLEST, LARGEST));
  }

  private static @Nullable Double number(Fields fields, String key, double least, double most) {
    return fields.has(key) ? fields.get(key).number(least, most) : null;
  }

  private static List<Node> oneOrMany(Fields fields, String key) {
    return fields.find(key).map(Node::oneOrMany).orElse(List.of());
  }
}
