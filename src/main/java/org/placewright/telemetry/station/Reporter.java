package org.placewright.telemetry.station;

import static org.placewright.support.Decimals.round;

import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.placewright.execution.JobStatus;
import org.placewright.execution.Oee;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.JobListener;
import org.placewright.motion.Action;
import org.placewright.report.Scene;
import org.placewright.telemetry.mqtt.Outbox;
import org.placewright.telemetry.mqtt.Topic;

/** Turns what happens at a station into messages. It only ever adds to the outbox. */
final class Reporter implements JobListener {
  /** How often {@link #tick} is called, which bounds the rate of positions. */
  static final long TICK_MILLIS = 100;

  private static final int TICKS_A_REPORT = 2;
  private static final int TICKS_A_HEARTBEAT = 14;

  private final String machine;
  private final RefillRound.Member refills;
  private final Outbox outbox;
  private final Clock clock;
  private final Supplier<Situation> situation;
  private final AlarmBoard alarms = new AlarmBoard();
  private final RateMeter rate = new RateMeter();
  private final List<String> lifted = new ArrayList<>();
  private @Nullable JobReports job;
  private String reportedState = "";
  private @Nullable Situation reported;
  private long ticks;
  private long sequence;
  private int board;
  private long discarded;
  private Action.Kind lastAction = Action.Kind.PARK;
  private double stepBegan;
  private double movedSeconds;
  private boolean moved;

  Reporter(
      String machine,
      RefillRound.Member refills,
      Outbox outbox,
      Clock clock,
      Supplier<Situation> situation) {
    this.machine = machine;
    this.refills = refills;
    this.outbox = outbox;
    this.clock = clock;
    this.situation = situation;
  }

  synchronized void showJob(LoadedJob loaded, JobStatus status) {
    job = new JobReports(loaded);
    board = 1;
    lifted.clear();
    discarded = 0;
    lastAction = Action.Kind.PARK;
    moved = true;
    outbox.add(Topic.JOB, job.summary(status));
    outbox.add(Topic.SCENE, new Payloads.View(Scene.of(loaded.plan())));
  }

  synchronized void showNoJob() {
    job = null;
    outbox.add(
        Topic.JOB, new Payloads.Job(null, machine, null, 0, 0, List.of(), List.of(), List.of()));
    outbox.add(Topic.SCENE, new Payloads.View(null));
    outbox.add(Topic.PARTS, new Payloads.Parts(0, List.of(), "", List.of()));
    outbox.add(
        Topic.FEEDERS, new Payloads.Feeders(List.of(), refills.next(List.of()).orElse(null)));
  }

  @Override
  public synchronized void on(Event event) {
    if (event instanceof Event.StepDone step) {
      lastAction = step.command().kind();
      movedSeconds += step.time() - stepBegan;
      moved = true;
    } else if (event instanceof Event.StepStarted) {
      stepBegan = event.time();
    } else if (event instanceof Event.Placed placed) {
      tell(placed.ref(), "placed");
    } else if (event instanceof Event.Lifted part) {
      lifted.add(part.ref());
      tell(part.ref(), "lifted");
    } else if (event instanceof Event.Skipped skipped) {
      tell(skipped.ref(), "skipped");
    } else if (event instanceof Event.Discarded part) {
      discarded++;
      tell(part.ref(), "discarded");
    } else if (event instanceof Event.BoardStarted started) {
      board = started.board();
      lifted.clear();
      discarded = board == 1 ? 0 : discarded;
    } else if (event instanceof Event.Refilled refilled) {
      refills.refilled(refilled.feeder());
    } else if (event instanceof Event.StateChanged) {
      report();
    }
  }

  synchronized void tick() {
    boolean heartbeat = ++ticks % TICKS_A_HEARTBEAT == 0;
    Situation now = situation.get();
    if (heartbeat || (ticks % TICKS_A_REPORT == 0 && !now.equals(reported))) {
      report();
    }
    if (job != null && now.status().isPresent() && (heartbeat || moved)) {
      outbox.add(
          Topic.POSITION, job.position(lastAction, movedSeconds, now.status().get().machine()));
      movedSeconds = 0;
      moved = false;
    }
  }

  /** Brings every retained topic up to date, the state last. */
  synchronized void report() {
    Situation now = situation.get();
    Instant time = clock.instant();
    if (job != null && now.status().isPresent()) {
      JobStatus status = now.status().get();
      rate.read(status.elapsed(), status.placed());
      if (status.state().isActive() && status.placed() > 0) {
        rate.sample(time);
      }
      outbox.addIfChanged(Topic.PARTS, job.parts(board, status, lifted));
      outbox.addIfChanged(Topic.FEEDERS, FeederReports.of(status, refills));
    }
    outbox.addIfChanged(Topic.ALARMS, alarms.update(now, time));
    outbox.addIfChanged(Topic.THROUGHPUT, rate.history());
    Payloads.StateReport state = state(now, Payloads.time(time));
    if (state.state().equals(reportedState)) {
      outbox.add(Topic.STATE, state);
    } else {
      outbox.addTransition(Topic.STATE, state);
    }
    reportedState = state.state();
    reported = now;
  }

  private void tell(String ref, String outcome) {
    String time = Payloads.time(clock.instant());
    outbox.add(Topic.PLACEMENT, new Payloads.Placement(time, ++sequence, board, ref, outcome));
  }

  private Payloads.StateReport state(Situation now, String time) {
    if (job == null || now.status().isEmpty()) {
      return Payloads.StateReport.withoutJob(time, now.state(), now.accepts(), outbox.dropped());
    }
    JobStatus status = now.status().get();
    return new Payloads.StateReport(
        time,
        now.state(),
        job.name(),
        now.accepts(),
        now.boardInWork(),
        board,
        status.boards(),
        status.placed(),
        status.skipped(),
        discarded,
        status.total(),
        round(status.elapsed(), 1),
        round(status.secondsLeft(), 1),
        rate.partsPerHour(),
        status.speed(),
        status.placed() == 0 ? null : effectiveness(status.oee()),
        status
            .question()
            .map(open -> new Payloads.Question(open.ref(), open.message()))
            .orElse(null),
        outbox.dropped());
  }

  private static Payloads.Effectiveness effectiveness(Oee oee) {
    return new Payloads.Effectiveness(
        round(oee.overall(), 3),
        round(oee.availability(), 3),
        round(oee.performance(), 3),
        round(oee.quality(), 3));
  }
}
