package org.placewright.line.family;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.planning.start.FeederLayout;
import org.placewright.support.BadInputException;

/** Lays several boards over each other as one, so that a set-up for it is a set-up for each. */
final class Blend {
  private final Machine machine;
  private final List<Lot> lots;

  /** By lot: its placements that need a reel loaded, part by part. */
  private final List<Collection<List<Placement>>> wanting = new ArrayList<>();

  private final Map<PartId, Part> parts = new HashMap<>();

  /** Refuses a board that does not fit the machine even alone. */
  Blend(List<Lot> lots, Machine machine) {
    this.machine = machine;
    this.lots = lots;
    for (Lot lot : lots) {
      Set<PartId> needReel =
          feeders(lot.board()).stream()
              .filter(feeder -> machine.bank(feeder.bank()).isPresent())
              .map(Feeder::part)
              .collect(Collectors.toSet());
      wanting.add(
          lot.board().placements().stream()
              .filter(site -> needReel.contains(site.part().id()))
              .collect(
                  Collectors.groupingBy(
                      site -> site.part().id(), LinkedHashMap::new, Collectors.toList()))
              .values());
      lot.board().parts().forEach(part -> register(part, lot.board()));
    }
  }

  /** Every placement of these lots. */
  Board whole(List<Integer> members) {
    return blend(members, lot -> 1);
  }

  /** Placements thinned out so that each lot counts as its quantity does; no part is lost. */
  Board weighted(List<Integer> members) {
    double most = members.stream().mapToInt(lot -> lots.get(lot).quantity()).max().orElseThrow();
    return blend(members, lot -> lots.get(lot).quantity() / most);
  }

  boolean fits(List<Integer> members) {
    try {
      return members.size() == 1 || FeederLayout.fits(whole(members), machine);
    } catch (BadInputException noCommonPlace) {
      return false;
    }
  }

  /** The parts for which a lot needs a reel. */
  Set<PartId> reels(int lot) {
    return wanting.get(lot).stream()
        .map(sites -> sites.get(0).part().id())
        .collect(Collectors.toSet());
  }

  private Board blend(List<Integer> members, IntToDoubleFunction share) {
    // Between boards nozzles are changed by hand, so together they may need more than a head wears.
    long kinds =
        members.stream()
            .flatMap(lot -> lots.get(lot).board().parts().stream())
            .map(Part::nozzle)
            .distinct()
            .count();
    boolean oneNozzle = machine.changer().isEmpty() && kinds > machine.head().spindles();
    List<Placement> placements = new ArrayList<>();
    for (int lot : members) {
      for (List<Placement> sites : wanting.get(lot)) {
        Part part = Objects.requireNonNull(parts.get(sites.get(0).part().id()));
        String nozzle =
            oneNozzle && !placements.isEmpty() ? placements.get(0).part().nozzle() : part.nozzle();
        // Without heights, parts of different boards cannot be in each other's way.
        Part flat =
            new Part(
                part.id(), nozzle, part.tapeWidth(), 0, part.length(), part.width(), part.speed());
        int count = (int) Math.ceil(sites.size() * share.applyAsDouble(lot));
        for (int i = 0; i < count; i++) {
          Placement site = sites.get((int) ((long) i * sites.size() / count));
          placements.add(
              new Placement(lot + ":" + site.ref(), flat, site.position(), site.rotation()));
        }
      }
    }
    return Board.of("the family", placements);
  }

  private List<Feeder> feeders(Board board) {
    try {
      return FeederLayout.initial(board, machine);
    } catch (BadInputException refused) {
      throw new BadInputException(
          board.name() + " does not run even alone: " + refused.getMessage(), refused);
    }
  }

  private void register(Part part, Board board) {
    Part known = parts.putIfAbsent(part.id(), part);
    if (known != null && known.tapeWidth() != part.tapeWidth()) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s is on %.0f mm tape in %s and on %.0f mm tape in an earlier board. Give it one width, or two names.",
              part.id(),
              part.tapeWidth(),
              board.name(),
              known.tapeWidth()));
    }
  }
}
