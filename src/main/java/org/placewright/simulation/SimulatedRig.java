package org.placewright.simulation;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.placewright.execution.rig.Command;
import org.placewright.execution.rig.Outcome;
import org.placewright.execution.rig.Rig;
import org.placewright.execution.rig.RigException;
import org.placewright.execution.rig.Route;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;

/** A discrete-event rig on a virtual clock, with a scenario's faults. For one thread only. */
public final class SimulatedRig implements Rig {
  private final Machine machine;
  private final Scenario scenario;
  private final Hazards hazards;
  private final RandomGenerator random;
  private final Mechanics mechanics;

  private BooleanSupplier boardAvailable = () -> true;
  private volatile boolean aborted;

  public SimulatedRig(Plan plan, Scenario scenario, long seed) {
    this(plan, scenario, new Hazards(plan, scenario), new SplittableRandom(seed));
  }

  SimulatedRig(Plan plan, Scenario scenario, Hazards hazards, RandomGenerator random) {
    this.machine = plan.machine();
    this.scenario = scenario;
    this.hazards = hazards;
    this.random = random;
    mechanics = new Mechanics(machine, plan.setup().feeders().size());
  }

  void takeBoardsFrom(BooleanSupplier conveyor) {
    boardAvailable = conveyor;
  }

  /** Lets the machine stand until this time. */
  void advanceTo(double time) {
    mechanics.queue().advanceTo(time);
  }

  @Override
  public double now() {
    return mechanics.queue().now();
  }

  @Override
  public void start() {
    refuseIfAborted();
    mechanics.driveHome();
  }

  @Override
  public boolean boardAvailable() {
    return boardAvailable.getAsBoolean();
  }

  @Override
  public void loadBoard() {
    refuseIfAborted();
    mechanics.transferBoard(scenario.transferTime());
  }

  @Override
  public void alignBoard() {
    refuseIfAborted();
    mechanics.dwell(scenario.fiducialTime());
  }

  @Override
  public void expect(Route route) {
    mechanics.begin(route.first());
  }

  @Override
  public Outcome perform(Command command, double carrySpeed) {
    refuseIfAborted();
    mechanics.reach(command, carrySpeed);
    double start = now();
    mechanics.dwell(Scenario.vary(dwell(command.kind()), scenario.dwellVariation(), random));
    if (command.kind() == Action.Kind.PICK) {
      mechanics.advanceFeeders(command);
    }
    Outcome outcome = hazards.outcome(command, start, random);
    if (outcome.failed().isEmpty()) {
      mechanics.begin(command.then());
    }
    return outcome;
  }

  @Override
  public void setSpeed(double share) {
    mechanics.setSpeed(share);
  }

  @Override
  public void abort() {
    aborted = true;
  }

  @Override
  public void clear() {
    aborted = false;
  }

  void refuseIfAborted() {
    if (aborted) {
      throw new RigException("The machine was aborted.", "Clear and start again.");
    }
  }

  private double dwell(Action.Kind kind) {
    return switch (kind) {
      case PICK, LIFT -> machine.head().pickTime();
      case PLACE -> machine.head().placeTime();
      case INSPECT -> machine.camera().orElseThrow().time();
      case CHANGE -> machine.changer().orElseThrow().time();
      case DISCARD -> machine.discard().map(Station::time).orElse(machine.head().placeTime());
      case PARK -> 0;
    };
  }
}
