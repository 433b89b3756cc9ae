package org.placewright.planning.start;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Finds slots for reels, each given by its {@link SlotRow#footprints}, the most used first. Results
 * are the reels' first slots.
 */
final class SlotPacking {
  private static final int MOST_DEAD_ENDS = 300_000;

  private final SlotRow row;
  private final List<List<Integer>> reels;
  private final List<List<Integer>> kinds;
  private final int[] narrowest;
  private final int[] barredSlots;
  private final int[] left;
  private final int[] kindAt;
  private final Set<String> deadEnds = new HashSet<>();

  SlotPacking(SlotRow row, List<List<Integer>> reels) {
    this.row = row;
    this.reels = reels;
    kinds = reels.stream().distinct().toList();
    narrowest = kinds.stream().mapToInt(SlotPacking::narrowest).toArray();
    barredSlots = kinds.stream().mapToInt(kind -> Collections.frequency(kind, 0)).toArray();
    left = kinds.stream().mapToInt(kind -> Collections.frequency(reels, kind)).toArray();
    kindAt = new int[row.size()];
    Arrays.fill(kindAt, -1);
  }

  /** The fewest slots that a reel takes anywhere; 0 if it fits nowhere. */
  static int narrowest(List<Integer> footprints) {
    return footprints.stream().filter(width -> width > 0).min(Integer::compare).orElse(0);
  }

  int slotsNeeded() {
    return reels.stream().mapToInt(SlotPacking::narrowest).sum();
  }

  Optional<int[]> pack() {
    if (slotsNeeded() > row.freeFrom(0)) {
      return Optional.empty();
    }
    int[] handy = firstFit(IntStream.range(0, reels.size()).boxed().toList(), row.handiestFirst());
    if (Arrays.stream(handy).allMatch(slot -> slot >= 0)) {
      return Optional.of(handy);
    }
    if (fill(0, slotsNeeded())) {
      return Optional.of(handOut());
    }
    return Optional.of(widestFirst()).filter(slots -> Arrays.stream(slots).allMatch(s -> s >= 0));
  }

  /** After a failed packing: the plain shortfall, or else the slots of the reels left over. */
  int slotsMissing() {
    int shortfall = slotsNeeded() - row.freeFrom(0);
    if (shortfall > 0) {
      return shortfall;
    }
    int[] slots = widestFirst();
    return IntStream.range(0, slots.length)
        .map(reel -> slots[reel] < 0 ? narrowest(reels.get(reel)) : 0)
        .sum();
  }

  private int[] widestFirst() {
    return firstFit(
        IntStream.range(0, reels.size())
            .boxed()
            .sorted(Comparator.comparingInt(reel -> -narrowest(reels.get(reel))))
            .toList(),
        IntStream.range(0, row.size()).boxed().toList());
  }

  private int[] firstFit(List<Integer> reelOrder, List<Integer> slotOrder) {
    BitSet used = new BitSet();
    int[] slots = new int[reels.size()];
    Arrays.fill(slots, -1);
    for (int reel : reelOrder) {
      for (int slot : slotOrder) {
        int width = reels.get(reel).get(slot);
        int nextUsed = used.nextSetBit(slot);
        if (width > 0 && (nextUsed < 0 || nextUsed >= slot + width)) {
          used.set(slot, slot + width);
          slots[reel] = slot;
          break;
        }
      }
    }
    return slots;
  }

  /** Searches every way to fill the row from this slot on, by kind of reel. */
  private boolean fill(int from, int needed) {
    if (needed == 0) {
      return true;
    }
    String state = Arrays.toString(left);
    for (int slot = from; slot < row.size() && needed <= row.freeFrom(slot); slot++) {
      if (deadEnds.size() > MOST_DEAD_ENDS || !deadEnds.add(slot + state)) {
        return false;
      }
      for (int kind : candidates(slot)) {
        int width = kinds.get(kind).get(slot);
        left[kind]--;
        kindAt[slot] = kind;
        if (fill(slot + width, needed - narrowest[kind])) {
          return true;
        }
        kindAt[slot] = -1;
        left[kind]++;
      }
    }
    return false;
  }

  /** Those that waste the least here come first, then the widest, then the choosiest. */
  private List<Integer> candidates(int slot) {
    return IntStream.range(0, kinds.size())
        .filter(kind -> left[kind] > 0 && kinds.get(kind).get(slot) > 0)
        .boxed()
        .sorted(
            Comparator.comparingInt((Integer kind) -> kinds.get(kind).get(slot) - narrowest[kind])
                .thenComparingInt(kind -> -narrowest[kind])
                .thenComparingInt(kind -> -barredSlots[kind]))
        .toList();
  }

  /** Within each kind, the most used reel gets the handiest of that kind's places. */
  private int[] handOut() {
    int[] slots = new int[reels.size()];
    for (int reel = 0; reel < slots.length; reel++) {
      int kind = kinds.indexOf(reels.get(reel));
      slots[reel] =
          row.handiestFirst().stream().filter(s -> kindAt[s] == kind).findFirst().orElseThrow();
      kindAt[slots[reel]] = -1;
    }
    return slots;
  }
}
