package org.placewright.motion;

import static org.placewright.motion.InvalidPlanException.require;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.placewright.board.Board;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.machine.Station;

/** The validator's rules for the order of actions: what each spindle wears, holds and may do. */
final class HandlingCheck {
  /**
   * What a legal action demands of its step.
   *
   * @param point what the action's spindle must be over, before any offset
   * @param angle the one its spindles must have; absent if any will do
   */
  record Work(Point point, double dwell, OptionalDouble angle) {}

  private enum Stage {
    PICKED,
    INSPECTED,
    LIFTED
  }

  private record Load(Placement site, Stage stage) {}

  private static final OptionalDouble UNTURNED = OptionalDouble.of(0);

  private final Plan plan;
  private final Machine machine;
  private final SetupCheck setup;
  private final List<String> nozzles;
  private final Map<Integer, Load> held = new HashMap<>();
  private final Map<String, Placement> toPick;
  private final Map<String, Placement> toLift = new LinkedHashMap<>();
  private final Set<String> placed = new HashSet<>();
  private final Set<SetupCheck.Slot> emptyPockets = new HashSet<>();
  private final Map<String, List<String>> placeFirst;
  private final Map<String, List<String>> liftFirst;

  HandlingCheck(Plan plan, SetupCheck setup) {
    this.plan = plan;
    this.setup = setup;
    machine = plan.machine();
    nozzles = new ArrayList<>(plan.setup().nozzles());
    Board board = plan.board();
    toPick = board.placementsByRef();
    board.removals().forEach(removal -> toLift.put(removal.ref(), removal));
    require(
        toPick.size() == board.placements().size() && toLift.size() == board.removals().size(),
        "two parts on the board have the same reference");
    placeFirst = earlierByRef(OrderRules.of(board, machine));
    liftFirst = earlierByRef(OrderRules.liftsFirst(board));
  }

  /** The share of full speed that the parts now on the head allow. */
  double speedShare() {
    double share = 1;
    for (Load load : held.values()) {
      share = Math.min(share, load.site().part().speed());
    }
    return share;
  }

  Work check(Action action) {
    if (action.kind() != Action.Kind.PARK) {
      checkSpindle(action.spindle());
    }
    return switch (action.kind()) {
      case PICK -> pick(action);
      case INSPECT -> inspect(action);
      case PLACE -> place(action);
      case CHANGE -> change(action);
      case LIFT -> lift(action);
      case DISCARD -> discard(action);
      case PARK -> new Work(machine.gantry().home(), 0, OptionalDouble.empty());
    };
  }

  void checkFinished() {
    require(toPick.isEmpty(), "{} parts are not placed: {}", toPick.size(), some(toPick));
    require(toLift.isEmpty(), "{} parts are not lifted: {}", toLift.size(), some(toLift));
    held.values().forEach(load -> require(false, "{} is still on the head", load.site().ref()));
    require(
        nozzles.equals(plan.setup().nozzles()), "the head must end with the nozzles it began with");
  }

  private Work pick(Action action) {
    List<Pick> picks = action.picks();
    require(
        !picks.isEmpty() && picks.get(0).spindle() == action.spindle(),
        "a pick must name its first spindle");
    Pick first = picks.get(0);
    boolean fromTray = machine.tray(first.bank()).isPresent();
    require(
        picks.size() == 1 || (machine.head().gangPick() && !fromTray),
        "only one part can be picked at a time here");
    for (Pick pick : picks) {
      require(pick.bank().equals(first.bank()), "one pick takes from one bank");
      checkSpindle(pick.spindle());
      Placement site = take(toPick, pick.spindle(), pick.ref(), Stage.PICKED);
      SetupCheck.Slot slot = new SetupCheck.Slot(pick.bank(), pick.slot());
      require(
          setup.holds(slot, site.part().id()), "{} is picked from the wrong feeder", pick.ref());
      require(!fromTray || emptyPockets.add(slot), "pocket {} is already empty", pick.slot());
      require(
          pick.equals(first)
              || gantryFor(pick).distanceTo(gantryFor(first)) <= TimingCheck.MILLIMETRES,
          "the spindles are not all over their feeders");
    }
    require(
        picks.size() == 1 || picks.stream().map(Pick::slot).distinct().count() == picks.size(),
        "two spindles pick from one feeder");
    Point point = machine.pickPoint(first.bank(), first.slot());
    return new Work(point, machine.head().pickTime(), UNTURNED);
  }

