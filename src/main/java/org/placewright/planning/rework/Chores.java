package org.placewright.planning.rework;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.machine.Station;
import org.placewright.motion.Pick;
import org.placewright.motion.Sequence;

/**
 * The work as numbers: placements from 0, then lifts, with who can do each and what comes first.
 */
final class Chores {
  /** In an order of chores: the head goes back to the feeders here, full or not. */
  static final int NEW_TRIP = -1;

  final Board board;
  final Machine machine;
  private final List<Placement> sites = new ArrayList<>();
  private final Map<String, Pick> sources = new HashMap<>();
  private final List<BitSet> able = new ArrayList<>();
  private final List<List<Integer>> later = new ArrayList<>();
  private final int[] earlierCount;

  /** Each placement is picked from where {@code placing} picks it. */
  Chores(Board board, Machine machine, Sequence placing) {
    this.board = board;
    this.machine = machine;
    placing.actions().forEach(action -> action.picks().forEach(p -> sources.put(p.ref(), p)));
    sites.addAll(board.placements());
    sites.addAll(board.removals());
    earlierCount = new int[size()];
    Map<String, Integer> placements = new HashMap<>();
    Map<String, Integer> lifts = new HashMap<>();
    for (int chore = 0; chore < size(); chore++) {
      (isLift(chore) ? lifts : placements).put(site(chore).ref(), chore);
      able.add(spindlesReaching(chore));
      later.add(new ArrayList<>());
    }
    OrderRules.of(board, machine).forEach(rule -> require(placements, placements, rule));
    OrderRules.liftsFirst(board).forEach(rule -> require(lifts, placements, rule));
  }

  int size() {
    return sites.size();
  }

  boolean isLift(int chore) {
    return chore >= board.placements().size();
  }

  List<Integer> ofKind(boolean lifts) {
    return IntStream.range(0, size()).filter(chore -> isLift(chore) == lifts).boxed().toList();
  }

  Placement site(int chore) {
    return sites.get(chore);
  }

  String nozzle(int chore) {
    return site(chore).part().nozzle();
  }

  Point point(int chore) {
    return machine.table().origin().plus(site(chore).position());
  }

  Pick source(int chore) {
    return Objects.requireNonNull(sources.get(site(chore).ref()));
  }

  /** The feeder of a placement, or the bin for a lift. */
  Point otherEnd(int chore) {
    return isLift(chore)
        ? machine.discard().orElseThrow().at()
        : machine.pickPoint(source(chore).bank(), source(chore).slot());
  }

  boolean canDo(int spindle, int chore) {
    return able.get(chore).get(spindle);
  }

  /** The same order, but with each chore that must wait moved to just after what it waits for. */
  List<Integer> legal(List<Integer> order) {
    int[] waitsFor = earlierCount.clone();
    BitSet passed = new BitSet();
    List<Integer> legal = new ArrayList<>(order.size());
    for (int chore : order) {
      if (chore != NEW_TRIP && waitsFor[chore] > 0) {
        passed.set(chore);
        continue;
      }
      legal.add(chore);
      for (int done = legal.size() - 1; chore != NEW_TRIP && done < legal.size(); done++) {
        for (int next : later.get(legal.get(done))) {
          if (--waitsFor[next] == 0 && passed.get(next)) {
            legal.add(next);
          }
        }
      }
    }
    return legal;
  }

  private void require(Map<String, Integer> before, Map<String, Integer> after, Precedence rule) {
    int second = Objects.requireNonNull(after.get(rule.after()));
    later.get(Objects.requireNonNull(before.get(rule.before()))).add(second);
    earlierCount[second]++;
  }

  private BitSet spindlesReaching(int chore) {
    Body carrier =
        isLift(chore)
            ? Body.FIXED
            : machine.bank(source(chore).bank()).map(Bank::body).orElse(Body.FIXED);
    Optional<Station> camera = isLift(chore) ? Optional.empty() : machine.camera();
    BitSet spindles = new BitSet();
    for (int spindle = 1; spindle <= machine.head().spindles(); spindle++) {
      spindles.set(
          spindle,
          machine.reaches(spindle, point(chore), machine.table().body())
              && machine.reaches(spindle, otherEnd(chore), carrier)
              && (camera.isEmpty() || machine.reaches(spindle, camera.get().at(), Body.FIXED)));
    }
    return spindles;
  }
}
