package org.placewright.telemetry.station;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.placewright.execution.JobRunner;
import org.placewright.support.BadInputException;
import org.placewright.telemetry.command.CommandGate;
import org.placewright.telemetry.command.Refusal;
import org.placewright.telemetry.command.Request;
import org.placewright.telemetry.command.Verb;
import org.placewright.telemetry.mqtt.BrokerAccount;
import org.placewright.telemetry.mqtt.Link;
import org.placewright.telemetry.mqtt.Outbox;
import org.placewright.telemetry.mqtt.Topic;

/** One machine on a broker: it takes jobs and commands, and reports what happens. */
public final class Station implements AutoCloseable {
  private final StationSpec spec;
  private final Consumer<String> log;
  final Link link;
  private final Presence presence;
  private final Reporter reporter;
  private final CommandGate gate;
  private final ScheduledExecutorService ticker =
      Executors.newSingleThreadScheduledExecutor(daemon("reports"));
  private final ExecutorService loader = Executors.newSingleThreadExecutor(daemon("loading"));
  private volatile @Nullable RunningJob job;
  private volatile boolean loading;
  private volatile boolean loadCancelled;

  private Station(
      StationSpec spec,
      RefillRound.Member refills,
      BrokerAccount broker,
      Clock clock,
      Consumer<String> log) {
    Outbox outbox = new Outbox();
    this.spec = spec;
    this.log = log;
    link = new Link(broker, spec.name(), outbox, log);
    presence = new Presence(spec, outbox, clock);
    reporter =
        new Reporter(spec.loader().machine().name(), refills, outbox, clock, this::situation);
    gate =
        new CommandGate(
            this::obey, reply -> outbox.add(Topic.REPLY, reply), link::requestRetained, clock);
  }

  /**
   * Puts the first job on the rig and goes online in the background.
   *
   * @param log gets sentences for the person who started the station, from any thread
   */
  @SuppressWarnings("FutureReturnValueIgnored") // Closing ends the ticks.
  public static Station open(
      StationSpec spec,
      RefillRound.Member refills,
      BrokerAccount broker,
      Clock clock,
      Consumer<String> log) {
    Station station = new Station(spec, refills, broker, clock, log);
    spec.job().ifPresentOrElse(station::mount, station.reporter::showNoJob);
    station.presence.announce();
    station.reporter.report();
    station.gate.open();
    station.link.open(station.presence.will(), station::arrived);
    station.ticker.scheduleWithFixedDelay(
        station::tick, Reporter.TICK_MILLIS, Reporter.TICK_MILLIS, TimeUnit.MILLISECONDS);
    return station;
  }

  /** Stops all motion and takes no more commands. Does not wait. */
  public void halt() {
    gate.close();
    loadCancelled = true;
    current().ifPresent(RunningJob::halt);
  }

  /** Halts, frees the rig, reports that and goes offline. */
  @Override
  public void close() {
    halt();
    ticker.shutdown();
    loader.shutdown();
    try {
      loader.awaitTermination(5, TimeUnit.SECONDS);
      RunningJob last = job;
      if (last != null) {
        last.end();
      }
      reporter.report();
      link.close();
    } catch (InterruptedException hurry) {
      link.cut();
      Thread.currentThread().interrupt();
    }
  }

  private void arrived(Topic topic, byte[] payload, boolean retained) {
    if (topic == Topic.COMMAND) {
      gate.commandArrived(payload, retained);
      return;
    }
    if (!retained) {
      presence.heard(payload);
    }
    gate.statusArrived(retained);
  }

  private void tick() {
    try {
      presence.announce();
      reporter.tick();
    } catch (RuntimeException defect) {
      // Otherwise the executor would drop all later ticks without a word.
      log.accept("A report failed: " + defect);
    }
  }

  private Optional<RunningJob> current() {
    return Optional.ofNullable(job);
  }

  private Situation situation() {
    Optional<JobRunner> runner = current().map(running -> running.runner);
    return new Situation(
        runner.map(JobRunner::status),
        runner.filter(JobRunner::hasBoardInWork).isPresent(),
        loading,
        presence.hasTwin());
  }

  private CompletableFuture<Void> obey(Request request) {
    Situation now = situation();
    if (!now.allows(request.verb())) {
      throw new Refusal(Refusal.Code.WRONG_STATE, now.whyNot(request.verb()));
    }
    if (request.details() instanceof Request.Load load) {
      loadCancelled = false;
      loading = true;
      reporter.report();
      return CompletableFuture.runAsync(() -> load(load), loader);
    }
    if (request.verb() == Verb.ABORT) {
      loadCancelled = true;
    }
    current().ifPresent(running -> JobCommands.apply(request, running));
    reporter.report();
    return CompletableFuture.completedFuture(null);
  }

  /** The job in place stays unless the new one can be read, planned and run. */
  private void load(Request.Load request) {
    try {
      LoadedJob next = spec.loader().load(request, () -> loadCancelled);
      if (loadCancelled) {
        throw new Refusal(Refusal.Code.WRONG_STATE, "An abort cancelled the loading.");
      }
      replaceJob(next.withFresh(request.fresh()));
    } catch (InterruptedException closing) {
      Thread.currentThread().interrupt();
      throw new Refusal(Refusal.Code.WRONG_STATE, "The station is shutting down.");
    } finally {
      if (job == null) {
        reporter.showNoJob();
      }
      loading = false;
      reporter.report();
    }
  }

  /** A serial port takes one job at a time, so the old one leaves first, and returns if need be. */
  private void replaceJob(LoadedJob next) throws InterruptedException {
    RunningJob previous = job;
    job = null;
    if (previous != null) {
      previous.end();
    }
    try {
      mount(next);
    } catch (BadInputException unfit) {
      if (previous != null) {
        mount(new LoadedJob(previous.loaded.plan(), List.of()));
      }
      throw unfit;
    }
  }

  private void mount(LoadedJob loaded) {
    RunningJob running = new RunningJob(spec.drive().mount(loaded));
    running.runner.addListener(reporter);
    reporter.showJob(running.loaded, running.runner.status());
    job = running;
    running.serve();
    running.loaded.notes().forEach(log);
  }

  private static ThreadFactory daemon(String name) {
    return work -> {
      Thread thread = new Thread(work, name);
      thread.setDaemon(true);
      return thread;
    };
  }
}
