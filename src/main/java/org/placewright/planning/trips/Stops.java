package org.placewright.planning.trips;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.placewright.board.Point;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;

/** Which spindle can get over which point, and which picks can be made together. */
public final class Stops {
  private static final double SAME_PLACE = 1e-4;

  public final boolean gangPick;
  public final boolean someOutOfReach;

  private final int spindles;
  private final boolean[] outOfReach;
  private final int[] stopOf;
  private final int[] slotAt;

  private record Stop(int bank, long x, long y) {}

  Stops(Machine machine, Points points) {
    Head head = machine.head();
    spindles = head.spindles();
    gangPick = head.gangPick() && spindles > 1 && Set.copyOf(head.offsets()).size() == spindles;
    outOfReach = new boolean[points.count() * spindles];
    stopOf = new int[gangPick ? outOfReach.length : 0];
    Arrays.setAll(stopOf, cell -> -1 - cell);
    Map<Stop, Integer> stops = new HashMap<>();
    boolean any = false;
    for (int point = 0; point < points.count(); point++) {
      boolean used =
          points.isSite(point)
              || point >= points.firstSlot()
              || (point == points.camera && machine.camera().isPresent());
      for (int spindle = 0; used && spindle < spindles; spindle++) {
        int cell = point * spindles + spindle;
        outOfReach[cell] =
            !machine.reaches(spindle + 1, points.position(point), points.carrier(point));
        any |= outOfReach[cell];
        if (gangPick && point >= points.firstSlot()) {
          Point at = machine.gantryFor(spindle + 1, points.position(point));
          // Pockets are never picked together, so each counts as a bank of its own.
          int bank = points.bankOf(point) < 0 ? -point : points.bankOf(point);
          Stop stop =
              new Stop(bank, Math.round(at.x() / SAME_PLACE), Math.round(at.y() / SAME_PLACE));
          stopOf[cell] = stops.computeIfAbsent(stop, unseen -> stops.size());
        }
      }
    }
    someOutOfReach = any;
    slotAt = new int[stops.size() * spindles];
    Arrays.fill(slotAt, -1);
    for (int cell = points.firstSlot() * spindles; cell < stopOf.length; cell++) {
      slotAt[stopOf[cell] * spindles + cell % spindles] = cell / spindles;
    }
  }

  public boolean reaches(int spindle, int point) {
    return spindle == spindles || !outOfReach[point * spindles + spindle];
  }

  /** Whether one gang pick serves both. */
  public boolean together(int slot, int spindle, int otherSlot, int otherSpindle) {
    return gangPick && stop(slot, spindle) == stop(otherSlot, otherSpindle);
  }

  /** On a gang-pick head, numbers the gantry position that has this spindle over this slot. */
  public int stop(int slot, int spindle) {
    return stopOf[slot * spindles + spindle];
  }

  /** The slot under a spindle at a stop, or -1. */
  public int slotUnder(int stop, int spindle) {
    return slotAt[stop * spindles + spindle];
  }
}
