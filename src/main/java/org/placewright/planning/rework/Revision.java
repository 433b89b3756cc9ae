package org.placewright.planning.rework;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.support.BadInputException;
import org.placewright.support.Spelling;
import org.placewright.support.Wording;

/** Works out which parts to lift and which to place. The result is a board with removals. */
public final class Revision {
  /** Exports of one design differ by their rounding; a real move is larger. */
  private static final double SAME_MILLIMETRES = 0.02;

  private static final double SAME_DEGREES = 0.1;
  private static final int MOST_NAMED = 8;

  private Revision() {}

  /** A part that stays where and as it is needs no work, even if its reference has changed. */
  public static Board between(Board old, Board revised) {
    List<Placement> removals = new ArrayList<>();
    Map<PartId, List<Placement>> wanted =
        revised.placements().stream().collect(Collectors.groupingBy(site -> site.part().id()));
    Set<String> inPlace = new HashSet<>();
    for (Placement there : old.placements()) {
      wanted.getOrDefault(there.part().id(), List.of()).stream()
          .filter(site -> liesAlike(site, there) && !inPlace.contains(site.ref()))
          .findFirst()
          .ifPresentOrElse(site -> inPlace.add(site.ref()), () -> removals.add(there));
    }
    return work(
        revised.withLayoutGuessed(old.layoutGuessed() || revised.layoutGuessed()),
        revised.placements().stream().filter(site -> !inPlace.contains(site.ref())).toList(),
        removals);
  }

  /**
   * Work on the named parts of one board.
   *
   * @throws BadInputException for a reference that the board does not place, or one named twice
   */
  public static Board named(
      Board board, List<String> replace, List<String> remove, List<String> add) {
    Set<String> known = board.placementsByRef().keySet();
    Set<String> named = new HashSet<>();
    for (String ref : Stream.of(replace, remove, add).flatMap(List::stream).toList()) {
      if (!known.contains(ref)) {
        throw new BadInputException(
            "'%s' is not among the parts placed on the %s side of %s. 'placewright board' lists them."
                .formatted(ref, Spelling.of(board.side()), board.name()));
      }
      if (!named.add(ref)) {
        throw new BadInputException(ref + " is named twice. Name each reference once.");
      }
    }
    List<Placement> sites =
        board.placements().stream().filter(p -> named.contains(p.ref())).toList();
    return work(
        board,
        sites.stream().filter(site -> !remove.contains(site.ref())).toList(),
        sites.stream().filter(site -> !add.contains(site.ref())).toList());
  }

  /** What the user should check before the machine moves. */
  public static List<String> warnings(Board work, Board revised, Machine machine) {
    List<String> warnings = new ArrayList<>();
    Set<Placement> handled = new LinkedHashSet<>(work.placements());
    handled.addAll(work.removals());
    List<Placement> staying =
        revised.placements().stream().filter(p -> !handled.contains(p)).toList();
    double clearance = machine.head().clearance();
    List<String> crowded =
        handled.stream()
            .filter(site -> staying.stream().anyMatch(p -> isInTheWay(p, site, clearance)))
            .map(Placement::ref)
            .distinct()
            .toList();
    if (!crowded.isEmpty()) {
      warnings.add(
          "A taller part that stays is within the nozzle's clearance of "
              + Wording.some(crowded, MOST_NAMED)
              + ". Check that the nozzle passes, or do these by hand.");
    }
    if (work.removals().size() > Math.max(MOST_NAMED, staying.size())) {
      warnings.add("Most parts are lifted. Check that both files have the same origin and unit.");
    }
    return warnings;
  }

  private static boolean isInTheWay(Placement other, Placement site, double clearance) {

    return clearance > 0
        && other.part().height() > site.part().height()
        && other.position().distanceTo(site.position()) < clearance + other.part().radius();
  }

  private static boolean liesAlike(Placement one, Placement other) {
    return one.position().distanceTo(other.position()) <= SAME_MILLIMETRES
        && Math.abs(Head.withinHalfTurn(one.rotation() - other.rotation())) <= SAME_DEGREES;
  }

  private static Board work(Board board, List<Placement> placements, List<Placement> removals) {
    return new Board(
        board.name() + "-rework",
        board.side(),
        placements,
        removals,
        board.withPlacements(placements).order(),
        board.fiducials(),
        board.layoutGuessed());
  }
}
