package org.placewright.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Precedence;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.planning.start.FeederLayout;
import org.placewright.support.BadInputException;

/** Splits a board whose reels do not fit the machine together into passes that each do. */
public final class Passes {
  private static final int SHUFFLED_TRIES = 12;

  private final Board board;
  private final Machine machine;
  private final Map<PartId, List<Placement>> byPart = new LinkedHashMap<>();
  private final Map<String, List<Placement>> earlier = new HashMap<>();
  private final List<Precedence> rules;
  private final PassCapacity capacity;

  private Passes(Board board, Machine machine) {
    this.board = board;
    this.machine = machine;
    capacity = new PassCapacity(board, machine);
    for (Placement site : board.placements()) {
      byPart.computeIfAbsent(site.part().id(), id -> new ArrayList<>()).add(site);
    }
    rules = OrderRules.of(board, machine);
    Map<String, Placement> byRef = board.placementsByRef();
    for (Precedence rule : rules) {
      earlier
          .computeIfAbsent(rule.after(), ref -> new ArrayList<>())
          .add(Objects.requireNonNull(byRef.get(rule.before())));
    }
  }

  /**
   * The passes in the order to run them; the board itself if it fits. Order rules hold across
   * passes, tall parts come late, and removals are in the first. Packing is tried in several orders
   * until it needs no more passes than the count of slots demands.
   *
   * @throws BadInputException if the machine cannot build the board for another reason than slots
   */
  public static List<Board> split(Board board, Machine machine) {
    return FeederLayout.fits(board, machine) ? List.of(board) : new Passes(board, machine).split();
  }

  private List<Board> split() {
    List<Part> parts = new ArrayList<>(board.parts());
    parts.sort(Comparator.comparingDouble(Part::height));
    List<List<Placement>> best = pack(parts);
    int fewestPossible = Math.max(2, capacity.passesAtLeast(board.placements()));
    Random random = new Random(0);
    parts.sort(Comparator.comparingDouble(part -> -part.tapeWidth()));
    for (int attempt = 0; attempt <= SHUFFLED_TRIES && best.size() > fewestPossible; attempt++) {
      List<List<Placement>> passes = pack(parts);
      best = passes.size() < best.size() ? passes : best;
      Collections.shuffle(parts, random);
    }
    List<List<Placement>> byHeight = new ArrayList<>(best);
    byHeight.sort(
        Comparator.comparingDouble((List<Placement> pass) -> heights(pass).getAverage())
            .thenComparingDouble(pass -> heights(pass).getMax()));
    return boards(postponeTallParts(keepsRules(byHeight) ? byHeight : best));
  }

  /** First fit: each pass takes, in this order, every part that it still has room for. */
  private List<List<Placement>> pack(List<Part> parts) {
    List<List<Placement>> passes = new ArrayList<>();
    Set<Placement> done = new HashSet<>();
    while (done.size() < board.placements().size()) {
      List<Placement> pass = new ArrayList<>();
      for (Part part : parts) {
        addIfItFits(withAllBefore(sitesOf(part), done), pass, done);
      }
      // Rules may tie more reels together than fit. Then a reel serves in more than one pass.
      int size = -1;
      boolean stuck = pass.isEmpty();
      while (stuck && size < pass.size()) {
        size = pass.size();
        parts.forEach(part -> addIfItFits(ready(sitesOf(part), done), pass, done));
      }
      if (pass.isEmpty()) {
        throw new BadInputException(
            "Some reels of "
                + board.name()
                + " do not fit "
                + machine.name()
                + " even alone. Free some fixed feeders, or leave those parts out.");
      }
      passes.add(pass);
    }
    return passes;
  }

  private void addIfItFits(Collection<Placement> more, List<Placement> pass, Set<Placement> done) {
    if (!more.isEmpty() && capacity.fits(pass, more)) {
      pass.addAll(more);
      done.addAll(more);
    }
  }

  /** Those of the sites that are still open, and all that must be placed before them. */
  private Set<Placement> withAllBefore(List<Placement> sites, Set<Placement> done) {
    Set<Placement> needed = new LinkedHashSet<>();
    Deque<Placement> open = new ArrayDeque<>(sites);
    while (!open.isEmpty()) {
      Placement site = open.poll();
      if (!done.contains(site) && needed.add(site)) {
        open.addAll(earlier.getOrDefault(site.ref(), List.of()));
      }
    }
    return needed;
  }

  private List<Placement> ready(List<Placement> sites, Set<Placement> done) {
    return sites.stream()
        .filter(site -> !done.contains(site))
        .filter(site -> done.containsAll(earlier.getOrDefault(site.ref(), List.of())))
        .toList();
  }

  /** Moves each part, tallest first, to the last pass that has shorter ones and room for it. */
  private List<List<Placement>> postponeTallParts(List<List<Placement>> passes) {
    List<Part> parts = new ArrayList<>(board.parts());
    parts.sort(Comparator.comparingDouble(part -> -part.height()));
    List<List<Placement>> result = passes;
    for (Part part : parts) {
      for (int to = result.size() - 1; to > 0; to--) {
        List<Placement> moving =
            result.subList(0, to).stream()
                .flatMap(List::stream)
                .filter(site -> site.part().id().equals(part.id()))
                .toList();
        if (!moving.isEmpty()
            && heights(result.get(to)).getMin() < part.height()
            && capacity.fits(result.get(to), moving)) {
          List<List<Placement>> moved = moved(result, moving, to);
          result = keepsRules(moved) ? moved : result;
        }
      }
    }
    return result.stream().filter(pass -> !pass.isEmpty()).toList();
  }

  private static List<List<Placement>> moved(
      List<List<Placement>> passes, List<Placement> moving, int to) {
    Set<Placement> leaving = new HashSet<>(moving);
    List<List<Placement>> moved = new ArrayList<>();
    for (List<Placement> pass : passes) {
      moved.add(new ArrayList<>(pass.stream().filter(site -> !leaving.contains(site)).toList()));
    }
    moved.get(to).addAll(moving);
    return moved;
  }

  private boolean keepsRules(List<List<Placement>> passes) {
    Map<String, Integer> passOf = new HashMap<>();
    for (int i = 0; i < passes.size(); i++) {
      for (Placement site : passes.get(i)) {
        passOf.put(site.ref(), i);
      }
    }
    return rules.stream()
        .allMatch(
            rule -> passOf.getOrDefault(rule.before(), 0) <= passOf.getOrDefault(rule.after(), 0));
  }

  private List<Board> boards(List<List<Placement>> passes) {
    List<Board> boards = new ArrayList<>();
    for (List<Placement> pass : passes) {
      Set<Placement> members = new HashSet<>(pass);
      Board kept =
          board.withPlacements(board.placements().stream().filter(members::contains).toList());
      boards.add(
          new Board(
              board.name() + "-pass-" + (boards.size() + 1),
              board.side(),
              kept.placements(),
              boards.isEmpty() ? board.removals() : List.of(),
              kept.order(),
              board.fiducials(),
              board.layoutGuessed()));
    }
    return List.copyOf(boards);
  }

  private List<Placement> sitesOf(Part part) {
    return byPart.getOrDefault(part.id(), List.of());
  }

  private static DoubleSummaryStatistics heights(List<Placement> pass) {
    return pass.stream().mapToDouble(site -> site.part().height()).summaryStatistics();
  }
}
