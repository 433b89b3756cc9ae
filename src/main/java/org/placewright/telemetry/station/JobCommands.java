package org.placewright.telemetry.station;

import java.util.OptionalInt;
import org.placewright.execution.JobRunner;
import org.placewright.execution.Reply;
import org.placewright.execution.event.Alarm;
import org.placewright.machine.Feeder;
import org.placewright.telemetry.command.Refusal;
import org.placewright.telemetry.command.Request;

/** Hands a command to the job's runner. */
final class JobCommands {
  private JobCommands() {}

  /** Throws a {@link Refusal} if the runner will not have it. */
  static void apply(Request request, RunningJob job) {
    Reply reply = ask(request, job);
    if (!reply.accepted()) {
      boolean plain = request.details() instanceof Request.None;
      throw new Refusal(plain ? Refusal.Code.WRONG_STATE : Refusal.Code.REJECTED, reply.reason());
    }
  }

  private static Reply ask(Request request, RunningJob job) {
    JobRunner runner = job.runner;
    Request.Details details = request.details();
    return switch (request.verb()) {
      case START -> start((Request.Start) details, runner);
      case HOLD -> runner.hold();
      case RESUME -> runner.resume();
      case STOP -> runner.stop();
      case ABORT -> runner.abort();
      case CLEAR -> runner.clear();
      case REFILLED -> refilled((Request.Refilled) details, job);
      case SKIP -> skip(details, job);
      case SPEED -> runner.setSpeed(((Request.Speed) details).share());
      case ANSWER -> answer((Request.Answer) details, runner);
      case LOAD -> throw new IllegalArgumentException("loading is the station's work");
    };
  }

  /** Naming the size that an unfinished batch has anyway does not ask for another batch. */
  private static Reply start(Request.Start start, JobRunner runner) {
    boolean sameSize = start.boards().equals(OptionalInt.of(runner.status().boards()));
    return runner.start(sameSize ? OptionalInt.empty() : start.boards(), start.fresh());
  }

  private static Reply refilled(Request.Refilled refilled, RunningJob job) {
    Feeder feeder = feeder(refilled.feeder(), job);
    return job.runner.refilled(feeder.bank(), feeder.slot(), refilled.count());
  }

  private static Reply skip(Request.Details details, RunningJob job) {
    if (details instanceof Request.SkipPart part) {
      return job.runner.skip(part.ref());
    }
    Feeder feeder = feeder(((Request.SkipFeeder) details).feeder(), job);
    return job.runner.skipFeeder(feeder.bank(), feeder.slot());
  }

  /** Naming the part keeps a late answer from settling a later question. */
  private static Reply answer(Request.Answer answer, JobRunner runner) {
    String asked = runner.status().question().map(Alarm::ref).orElse(answer.ref());
    if (!asked.equals(answer.ref())) {
      throw new Refusal(Refusal.Code.REJECTED, "The question is about \"" + asked + "\".");
    }
    return runner.answer(answer.placed());
  }

  private static Feeder feeder(String name, RunningJob job) {
    return job.loaded.plan().setup().feeders().stream()
        .filter(feeder -> feeder.position().equals(name))
        .findAny()
        .orElseThrow(
            () ->
                new Refusal(
                    Refusal.Code.REJECTED,
                    "This job has no feeder \"" + name + "\". The feeders topic lists them."));
  }
}
