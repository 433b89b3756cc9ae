package org.placewright.formats.routing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.routing.Groups;
import org.placewright.routing.Sites;
import org.placewright.routing.fleet.Fleet;
import org.placewright.routing.fleet.Loads;
import org.placewright.routing.problem.FleetProblem;
import org.placewright.routing.problem.GroupTourProblem;
import org.placewright.routing.problem.Problem;
import org.placewright.routing.problem.TourProblem;

/** Reads TSPLIB files and their VRPLIB and GTSPLIB dialects. */
final class TsplibReader {
  private static final Map<String, List<String>> NEEDS =
      new TreeMap<>(
          Map.of(
              "TSP", List.of(),
              "GTSP", List.of(Sections.SETS),
              "CVRP", List.of(Sections.DEMANDS, Sections.DEPOTS),
              "GVRP", List.of(Sections.DEMANDS, Sections.DEPOTS, Sections.GROUPS),
              "VRPB", List.of(Sections.DEMANDS, Sections.DEPOTS, Sections.BACKHAULS)));

  private final Sections file;
  private final String type;
  private final EdgeWeight weight;
  private final Nodes nodes;
  private final Sites sites;

  TsplibReader(Sections file) {
    this.file = file;
    type = choice("TYPE", NEEDS.keySet());
    weight =
        EdgeWeight.valueOf(
            choice("EDGE_WEIGHT_TYPE", Stream.of(EdgeWeight.values()).map(Enum::name).toList()));
    List<Row> rows = file.rows(Sections.COORDINATES);
    rows.forEach(row -> row.expect(3, 3, "a node's number, x and y"));
    checkCount("DIMENSION", rows.size(), "nodes");
    nodes = new Nodes(rows);
    sites = Nodes.sites(rows, weight);
  }

  RouteFile read(String fileName) {
    checkSections();
    Problem problem =
        switch (type) {
          case "TSP" -> new TourProblem(sites);
          case "GTSP" -> new GroupTourProblem(sites, new Groups(sites, sets()));
          default -> new FleetProblem(fleet(), weight::unrounded, weight.roundsUp() ? 0 : 0.5);
        };
    return new RouteFile(file.find("NAME").map(Row::text).orElse(fileName), problem, nodes.ids());
  }

  private void checkSections() {
    List<String> needed = NEEDS.getOrDefault(type, List.of());
    for (String section : NEEDS.values().stream().flatMap(List::stream).toList()) {
      if (!needed.contains(section) && file.find(section).isPresent()) {
        throw file.get(section)
            .error(section + " does not belong in a " + type + " file. Correct TYPE or remove it.");
      }
    }
  }

  private Fleet fleet() {
    int depot = depot();
    int capacity = file.get("CAPACITY").expect(1, 1, "one number").whole(0, "CAPACITY", 1);
    int[] deliveries = amounts(Sections.DEMANDS, depot, capacity);
    int[] backhauls =
        type.equals("VRPB") ? amounts(Sections.BACKHAULS, depot, capacity) : new int[nodes.count()];
    List<List<Integer>> groups =
        type.equals("GVRP") ? groups(Sections.GROUPS, depot) : new ArrayList<>();
    Set<Integer> grouped = groups.stream().flatMap(List::stream).collect(Collectors.toSet());
    for (int site = 0; site < nodes.count(); site++) {
      if (deliveries[site] > 0 && backhauls[site] > 0) {
        throw nodes.error(site, "has both a demand and a backhaul. Make it two nodes.");
      }
      if (site != depot && !grouped.contains(site)) {
        groups.add(List.of(site));
      }
    }
    int vehicles =
        file.find("VEHICLES").map(row -> row.whole(0, "VEHICLES", 1)).orElse(Fleet.UNLIMITED);
    Loads loads = new Loads(deliveries, backhauls, capacity);
    Fleet fleet = new Fleet(sites, depot, new Groups(sites, groups), loads, vehicles, true);
    checkRoom(groups, loads, vehicles);
    return fleet;
  }

