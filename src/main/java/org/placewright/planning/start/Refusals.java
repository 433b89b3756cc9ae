package org.placewright.planning.start;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Axis;
import org.placewright.machine.Body;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.machine.PartLimits;
import org.placewright.machine.Station;
import org.placewright.planning.start.tasks.Reach;
import org.placewright.support.BadInputException;
import org.placewright.support.Wording;

/** The reasons, other than feeders, why a board cannot run on a machine. */
final class Refusals {
  private static final int MOST_NAMED = 6;

  private Refusals() {}

  static void check(Board board, Machine machine) {
    if (board.placements().isEmpty()) {
      return;
    }
    checkPartLimits(board, machine);
    checkNozzles(board, machine);
    checkReach(board, machine);
    if (!board.order().isEmpty()) {
      // Only the user's rules can form a circle, and building the rules refuses one.
      OrderRules.of(board, machine);
    }
  }

  /** The first few names, and how many more there are. */
  static String some(List<?> names) {
    return Wording.some(names, MOST_NAMED);
  }

  static BadInputException because(String format, Object... arguments) {
    return new BadInputException(String.format(Locale.ROOT, format, arguments));
  }

  private static List<Placement> where(Board board, Predicate<Placement> test) {
    return board.placements().stream().filter(test).toList();
  }

  private static String refs(List<Placement> placements) {
    return some(placements.stream().map(Placement::ref).toList());
  }

  private static void checkPartLimits(Board board, Machine machine) {
    PartLimits limits = machine.partLimits();
    List<Placement> tooLarge = where(board, placement -> !limits.allows(placement.part()));
    if (!tooLarge.isEmpty()) {
      Part part = tooLarge.get(0).part();
      boolean tall = part.height() > limits.height();
      throw because(
          "%s cannot place %s: %s is %.1f mm %s and the limit is %.1f mm. Leave such parts out,"
              + " correct their size in the package library, or use another machine.",
          machine.name(),
          refs(tooLarge),
          part.id(),
          tall ? part.height() : part.length(),
          tall ? "tall" : "long",
          tall ? limits.height() : limits.length());
    }
  }

  private static void checkNozzles(Board board, Machine machine) {
    List<String> kinds = board.parts().stream().map(Part::nozzle).distinct().toList();
    for (String nozzle : kinds) {
      if (machine.nozzlesAvailable(nozzle) == 0) {
        throw because(
            "%s has no nozzle '%s', needed for %s. Add it to the profile's nozzles, or give these"
                + " parts one that the machine has: %s.",
            machine.name(),
            nozzle,
            refs(where(board, placement -> placement.part().nozzle().equals(nozzle))),
            some(
                machine.nozzleStock().keySet().stream()
                    .filter(name -> machine.nozzlesAvailable(name) > 0)
                    .toList()));
      }
    }
    if (kinds.size() > machine.head().spindles() && Reach.changing(machine).isEmpty()) {
      throw because(
          "The board needs %d kinds of nozzle (%s), but %s has no nozzle changer%s and its head"
              + " wears only %d. Let parts share a nozzle, or place the board in several runs.",
          kinds.size(),
          some(kinds),
          machine.name(),
          machine.changer().isPresent() ? " within reach" : "",
          machine.head().spindles());
    }
  }

  private static void checkReach(Board board, Machine machine) {
    Optional<Station> camera = machine.camera();
    if (camera.isPresent() && Reach.over(machine, camera.get().at(), Body.FIXED).isEmpty()) {
      throw because(
          "No spindle of %s reaches its camera. Correct the camera's position or the gantry's"
              + " travel in the profile.",
          machine.name());
    }
    List<Placement> far = where(board, placement -> Reach.placing(machine, placement).isEmpty());
    if (!far.isEmpty()) {
      Point site = Reach.site(machine, far.get(0));
      Body gantry = machine.gantry().body();
      throw because(
          "%s %s out of reach of %s: %s would lie at (%.1f, %.1f) mm, and the gantry travels x"
              + " %s, y %s. Check the board's unit and origin, or the profile's table origin.",
          refs(far),
          far.size() == 1 ? "is" : "are",
          machine.name(),
          far.get(0).ref(),
          site.x(),
          site.y(),
          travel(gantry.x()),
          travel(gantry.y()));
    }
  }

  private static String travel(Axis axis) {
    String from = String.format(Locale.ROOT, "from %.1f", axis.min());
    String to = String.format(Locale.ROOT, "to %.1f", axis.max());
    if (Double.isInfinite(axis.min())) {
      return Double.isInfinite(axis.max()) ? "freely" : "up " + to;
    }
    return Double.isInfinite(axis.max()) ? from : from + " " + to;
  }
}
