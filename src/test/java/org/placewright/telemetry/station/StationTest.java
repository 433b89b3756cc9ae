package org.placewright.telemetry.station;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.placewright.telemetry.Watcher.STATION;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.placewright.formats.plan.PlanFile;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.simulation.Scenario;
import org.placewright.support.Bundled;
import org.placewright.telemetry.SmallBoard;
import org.placewright.telemetry.TestStation;
import org.placewright.telemetry.Watcher;
import org.placewright.telemetry.mqtt.Topic;

/** A station on the embedded broker. A reel that runs out holds its job still at a known point. */
class StationTest {
  private static final Plan PLAN = SmallBoard.plan();
  private static final Drive FAST = TestStation.simulated(Scenario.FAULTLESS, 1000);
  private static final Drive TWO_RESISTORS =
      TestStation.simulated(TestStation.shortOf("10k", 2), 1000);

  private TestStation site;
  private Watcher watcher;

  @AfterEach
  void close() throws Exception {
    watcher.close();
    site.close();
  }

  @Test
  void loadsAFileInAnyEncodingAndBuildsABatch() throws Exception {
    open(TestStation.spec(STATION, SmallBoard.MACHINE, FAST));
    assertThat(watcher.awaitState("Stopped").get("accepts")).hasToString("[\"load\"]");
    assertThat(watcher.command("start").get("reason").asText()).contains("without a job");

    String content = Base64.getEncoder().encodeToString(SmallBoard.CSV.getBytes(UTF_16));
    watcher.order("load", "name", "small.csv", "base64", content);
    JsonNode job = watcher.await(Topic.JOB, one -> one.get("name").asText().equals("small"));
    assertThat(job.get("loading").findValuesAsText("perBoard")).containsExactlyInAnyOrder("4", "2");

    watcher.order("start", "boards", 3);
    JsonNode done = watcher.awaitState("Complete");
    assertThat(done.get("placed").asInt()).isEqualTo(18);
    assertThat(done.get("timeLeft").asDouble()).isZero();
    assertThat(done.at("/oee/quality").asDouble()).isEqualTo(1);
    assertThat(watcher.all(Topic.STATE).stream().map(one -> one.get("state").asText()))
        .containsSubsequence("Stopped", "Resetting", "Idle", "Execute", "Complete");
    assertThat(watcher.all(Topic.PLACEMENT))
        .extracting(one -> one.get("board") + "/" + one.get("ref"))
        .hasSize(18)
        .doesNotHaveDuplicates();
  }

  @Test
  void aClientThatJoinsMidJobGetsTheWholePicture() throws Exception {
    String feeder = runUntilEmpty();
    try (Watcher late = site.watch()) {
      int placed = late.awaitState("Suspended").get("placed").asInt();
      String marks = late.await(Topic.PARTS, any -> true).get("status").asText();
      assertThat(marks.replace(".", "")).isEqualTo("p".repeat(placed));
      assertThat(late.await(Topic.ALARMS, any -> true).at("/alarms/0/feeder").asText())
          .isEqualTo(feeder);
      assertThat(late.await(Topic.SCENE, any -> true).at("/scene/sites")).hasSize(6);
      late.order("refilled", "feeder", feeder, "count", 100);
      assertThat(late.awaitState("Complete").get("placed").asInt()).isEqualTo(6);
      late.await(Topic.ALARMS, alarms -> alarms.get("alarms").isEmpty());
      late.await(Topic.FEEDERS, all -> all.findValuesAsText("stock").contains("98"));
    }
  }

  @Test
  void skippingAnEmptyFeederFinishesTheBoardWithoutItsParts() throws Exception {
    String feeder = runUntilEmpty();
    assertThat(watcher.command("skip", "ref", "R99").get("code").asText()).isEqualTo("rejected");
    assertThat(watcher.command("refilled", "feeder", "x:1").get("code").asText())
        .isEqualTo("rejected");
    watcher.order("speed", "speed", 0.5);
    watcher.order("skip", "feeder", feeder);
    JsonNode done = watcher.awaitState("Complete");
    assertThat(List.of(done.get("placed"), done.get("skipped"), done.get("speed")))
        .hasToString("[4, 2, 0.5]");
  }

  @Test
  void afterAnAbortTheSameBoardIsFinishedWithNoPartDoubled() throws Exception {
    String feeder = runUntilEmpty();
    watcher.order("abort");
    watcher.awaitState("Aborted");
    assertThat(watcher.command("start").get("code").asText()).isEqualTo("wrong-state");
    watcher.order("clear");
    assertThat(watcher.awaitState("Stopped").get("unfinished").asBoolean()).isTrue();
    watcher.order("refilled", "feeder", feeder);
    watcher.order("start", "boards", 1);
    assertThat(watcher.awaitState("Complete").get("placed").asInt()).isEqualTo(6);
    watcher.await(Topic.PARTS, parts -> parts.get("status").asText().equals("pppppp"));
  }

