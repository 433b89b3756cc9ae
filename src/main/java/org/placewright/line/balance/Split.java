package org.placewright.line.balance;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.support.BadInputException;

/**
 * Which machine makes each placement. A machine is always able to make its own, and no order rule
 * runs against the flow of boards; slots and nozzles may be overdrawn.
 */
final class Split {
  /** How many slots one nozzle too many counts for. */
  private static final int NOZZLE_WEIGHT = 4;

  private record Change(int placement, int from) {}

  final Abilities line;
  private final int[] owner;
  private final int[][] partCounts;
  private final int[][] nozzleCounts;
  private final int[] slotsLeft;
  private final int[] nozzleKinds;
  private final double[] work;
  private final Deque<Change> changes = new ArrayDeque<>();

  private Split(Abilities line, int[] owner) {
    this.line = line;
    this.owner = owner;
    partCounts = new int[machines()][line.byPart.size()];
    nozzleCounts = new int[machines()][line.nozzles];
    slotsLeft = IntStream.range(0, machines()).map(line::freeSlots).toArray();
    nozzleKinds = new int[machines()];
    work = new double[machines()];
    IntStream.range(0, owner.length).forEach(placement -> count(placement, 1));
  }

  /** The split closest to these shares that abilities and order rules allow. */
  static Split near(Abilities line, List<List<Integer>> shares) {
    int[] latest = new int[line.placements()];
    Arrays.fill(latest, shares.size() - 1);
    spread(line, latest, -1);
    int[] owner = new int[line.placements()];
    for (int machine = 0; machine < shares.size(); machine++) {
      for (int placement : shares.get(machine)) {
        owner[placement] = Math.min(machine, latest[placement]);
      }
    }
    spread(line, owner, 1);
    return new Split(line, owner);
  }

  /** Shifts placements one way along the line until each is able and in order. */
  private static void spread(Abilities line, int[] owner, int step) {
    Deque<Integer> open = new ArrayDeque<>(IntStream.range(0, owner.length).boxed().toList());
    while (!open.isEmpty()) {
      int placement = open.poll();
      owner[placement] = nextAble(line, placement, owner[placement], step);
      if (owner[placement] < 0) {
        throw new BadInputException(
            line.site(placement).ref()
                + " must be placed before a part that only an earlier machine can place. Change the"
                + " order of the machines, the order rules or the head's clearance.");
      }
      for (int other : (step > 0 ? line.later : line.earlier).get(placement)) {
        if (step * (owner[placement] - owner[other]) > 0) {
          owner[other] = owner[placement];
          open.add(other);
        }
      }
    }
  }

  /** This machine or the next in that direction that can make the placement; -1 if none. */
  private static int nextAble(Abilities line, int placement, int from, int step) {
    for (int machine = from; machine >= 0 && machine < line.machines.size(); machine += step) {
      if (line.can(machine, placement)) {
        return machine;
      }
    }
    return -1;
  }

  Split copy() {
    Split copy = new Split(line, owner.clone());
    System.arraycopy(slotsLeft, 0, copy.slotsLeft, 0, slotsLeft.length);
    return copy;
  }

  int machines() {
    return line.machines.size();
  }

  List<Integer> share(int machine) {
    return IntStream.range(0, owner.length).filter(i -> owner[i] == machine).boxed().toList();
  }

  /** The machine's placements of the same part as this placement, on the machine that makes it. */
  List<Integer> samePart(int placement) {
    return line.byPart.get(line.partOf[placement]).stream()
        .filter(i -> owner[i] == owner[placement])
        .toList();
  }

  List<Integer> sameNozzle(int placement) {
    return share(owner[placement]).stream()
        .filter(i -> line.nozzleOf[i] == line.nozzleOf[placement])
        .toList();
  }

  /** A machine's placements, part by part. */
  List<List<Integer>> reels(int machine) {
    return IntStream.range(0, line.byPart.size())
        .filter(part -> partCounts[machine][part] > 0)
        .mapToObj(part -> line.byPart.get(part).stream().filter(i -> owner[i] == machine).toList())
        .toList();
  }

  Board board(int machine) {
    return line.board.withPlacements(share(machine).stream().map(line::site).toList());
  }

  int owner(int placement) {
    return owner[placement];
  }

  int partCount(int machine, int placement) {
    return partCounts[machine][line.partOf[placement]];
  }

  boolean wears(int machine, int placement) {
    return nozzleCounts[machine][line.nozzleOf[placement]] > 0;
  }

  /** Estimated seconds, with the nozzle changes that cannot be avoided. */
  double seconds(int index) {
    Machine machine = line.machines.get(index);
    int unworn = nozzleKinds[index] - machine.head().spindles();
    return work[index]
        + (unworn > 0 ? (unworn + 1) * machine.changer().map(Station::time).orElse(0.0) : 0);
  }

  /** Slots and nozzles that a machine needs and does not have. */
  int overdraft(int index) {
    Machine machine = line.machines.get(index);
    int unworn = machine.changer().isPresent() ? 0 : nozzleKinds[index] - machine.head().spindles();
    return Math.max(0, -slotsLeft[index]) + NOZZLE_WEIGHT * Math.max(0, unworn);
  }

  int overdraft() {
    return IntStream.range(0, machines()).map(this::overdraft).sum();
  }

  int slotsLeft() {
    return Arrays.stream(slotsLeft).sum();
  }

  /** Declares a machine overdrawn by one slot, because its reels fit in number but not in place. */
  void overdraw(int machine) {
    slotsLeft[machine] = -1;
  }

  /**
   * Moves placements, and others with them as the order rules demand. Follow it with {@link #keep}
   * or, as is needed when it returns false, with {@link #undo}.
   */
  boolean move(List<Integer> placements, int to) {
    for (int first : placements) {
      if (!line.can(to, first)) {
        return false;
      }
      int step = to > owner[first] ? 1 : -1;
      assign(first, to);
      Deque<Integer> open = new ArrayDeque<>(List.of(first));
      while (!open.isEmpty()) {
        int moved = open.poll();
        for (int other : (step > 0 ? line.later : line.earlier).get(moved)) {
          if (step * (owner[moved] - owner[other]) > 0) {
            int able = nextAble(line, other, owner[moved], step);
            if (able < 0) {
              return false;
            }
            assign(other, able);
            open.add(other);
          }
        }
      }
    }
    return true;
  }

  void keep() {
    changes.clear();
  }

  void undo() {
    while (!changes.isEmpty()) {
      Change change = changes.pop();
      set(change.placement(), change.from());
    }
  }

  private void assign(int placement, int machine) {
    changes.push(new Change(placement, owner[placement]));
    set(placement, machine);
  }

  private void set(int placement, int machine) {
    count(placement, -1);
    owner[placement] = machine;
    count(placement, 1);
  }

  private void count(int placement, int change) {
    int machine = owner[placement];
    int part = line.partOf[placement];
    slotsLeft[machine] += line.slots(machine, part, partCounts[machine][part]);
    partCounts[machine][part] += change;
    slotsLeft[machine] -= line.slots(machine, part, partCounts[machine][part]);
    int[] counts = nozzleCounts[machine];
    nozzleKinds[machine] -= Integer.signum(counts[line.nozzleOf[placement]]);
    counts[line.nozzleOf[placement]] += change;
    nozzleKinds[machine] += Integer.signum(counts[line.nozzleOf[placement]]);
    work[machine] += change * line.seconds(machine, placement);
  }
}
