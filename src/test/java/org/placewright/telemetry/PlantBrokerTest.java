package org.placewright.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.placewright.telemetry.Watcher.STATION;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.execution.event.Event;
import org.placewright.simulation.Scenario;
import org.placewright.telemetry.mqtt.Topic;
import org.placewright.telemetry.station.Drive;
import org.placewright.telemetry.station.LoadedJob;
import org.placewright.telemetry.station.Station;
import org.placewright.telemetry.station.Stations;

/** A station on mosquitto, which fails in the middle of jobs. */
class PlantBrokerTest {
  private static final String START = "{\"id\": \"%s\", \"command\": \"start\"}";

  private Mosquitto broker;
  private Station station;

  @BeforeEach
  void start(@TempDir Path folder) throws Exception {
    broker = new Mosquitto(folder);
  }

  @AfterEach
  void stop() {
    if (broker != null) {
      broker.close();
      station.close();
    }
  }

  @Test
  void aBrokerKilledMidJobLearnsTheRightCountsAfterItsRestart() throws Exception {
    CountDownLatch finished = new CountDownLatch(1);
    open(
        event -> {
          if (event instanceof Event.BoardDone done && done.board() == 2) {
            broker.kill();
          } else if (event instanceof Event.BoardDone done && done.board() == 5) {
            finished.countDown();
          }
        });
    startBatch(5);
    assertThat(finished.await(1, TimeUnit.MINUTES)).as("the job went on").isTrue();
    broker.start();
    try (Watcher watcher = Watcher.anonymous(broker.url())) {
      assertThat(watcher.awaitState("Complete").get("placed").asInt()).isEqualTo(30);
      watcher.await(Topic.STATUS, status -> status.get("online").asBoolean());
      watcher.await(Topic.JOB, job -> job.get("placements").asInt() == 6);
      watcher.await(Topic.PARTS, parts -> parts.get("status").asText().equals("pppppp"));
      watcher.order("start", "boards", 1);
      watcher.await(Topic.PLACEMENT, last -> last.get("sequence").asInt() == 36);
    }
  }

  @Test
  void aFrozenBrokerNeitherDelaysTheJobNorIsQueuedForWithoutBound() throws Exception {
    CountDownLatch finished = new CountDownLatch(1);
    open(
        event -> {
          if (event instanceof Event.BoardStarted started && started.board() == 1) {
            broker.freeze();
          } else if (event instanceof Event.BoardDone done && done.board() == 2000) {
            finished.countDown();
          }
        });
    startBatch(2000);
    assertThat(finished.await(1, TimeUnit.MINUTES)).isTrue();
    broker.kill();
    broker.start();
    try (Watcher watcher = Watcher.anonymous(broker.url())) {
      JsonNode state = watcher.await(Topic.STATE, one -> one.get("dropped").asInt() >= 2000);
      assertThat(state.get("placed").asInt()).isEqualTo(12_000);
    }
  }

  @Test
  void inABurstEveryPlacementArrivesInOrderAndPositionsAreThinnedOut() throws Exception {
    long began = System.nanoTime();
    open(event -> {});
    try (Watcher watcher = Watcher.anonymous(broker.url())) {
      watcher.awaitState("Idle");
      watcher.order("start", "boards", 150);
      watcher.awaitState("Complete");
      assertThat(watcher.all(Topic.PLACEMENT).stream().map(one -> one.get("sequence").asLong()))
          .isEqualTo(LongStream.rangeClosed(1, 900).boxed().toList());
      watcher.await(Topic.POSITION, position -> position.get("action").asText().equals("park"));
      assertThat(watcher.all(Topic.POSITION).size())
          .isLessThanOrEqualTo((int) ((System.nanoTime() - began) / 100_000_000));
    }
  }

  @Test
  void aRetainedCommandDoesNothingWhetherItCameBeforeTheStationOrAfter() throws Exception {
    try (Watcher watcher = Watcher.anonymous(broker.url())) {
      watcher.publish(Topic.COMMAND.of(STATION), START.formatted("before"), true);
      open(event -> {});
      assertThat(watcher.awaitReply("before").get("code").asText()).isEqualTo("retained");
      watcher.publish(Topic.COMMAND.of(STATION), START.formatted("after"), true);
      assertThat(watcher.awaitReply("after").get("code").asText()).isEqualTo("retained");
      assertThat(watcher.all(Topic.STATE))
          .allMatch(one -> one.get("state").asText().equals("Idle"));
      watcher.publish(Topic.COMMAND.of(STATION), START.formatted("plain"), false);
      assertThat(watcher.awaitState("Complete").get("placed").asInt()).isEqualTo(6);
    }
  }

  private void startBatch(int boards) throws Exception {
    try (Watcher watcher = Watcher.anonymous(broker.url())) {
      watcher.awaitState("Idle");
      // At QoS 0, since the broker may be gone before it acknowledges.
      String start = "{\"id\": \"go\", \"command\": \"start\", \"boards\": " + boards + "}";
      byte[] payload = start.getBytes(UTF_8);
      watcher.client().publish(Topic.COMMAND.of(STATION), payload, 0, false).waitForCompletion();
    }
  }

  private void open(Consumer<Event> onEvent) {
    Drive drive = new Overheard(TestStation.simulated(Scenario.FAULTLESS, 1e6), onEvent);
    var spec = TestStation.spec(STATION, SmallBoard.plan(), drive);
    station = Stations.open(spec, broker.account());
  }

  /** Lets a test act at an exact point of a job, on the runner's thread. */
  private record Overheard(Drive drive, Consumer<Event> onEvent) implements Drive {
    @Override
    public String kind() {
      return drive.kind();
    }

    @Override
    public double timeScale() {
      return drive.timeScale();
    }

    @Override
    public Mount mount(LoadedJob job) {
      Mount mount = drive.mount(job);
      mount.runner().addListener(onEvent::accept);
      return mount;
    }
  }
}
