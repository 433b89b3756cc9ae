package org.placewright.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.planning.trips.Source;

/** Offers the search further reels of the most used parts. It drops those that gain nothing. */
final class SpareFeeders {
  private final Machine machine;
  private final Set<Source> taken = new HashSet<>();

  private SpareFeeders(Machine machine) {
    this.machine = machine;
  }

  /** The feeders given, and as many more as the profile allows and the banks have room for. */
  static List<Feeder> added(Machine machine, Board board, List<Feeder> feeders) {
    if (machine.feedersPerPart() == 1) {
      return feeders;
    }
    SpareFeeders spares = new SpareFeeders(machine);
    Stream.concat(machine.feeders().stream(), feeders.stream()).forEach(spares::take);
    Map<PartId, Long> uses =
        board.placements().stream()
            .collect(Collectors.groupingBy(each -> each.part().id(), Collectors.counting()));
    Map<PartId, List<Feeder>> reels =
        feeders.stream()
            .filter(feeder -> machine.bank(feeder.bank()).isPresent())
            .collect(
                Collectors.groupingBy(
                    Feeder::part, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    PriorityQueue<List<Feeder>> busiest =
        new PriorityQueue<>(
            Comparator.comparingDouble(
                (List<Feeder> ofPart) ->
                    -(double) uses.getOrDefault(ofPart.get(0).part(), 0L) / ofPart.size()));
    busiest.addAll(reels.values());
    List<Feeder> all = new ArrayList<>(feeders);
    while (!busiest.isEmpty()) {
      List<Feeder> ofPart = busiest.remove();
      if (ofPart.size()
          < Math.min(machine.feedersPerPart(), uses.getOrDefault(ofPart.get(0).part(), 0L))) {
        spares
            .beside(ofPart.get(0))
            .ifPresent(
                spare -> {
                  spares.take(spare);
                  all.add(spare);
                  ofPart.add(spare);
                  busiest.add(ofPart);
                });
      }
    }
    return all;
  }

  /** The same reel in the nearest free slots. */
  private Optional<Feeder> beside(Feeder reel) {
    Point at = machine.pickPoint(reel.bank(), reel.slot());
    return machine.banks().stream()
        .flatMap(
            bank ->
                IntStream.rangeClosed(1, bank.slots() + 1 - bank.slotsFor(reel.tapeWidth()))
                    .mapToObj(slot -> new Feeder(reel.part(), bank.name(), slot, reel.tapeWidth())))
        .filter(spare -> Collections.disjoint(taken, slots(spare)))
        .min(
            Comparator.comparingDouble(
                spare -> machine.pickPoint(spare.bank(), spare.slot()).distanceTo(at)));
  }

  private void take(Feeder feeder) {
    taken.addAll(slots(feeder));
  }

  private List<Source> slots(Feeder feeder) {
    int width =
        machine.bank(feeder.bank()).map(bank -> bank.slotsFor(feeder.tapeWidth())).orElse(0);
    return IntStream.range(feeder.slot(), feeder.slot() + width)
        .mapToObj(slot -> new Source(feeder.bank(), slot))
        .toList();
  }
}
