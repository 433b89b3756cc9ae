package org.placewright.planning.trips;

import java.util.Arrays;

/**
 * The trips of a draft, linked in order between two markers. A trip picks, then inspects, then
 * places; it holds at most one placement a spindle, and an order of spindles for each phase. A trip
 * is named by where its numbers begin in the ledger.
 */
public final class Trips {
  public static final int NONE = -1;

  /** The phases of a trip, each with its own order of spindles. */
  public static final int PICKING = 0;

  public static final int PLACING = 1;
  public static final int INSPECTING = 2;

  static final int PICK_TICKS = 0;
  static final int BRIDGE_TICKS = 1;
  static final int PLACE_TICKS = 2;
  static final int DELAY_TICKS = 3;
  static final int LINK_TICKS = 4;
  private static final int NEXT = 5;
  private static final int PREVIOUS = 6;
  private static final int LAYOUT = 7;
  private static final int LOAD = 8;
  private static final int RANK = 9;
  private static final int CELLS = 10;
  private static final int RANKS = 1 << 30;

  /** The marker before the first trip. */
  public final int start;

  /** The marker after the last trip. */
  public final int end;

  public final int phases;

  private final Job job;
  private final Ledger ledger;
  private final int[] values;
  private final Touched touched;
  private final int spindles;
  private final int orders;
  private final int spare;
  private final int places;

  Trips(Job job, int capacity, Ledger ledger, Touched touched) {
    this.job = job;
    this.ledger = ledger;
    this.touched = touched;
    values = ledger.values;
    spindles = job.spindles;
    phases = job.inspects ? 3 : 2;
    orders = CELLS + spindles + 1;
    start = 0;
    end = stride(job);
    spare = (capacity + 2) * stride(job);
    places = spare + 1;
  }

  /** The ledger entries that this many trips take. */
  static int size(Job job, int capacity) {
    return (capacity + 2) * stride(job) + 1 + 2 * job.placements;
  }

  private static int stride(Job job) {
    return CELLS + 1 + job.spindles * (job.inspects ? 6 : 5);
  }

  /**
   * Leaves only the markers. Each holds one fixed point, so that links to them need no special
   * case.
   */
  void clear(int startLayout, int endLayout) {
    int stride = stride(job);
    values[spare] = NONE;
    for (int trip = spare - stride; trip >= 0; trip -= stride) {
      Arrays.fill(values, trip + CELLS, trip + orders, NONE);
      if (trip > end) {
        values[trip + NEXT] = values[spare];
        values[spare] = trip;
      }
    }
    mark(start, startLayout, job.task.workingSpindle() - 1, job.points.start);
    mark(end, endLayout, spindles, job.points.home);
    values[start + NEXT] = end;
    values[start + PREVIOUS] = NONE;
    values[end + NEXT] = NONE;
    values[end + PREVIOUS] = start;
    values[end + RANK] = RANKS;
    touched.add(end, Touched.LINKS);
  }

  private void mark(int marker, int layout, int spindle, int point) {
    values[marker + LAYOUT] = layout;
    values[marker + LOAD] = 1;
    values[marker + CELLS + spindle] = point;
    values[order(marker, PICKING)] = spindle;
    values[order(marker, PLACING)] = spindle;
  }

  public int next(int trip) {
    return values[trip + NEXT];
  }

  public int previous(int trip) {
    return values[trip + PREVIOUS];
  }

  public int layout(int trip) {
    return values[trip + LAYOUT];
  }

  public int load(int trip) {
    return values[trip + LOAD];
  }

  /** The placement on a spindle, or {@link #NONE}. */
  public int cell(int trip, int spindle) {
    return values[trip + CELLS + spindle];
  }

  public int spindleAt(int trip, int phase, int position) {
    return values[order(trip, phase) + position];
  }

  public int lastSpindle(int trip, int phase) {
    return spindleAt(trip, phase, load(trip) - 1);
  }

  /** The placement that a trip makes at this position of its place order. */
  public int placed(int trip, int position) {
    return cell(trip, spindleAt(trip, PLACING, position));
  }

  public int positionOf(int trip, int phase, int spindle) {
    int first = order(trip, phase);
    int at = first;
    while (values[at] != spindle) {
      at++;
    }
    return at - first;
  }

  public int tripOf(int placement) {
    return values[places + 2 * placement];
  }

  public int spindleOf(int placement) {
    return values[places + 2 * placement + 1];
  }

