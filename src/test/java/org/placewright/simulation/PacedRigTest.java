package org.placewright.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.placewright.execution.JobOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.JobStatus;
import org.placewright.execution.Stock;
import org.placewright.execution.event.Alarm;
import org.placewright.execution.event.Event;
import org.placewright.execution.event.State;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;
import org.placewright.testing.RandomJobs;

@Timeout(60)
class PacedRigTest {
  private final Plan plan = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 20).plan(1);
  private final BlockingQueue<Event> events = new LinkedBlockingQueue<>();

  private void awaitEvent(Predicate<Event> wanted) throws InterruptedException {
    Event event = events.take();
    while (!wanted.test(event)) {
      event = events.take();
    }
  }

  private void awaitState(State state) throws InterruptedException {
    awaitEvent(event -> event instanceof Event.StateChanged changed && changed.state() == state);
  }

  @Test
  void aBoardTakesNoLessThanItsScaledTime() {
    long began = System.nanoTime();

    JobStatus status =
        new JobRunner(plan, new PacedRig(plan, Scenario.FAULTLESS, 1, 50), JobOptions.DEFAULT)
            .run();

    assertThat((System.nanoTime() - began) / 1e9).isGreaterThanOrEqualTo(plan.cycleTime() / 50);
    assertThat(status.elapsed()).isCloseTo(plan.cycleTime(), within(1e-6));
  }

  @Test
  void anAbortFromAnotherThreadCutsAStepOfDaysShort() throws InterruptedException {
    JobRunner runner =
        new JobRunner(plan, new PacedRig(plan, Scenario.FAULTLESS, 1, 1e-7), JobOptions.DEFAULT);
    runner.addListener(events::add);
    Thread thread = new Thread(runner::serve);
    thread.start();
    runner.start();
    awaitEvent(Event.StepStarted.class::isInstance);

    runner.abort();

    awaitState(State.ABORTED);
    assertThat(runner.status().alarms())
        .extracting(Alarm::message)
        .containsExactly("The job was aborted by the operator.");
    runner.close();
    thread.join();
  }

  @Test
  void aServedJobWaitsForItsRefillsAndKeepsItsStockForTheNextBatch() throws InterruptedException {
    Feeder empty = plan.setup().feeders().get(0);
    JobOptions options =
        JobOptions.DEFAULT.withStock(feeder -> new Stock(feeder.equals(empty) ? 0 : 100, 100));
    JobRunner runner =
        new JobRunner(plan, new PacedRig(plan, Scenario.FAULTLESS, 1, 1000), options);
    runner.addListener(events::add);
    Thread thread = new Thread(runner::serve);
    thread.start();

    runner.start();
    awaitState(State.SUSPENDED);
    runner.refilled(empty.bank(), empty.slot(), OptionalInt.empty());
    awaitState(State.COMPLETE);
    runner.start();
    awaitState(State.COMPLETE);
    runner.close();
    thread.join();

    assertThat(runner.status().placed()).isEqualTo(20);
    assertThat(runner.status().feeders())
        .allSatisfy(feeder -> assertThat(feeder.left()).hasValue(100 - 2 * feeder.perBoard()));
  }
}
