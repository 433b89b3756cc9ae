package org.placewright.formats.routing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.placewright.formats.text.TextFile;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;

/** The {@code KEY : value} lines and the sections of a TSPLIB file. */
final class Sections {
  static final String COORDINATES = "NODE_COORD_SECTION";
  static final String DEMANDS = "DEMAND_SECTION";
  static final String BACKHAULS = "BACKHAUL_SECTION";
  static final String DEPOTS = "DEPOT_SECTION";
  static final String SETS = "GTSP_SET_SECTION";
  static final String GROUPS = "MUTUALLY_EXCLUSIVE_GROUP_SECTION";

  private static final Pattern HEADING = Pattern.compile("([A-Za-z_]+) ?(:|$)");
  private static final Set<String> REMARKS = Set.of("COMMENT", "DISPLAY_DATA_TYPE");
  private static final List<String> KEYS =
      List.of(
          "NAME",
          "TYPE",
          "DIMENSION",
          "CAPACITY",
          "VEHICLES",
          "GTSP_SETS",
          "EDGE_WEIGHT_TYPE",
          "EDGE_WEIGHT_FORMAT",
          "NODE_COORD_TYPE");
  private static final List<String> SECTIONS =
      List.of(COORDINATES, DEMANDS, BACKHAULS, DEPOTS, SETS, GROUPS);

  private final TextFile file;
  private final Map<String, Row> values = new HashMap<>();
  private final Map<String, List<Row>> bodies = new HashMap<>();

  Sections(TextFile file, List<Row> rows) {
    this.file = file;
    String section = "";
    for (Row row : rows) {
      Matcher heading = HEADING.matcher(row.text());
      if (heading.lookingAt()) {
        section = heading.group(1).toUpperCase(Locale.ROOT);
        if (section.equals("EOF")) {
          break;
        }
        open(section, row.after(heading.end()));
      } else if (bodies.containsKey(section)) {
        bodies.get(section).add(row);
      } else {
        throw row.error(
            "expected 'KEY : value' or a section's name, but found '"
                + row.shown()
                + "'. Routes are read from TSPLIB, VRPLIB and min-max multi-depot files.");
      }
    }
  }

  /** What follows the key, or the section's name, on its line. */
  Optional<Row> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  Row get(String key) {
    return find(key)
        .orElseThrow(
            () ->
                new BadInputException(
                    file.name() + ": " + key + " is missing. Is the file whole?"));
  }

  List<Row> rows(String section) {
    Row heading = get(section);
    List<Row> rows = bodies.getOrDefault(section, List.of());
    if (rows.isEmpty()) {
      throw heading.error(section + " is empty. Is the file whole?");
    }
    return rows;
  }

  private void open(String key, Row value) {
    if (REMARKS.contains(key)) {
      return;
    }
    if (!KEYS.contains(key) && !SECTIONS.contains(key)) {
      // Skipping a key such as DISTANCE would solve another problem than the file's.
      throw value.error(
          key
              + " is not supported. "
              + Spelling.advice(key, key.contains("SECTION") ? SECTIONS : KEYS));
    }
    if (values.put(key, value) != null) {
      throw value.error(key + " is given twice. Remove one.");
    }
    if (SECTIONS.contains(key)) {
      bodies.put(key, new ArrayList<>());
    }
  }
}
