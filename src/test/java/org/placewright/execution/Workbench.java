package org.placewright.execution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.placewright.board.PartId;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.board.Precedence;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Outcome;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.RigException;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.OrderRules;
import org.placewright.motion.Action;
import org.placewright.motion.Pick;
import org.placewright.motion.Plan;

/**
 * A rig that keeps its own account of the physical world, knows nothing of the runner's books, and
 * fails a test for any command that would spoil a board. Its faults are set by the test.
 */
final class Workbench implements Rig {
  /** What goes wrong with a command. */
  enum Mishap {
    NONE,
    FAILS,
    JAMS,
    CUT_OFF_BEFORE,
    CUT_OFF_AFTER
  }

  private record Load(PartId part, boolean good) {}

  final List<List<String>> boards = new ArrayList<>();
  final List<Command> commands = new ArrayList<>();
  final List<String> nozzles;
  final Set<String> lifted = new HashSet<>();
  Function<Command, Mishap> mishaps = command -> Mishap.NONE;

  boolean byHand;

  private final Plan plan;
  private final Machine machine;
  private final Map<String, Placement> sites;
  private final List<Precedence> order;
  private final Map<Integer, Load> loads = new HashMap<>();
  private final Map<String, Set<Integer>> emptyPockets = new HashMap<>();
  private double now;
  private boolean homed;
  private volatile boolean aborted;

  Workbench(Plan plan) {
    this.plan = plan;
    machine = plan.machine();
    sites = plan.board().placementsByRef();
    order = OrderRules.of(plan.board(), machine);
    nozzles = new ArrayList<>(plan.setup().nozzles());
  }

  /** The references on the latest board, in the order in which they went down. */
  List<String> board() {
    return boards.get(boards.size() - 1);
  }

  boolean headIsEmpty() {
    return loads.isEmpty();
  }

  void fill(Feeder feeder) {
    emptyPockets.remove(feeder.bank());
  }

  /** What an operator who looks at the machine would answer. */
  boolean happened(Action action) {
    return switch (action.kind()) {
      case PLACE -> board().contains(action.ref());
      case LIFT -> lifted.contains(action.ref());
      default -> nozzles.get(action.spindle() - 1).equals(action.nozzle());
    };
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public void start() {
    refuseIfAborted();
    homed = true;
  }

  @Override
  public void loadBoard() {
    refuseIfAborted();
    boards.add(new ArrayList<>());
    lifted.clear();
  }

  @Override
  public Outcome perform(Command command, double carrySpeed) {
    refuseIfAborted();
    assertThat(homed).as("homed before moving").isTrue();
    assertThat(machine.gantry().body().allows(command.gantry())).as("within travel").isTrue();
    commands.add(command);
    now++;
    Mishap mishap = mishaps.apply(command);
    Set<Integer> failed =
        mishap == Mishap.FAILS || mishap == Mishap.JAMS
            ? Set.of(command.action().spindle())
            : Set.of();
    if (mishap != Mishap.CUT_OFF_BEFORE) {
      act(command, failed, mishap == Mishap.JAMS);
    }
    if (mishap == Mishap.CUT_OFF_BEFORE || mishap == Mishap.CUT_OFF_AFTER) {
      abort();
      throw new RigException("The link was lost.", "Plug it in.");
    }
    return new Outcome(now - 0.5, failed, mishap == Mishap.JAMS ? failed : Set.of());
  }

  @Override
  public boolean changesNozzlesByHand() {
    return byHand;
  }

  @Override
  public void setSpeed(double share) {}

  @Override
  public void abort() {
    aborted = true;
    homed = false;
  }

  @Override
  public void clear() {
    aborted = false;
  }

  private void act(Command command, Set<Integer> failed, boolean jammed) {
    Action action = command.action();
    int spindle = action.spindle();
    switch (action.kind()) {
      case PICK ->
          action
              .picks()
              .forEach(pick -> pick(command, pick, failed.contains(pick.spindle()), jammed));
      case INSPECT -> loads.put(spindle, new Load(loads.get(spindle).part(), failed.isEmpty()));
      case PLACE -> place(command, failed.isEmpty());
      case LIFT -> {
        assertThat(loads).doesNotContainKey(spindle);
        assertThat(lifted).doesNotContain(action.ref());
        assertThat(board()).doesNotContain(action.ref());
        assertThat(nozzles.get(spindle - 1))
            .isEqualTo(command.parts().get(0).placement().part().nozzle());
        if (failed.isEmpty()) {
          lifted.add(action.ref());
          loads.put(spindle, new Load(new PartId("old", ""), false));
        }
      }
      case CHANGE -> {
        assertThat(loads).doesNotContainKey(spindle);
        nozzles.set(spindle - 1, action.nozzle());
        if (!action.nozzle().isEmpty()) {
          assertThat(Collections.frequency(nozzles, action.nozzle()))
              .isLessThanOrEqualTo(machine.nozzlesAvailable(action.nozzle()));
        }
      }
      case DISCARD -> loads.remove(spindle);
      case PARK -> assertThat(loads).isEmpty();
    }
  }

  private void pick(Command command, Pick pick, boolean fails, boolean jammed) {
    assertThat(loads).doesNotContainKey(pick.spindle());
    assertThat(nozzles.get(pick.spindle() - 1)).isEqualTo(sites.get(pick.ref()).part().nozzle());
    assertOver(command, pick.spindle(), machine.pickPoint(pick.bank(), pick.slot()));
    boolean tray = machine.tray(pick.bank()).isPresent();
    if (tray && !jammed) {
      assertThat(
              emptyPockets.computeIfAbsent(pick.bank(), name -> new HashSet<>()).add(pick.slot()))
          .as("the pocket holds a part")
          .isTrue();
    }
    machine
        .bank(pick.bank())
        .ifPresent(bank -> assertThat(bank.body().allows(command.offset())).isTrue());
    Feeder feeder =
        plan.setup().feeders().stream()
            .filter(each -> each.bank().equals(pick.bank()) && (tray || each.slot() == pick.slot()))
            .findFirst()
            .orElseThrow();
    if (!fails) {
      loads.put(pick.spindle(), new Load(feeder.part(), machine.camera().isEmpty()));
    }
  }

  private void place(Command command, boolean arrives) {
    Placement site = sites.get(command.action().ref());
    assertThat(loads.remove(command.action().spindle()))
        .isEqualTo(new Load(site.part().id(), true));
    assertOver(command, command.action().spindle(), machine.table().origin().plus(site.position()));
    assertThat(board()).as("placed once").doesNotContain(site.ref());
    if (plan.board().removals().contains(site)) {
      assertThat(lifted).as("the site is clear").contains(site.ref());
    }
    assertThat(order)
        .noneMatch(rule -> rule.before().equals(site.ref()) && board().contains(rule.after()));
    if (arrives) {
      board().add(site.ref());
    }
  }

  private void assertOver(Command command, int spindle, Point point) {
    assertThat(
            command.gantry().distanceTo(machine.gantryFor(spindle, point.plus(command.offset()))))
        .isLessThan(1e-3);
  }

  private void refuseIfAborted() {
    if (aborted) {
      throw new RigException("Aborted.", "Clear.");
    }
  }
}
