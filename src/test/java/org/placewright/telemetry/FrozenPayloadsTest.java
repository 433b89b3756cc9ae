package org.placewright.telemetry;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.placewright.telemetry.Watcher.STATION;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.placewright.telemetry.command.CommandGate;
import org.placewright.telemetry.mqtt.Topic;

/** Other systems are written against format 1: its samples may gain keys, but never change. */
class FrozenPayloadsTest {
  @Test
  void aStationPublishesEveryFrozenKeyWithItsType() throws Exception {
    var drive = TestStation.simulated(TestStation.shortOf("10k", 2), 1000);
    try (TestStation site = TestStation.start(TestStation.spec(STATION, SmallBoard.plan(), drive));
        Watcher watcher = site.watch()) {
      watcher.awaitState("Idle");
      watcher.order("start");
      watcher.awaitState("Suspended");
      for (var sample : frozen().get("published").properties()) {
        Topic topic = Topic.valueOf(sample.getKey().toUpperCase(Locale.ROOT));
        JsonNode live = watcher.await(topic, any -> true);
        assertThat(live.get("format").asInt()).isEqualTo(1);
        assertHasShape(live, sample.getValue(), sample.getKey());
      }
    }
  }

  @Test
  void everyFrozenCommandIsUnderstood() throws Exception {
    BlockingQueue<CommandGate.Reply> replies = new LinkedBlockingQueue<>();
    Clock clock = Clock.fixed(Instant.parse("2026-01-05T08:00:00Z"), ZoneOffset.UTC);
    try (CommandGate gate =
        new CommandGate(
            request -> CompletableFuture.completedFuture(null), replies::add, () -> {}, clock)) {
      gate.open();
      for (JsonNode command : frozen().get("commands")) {
        gate.commandArrived(command.toString().getBytes(UTF_8), false);
        CommandGate.Reply reply = replies.poll(1, TimeUnit.MINUTES);
        assertThat(reply.accepted()).as("%s got %s", command, reply).isTrue();
      }
    }
  }

  private static void assertHasShape(JsonNode live, JsonNode sample, String path) {
    assertThat(live.getNodeType()).as(path).isEqualTo(sample.getNodeType());
    assertThat(live.isIntegralNumber()).as(path + " is whole").isEqualTo(sample.isIntegralNumber());
    if (sample.isArray() && !sample.isEmpty()) {
      assertHasShape(live.path(0), sample.get(0), path + "[0]");
    }
    for (var key : sample.properties()) {
      assertHasShape(live.path(key.getKey()), key.getValue(), path + "." + key.getKey());
    }
  }

  private static JsonNode frozen() throws IOException {
    try (var in = FrozenPayloadsTest.class.getResourceAsStream("format-1.json")) {
      return Watcher.JSON.readTree(in);
    }
  }
}
