package org.placewright.planning.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.machine.Tray;

/**
 * Numbers every point that a spindle can visit: first the sites, so that a placement and its site
 * share a number, then the four fixed points, then all slots and pockets.
 */
public final class Points {
  final int start;
  final int home;
  public final int camera;
  final int changer;

  private final Machine machine;
  private final List<Point> positions = new ArrayList<>();
  private final List<Source> sources = new ArrayList<>();
  private final Map<Source, Integer> bySource = new HashMap<>();
  private final int[] bankOf;

  Points(Task task) {
    machine = task.machine();
    task.placements()
        .forEach(placement -> positions.add(machine.table().origin().plus(placement.position())));
    Point homePosition = machine.gantry().home();
    start = add(task.gantry().plus(machine.head().offset(task.workingSpindle())));
    home = add(homePosition);
    camera = add(machine.camera().map(Station::at).orElse(homePosition));
    changer = add(machine.changer().map(Station::at).orElse(homePosition));
    for (Bank bank : machine.banks()) {
      for (int slot = 1; slot <= bank.slots(); slot++) {
        add(new Source(bank.name(), slot), bank.pickPoint(slot));
      }
    }
    for (Tray tray : machine.trays()) {
      for (int pocket = 1; pocket <= tray.pockets().size(); pocket++) {
        add(new Source(tray.name(), pocket), tray.pockets().get(pocket - 1));
      }
    }
    bankOf = new int[count()];
    Arrays.fill(bankOf, -1);
    int first = firstSlot();
    for (int bank = 0; bank < machine.banks().size(); bank++) {
      int slots = machine.banks().get(bank).slots();
      Arrays.fill(bankOf, first, first + slots, bank);
      first += slots;
    }
  }

  public int count() {
    return positions.size();
  }

  public int firstSlot() {
    return changer + 1;
  }

  /** The index of the bank that has this slot; -1 for any other number. */
  public int bankOf(int point) {
    return point >= 0 && point < bankOf.length ? bankOf[point] : -1;
  }

  public Point position(int point) {
    return positions.get(point);
  }

  public Point boardCentre() {
    return start == 0 ? machine.table().origin() : Point.mean(positions.subList(0, start));
  }

  boolean isSite(int point) {
    return point < start;
  }

  Source source(int slot) {
    return sources.get(slot - firstSlot());
  }

  /** -1 when the machine has no such slot or pocket. */
  int slot(Source source) {
    return bySource.getOrDefault(source, -1);
  }

  /** What the point rides on. */
  Body carrier(int point) {
    if (isSite(point)) {
      return machine.table().body();
    }
    return bankOf[point] < 0 ? Body.FIXED : machine.banks().get(bankOf[point]).body();
  }

  private int add(Point position) {
    positions.add(position);
    return positions.size() - 1;
  }

  private void add(Source source, Point position) {
    sources.add(source);
    bySource.put(source, add(position));
  }
}
