package org.placewright.planning.search;

import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Insertion;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Rack;
import org.placewright.planning.trips.Supply;
import org.placewright.planning.trips.Swaps;
import org.placewright.planning.trips.Ties;
import org.placewright.planning.trips.Trips;

/**
 * Moves of feeders, which repair the trips they disturb, and of placements from one feeder to
 * another.
 */
final class SlotMoves {
  private static final int LONGEST_RUN = 40;
  private static final int FARTHEST_FROM_HOLE = 12;

  /** A move of feeders with more uses than this is screened. */
  private static final int FEW_USES = 8;

  /** On a gang-pick head, a feeder with more uses than this stays where it started. */
  private static final int COMB_USES = 10;

  private final Job job;
  private final Supply supply;

  private final Rack rack;
  private final CellMoves cells;
  private final Insertion insertion;
  private final Swaps swaps;
  private final Ties ties;
  private final Partners partners;
  private final Dice dice;
  private final int[] movable;
  private final int[] lifted;
  private int liftedCount;

  SlotMoves(Draft draft, CellMoves cells, Partners partners, Dice dice) {
    this.cells = cells;
    insertion = draft.insertion;
    swaps = draft.swaps;
    ties = new Ties(draft);
    this.partners = partners;
    this.dice = dice;
    job = draft.job;
    supply = job.supply;

    rack = draft.rack;
    movable = IntStream.range(0, supply.feeders()).filter(supply::isMovable).toArray();
    lifted = new int[job.points.count()];
  }

  /** Takes one feeder to another slot; those in its way go where it was. */
  boolean exchange(int allowance) {
    ties.keepRecent();
    int feeder = dice.among(movable);
    int from = rack.slotOf(feeder);
    int to = target(feeder);
    int bank = job.points.bankOf(to);
    if (bank < 0 || to == from) {
      return false;
    }
    liftedCount = 0;
    lift(feeder);
    for (int slot = to; slot < to + supply.width(feeder, bank); slot++) {
      if (job.points.bankOf(slot) != bank || !clear(slot)) {
        return false;
      }
    }
    rack.mount(feeder, to);
    for (int index = 1; index < liftedCount; index++) {
      if (!mountNear(lifted[index], from)) {
        return false;
      }
    }
    return redirectIfPromising(allowance);
  }

  /** Rotates or reverses a run of slots, free ones included. */
  boolean rearrange(int allowance) {
    ties.keepRecent();
    int low = rack.slotOf(dice.among(movable)) - dice.below(2);
    int bank = job.points.bankOf(low);
    if (bank < 0) {
      return false;
    }
    if (rack.occupant(low) >= 0) {
      low = rack.slotOf(rack.occupant(low));
    }
    liftedCount = 0;
    int slot = low;
    for (int left = 2 + dice.below(1 + dice.below(LONGEST_RUN));
        left > 0 && job.points.bankOf(slot) == bank;
        left--) {
      int occupant = rack.occupant(slot);
      if (occupant == Rack.FREE) {
        lifted[liftedCount++] = Rack.FREE;
      } else if (!clear(slot)) {
        return false;
      }
      slot += occupant == Rack.FREE ? 1 : supply.width(occupant, bank);
    }
    int kind = dice.below(3);
    slot = low;
    for (int index = 0; index < liftedCount; index++) {
      int rotated = (index + (kind == 0 ? 1 : liftedCount - 1)) % liftedCount;
      int feeder = lifted[kind == 2 ? liftedCount - 1 - index : rotated];
      if (feeder != Rack.FREE) {
        rack.mount(feeder, slot);
      }
      slot += feeder == Rack.FREE ? 1 : supply.width(feeder, bank);
    }
    return liftedCount > 1 && redirectIfPromising(allowance);
  }

