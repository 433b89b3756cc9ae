package org.placewright.execution;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.placewright.board.PartId;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.JobListener;
import org.placewright.execution.event.State;
import org.placewright.execution.rig.Rig;
import org.placewright.motion.Plan;

/**
 * Runs a plan on a rig, simulated or real. One thread, the runner's, calls {@link #run}, {@link
 * #serve} or {@link #step}; the commands and {@link #status} may be called from any thread,
 * listeners included, and never wait for the machine.
 */
public final class JobRunner implements AutoCloseable {
  private final Job job;
  private final Rig rig;
  private final Controls controls = new Controls(this::announce);
  private final Books books;
  private final Batch batch;
  private final RunLoop loop;
  private volatile boolean closed;

  public JobRunner(Job job, Rig rig, JobOptions options) {
    this.job = job;
    this.rig = rig;
    books = Books.open(job, options, rig, controls);
    batch = new Batch(books, rig, controls);
    loop = new RunLoop(books, rig, controls, batch);
  }

  public JobRunner(Plan plan, Rig rig, JobOptions options) {
    this(new Job(plan), rig, options);
  }

  public void addListener(JobListener listener) {
    books.listeners().add(listener);
  }

  /** Starts the job, and returns when it is complete, stopped or aborted. */
  public JobStatus run() {
    start();
    loop.drive(() -> true);
    return status();
  }

  /** Obeys commands, job after job, until {@link #close}. */
  public void serve() {
    loop.drive(() -> closed);
  }

  /** Ends {@link #serve}. A job under way is stopped first. */
  @Override
  public void close() {
    stop();
    controls.post(() -> closed = true);
  }

  /**
   * Does the next thing, for a caller that keeps the clock itself. Returns false when there is
   * nothing to do but wait.
   */
  public boolean step() {
    return loop.step();
  }

  public State state() {
    return controls.state();
  }

  /** The job as of its latest event, while {@link #run} or {@link #serve} drives it, and after. */
  public JobStatus status() {
    State state = controls.state();
    return loop.published().in(state);
  }

  /** The job as it is now. For the runner's thread only. */
  public JobStatus freshStatus() {
    return books.status(controls.state());
  }

  /** The part for lack of which the machine stands. For the runner's thread only. */
  public Optional<PartId> awaitedPart() {
    return batch.awaitedPart();
  }

  /** Begins a batch; after a stop or an abort, goes on with the board that is on the table. */
  public Reply start() {
    return start(OptionalInt.empty(), false);
  }

  /**
   * Starts, with a say in how.
   *
   * @param boards the size of this batch and of later ones
   * @param freshBoard a new board is on the table: forget an unfinished board and its batch
   */
  public Reply start(OptionalInt boards, boolean freshBoard) {
    if (boards.orElse(1) < 1) {
      return Reply.refused("A batch has at least one board.");
    }
    if (boards.isPresent() && !freshBoard && state() == State.STOPPED && batch.isUnfinished()) {
      return Reply.refused(
          "A batch is unfinished. Go on with it as it is, or start with a fresh board.");
    }
    return controls.request(
        "start",
        State::allowsStart,
        State.STARTING,
        () -> {
          if (freshBoard) {
            batch.abandon();
          }
          boards.ifPresent(books.ledger()::setBoards);
        });
  }

  /** Whether a board is begun and not finished. */
  public boolean hasBoardInWork() {
    return batch.hasBoardInWork();
  }

  /** Pauses after the running step. The head keeps its parts. */
  public Reply hold() {
    return controls.request("hold", State::allowsHold, State.HOLDING);
  }

  public Reply resume() {
    return controls.request("resume", State::allowsResume, State.UNHOLDING);
  }

  /**
   * Finishes the running step, discards what the head holds, and parks. A machine that is held or
   * suspended stays where it is, and empties its head at the next start.
   */
  public Reply stop() {
    return controls.request("stop", State::allowsStop, State.STOPPING);
  }

  /** Stops all motion now, in any state. */
  public Reply abort() {
    loop.abort();
    return Reply.ACCEPTED;
  }

  public Reply clear() {
    return controls.request("clear", State::allowsClear, State.CLEARING);
  }

  /**
   * Reports a feeder refilled or mended.
   *
   * @param count the parts now on the reel; without it, a new reel is full and a mended one keeps
   *     its count
   */
  public Reply refilled(String bank, int slot, OptionalInt count) {
    int feeder = job.feederAt(bank, slot);
    if (feeder < 0) {
      return noSuchFeeder(bank, slot);
    }
    if (count.orElse(1) < 1) {
      return Reply.refused("A refilled feeder holds at least one part.");
    }
    return controls.post(
        () -> {
          books.supplies().refill(feeder, count);
          books.listeners().emit(new Event.Refilled(rig.now(), job.feeder(feeder)));
        });
  }

  /** Leaves a part off the board in work, or off the next one. Its running step is not undone. */
  public Reply skip(String ref) {
    if (!job.places(ref)) {
      return Reply.refused("This board has no placement " + ref + ".");
    }
    if (batch.hasBoardInWork() && loop.published().board().placed().contains(ref)) {
      return Reply.refused(ref + " is already placed.");
    }
    if (books
        .alarms()
        .find(Alarm.Kind.QUESTION)
        .filter(open -> open.ref().equals(ref))
        .isPresent()) {
      return Reply.refused("Answer the question about " + ref + " first.");
    }
    return controls.post(() -> batch.skip(job.placement(ref)));
  }

  /** Skips, on this board, every placement still to come of the part that a feeder holds. */
  public Reply skipFeeder(String bank, int slot) {
    int feeder = job.feederAt(bank, slot);
    if (feeder < 0) {
      return noSuchFeeder(bank, slot);
    }
    PartId part = job.feeder(feeder).part();
    return controls.post(
        () ->
            IntStream.range(0, job.placements())
                .filter(index -> job.at(index).part().id().equals(part))
                .filter(index -> !batch.hasBoardInWork() || books.ledger().isPending(index))
                .forEach(batch::skip));
  }

  /** Sets the share of full speed, from the next step on. */
  public Reply setSpeed(double share) {
    if (!(share > 0 && share <= 1)) {
      return Reply.refused("The speed must be above 0% and at most 100%.");
    }
    return controls.post(
        () -> {
          rig.setSpeed(share);
          books.time().setSpeed(share);
          books.listeners().emit(new Event.SpeedChanged(rig.now(), share));
        });
  }

  /** Answers the standing question. */
  public Reply answer(boolean yes) {
    Optional<Alarm> question = books.alarms().find(Alarm.Kind.QUESTION);
    if (question.isEmpty()) {
      return Reply.refused("No question is waiting for an answer.");
    }
    return controls.post(
        () -> {
          // A second answer to the same question must not settle a later one.
          if (books.alarms().find(Alarm.Kind.QUESTION).equals(question)) {
            batch.answer(yes);
          }
        });
  }

  private void announce(State state) {
    books.listeners().emit(new Event.StateChanged(rig.now(), state));
  }

  private static Reply noSuchFeeder(String bank, int slot) {
    return Reply.refused("This job has no feeder at " + bank + " slot " + slot + ".");
  }
}
