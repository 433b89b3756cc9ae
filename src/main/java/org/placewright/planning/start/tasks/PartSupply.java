package org.placewright.planning.start.tasks;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;

/** Gives the placements of one part their sources: tray pockets first, then the handiest reel. */
public final class PartSupply {
  private final Machine machine;
  private final List<Placement> placements;
  private final List<BitSet> placing;
  private final List<Source> reels = new ArrayList<>();
  private final List<Source> pockets = new ArrayList<>();
  private final int[] pocketUser;
  private final BitSet taken = new BitSet();

  public PartSupply(Machine machine, List<Placement> placements, List<Feeder> feeders) {
    this.machine = machine;
    this.placements = placements;
    placing = placements.stream().map(placement -> Reach.placing(machine, placement)).toList();
    PartId part = placements.get(0).part().id();
    feeders.stream()
        .filter(feeder -> feeder.part().equals(part))
        .flatMap(feeder -> Source.of(machine, feeder).stream())
        .forEach(source -> (source.isReel() ? reels : pockets).add(source));
    pocketUser = new int[pockets.size()];
  }

  public static Map<PartId, List<Placement>> byPart(Board board) {
    Map<PartId, List<Placement>> byPart = new LinkedHashMap<>();
    for (Placement placement : board.placements()) {
      byPart.computeIfAbsent(placement.part().id(), part -> new ArrayList<>()).add(placement);
    }
    return byPart;
  }

  public int reelCount() {
    return reels.size();
  }

  public long pocketsInReach() {
    return pockets.stream().filter(pocket -> !pocket.spindles().isEmpty()).count();
  }

  public boolean hasTray() {
    return !pockets.isEmpty();
  }

  /** Leaves out the placements that the feeders cannot supply. */
  public Map<String, Source> sourcesByRef() {
    Map<String, Source> sources = new HashMap<>();
    for (int i = 0; i < placements.size(); i++) {
      String ref = placements.get(i).ref();
      handiestReel(i).ifPresent(reel -> sources.put(ref, reel));
    }
    taken.clear();
    // Placements that no reel serves have the first claim on pockets.
    IntStream.range(0, placements.size())
        .boxed()
        .sorted(Comparator.comparing(i -> sources.containsKey(placements.get(i).ref())))
        .forEach(i -> claimPocket(i, new HashSet<>()));
    taken.stream().forEach(p -> sources.put(placements.get(pocketUser[p]).ref(), pockets.get(p)));
    return sources;
  }

  private Optional<Source> handiestReel(int placement) {
    Point site = Reach.site(machine, placements.get(placement));
    BitSet spindles = placing.get(placement);
    return reels.stream()
        .filter(reel -> reel.spindles().intersects(spindles))
        .min(
            Comparator.comparingInt(
                    (Source reel) -> -Reach.both(reel.spindles(), spindles).cardinality())
                .thenComparingDouble(reel -> machine.gantryTime(reel.at(), site, 1)));
  }

  /** An augmenting path; placements with the same spindles are alike, so each set is tried once. */
  private boolean claimPocket(int placement, Set<BitSet> tried) {
    BitSet spindles = placing.get(placement);
    if (taken.cardinality() == pockets.size() || !tried.add(spindles)) {
      return false;
    }
    for (int p = taken.nextClearBit(0); p < pockets.size(); p = taken.nextClearBit(p + 1)) {
      if (pockets.get(p).spindles().intersects(spindles)) {
        taken.set(p);
        pocketUser[p] = placement;
        return true;
      }
    }
    for (int p = taken.nextSetBit(0); p >= 0; p = taken.nextSetBit(p + 1)) {
      if (pockets.get(p).spindles().intersects(spindles) && claimPocket(pocketUser[p], tried)) {
        pocketUser[p] = placement;
        return true;
      }
    }
    return false;
  }
}
