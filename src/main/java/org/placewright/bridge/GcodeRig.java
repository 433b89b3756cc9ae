package org.placewright.bridge;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.placewright.bridge.moves.Choreographer;
import org.placewright.bridge.teach.Layout;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Outcome;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.RigException;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Feeder;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;

/** The job runner's rig for a machine that speaks G-code. */
final class GcodeRig implements Rig {
  private final Plan plan;
  private final Layout layout;
  private final Controller controller;
  private final Mode mode;
  private final Runnable onNewBoard;

  /** Feeders that were picked from, and may not have been advanced since. */
  private final Set<Feeder> unfed;

  private double speed = 1;
  private @Nullable Ready ready;

  /** Who is at the machine, and whether it touches parts. */
  enum Mode {
    ATTENDED,
    /** Nozzles change by themselves, in the changer's time: the virtual rig. */
    UNATTENDED,
    DRY
  }

  private record Ready(Choreographer moves, LiveDrive drive) {}

  GcodeRig(
      Plan plan,
      Layout layout,
      Controller controller,
      Mode mode,
      Set<Feeder> unfed,
      Runnable onNewBoard) {
    this.plan = plan;
    this.layout = layout;
    this.controller = controller;
    this.mode = mode;
    this.unfed = new LinkedHashSet<>(unfed);
    this.onNewBoard = onNewBoard;
  }

  @Override
  public double now() {
    return controller.clock().now();
  }

  @Override
  public void start() {
    if (ready == null) {
      ready = controller.guarded(this::home);
    }
    work(machine -> machine.moves().goHome());
  }

  /** Nobody knows what an earlier job left on the nozzles, so each visits the bin. */
  private Ready home() {
    Controller.Homed homed = controller.home();
    boolean dry = mode == Mode.DRY;
    Choreographer moves =
        new Choreographer(plan, homed.settings(), layout, homed.drive(), homed.motors(), dry);
    moves.setSpeed(speed);
    if (!dry) {
      for (int spindle = 1; spindle <= plan.machine().head().spindles(); spindle++) {
        moves.empty(spindle);
      }
      plan.setup().feeders().stream()
          .filter(feeder -> plan.machine().bank(feeder.bank()).isPresent())
          .forEach(homed.drive()::prepare);
      unfed.forEach(moves::advance);
      unfed.clear();
    }
    return new Ready(moves, homed.drive());
  }

  @Override
  public void loadBoard() {
    work(machine -> machine.moves().goHome());
    onNewBoard.run();
  }

  @Override
  public void expect(Route route) {
    work(machine -> machine.moves().expect(route));
  }

  @Override
  public boolean changesNozzlesByHand() {
    return mode == Mode.ATTENDED;
  }

  @Override
  public Outcome perform(Command command, double carrySpeed) {
    double began = now();
    if (command.kind() == Action.Kind.PICK) {
      command.parts().forEach(part -> unfed.add(plan.setup().feeders().get(part.feeder())));
    }
    return controller.guarded(
        () -> {
          Choreographer.Result result = ready().moves().perform(command, carrySpeed);
          unfed.clear();
          if (command.kind() == Action.Kind.CHANGE && mode == Mode.UNATTENDED) {
            ready().drive().dwell(plan.machine().changer().orElseThrow().time());
          }
          double start = Math.max(began, ready().drive().arrival());
          return new Outcome(start, result.failed(), result.jammed());
        });
  }

  @Override
  public void setSpeed(double share) {
    speed = share;
    if (ready != null) {
      ready.moves().setSpeed(share);
    }
  }

  @Override
  public void idle() {
    controller.guarded(
        () -> {
          controller.watch();
          return true;
        });
  }

  @Override
  public void abort() {
    controller.abort();
  }

  @Override
  public void clear() {
    if (controller.isStopped()) {
      ready = null;
      controller.clear();
    }
  }

  private void work(Consumer<Ready> work) {
    controller.guarded(
        () -> {
          work.accept(ready());
          return true;
        });
  }

  private Ready ready() {
    if (ready == null) {
      throw new RigException("The machine has not been homed.", "Start the job, which homes it.");
    }
    return ready;
  }
}