  @Test
  void aFileThatCannotBeUsedLeavesTheJobInPlace() throws Exception {
    open(TestStation.spec(STATION, PLAN, FAST));
    watcher.awaitState("Idle");
    String broken = SmallBoard.CSV.replace("30,10", "thirty,10");
    assertThat(watcher.command("load", "name", "b.csv", "text", broken).get("reason").asText())
        .contains("b.csv:4");
    Machine other = SmallBoard.MACHINE.toBuilder().feedersPerPart(3).build();
    String foreign = PlanFile.text(SmallBoard.plan(other));
    assertThat(watcher.command("load", "name", "p.json", "text", foreign).get("reason").asText())
        .contains("differs from this station's");
    assertThat(watcher.awaitState("Idle").get("job").asText()).isEqualTo("small");
    watcher.order("load", "name", "p.json", "text", PlanFile.text(PLAN));
  }

  @Test
  void anAbortCancelsPlanning() throws Exception {
    open(TestStation.spec(STATION, SmallBoard.MACHINE, FAST));
    watcher.awaitState("Stopped");
    var load =
        Map.of(
            "id",
            "long",
            "command",
            "load",
            "name",
            "m.csv",
            "timeLimit",
            600,
            "text",
            Bundled.text("simulation/sensor-node.csv").orElseThrow());
    watcher.publish(Topic.COMMAND.of(STATION), Watcher.JSON.writeValueAsString(load), false);
    watcher.awaitState("Resetting");
    watcher.order("abort");
    assertThat(watcher.awaitReply("long").get("reason").asText()).contains("cancelled");
    assertThat(watcher.awaitState("Stopped").get("job").isNull()).isTrue();
  }

  @Test
  void boardTextAddsNoTopicLevels() throws Exception {
    open(TestStation.spec(STATION, SmallBoard.MACHINE, FAST));
    watcher.awaitState("Stopped");
    String odd = SmallBoard.CSV.replace("R1,", "R1/+/#,").replace("10k", "<b>a/b</b>");
    watcher.order("load", "name", "../x/#.csv", "text", odd);
    watcher.order("start");
    watcher.awaitState("Complete");
    watcher.await(Topic.PARTS, parts -> parts.at("/refs/0").asText().equals("R1/+/#"));
    assertThat(watcher.topics()).allMatch(topic -> topic.matches("placewright/v1/smt-1/[a-z]+"));
  }

  @Test
  void twoStationsOfOneNameBothRefuseToStartUntilOneHasGone() throws Exception {
    open(TestStation.spec(STATION, PLAN, FAST));
    watcher.awaitState("Idle");
    Station twin = site.add(TestStation.spec(STATION, PLAN, FAST));
    watcher.await(Topic.ALARMS, all -> all.at("/alarms/0/code").asText().equals("same-name"));
    watcher.await(Topic.STATE, state -> !state.get("accepts").toString().contains("start"));
    Stations.kill(twin);
    watcher.await(Topic.STATE, state -> state.get("accepts").toString().contains("start"));
    watcher.await(Topic.STATUS, status -> status.get("online").asBoolean());
  }

  @Test
  void aKilledStationIsShownOfflineEvenToLaterClients() throws Exception {
    StationSpec alone = TestStation.spec(STATION, PLAN, FAST);
    var place = Optional.of(new StationSpec.LinePlace("north", 2));
    open(new StationSpec(STATION, place, FAST, alone.loader(), alone.job()));
    watcher.await(Topic.STATUS, status -> status.get("online").asBoolean());
    site.kill();
    watcher.await(Topic.STATUS, status -> !status.get("online").asBoolean());
    try (Watcher late = site.watch()) {
      JsonNode status = late.await(Topic.STATUS, one -> !one.get("online").asBoolean());
      assertThat(status.get("lineIndex").asInt()).isEqualTo(2);
    }
  }

  private void open(StationSpec spec) throws Exception {
    site = TestStation.start(spec);
    watcher = site.watch();
  }

  /** Returns the feeder that the station says to refill. */
  private String runUntilEmpty() throws Exception {
    open(TestStation.spec(STATION, PLAN, TWO_RESISTORS));
    watcher.awaitState("Idle");
    watcher.await(Topic.ALARMS, all -> all.at("/alarms/0/code").asText().equals("feeder-low"));
    watcher.order("start");
    watcher.awaitState("Suspended");
    JsonNode feeders = watcher.await(Topic.FEEDERS, all -> all.at("/feeders/0/empty").asBoolean());
    assertThat(feeders.at("/nextRefill/value").asText()).isEqualTo("10k");
    return feeders.at("/nextRefill/feeder").asText();
  }
}
