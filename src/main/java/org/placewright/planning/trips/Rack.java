package org.placewright.planning.trips;

import java.util.Arrays;
import org.placewright.machine.Feeder;

/** Where a draft has its feeders, and which one each placement is picked from. */
public final class Rack {
  public static final int FREE = -1;

  /** Marks a slot that a fixed feeder of some other board's part takes up. */
  public static final int BLOCKED = -2;

  /** The feeders that the move under way has mounted elsewhere. */
  final Touched moved;

  private final int[] formerSlots;
  private final Job job;
  private final Supply supply;
  private final Ledger ledger;
  private final int[] values;
  private final Trips trips;

  private final int pickFeeders;
  private final int feederSlots;
  private final int feederUses;
  private final int occupants;

  Rack(Job job, int base, Ledger ledger, Trips trips) {
    this.job = job;
    this.ledger = ledger;
    this.trips = trips;

    supply = job.supply;
    moved = new Touched(supply.feeders(), supply.feeders());
    formerSlots = new int[supply.feeders()];
    values = ledger.values;
    pickFeeders = base;
    feederSlots = pickFeeders + job.placements;
    feederUses = feederSlots + supply.feeders();
    occupants = feederUses + supply.feeders();
  }

  static int size(Job job) {
    return job.placements + 2 * job.supply.feeders() + job.points.count();
  }

  /** Puts the feeders where the task has them, with no placement assigned. */
  void clear() {
    Points points = job.points;
    Arrays.fill(values, pickFeeders, feederSlots, FREE);
    Arrays.fill(values, occupants, occupants + points.count(), FREE);

    for (Feeder fixed : job.task.machine().feeders()) {
      job.task
          .machine()
          .bank(fixed.bank())
          .ifPresent(
              bank -> {
                int first = occupants + points.slot(Source.of(fixed));
                Arrays.fill(values, first, first + bank.slotsFor(fixed.tapeWidth()), BLOCKED);
              });
    }
    for (int feeder = 0; feeder < supply.feeders(); feeder++) {
      values[feederSlots + feeder] = supply.firstSlot(feeder);
      occupy(feeder, feeder);
    }
  }

  /** Takes over the feeder positions and choices of another draft of the same job. */
  public void copy(Rack other) {
    System.arraycopy(other.values, other.pickFeeders, values, pickFeeders, size(job));
    for (int placement = 0; placement < job.placements; placement++) {
      trips.setPickSlot(placement, slotOf(feederOf(placement)));
    }
  }

  public int feederOf(int placement) {
    return values[pickFeeders + placement];
  }

  public int slotOf(int feeder) {
    return values[feederSlots + feeder];
  }

  /** How many placements are picked from a feeder. */
  public int uses(int feeder) {
    return values[feederUses + feeder];
  }

  /** The feeder that covers a slot, {@link #FREE} or {@link #BLOCKED}. */
  public int occupant(int slot) {
    return values[occupants + slot];
  }

  public int width(int feeder) {
    return supply.isPocket(feeder) ? 1 : supply.width(feeder, job.points.bankOf(slotOf(feeder)));
  }

  /** Has a placement picked from this feeder. */
  public void assign(int placement, int feeder) {
    int former = feederOf(placement);
    if (former != FREE) {
      ledger.set(feederUses + former, uses(former) - 1);
    }
    ledger.set(feederUses + feeder, uses(feeder) + 1);
    ledger.set(pickFeeders + placement, feeder);
    trips.setPickSlot(placement, slotOf(feeder));
  }

  /** Frees a feeder's slots. It must be mounted again before the move ends. */
  public void lift(int feeder) {
    occupy(feeder, FREE);
  }

  /** Whether a lifted feeder finds room from this slot upward. */
  public boolean fits(int feeder, int slot) {
    int bank = job.points.bankOf(slot);
    if (bank < 0) {
      return false;
    }
    for (int each = slot; each < slot + supply.width(feeder, bank); each++) {
      if (job.points.bankOf(each) != bank || occupant(each) != FREE) {
        return false;
      }
    }
    return true;
  }

  /** The slot nearest to another where a lifted feeder fits, or {@link Trips#NONE}. */
  public int nearestRoom(int feeder, int centre) {
    int nearest = Trips.NONE;
    int least = Integer.MAX_VALUE;
    for (int slot = job.points.firstSlot(); slot < job.points.count(); slot++) {
      int steps =
          Math.abs(job.legs.x(slot) - job.legs.x(centre))
              + Math.abs(job.legs.y(slot) - job.legs.y(centre));
      if (steps < least && fits(feeder, slot)) {
        least = steps;
        nearest = slot;
      }
    }
    return nearest;
  }

  /** Mounts a lifted feeder where it {@link #fits}. End the move with {@link #redirectPicks}. */
  public void mount(int feeder, int slot) {
    if (slot != slotOf(feeder)) {
      formerSlots[feeder] = formerSlot(feeder);
      moved.add(feeder, 1);
      ledger.set(feederSlots + feeder, slot);
    }
    occupy(feeder, feeder);
  }

  /** Has the placements follow the feeders that were mounted elsewhere. */
  public void redirectPicks() {
    for (int index = 0; index < moved.count(); index++) {
      int feeder = moved.entry(index);
      for (int placement : supply.placementsOf(supply.partIn(feeder))) {
        if (feederOf(placement) == feeder) {
          trips.setPickSlot(placement, slotOf(feeder));
        }
      }
    }
  }

  /** Where a feeder was before the move under way. */
  int formerSlot(int feeder) {
    return moved.flags(feeder) == 0 ? slotOf(feeder) : formerSlots[feeder];
  }

  private void occupy(int feeder, int occupant) {
    int first = occupants + slotOf(feeder);
    for (int entry = first + width(feeder) - 1; entry >= first; entry--) {
      ledger.set(entry, occupant);
    }
  }
}
