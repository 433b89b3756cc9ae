package org.placewright.execution;

import java.util.List;
import java.util.stream.IntStream;
import org.placewright.execution.Ledger.Fate;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.Handled;
import org.placewright.execution.rig.Rig;

/** Everything the runner keeps about a job, and the entries that touch several parts of it. */
record Books(
    Job job,
    JobOptions options,
    Listeners listeners,
    Alarms alarms,
    Ledger ledger,
    HeadState head,
    Supplies supplies,
    TimeSheet time) {

  static Books open(Job job, JobOptions options, Rig rig, Controls controls) {
    Listeners listeners = new Listeners(rig, controls);
    Alarms alarms = new Alarms(listeners);
    return new Books(
        job,
        options,
        listeners,
        alarms,
        new Ledger(job, options.boards()),
        new HeadState(job),
        new Supplies(job, options, alarms),
        new TimeSheet(rig, job.cycleTime()));
  }

  /** {@code feeder} is -1 when it is not known where the part came from. */
  void placed(int index, int spindle, int feeder) {
    ledger.mark(index, Fate.DONE);
    time.earn(job.share(index), true);
    if (feeder >= 0) {
      supplies.get(feeder).countUsed();
    }
    if (listeners.followSteps()) {
      listeners.emitStep(
          new Event.Placed(listeners.now(), ledger.board(), job.at(index).ref(), spindle));
    }
  }

  void lifted(int index, int spindle) {
    ledger.mark(index, Fate.DONE);
    time.earn(job.share(index), false);
    listeners.emit(new Event.Lifted(listeners.now(), ledger.board(), job.at(index).ref(), spindle));
  }

  void changed(int spindle, String nozzle) {
    head.wear(spindle, nozzle);
    if (listeners.followSteps()) {
      listeners.emitStep(new Event.NozzleChanged(listeners.now(), spindle, nozzle));
    }
  }

  /** Gives up a placement that is pending or on the head; does nothing to any other. */
  void skip(int index, String reason) {
    for (int spindle = 1; spindle <= head.spindles(); spindle++) {
      Handled load = head.load(spindle);
      if (load != null && load.index() == index) {
        scrap(spindle, new HeadState.Scrap("skipped", Loss.STOPS));
      }
    }
    if (ledger.isPending(index)) {
      ledger.mark(index, Fate.SKIPPED);
      listeners.emit(
          new Event.Skipped(listeners.now(), ledger.board(), job.at(index).ref(), reason));
    }
  }

  /** Marks a spindle's load for the bin; its placement is pending again. */
  void scrap(int spindle, HeadState.Scrap why) {
    Handled load = head.load(spindle);
    if (load != null && ledger.fate(load.index()) == Fate.ON_HEAD) {
      ledger.mark(load.index(), Fate.PENDING);
    }
    head.condemn(spindle, why);
  }

  void scrapAll(String reason) {
    for (int spindle = 1; spindle <= head.spindles(); spindle++) {
      if (head.load(spindle) != null) {
        scrap(spindle, new HeadState.Scrap(reason, Loss.STOPS));
      }
    }
  }

  /** Whether the batch still wants a part that this supply holds. */
  boolean stillNeeds(Supply supply) {
    return ledger.boardsToCome() > 0 || pendingFrom(supply).findAny().isPresent();
  }

  /** This board's pending placements of the part that a supply holds. */
  IntStream pendingFrom(Supply supply) {
    return ledger
        .pending()
        .filter(index -> job.at(index).part().id().equals(supply.feeder().part()));
  }

  JobStatus status(State state) {
    int boards = ledger.boards();
    double cycle = time.secondsPerCycle();
    double between = time.secondsBetweenBoards();
    double left = (boards - ledger.boardsProgress()) * cycle + ledger.boardsToCome() * between;
    return new JobStatus(
        state,
        ledger.boardsDone(),
        boards,
        ledger.placed(),
        ledger.skipped(),
        (long) boards * job.placements(),
        ledger.retries(),
        ledger.boardsProgress() / boards,
        time.elapsed(),
        left,
        time.partsPerHour(),
        time.speed(),
        time.lost(),
        ledger.boardStatus(),
        head.snapshot(),
        feeders(cycle + between),
        alarms.standing());
  }

  private List<FeederStatus> feeders(double secondsPerBoard) {
    int[] onHead = new int[job.plan().setup().feeders().size()];
    for (int spindle = 1; spindle <= head.spindles(); spindle++) {
      Handled load = head.load(spindle);
      if (load != null && load.feeder() >= 0 && head.holds(load)) {
        onHead[load.feeder()]++;
      }
    }
    return IntStream.range(0, onHead.length)
        .mapToObj(feeder -> supplies.get(feeder).status(onHead[feeder], secondsPerBoard))
        .toList();
  }
}
