package org.placewright.bridge.virtual;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.placewright.board.Board;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.bridge.teach.Alignment;
import org.placewright.machine.Head;

/**
 * A virtual board against its drawing.
 *
 * @param sites for each landing, the nearest site that takes its kind of part
 * @param worstOffset in millimetres, and {@code worstAngle} in degrees, from those sites
 * @param notLifted parts that rework should have taken off
 * @param dropped parts that were let go anywhere but on the board or over the bin
 * @param complaints what would have damaged a real machine
 */
public record Inspection(
    List<Landing> landings,
    List<String> sites,
    double worstOffset,
    double worstAngle,
    int notLifted,
    int dropped,
    List<String> complaints) {

  static Inspection of(
      Board board,
      Alignment lies,
      List<Landing> landings,
      int notLifted,
      int dropped,
      Collection<String> complaints) {
    Map<PartId, List<Placement>> byPart =
        board.placements().stream().collect(Collectors.groupingBy(site -> site.part().id()));
    List<String> sites = new ArrayList<>();
    double worstOffset = 0;
    double worstAngle = 0;
    for (Landing landing : landings) {
      ToDoubleFunction<Placement> miss = s -> lies.toMachine(s.position()).distanceTo(landing.at());
      Placement site =
          Collections.min(
              byPart.getOrDefault(landing.part().id(), board.placements()),
              Comparator.comparingDouble(miss));
      double skew = Head.withinHalfTurn(landing.degrees() - lies.degrees() - site.rotation());
      sites.add(site.ref());
      worstOffset = Math.max(worstOffset, miss.applyAsDouble(site));
      worstAngle = Math.max(worstAngle, Math.abs(skew));
    }
    return new Inspection(
        List.copyOf(landings),
        sites,
        worstOffset,
        worstAngle,
        notLifted,
        dropped,
        List.copyOf(complaints));
  }
}
