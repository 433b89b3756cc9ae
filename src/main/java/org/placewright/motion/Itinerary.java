package org.placewright.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Bank;
import org.placewright.machine.Body;
import org.placewright.machine.Head;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;

/** Turns actions into stops. Stop 0 is where the machine stands at time 0. */
final class Itinerary {
  private record Slot(String bank, int slot) {}

  private final Machine machine;
  private final Head head;
  private final MachineState origin;
  private final Map<String, Placement> placements;
  private final Map<String, Placement> removals = new HashMap<>();
  private final Map<String, Bank> banks = new HashMap<>();
  private final List<Stop> stops = new ArrayList<>();

  private final Map<String, Integer> lastAtBank = new HashMap<>();
  private final Map<Slot, Integer> lastAtFeeder = new HashMap<>();
  private int lastAtTable;
  private int lastWithSpindle;
  private int workingSpindle;

  // By spindle.
  private final int[] lastStop;
  private final double[] angle;
  private final double[] heldSpeed;

  private Itinerary(Machine machine, Board board, MachineState origin) {
    this.machine = machine;
    this.head = machine.head();
    this.origin = origin;
    this.placements = board.placementsByRef();
    board.removals().forEach(removal -> removals.put(removal.ref(), removal));
    machine.banks().forEach(bank -> banks.put(bank.name(), bank));
    workingSpindle = origin.workingSpindle();
    lastStop = new int[head.spindles() + 1];
    angle = new double[head.spindles() + 1];
    heldSpeed = new double[head.spindles() + 1];
    Arrays.fill(heldSpeed, 1);
    stops.add(new Stop(Action.PARK, origin.gantry(), 0, 1, Body.FIXED, 0, Point.ZERO, List.of()));
    for (MachineState.Held held : origin.held()) {
      boolean toPlace = placements.containsKey(held.ref());
      Placement site = find(toPlace ? placements : removals, held.ref());
      heldSpeed[held.spindle()] = site.part().speed();
      angle[held.spindle()] = held.inspected() || !toPlace ? site.rotation() : 0;
    }
  }

  static List<Stop> of(Machine machine, Board board, MachineState origin, List<Action> actions) {
    Itinerary itinerary = new Itinerary(machine, board, origin);
    for (Action action : actions) {
      itinerary.stops.add(itinerary.stopFor(action));
    }
    return itinerary.stops;
  }

  private Stop stopFor(Action action) {
    double speed = 1;
    for (double held : heldSpeed) {
      speed = Math.min(speed, held);
    }
    return switch (action.kind()) {
      case PICK -> pick(action, speed);
      case PLACE, LIFT -> atTable(action, speed);
      case INSPECT ->
          atStation(action, speed, machine.camera(), find(placements, action.ref()).rotation());
      case CHANGE -> atStation(action, speed, machine.changer(), 0);
      case DISCARD -> discard(action, speed);
      case PARK ->
          new Stop(action, machine.gantry().home(), 0, speed, Body.FIXED, 0, Point.ZERO, List.of());
    };
  }

  private Stop pick(Action action, double speed) {
    List<Stop.Wait> waits = index(action.spindle());
    Pick first = action.picks().get(0);
    Bank bank = banks.get(first.bank());
    for (Pick pick : action.picks()) {
      turn(pick.spindle(), 0, waits);
      heldSpeed[pick.spindle()] = find(placements, pick.ref()).part().speed();
      if (bank != null && bank.advanceTime() > 0) {
        Integer last = lastAtFeeder.put(new Slot(pick.bank(), pick.slot()), stops.size());
        if (last != null && last < stops.size()) {
          waits.add(new Stop.Wait(last, bank.advanceTime()));
        }
      }
    }
    Point point =
        bank == null ? machine.pickPoint(first.bank(), first.slot()) : bank.pickPoint(first.slot());
    Integer last = lastAtBank.put(first.bank(), stops.size());
    return new Stop(
        action,
        machine.gantryFor(first.spindle(), point),
        head.pickTime(),
        speed,
        bank == null ? Body.FIXED : bank.body(),
        last == null ? 0 : last,
        origin.bankOffsets().getOrDefault(first.bank(), Point.ZERO),
        waits);
  }

  private Stop atTable(Action action, double speed) {
    boolean lift = action.kind() == Action.Kind.LIFT;
    Placement site = find(lift ? removals : placements, action.ref());
    List<Stop.Wait> waits = index(action.spindle());
    turn(action.spindle(), site.rotation(), waits);
    heldSpeed[action.spindle()] = lift ? site.part().speed() : 1;
    int last = lastAtTable;
    lastAtTable = stops.size();
    return new Stop(
        action,
        machine.gantryFor(action.spindle(), machine.table().origin().plus(site.position())),
        lift ? head.pickTime() : head.placeTime(),
        speed,
        machine.table().body(),
        last,
        origin.tableOffset(),
        waits);
  }

  /** A running machine without a bin still has to shed a bad part: it drops it at home. */
  private Stop discard(Action action, double speed) {
    Point home = machine.gantry().home().plus(head.offset(action.spindle()));
    Optional<Station> bin =
        machine.discard().or(() -> Optional.of(new Station(home, head.placeTime())));
    heldSpeed[action.spindle()] = 1;
    return atStation(action, speed, bin, angle[action.spindle()]);
  }

  private Stop atStation(Action action, double speed, Optional<Station> needed, double degrees) {
    Station station =
        needed.orElseThrow(
            () -> new InvalidPlanException(machine.name() + " has no station for " + action));
    List<Stop.Wait> waits = index(action.spindle());
    turn(action.spindle(), degrees, waits);
    Point target = machine.gantryFor(action.spindle(), station.at());
    return new Stop(action, target, station.time(), speed, Body.FIXED, 0, Point.ZERO, waits);
  }

  private List<Stop.Wait> index(int spindle) {
    List<Stop.Wait> waits = new ArrayList<>(2);
    double seconds = head.indexTime(workingSpindle, spindle);
    if (seconds > 0) {
      waits.add(new Stop.Wait(lastWithSpindle, seconds));
    }
    workingSpindle = spindle;
    lastWithSpindle = stops.size();
    return waits;
  }

  private void turn(int spindle, double degrees, List<Stop.Wait> waits) {
    double seconds = head.turnTime(angle[spindle], degrees);
    if (seconds > 0) {
      waits.add(new Stop.Wait(lastStop[spindle], seconds));
    }
    angle[spindle] = degrees;
    lastStop[spindle] = stops.size();
  }

  private static Placement find(Map<String, Placement> sites, String ref) {
    Placement site = sites.get(ref);
    if (site == null) {
      throw new InvalidPlanException(ref + " is not on the board");
    }
    return site;
  }
}
