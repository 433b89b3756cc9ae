package org.placewright.planning.trips;

/**
 * The trips of a draft, linked in order between two markers. A trip picks, then inspects, then
 * places; it holds at most one placement a spindle, and an order of spindles for each phase.
 */
public final class Trips {
  public static final int NONE = -1;

  /** The phases of a trip, each with its own order of spindles. */
  public static final int PICKING = 0;

  public static final int PLACING = 1;
  public static final int INSPECTING = 2;

  /** A trip's flags are one bit for each phase whose order changed, and these two. */
  static final int RELINKED = 8;

  static final int REFILLED = 16;

  private static final int RANKS = 1 << 30;
  private static final int PLACEMENT_SIZE = 3;

  /** The marker before the first trip. */
  public final int start;

  /** The marker after the last trip. */
  public final int end;

  public final int phases;

  final Block block;
  final Touched touchedTrips;
  final Touched touchedStops;

  private final Job job;
  private final Ledger ledger;
  private final int[] values;
  private final int spare;
  private final int placements;

  Trips(Job job, int capacity, Ledger ledger) {
    this.job = job;
    this.ledger = ledger;
    values = ledger.values;
    block = new Block(job);
    phases = block.phases;
    start = 0;
    end = block.size;
    spare = (capacity + 2) * block.size;
    placements = spare + 1;
    touchedTrips = new Touched(spare, capacity + 2);
    touchedStops = new Touched(spare, (capacity + 2) * phases * (job.spindles + 1));
  }

  /** The ledger entries that this many trips take. */
  static int size(Job job, int capacity) {
    return (capacity + 2) * new Block(job).size + 1 + PLACEMENT_SIZE * job.placements;
  }

  /**
   * Leaves only the markers. Each holds one fixed point, so that legs to them need no special case.
   */
  void clear(int startLayout, int endLayout) {
    values[spare] = NONE;
    for (int trip = spare - block.size; trip >= 0; trip -= block.size) {
      for (int phase = 0; phase < phases; phase++) {
        for (int spindle = 0; spindle <= job.spindles; spindle++) {
          int stop = block.stop(trip, phase, spindle);
          values[stop + Block.POINT] = NONE;
          values[stop + Block.SPINDLE] = spindle;
          values[stop + Block.TRIP] = trip;
        }
      }
      if (trip > end) {
        values[trip + Block.NEXT_TRIP] = values[spare];
        values[spare] = trip;
      }
    }
    mark(start, startLayout, job.task.workingSpindle() - 1, job.points.start);
    mark(end, endLayout, job.spindles, job.points.home);
    values[end + Block.RANK] = RANKS;
    join(start, end);
  }

  private void mark(int marker, int layout, int spindle, int point) {
    values[marker + Block.LAYOUT] = layout;
    values[marker + Block.LOAD] = 1;
    for (int phase = 0; phase < phases; phase++) {
      values[block.order(marker, phase)] = spindle;
      values[block.stop(marker, phase, spindle) + Block.POINT] = point;
    }
  }

  public int next(int trip) {
    return values[trip + Block.NEXT_TRIP];
  }

  public int previous(int trip) {
    return values[trip + Block.PREVIOUS_TRIP];
  }

  public int layout(int trip) {
    return values[trip + Block.LAYOUT];
  }

  public int load(int trip) {
    return values[trip + Block.LOAD];
  }

  /** The placement on a spindle, or {@link #NONE}. */
  public int cell(int trip, int spindle) {
    return point(trip, PLACING, spindle);
  }

  /** The slot, camera or site that a spindle is over in a phase. */
  public int point(int trip, int phase, int spindle) {
    return values[block.stop(trip, phase, spindle) + Block.POINT];
  }

  public int spindleAt(int trip, int phase, int position) {
    return values[block.order(trip, phase) + position];
  }

  public int lastSpindle(int trip, int phase) {
    return spindleAt(trip, phase, load(trip) - 1);
  }

  /** The placement that a trip makes at this position of its place order. */
  public int placed(int trip, int position) {
    return cell(trip, spindleAt(trip, PLACING, position));
  }

  public int positionOf(int trip, int phase, int spindle) {
    int first = block.order(trip, phase);
    int at = first;
    while (values[at] != spindle) {
      at++;
    }
    return at - first;
  }

  /**
   * Between moves: the spindle of the stop just after or before, which may be in another phase or
   * trip.
   */
  public int spindleBeside(int trip, int phase, int spindle, boolean after) {
    return values[beside(trip, phase, spindle, after) + Block.SPINDLE];
  }

  /** Likewise that stop's point. */
  public int pointBeside(int trip, int phase, int spindle, boolean after) {
    return values[beside(trip, phase, spindle, after) + Block.POINT];
  }

  private int beside(int trip, int phase, int spindle, boolean after) {
    return values[
        block.stop(trip, phase, spindle) + (after ? Block.NEXT_STOP : Block.PREVIOUS_STOP)];
  }

  public int tripOf(int placement) {
    return values[placements + PLACEMENT_SIZE * placement];
  }

  public int spindleOf(int placement) {
    return values[placements + PLACEMENT_SIZE * placement + 1];
  }

  /** The slot that a placement is picked from. */
  public int pickSlot(int placement) {
    return values[placements + PLACEMENT_SIZE * placement + 2];
  }

  void setPickSlot(int placement, int slot) {
    ledger.set(placements + PLACEMENT_SIZE * placement + 2, slot);
    if (tripOf(placement) != start) {
      aim(tripOf(placement), PICKING, spindleOf(placement), slot);
    }
  }