  private Work inspect(Action action) {
    Station camera = station(machine.camera(), "camera");
    Load load = release(action);
    require(load.stage() != Stage.LIFTED, "{} was lifted and must be discarded", action.ref());
    held.put(action.spindle(), new Load(load.site(), Stage.INSPECTED));
    return new Work(camera.at(), camera.time(), OptionalDouble.of(load.site().rotation()));
  }

  private Work place(Action action) {
    Load load = release(action);
    String ref = action.ref();
    require(load.stage() != Stage.LIFTED, "{} was lifted and must be discarded", ref);
    require(
        machine.camera().isEmpty() || load.stage() == Stage.INSPECTED,
        "{} is placed without inspection",
        ref);
    for (String earlier : placeFirst.getOrDefault(ref, List.of())) {
      require(placed.contains(earlier), "{} must be placed before {}", earlier, ref);
    }
    for (String old : liftFirst.getOrDefault(ref, List.of())) {
      require(!toLift.containsKey(old), "{} must be lifted before {} is placed", old, ref);
    }
    placed.add(ref);
    return atSite(load.site(), machine.head().placeTime());
  }

  private Work change(Action action) {
    Station changer = station(machine.changer(), "nozzle changer");
    checkEmpty(action.spindle());
    nozzles.set(action.spindle() - 1, action.nozzle());
    setup.checkStock(nozzles, action.nozzle());
    return new Work(changer.at(), changer.time(), UNTURNED);
  }

  private Work lift(Action action) {
    Placement site = take(toLift, action.spindle(), action.ref(), Stage.LIFTED);
    return atSite(site, machine.head().pickTime());
  }

  private Work discard(Action action) {
    Station bin = station(machine.discard(), "discard bin");
    require(release(action).stage() == Stage.LIFTED, "{} is discarded, not placed", action.ref());
    return new Work(bin.at(), bin.time(), OptionalDouble.empty());
  }

  private Placement take(Map<String, Placement> waiting, int spindle, String ref, Stage stage) {
    require(waiting.containsKey(ref), "{} is unknown or taken twice", ref);
    Placement site = Objects.requireNonNull(waiting.remove(ref));
    checkEmpty(spindle);
    String worn = nozzles.get(spindle - 1);
    require(
        !worn.isEmpty() && worn.equals(site.part().nozzle()),
        "{} needs nozzle '{}', but spindle {} wears '{}'",
        ref,
        site.part().nozzle(),
        spindle,
        worn);
    held.put(spindle, new Load(site, stage));
    return site;
  }

  private Load release(Action action) {
    Load load = held.remove(action.spindle());
    require(
        load != null && load.site().ref().equals(action.ref()),
        "spindle {} does not hold {}",
        action.spindle(),
        action.ref());
    return Objects.requireNonNull(load);
  }

  private void checkSpindle(int spindle) {
    require(spindle >= 1 && spindle <= nozzles.size(), "there is no spindle {}", spindle);
  }

  private void checkEmpty(int spindle) {
    require(!held.containsKey(spindle), "spindle {} already holds a part", spindle);
  }

  private Point gantryFor(Pick pick) {
    return machine.gantryFor(pick.spindle(), machine.pickPoint(pick.bank(), pick.slot()));
  }

  private Work atSite(Placement site, double dwell) {
    Point point = machine.table().origin().plus(site.position());
    return new Work(point, dwell, OptionalDouble.of(site.rotation()));
  }

  private static Station station(Optional<Station> station, String name) {
    require(station.isPresent(), "this machine has no {}", name);
    return station.orElseThrow();
  }

  private static List<String> some(Map<String, Placement> sites) {
    return sites.keySet().stream().limit(5).toList();
  }

  private static Map<String, List<String>> earlierByRef(List<Precedence> rules) {
    Map<String, List<String>> earlier = new HashMap<>();
    for (Precedence rule : rules) {
      earlier.computeIfAbsent(rule.after(), ref -> new ArrayList<>()).add(rule.before());
    }
    return earlier;
  }
}
