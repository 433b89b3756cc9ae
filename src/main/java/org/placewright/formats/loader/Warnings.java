package org.placewright.formats.loader;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.placewright.formats.library.Handling;
import org.placewright.formats.text.Words;
import org.placewright.support.Wording;

/** What the user should know about the rows that will be placed: one warning for each kind. */
final class Warnings {
  private Warnings() {}

  static List<String> about(List<Entry> entries) {
    List<Entry> placed = entries.stream().filter(Entry::isPlaced).toList();
    List<String> notes = new ArrayList<>();
    Set<String> unknown =
        names(placed, e -> !e.packageKnown(), e -> Words.quote(e.part().id().packageName()));
    if (!unknown.isEmpty()) {
      notes.add(
          Wording.count(unknown.size(), "unknown package")
              + " taken as "
              + Handling.DEFAULT
              + ": "
              + Words.some(unknown)
              + ". A library given with --packages can say better.");
    }
    Set<String> nameless =
        names(
            placed,
            e -> e.part().id().value().isEmpty() && !e.component().isPrepared(),
            Entry::ref);
    if (!nameless.isEmpty()) {
      notes.add(
          Wording.count(nameless.size(), "part")
              + " without a value, so those of one package would share a feeder: "
              + Words.some(nameless)
              + ". Give the values with --bom.");
    }
    Set<String> repeated =
        names(placed, e -> e.ref().startsWith(e.component().ref() + "#"), Entry::ref);
    if (!repeated.isEmpty()) {
      notes.add("Repeated references are kept apart as " + Words.some(repeated) + ".");
    }
    Set<String> stacked = stacked(placed);
    if (!stacked.isEmpty()) {
      notes.add(
          "Parts share a position: "
              + Words.some(stacked)
              + ". If they are alternatives, leave one out with --skip.");
    }
    return notes;
  }

  private static Set<String> stacked(List<Entry> placed) {
    Map<List<Object>, String> taken = new HashMap<>();
    Set<String> pairs = new LinkedHashSet<>();
    for (Entry entry : placed) {
      List<Object> site = List.of(entry.component().side(), entry.component().position());
      String earlier = taken.putIfAbsent(site, entry.ref());
      if (earlier != null) {
        pairs.add(entry.ref() + " on " + earlier);
      }
    }
    return pairs;
  }

  private static Set<String> names(
      List<Entry> entries, Predicate<Entry> test, Function<Entry, String> name) {
    Set<String> names = new LinkedHashSet<>();
    entries.stream().filter(test).map(name).forEach(names::add);
    return names;
  }
}