  /** Replaces what a loaded spindle holds; the orders stay as they are. */
  public void put(int trip, int spindle, int placement) {
    putTwin(trip, spindle, placement);
    touched.add(trip, Touched.ALL);
  }

  /** As {@link #put}, for a placement that is picked from the same slot as the one it replaces. */
  public void putTwin(int trip, int spindle, int placement) {
    ledger.set(trip + CELLS + spindle, placement);
    ledger.set(places + 2 * placement, trip);
    ledger.set(places + 2 * placement + 1, spindle);
    touched.add(trip, Touched.PLACES);
  }

  /** Loads an empty spindle, last in every order. */
  public void add(int trip, int spindle, int placement) {
    int load = load(trip);
    for (int phase = 0; phase < phases; phase++) {
      ledger.set(order(trip, phase) + load, spindle);
    }
    ledger.set(trip + LOAD, load + 1);
    put(trip, spindle, placement);
  }

  /** Empties a spindle. The trip stays, even with nothing left: see {@link #dropIfEmpty}. */
  public void remove(int trip, int spindle) {
    int last = load(trip) - 1;
    for (int phase = 0; phase < phases; phase++) {
      shift(trip, phase, positionOf(trip, phase, spindle), last);
    }
    ledger.set(trip + LOAD, last);
    ledger.set(trip + CELLS + spindle, NONE);
    touched.add(trip, Touched.ALL);
  }

  /** Moves one entry of an order to another position. */
  public void shift(int trip, int phase, int from, int to) {
    if (from == to) {
      return;
    }
    int first = order(trip, phase);
    int spindle = values[first + from];
    int step = to > from ? 1 : -1;
    for (int at = first + from; at != first + to; at += step) {
      ledger.set(at, values[at + step]);
    }
    ledger.set(first + to, spindle);
    touch(trip, phase);
  }

  /** Reverses an order between two positions, both included. */
  public void reverse(int trip, int phase, int from, int to) {
    int low = order(trip, phase) + from;
    for (int high = order(trip, phase) + to; low < high; high--) {
      int spindle = values[low];
      ledger.set(low++, values[high]);
      ledger.set(high, spindle);
    }
    touch(trip, phase);
  }

  public void setLayout(int trip, int layout) {
    ledger.set(trip + LAYOUT, layout);
    touched.add(trip, Touched.LINKS);
  }

  /** A new, empty trip after another; {@link #NONE} when there is no room for it. */
  public int open(int after, int layout) {
    int trip = values[spare];
    if (trip != NONE) {
      ledger.set(spare, next(trip));
      setLayout(trip, layout);
      attach(trip, trip, after);
    }
    return trip;
  }

  public void dropIfEmpty(int trip) {
    if (load(trip) == 0) {
      join(previous(trip), next(trip));
      ledger.set(trip + NEXT, values[spare]);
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
      ledger.set(first + RANK, (values[after + RANK] + values[before + RANK]) >>> 1);
      if (values[first + RANK] == values[after + RANK]) {
        spreadRanks();
      }
    }
  }

  private void join(int trip, int following) {
    ledger.set(trip + NEXT, following);
    ledger.set(following + PREVIOUS, trip);
    touched.add(following, Touched.LINKS);
  }

  private void spreadRanks() {
    int gap = RANKS / (spare / stride(job));
    for (int trip = next(start); trip != end; trip = next(trip)) {
      ledger.set(trip + RANK, values[previous(trip) + RANK] + gap);
    }
  }

  boolean placesBefore(int first, int second) {
    int trip = tripOf(first);
    return trip == tripOf(second)
        ? positionOf(trip, PLACING, spindleOf(first)) < positionOf(trip, PLACING, spindleOf(second))
        : values[trip + RANK] < values[tripOf(second) + RANK];
  }

  /**
   * Where the ledger has the tick, counted from the trip's start, at which a spindle begins to
   * pick.
   */
  int pickStartEntry(int trip, int spindle) {
    return order(trip, phases) + spindle;
  }

  /** Likewise for the tick at which it has placed. */
  int placeEndEntry(int trip, int spindle) {
    return order(trip, phases + 1) + spindle;
  }

  private int order(int trip, int phase) {
    return trip + orders + phase * spindles;
  }

  private void touch(int trip, int phase) {
    touched.add(trip, phase == PICKING ? Touched.PICKS : Touched.PLACES);
  }
}
