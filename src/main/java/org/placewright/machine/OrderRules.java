package org.placewright.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Precedence;
import org.placewright.support.BadInputException;

/** What must happen before what, for a board on a machine. */
public final class OrderRules {
  private OrderRules() {}

  /**
   * The board's own rules, then short parts before the taller neighbours that would be in the
   * nozzle's way. The result has no cycle: where the two kinds disagree, the board's rule wins.
   *
   * @throws BadInputException if the board's own rules contradict each other
   */
  public static List<Precedence> of(Board board, Machine machine) {
    double clearance = machine.head().clearance();
    if (board.order().isEmpty() && clearance <= 0) {
      return List.of();
    }
    Set<String> refs = board.placementsByRef().keySet();
    Set<Precedence> rules = new LinkedHashSet<>(board.order());
    rules.removeIf(rule -> !refs.contains(rule.before()) || !refs.contains(rule.after()));
    Set<String> circular = onOrBetweenCycles(rules);
    if (!circular.isEmpty()) {
      throw new BadInputException(
          "The before/after rules of "
              + board.name()
              + " go round in a circle through "
              + String.join(", ", circular.stream().sorted().limit(8).toList())
              + ". Remove one of these rules.");
    }
    if (clearance > 0) {
      addUnlessCircular(rules, shortBeforeTall(board.placements(), clearance));
    }
    return List.copyOf(rules);
  }

  /**
   * Pairs of a removal and a placement that needs its site: the same reference, or bodies that may
   * overlap. The removal is lifted before the placement is placed.
   */
  public static List<Precedence> liftsFirst(Board board) {
    List<Precedence> rules = new ArrayList<>();
    for (Placement removal : board.removals()) {
      for (Placement placement : board.placements()) {
        if (removal.ref().equals(placement.ref())
            || near(removal, placement, removal.part().radius() + placement.part().radius())) {
          rules.add(new Precedence(removal.ref(), placement.ref()));
        }
      }
    }
    return rules;
  }

  private static boolean near(Placement a, Placement b, double distance) {
    double dx = a.position().x() - b.position().x();
    double dy = a.position().y() - b.position().y();
    return dx * dx + dy * dy < distance * distance;
  }

  private static List<Precedence> shortBeforeTall(List<Placement> placements, double clearance) {
    List<Placement> byX = new ArrayList<>(placements);
    byX.sort(Comparator.comparingDouble(placement -> placement.position().x()));
    List<Precedence> rules = new ArrayList<>();
    for (int i = 0; i < byX.size(); i++) {
      Placement tall = byX.get(i);
      double reach = clearance + tall.part().radius();
      for (int direction = -1; direction <= 1; direction += 2) {
        for (int j = i + direction; j >= 0 && j < byX.size(); j += direction) {
          Placement other = byX.get(j);
          if (Math.abs(other.position().x() - tall.position().x()) >= reach) {
            break;
          }
          if (other.part().height() < tall.part().height() && near(other, tall, reach)) {
            rules.add(new Precedence(other.ref(), tall.ref()));
          }
        }
      }
    }
    return rules;
  }

  private static void addUnlessCircular(Set<Precedence> rules, List<Precedence> wanted) {
    if (rules.isEmpty()) {
      rules.addAll(wanted);
      return;
    }
    List<Precedence> all = new ArrayList<>(rules);
    all.addAll(wanted);
    Set<String> doubtful = onOrBetweenCycles(all);
    Predicate<Precedence> inDoubt =
        rule -> doubtful.contains(rule.before()) && doubtful.contains(rule.after());
    Map<String, List<String>> later = successors(rules.stream().filter(inDoubt).toList());
    for (Precedence rule : wanted) {
      if (!inDoubt.test(rule)) {
        rules.add(rule);
      } else if (!leadsTo(later, rule.after(), rule.before())) {
        rules.add(rule);
        later.computeIfAbsent(rule.before(), ref -> new ArrayList<>()).add(rule.after());
      }
    }
  }

  private static boolean leadsTo(Map<String, List<String>> later, String from, String to) {
    Set<String> seen = new HashSet<>();
    Deque<String> open = new ArrayDeque<>(List.of(from));
    while (!open.isEmpty() && !seen.contains(to)) {
      later.getOrDefault(open.pop(), List.of()).stream().filter(seen::add).forEach(open::push);
    }
    return seen.contains(to);
  }

  private static Set<String> onOrBetweenCycles(Collection<Precedence> rules) {
    Set<String> refs = blockedByCycles(rules);
    if (!refs.isEmpty()) {
      refs.retainAll(
          blockedByCycles(
              rules.stream()
                  .map(
                      rule ->
                          new Precedence(/* before= */ rule.after(), /* after= */ rule.before()))
                  .toList()));
    }
    return refs;
  }

  /** What a topological sort leaves over. */
  private static Set<String> blockedByCycles(Collection<Precedence> rules) {
    Map<String, List<String>> later = successors(rules);
    Map<String, Integer> waiting = new HashMap<>();
    rules.forEach(rule -> waiting.merge(rule.after(), 1, Integer::sum));
    Deque<String> free = new ArrayDeque<>(later.keySet());
    free.removeIf(waiting::containsKey);
    while (!free.isEmpty()) {
      for (String ref : later.getOrDefault(free.pop(), List.of())) {
        if (waiting.merge(ref, -1, Integer::sum) == 0) {
          waiting.remove(ref);
          free.push(ref);
        }
      }
    }
    return new HashSet<>(waiting.keySet());
  }

  private static Map<String, List<String>> successors(Collection<Precedence> rules) {
    Map<String, List<String>> later = new HashMap<>();
    for (Precedence rule : rules) {
      later.computeIfAbsent(rule.before(), ref -> new ArrayList<>()).add(rule.after());
    }
    return later;
  }
}
