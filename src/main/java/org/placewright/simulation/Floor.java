package org.placewright.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.placewright.execution.Job;
import org.placewright.execution.JobOptions;
import org.placewright.execution.event.JobListener;
import org.placewright.motion.Plan;

/**
 * One run of a line. Each machine has its own clock; whichever of the machines and the calendar is
 * furthest behind acts next, so that no effect comes before its cause.
 */
final class Floor {
  /** What all runs of one machine share. */
  record Prepared(Job job, Hazards hazards) {}

  private final Line line;
  private final BatchOptions options;
  private final Calendar calendar = new Calendar();
  private final Cell[] cells;
  private final Conveyor conveyor;
  private final Operators operators;

  Floor(
      Line line,
      List<Prepared> machines,
      Scenario scenario,
      BatchOptions options,
      SplittableRandom random) {
    this.line = line;
    this.options = options;
    cells = new Cell[machines.size()];
    conveyor =
        new Conveyor(line.buffers(), options.boards(), calendar, machine -> cells[machine].wake());
    double[] positions =
        IntStream.range(0, cells.length)
            .boxed()
            .flatMapToDouble(
                i ->
                    line.plans().get(i).setup().feeders().stream()
                        .mapToDouble(feeder -> line.position(i, feeder)))
            .toArray();
    operators =
        new Operators(
            line.crew(),
            scenario.operator(),
            Arrays.stream(positions).min().orElse(0),
            Arrays.stream(positions).max().orElse(0),
            calendar,
            random.split());
    for (int i = 0; i < cells.length; i++) {
      Prepared machine = machines.get(i);
      Plan plan = machine.job().plan();
      JobOptions job =
          JobOptions.DEFAULT
              .withBoards(options.boards())
              .withRetries(scenario.retries())
              .withAttended(scenario.operator().present())
              .withStock(machine.hazards().stock(plan.setup().feeders(), random));
      SimulatedRig rig = new SimulatedRig(plan, scenario, machine.hazards(), random.split());
      cells[i] = new Cell(i, this, machine.job(), rig, job);
    }
  }

  RunResult run(Optional<IntFunction<JobListener>> listeners) {
    for (Cell cell : cells) {
      cell.start(listeners.map(listener -> listener.apply(cell.number())));
    }
    conveyor.moveBoards();
    for (Cell cell = earliest(); true; cell = earliest()) {
      if (cell.due() < calendar.next()) {
        cell.step();
      } else if (Double.isFinite(calendar.next())) {
        calendar.carryOutNext();
      } else {
        return new RunResult(
            Arrays.stream(cells).map(Cell::result).toList(),
            operators.busySeconds(),
            operators.meanWait());
      }
    }
  }

  void boardDone(int machine) {
    if (Thread.currentThread().isInterrupted()) {
      throw new IllegalStateException("The simulation was interrupted.");
    }
    conveyor.finished(machine);
    if (machine == cells.length - 1) {
      options.boardDone().run();
    }
  }

  Line line() {
    return line;
  }

  Calendar calendar() {
    return calendar;
  }

  Conveyor conveyor() {
    return conveyor;
  }

  Operators operators() {
    return operators;
  }

  private Cell earliest() {
    Cell earliest = cells[0];
    for (int i = 1; i < cells.length; i++) {
      if (cells[i].due() < earliest.due()) {
        earliest = cells[i];
      }
    }
    return earliest;
  }
}