  /**
   * Exchanges two feeders and, pair by pair, their placements. Picks that were good stay good,
   * which no move of a feeder alone can offer.
   */
  boolean exchangeWithPlacements() {
    int feeder = dice.among(movable);
    int part = supply.partIn(feeder);
    int[] mine = supply.placementsOf(part);

    int other =
        dice.flip() ? rack.feederOf(partners.onTheWay(dice.among(mine))) : dice.among(movable);
    int[] theirs = supply.placementsOf(supply.partIn(other));
    if (!supply.isMovable(other)
        || supply.partIn(other) == part
        || job.nozzleOf(mine[0]) != job.nozzleOf(theirs[0])
        || Math.abs(mine.length - theirs.length) > 1
        || mine.length > job.spindles + 2
        || !swapSlots(feeder, other)) {
      return false;
    }
    rack.redirectPicks();
    int pairs = Math.min(mine.length, theirs.length);
    int turn = dice.below(pairs);
    for (int pair = 0; pair < pairs; pair++) {
      swaps.exchange(mine[pair], theirs[(pair + turn) % pairs]);
    }
    for (int pair = 0; !job.revolver && pair < Math.max(mine.length, theirs.length); pair++) {
      cells.repair(mine[Math.min(pair, mine.length - 1)], pair < pairs);
      cells.repair(theirs[Math.min(pair, theirs.length - 1)], pair < pairs);
    }
    return true;
  }

  /** Has a placement picked from another feeder or pocket of its part, in exchange if need be. */
  boolean pickElsewhere(int placement) {
    int former = rack.feederOf(placement);
    int feeder = dice.among(supply.feedersOf(supply.partOf(placement)));
    int twin = Trips.NONE;
    if (supply.isPocket(feeder) ? rack.uses(feeder) > 0 : dice.below(4) == 0) {
      twin = partners.twin(placement);
      feeder = rack.feederOf(twin);
    }
    if (feeder == former) {
      return false;
    }
    repick(placement, feeder);
    if (twin != Trips.NONE) {
      repick(twin, former);
    }
    return true;
  }

  void repick(int placement, int feeder) {
    rack.assign(placement, feeder);
    repairPick(placement);
  }

  /**
   * Much used feeders are dear to time and seldom worth moving, so such a move is screened first.
   */
  private boolean redirectIfPromising(int allowance) {
    int uses = 0;
    for (int index = 0; index < liftedCount; index++) {
      int own = lifted[index] == Rack.FREE ? 0 : rack.uses(lifted[index]);
      // While trips are hot, a comb's feeders would drift apart and never find back.
      if (job.stops.gangPick && own > COMB_USES) {
        return false;
      }
      uses += own;
    }
    // With one spindle, no leg joins two feeders, and the ties say little.
    if (uses > FEW_USES
        && (job.spindles == 1 ? dice.below(uses) > FEW_USES : ties.added() > allowance)) {
      return false;
    }
    rack.redirectPicks();
    repairPicks();
    return true;
  }

  private int target(int feeder) {
    int firstSlot = job.points.firstSlot();
    int[] users = supply.placementsOf(supply.partIn(feeder));
    return switch (dice.below(4)) {
      case 0 -> firstSlot + dice.below(job.points.count() - firstSlot);
      case 1 -> rack.slotOf(feeder) + dice.sign() * (1 + dice.below(4));
      default -> partners.handySlot(dice.among(users));
    };
  }

  private boolean swapSlots(int feeder, int other) {
    int slot = rack.slotOf(feeder);
    int otherSlot = rack.slotOf(other);
    rack.lift(feeder);
    rack.lift(other);
    return mountIfRoom(feeder, otherSlot) && mountIfRoom(other, slot);
  }

  /** Lifts whatever covers a slot; false if that must stay. */
  private boolean clear(int slot) {
    int occupant = rack.occupant(slot);
    if (occupant >= 0 && supply.isMovable(occupant)) {
      lift(occupant);
    }
    return rack.occupant(slot) == Rack.FREE;
  }

  private void lift(int feeder) {
    rack.lift(feeder);
    lifted[liftedCount++] = feeder;
  }

  private boolean mountNear(int feeder, int slot) {
    for (int distance = 0; distance < FARTHEST_FROM_HOLE; distance++) {
      if (mountIfRoom(feeder, slot + distance) || mountIfRoom(feeder, slot - distance)) {
        return true;
      }
    }
    return false;
  }

  private boolean mountIfRoom(int feeder, int slot) {
    boolean room = rack.fits(feeder, slot);
    if (room) {
      rack.mount(feeder, slot);
    }
    return room;
  }

  private void repairPicks() {
    for (int index = 0; !job.revolver && index < liftedCount; index++) {
      if (lifted[index] != Rack.FREE) {
        for (int placement : supply.placementsOf(supply.partIn(lifted[index]))) {
          repairPick(placement);
        }
      }
    }
  }

  private void repairPick(int placement) {
    if (!job.revolver) {
      insertion.settle(placement, Trips.PICKING);
    }
  }
}
