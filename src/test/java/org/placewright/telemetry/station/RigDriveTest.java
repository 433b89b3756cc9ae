package org.placewright.telemetry.station;

import static org.assertj.core.api.Assertions.assertThat;
import static org.placewright.telemetry.Watcher.STATION;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.placewright.bridge.RigOptions;
import org.placewright.execution.JobRunner;
import org.placewright.execution.event.Event;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.machine.Machine;
import org.placewright.motion.Action;
import org.placewright.motion.Plan;
import org.placewright.simulation.Scenario;
import org.placewright.telemetry.SmallBoard;
import org.placewright.telemetry.TestStation;
import org.placewright.telemetry.Watcher;
import org.placewright.telemetry.mqtt.Topic;

/** The virtual rig with a journal, after a run that was cut off as its third part went down. */
class RigDriveTest {
  private static final Machine RIG = MachineProfiles.bundled("lumenpnp-v4");

  @TempDir Path folder;

  @Test
  void loadingTheBoardAgainGoesOnWithItAfterAskingAboutThePartInDoubt() throws Exception {
    cutOffARun();
    try (TestStation site = TestStation.start(TestStation.spec(STATION, RIG, drive()));
        Watcher watcher = site.watch()) {
      watcher.awaitState("Stopped");
      String other = SmallBoard.CSV.replace("R4", "R5");
      assertThat(watcher.command("load", "name", "b.csv", "text", other).get("reason").asText())
          .contains("A board of small is unfinished");

      watcher.order("load", "name", "small.csv", "text", SmallBoard.CSV);
      watcher.await(Topic.STATE, state -> state.get("unfinished").asBoolean());
      watcher.order("start");
      JsonNode asking = watcher.await(Topic.STATE, state -> state.hasNonNull("question"));
      assertThat(watcher.command("answer", "ref", "R99", "placed", true).get("code").asText())
          .isEqualTo("rejected");
      watcher.order("answer", "ref", asking.at("/question/ref").asText(), "placed", false);
      watcher.awaitState("Complete");
      watcher.await(Topic.PARTS, parts -> parts.get("status").asText().equals("pppppp"));
      assertThat(watcher.all(Topic.PLACEMENT))
          .filteredOn(one -> one.get("outcome").asText().equals("placed"))
          .hasSize(SmallBoard.PARTS - 2);
    }
  }

  @Test
  void aFreshBoardGetsAllItsParts() throws Exception {
    Plan plan = cutOffARun();
    try (TestStation site = TestStation.start(TestStation.spec(STATION, plan, drive()));
        Watcher watcher = site.watch()) {
      watcher.awaitState("Idle");
      watcher.order("start", "fresh", true);
      watcher.awaitState("Complete");
      assertThat(watcher.all(Topic.PLACEMENT))
          .filteredOn(one -> one.get("outcome").asText().equals("placed"))
          .hasSize(SmallBoard.PARTS);
    }
  }

  @Test
  void anotherJobLoadsOnceTheTableIsSaidToBeClear() throws Exception {
    Plan plan = cutOffARun();
    try (TestStation site = TestStation.start(TestStation.spec(STATION, plan, drive()));
        Watcher watcher = site.watch()) {
      watcher.awaitState("Idle");
      String other = SmallBoard.CSV.replace("R4", "R5");
      assertThat(watcher.command("load", "name", "b.csv", "text", other).get("code").asText())
          .isEqualTo("unfinished-board");
      assertThat(watcher.awaitState("Idle").get("unfinished").asBoolean()).isTrue();
      watcher.order("load", "name", "b.csv", "text", other, "fresh", true);
      JsonNode state = watcher.await(Topic.STATE, one -> one.get("job").asText().equals("b"));
      assertThat(state.get("unfinished").asBoolean()).isFalse();
    }
  }

  private Drive drive() {
    RigOptions options = RigOptions.of("virtual").withTimeScale(500);
    return new RigDrive(options.withJournal(folder.resolve("smt.journal")), Scenario.FAULTLESS, 1);
  }

  private Plan cutOffARun() {
    Plan plan = SmallBoard.plan(RIG);
    Drive.Mount mount = drive().mount(new LoadedJob(plan, List.of()));
    JobRunner runner = mount.runner();
    AtomicInteger places = new AtomicInteger();
    runner.addListener(
        event -> {
          if (event instanceof Event.StepStarted step
              && step.command().kind() == Action.Kind.PLACE
              && places.incrementAndGet() == 3) {
            runner.abort();
          }
        });
    assertThat(runner.run().placed()).isEqualTo(2);
    mount.release().run();
    return plan;
  }
}