  /** Replaces what a loaded spindle holds; the orders stay as they are. */
  public void put(int trip, int spindle, int placement) {
    ledger.set(placements + PLACEMENT_SIZE * placement, trip);
    ledger.set(placements + PLACEMENT_SIZE * placement + 1, spindle);
    aim(trip, PLACING, spindle, placement);
    if (point(trip, PICKING, spindle) != pickSlot(placement)) {
      aim(trip, PICKING, spindle, pickSlot(placement));
    }
  }

  /** Loads an empty spindle, last in every order. */
  public void add(int trip, int spindle, int placement) {
    int load = load(trip);
    for (int phase = 0; phase < phases; phase++) {
      ledger.set(block.order(trip, phase) + load, spindle);
      aim(trip, phase, spindle, job.points.camera);
      touchedTrips.add(trip, 1 << phase);
    }
    ledger.set(trip + Block.LOAD, load + 1);
    put(trip, spindle, placement);
  }

  /** Empties a spindle. The trip stays, even with nothing left: see {@link #dropIfEmpty}. */
  public void remove(int trip, int spindle) {
    int last = load(trip) - 1;
    for (int phase = 0; phase < phases; phase++) {
      shift(trip, phase, positionOf(trip, phase, spindle), last);
      aim(trip, phase, spindle, NONE);
      touchedTrips.add(trip, 1 << phase);
    }
    ledger.set(trip + Block.LOAD, last);
  }

  private void aim(int trip, int phase, int spindle, int point) {
    int stop = block.stop(trip, phase, spindle);
    ledger.set(stop + Block.POINT, point);
    touchedStops.add(stop, Chain.MOVED);
    touchedTrips.add(trip, REFILLED);
  }

  /** Moves one entry of an order to another position. */
  public void shift(int trip, int phase, int from, int to) {
    if (from == to) {
      return;
    }
    int first = block.order(trip, phase);
    int spindle = values[first + from];
    int step = to > from ? 1 : -1;
    for (int at = first + from; at != first + to; at += step) {
      ledger.set(at, values[at + step]);
    }
    ledger.set(first + to, spindle);
    touchedTrips.add(trip, 1 << phase);
  }

  /** Reverses an order between two positions, both included. */
  public void reverse(int trip, int phase, int from, int to) {
    int low = block.order(trip, phase) + from;
    for (int high = block.order(trip, phase) + to; low < high; high--) {
      int spindle = values[low];
      ledger.set(low++, values[high]);
      ledger.set(high, spindle);
    }
    touchedTrips.add(trip, 1 << phase);
  }

  public void setLayout(int trip, int layout) {
    ledger.set(trip + Block.LAYOUT, layout);
    touchedTrips.add(trip, RELINKED);
    touchedTrips.add(next(trip), RELINKED);
  }

  /** A new, empty trip after another; {@link #NONE} when there is no room for it. */
  public int open(int after, int layout) {
    int trip = values[spare];
    if (trip != NONE) {
      ledger.set(spare, next(trip));
      attach(trip, trip, after);
      setLayout(trip, layout);
    }
    return trip;
  }

  public void dropIfEmpty(int trip) {
    if (load(trip) == 0) {
      join(previous(trip), next(trip));
      ledger.set(trip + Block.NEXT_TRIP, values[spare]);
      ledger.set(spare, trip);
    }
  }

  /** Moves a run of trips behind one that is not in it. With order rules, a run is one trip. */
  public void relocate(int first, int last, int after) {
    join(previous(first), next(last));
    attach(first, last, after);
  }

  private void attach(int first, int last, int after) {
    int before = next(after);
    join(after, first);
    join(last, before);
    if (job.rules.any) {
      ledger.set(
          first + Block.RANK, (values[after + Block.RANK] + values[before + Block.RANK]) >>> 1);
      if (values[first + Block.RANK] == values[after + Block.RANK]) {
        spreadRanks();
      }
    }
  }

  private void join(int trip, int following) {
    ledger.set(trip + Block.NEXT_TRIP, following);
    ledger.set(following + Block.PREVIOUS_TRIP, trip);
    touchedTrips.add(following, RELINKED);
  }

  private void spreadRanks() {
    int gap = RANKS / (spare / block.size);
    for (int trip = next(start); trip != end; trip = next(trip)) {
      ledger.set(trip + Block.RANK, values[previous(trip) + Block.RANK] + gap);
    }
  }

  boolean placesBefore(int first, int second) {
    int trip = tripOf(first);
    return trip == tripOf(second)
        ? positionOf(trip, PLACING, spindleOf(first)) < positionOf(trip, PLACING, spindleOf(second))
        : values[trip + Block.RANK] < values[tripOf(second) + Block.RANK];
  }

  int firstStop(int trip, int phase) {
    return block.stop(trip, phase, spindleAt(trip, phase, 0));
  }

  int lastStop(int trip, int phase) {
    return block.stop(trip, phase, lastSpindle(trip, phase));
  }

  /** The stop that comes just before a phase begins. */
  int stopBefore(int trip, int phase) {
    if (phase == PICKING) {
      return lastStop(previous(trip), PLACING);
    }
    return lastStop(trip, phase == PLACING && job.inspects ? INSPECTING : PICKING);
  }

  int stopAfter(int trip, int phase) {
    if (phase == PLACING) {
      return firstStop(next(trip), PICKING);
    }
    return firstStop(trip, phase == PICKING && job.inspects ? INSPECTING : PLACING);
  }
}
