package org.placewright.board;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.placewright.support.BadInputException;

/**
 * The work on one side of one board or panel. Placements with the same part id share one {@link
 * Part}.
 *
 * @param removals parts to lift off and discard, for rework; a reference may be in both lists
 * @param order the user's before/after rules, between placements
 * @param layoutGuessed whether the boards of a panel lie only roughly right relative to each other,
 *     which no alignment can correct
 */
public record Board(
    String name,
    Side side,
    List<Placement> placements,
    List<Placement> removals,
    List<Precedence> order,
    List<Fiducial> fiducials,
    boolean layoutGuessed) {
  public Board {
    placements = List.copyOf(placements);
    removals = List.copyOf(removals);
    order = List.copyOf(order);
    fiducials = List.copyOf(fiducials);
  }

  /** A board whose layout is known. */
  public Board(
      String name,
      Side side,
      List<Placement> placements,
      List<Placement> removals,
      List<Precedence> order,
      List<Fiducial> fiducials) {
    this(name, side, placements, removals, order, fiducials, false);
  }

  /** A top side with nothing but placements. */
  public static Board of(String name, List<Placement> placements) {
    return new Board(name, Side.TOP, placements, List.of(), List.of(), List.of());
  }

  /** The parts to place, in order of first use. */
  public List<Part> parts() {
    return placements.stream().map(Placement::part).distinct().toList();
  }

  /** A new map on every call, in board order. */
  public Map<String, Placement> placementsByRef() {
    Map<String, Placement> byRef = new LinkedHashMap<>();
    placements.forEach(placement -> byRef.put(placement.ref(), placement));
    return byRef;
  }

  /** This board with other placements, keeping the order rules that still apply. */
  public Board withPlacements(List<Placement> kept) {
    Set<String> refs = kept.stream().map(Placement::ref).collect(Collectors.toSet());
    List<Precedence> rules =
        order.stream()
            .filter(rule -> refs.contains(rule.before()) && refs.contains(rule.after()))
            .toList();
    return new Board(name, side, kept, removals, rules, fiducials, layoutGuessed);
  }

  public Board withLayoutGuessed(boolean guessed) {
    return new Board(name, side, placements, removals, order, fiducials, guessed);
  }

  /** Refuses a board that is good for an estimate only. */
  public void checkPlaceable() {
    if (layoutGuessed) {
      throw new BadInputException(
          name
              + " is a panel whose layout was guessed, and alignment cannot correct that. Plan it again with --panel-pitch and, if its boards are turned, --board-size and --origin.");
    }
  }
}