  private void checkRoom(List<List<Integer>> groups, Loads loads, int vehicles) {
    long load = Math.max(least(groups, loads::delivery), least(groups, loads::backhaul));
    long needed = (load + loads.capacity() - 1) / loads.capacity();
    if (needed > vehicles) {
      throw file.get("VEHICLES")
          .error("the loads need at least " + needed + " vehicles. Raise VEHICLES or CAPACITY.");
    }
  }

  private static long least(List<List<Integer>> groups, IntUnaryOperator amount) {
    return groups.stream()
        .mapToLong(group -> group.stream().mapToInt(amount::applyAsInt).min().orElse(0))
        .sum();
  }

  private int depot() {
    List<Integer> depots = new ArrayList<>();
    file.rows(Sections.DEPOTS).forEach(row -> depots.addAll(listed(row, 0)));
    if (depots.size() != 1) {
      throw file.get(Sections.DEPOTS).error("list exactly one depot, not " + depots.size() + ".");
    }
    return depots.get(0);
  }

  private int[] amounts(String section, int depot, int capacity) {
    int[] amounts = new int[nodes.count()];
    BitSet given = new BitSet();
    for (Row row : file.rows(section)) {
      int site = nodes.site(row.expect(2, 2, "a node's number and its load"), 0);
      if (given.get(site)) {
        throw row.error("this node's load is given twice. Remove one.");
      }
      given.set(site);
      amounts[site] = row.whole(1, "the load", 0);
      if (amounts[site] > (site == depot ? 0 : capacity)) {
        throw row.error(
            site == depot
                ? "the depot's load must be 0."
                : "no vehicle can carry this load: CAPACITY is " + capacity + ".");
      }
    }
    given.set(depot);
    if (given.cardinality() < nodes.count()) {
      throw nodes.error(given.nextClearBit(0), "is missing from " + section + ". Add its load.");
    }
    return amounts;
  }

  private List<List<Integer>> sets() {
    List<List<Integer>> sets = groups(Sections.SETS, -1);
    if (file.find("GTSP_SETS").isPresent()) {
      checkCount("GTSP_SETS", sets.size(), "sets");
    }
    BitSet inSet = new BitSet();
    sets.forEach(set -> set.forEach(inSet::set));
    if (inSet.cardinality() < nodes.count()) {
      throw nodes.error(inSet.nextClearBit(0), "is in no set. Add it to " + Sections.SETS + ".");
    }
    return sets;
  }

  private List<List<Integer>> groups(String section, int depot) {
    List<List<Integer>> groups = new ArrayList<>();
    Set<Integer> seen = new HashSet<>(List.of(depot));
    for (Row row : file.rows(section)) {
      List<Integer> group = listed(row, 1);
      if (group.isEmpty() || !group.stream().allMatch(seen::add)) {
        throw row.error(
            "a group needs its number and then nodes that are in no other group and not the depot.");
      }
      groups.add(group);
    }
    return groups;
  }

  /** The sites from this word on, without the -1 that may end them. */
  private List<Integer> listed(Row row, int first) {
    int end = row.words().size() - (row.words().get(row.words().size() - 1).equals("-1") ? 1 : 0);
    return IntStream.range(first, end).mapToObj(word -> nodes.site(row, word)).toList();
  }

  private void checkCount(String key, int found, String things) {
    int stated = file.get(key).whole(0, key, 1);
    if (stated != found) {
      throw file.get(key)
          .error(
              key
                  + " is "
                  + stated
                  + ", but "
                  + found
                  + " "
                  + things
                  + " are listed. Is the file whole?");
    }
  }

  private String choice(String key, Collection<String> known) {
    Row row = file.get(key);
    String word = row.words().get(0).toUpperCase(Locale.ROOT);
    if (!known.contains(word)) {
      throw row.error(
          key
              + " '"
              + row.shown()
              + "' is not supported. Use one of: "
              + String.join(", ", known)
              + ".");
    }
    return word;
  }
}
