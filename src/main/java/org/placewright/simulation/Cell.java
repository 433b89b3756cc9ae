package org.placewright.simulation;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.placewright.execution.Job;
import org.placewright.execution.JobOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.JobListener;
import org.placewright.execution.event.State;
import org.placewright.machine.Feeder;

/** One machine in one run: a job runner on a simulated rig, tied to the floor's calendar. */
final class Cell implements JobListener {
  private final int number;
  private final Floor floor;
  private final SimulatedRig rig;
  private final JobRunner runner;
  private final Map<Feeder, ReelUse.RunOut> firstRunOuts = new HashMap<>();
  private int boardsStarted;
  private boolean waiting;

  Cell(int number, Floor floor, Job job, SimulatedRig rig, JobOptions options) {
    this.number = number;
    this.floor = floor;
    this.rig = rig;
    runner = new JobRunner(job, rig, options);
  }

  void start(Optional<JobListener> watcher) {
    rig.takeBoardsFrom(() -> floor.conveyor().admitted(number) > boardsStarted);
    runner.addListener(this);
    watcher.ifPresent(runner::addListener);
    runner.start();
  }

  int number() {
    return number;
  }

  /** When it next acts; infinite while it waits or is done. */
  double due() {
    return waiting ? Double.POSITIVE_INFINITY : rig.now();
  }

  void step() {
    waiting = !runner.step();
  }

  void wake() {
    if (waiting && runner.state().isActive()) {
      rig.advanceTo(floor.calendar().now());
      waiting = false;
    }
  }

  void refill(Feeder feeder) {
    runner.refilled(feeder.bank(), feeder.slot(), OptionalInt.empty());
    wake();
  }

  double position(Feeder feeder) {
    return floor.line().position(number, feeder);
  }

  boolean standsFor(Feeder feeder) {
    return runner.awaitedPart().filter(feeder.part()::equals).isPresent();
  }

  /** Throws unless the batch is complete. */
  RunResult.Share result() {
    JobStatus status = runner.freshStatus();
    if (status.state() != State.COMPLETE) {
      throw new IllegalStateException(
          "The simulation ended early. "
              + status.alarms().stream()
                  .filter(alarm -> alarm.kind() == Alarm.Kind.ABORTED)
                  .map(Alarm::message)
                  .collect(Collectors.joining(" ")));
    }
    return new RunResult.Share(
        status.elapsed(),
        status.placed(),
        status.skipped(),
        status.retries(),
        status.lost(),
        status.feeders(),
        firstRunOuts,
        floor.conveyor().starved(number),
        floor.conveyor().blocked(number));
  }

  @Override
  public boolean followsSteps() {
    return false;
  }

  // Other machines may not have come this far yet, so nothing is done before the calendar says so.
  @Override
  public void on(Event event) {
    if (event instanceof Event.BoardStarted) {
      boardsStarted++;
    } else if (event instanceof Event.BoardDone) {
      floor.calendar().at(event.time(), () -> floor.boardDone(number));
    } else if (event instanceof Event.AlarmRaised raised && raised.alarm().feeder().isPresent()) {
      Feeder feeder = raised.alarm().feeder().get();
      boolean empty = raised.alarm().kind() == Alarm.Kind.FEEDER_EMPTY;
      if (empty) {
        firstRunOuts.putIfAbsent(feeder, new ReelUse.RunOut(event.time(), boardsStarted, 1));
      }
      floor.calendar().at(event.time(), () -> floor.operators().call(this, feeder, empty));
    }
  }
}
