package org.placewright.planning.start;

import java.util.Optional;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Machine;
import org.placewright.planning.start.tasks.Visit;

/**
 * The third coordinate of a tour node: where the moving bank stands when the head leaves a site.
 *
 * @param bank absent when all banks are taken to stand still
 * @param leaving the gantry's x at that site
 */
record Magazine(Machine machine, Optional<Bank> bank, double offset, double leaving) {

  static Magazine atRest(Machine machine) {
    return new Magazine(machine, Optional.empty(), 0, 0);
  }

  /** Of the positions a whole pitch apart, the one that brings the next feeder nearest the head. */
  static Magazine between(Machine machine, Visit last, Visit next) {
    Optional<Bank> moving = next.task().source().bank().filter(bank -> bank.body().moves());
    if (moving.isEmpty()) {
      return atRest(machine);
    }
    Bank bank = moving.get();
    double leaving = last.gantryAtSite(machine).x();
    double wanted = leaving - next.gantryAtPick(machine).x();
    double pitches = bank.pitch() == 0 ? 0 : Math.rint(wanted / bank.pitch());
    return new Magazine(machine, moving, bank.body().x().clamp(pitches * bank.pitch()), leaving);
  }

  /** Where the gantry is for a pick, when it and the bank close the gap by their speeds. */
  Point meeting(Visit visit) {
    Point atRest = visit.gantryAtPick(machine);
    return carries(visit) ? new Point(atRest.x() + offsetFor(visit), atRest.y()) : atRest;
  }

  double timeTo(Magazine next, Visit lastPick) {
    return carries(lastPick) && next.carries(lastPick)
        ? bank.orElseThrow().body().x().time(next.offset - offsetFor(lastPick))
        : 0;
  }

  private boolean carries(Visit visit) {
    return bank.isPresent() && bank.get().name().equals(visit.task().source().name());
  }

  private double offsetFor(Visit visit) {
    double speed = bank.orElseThrow().body().x().speed();
    double share = speed / (speed + machine.gantry().body().x().speed());
    double gap = leaving - visit.gantryAtPick(machine).x() - offset;
    return bank.orElseThrow().body().x().clamp(offset + share * gap);
  }
}
