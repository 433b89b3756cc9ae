package org.placewright.telemetry.station;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.placewright.telemetry.access.Secret;
import org.placewright.telemetry.mqtt.Json;
import org.placewright.telemetry.mqtt.Outbox;
import org.placewright.telemetry.mqtt.Topic;

/**
 * Keeps the status topic true. It can be overwritten by the late will of an earlier run, or by a
 * second station of the same name. Two such stations keep correcting each other, which is how both
 * know.
 */
final class Presence {
  private static final Duration TWIN_SILENCE = Duration.ofSeconds(3);

  private final Payloads.Status status;
  private final Outbox outbox;
  private final Clock clock;
  private boolean overwritten = true;
  private Instant twinHeard = Instant.MIN;

  Presence(StationSpec spec, Outbox outbox, Clock clock) {
    status =
        new Payloads.Status(
            true,
            Secret.random().reveal().substring(0, 12),
            spec.loader().machine().name(),
            spec.drive().kind(),
            spec.drive().timeScale(),
            spec.line().map(StationSpec.LinePlace::line).orElse(null),
            spec.line().map(StationSpec.LinePlace::index).orElse(null));
    this.outbox = outbox;
    this.clock = clock;
  }

  Payloads.Status will() {
    return status.offline();
  }

  /** A status as it is published, not one that the broker had kept. */
  synchronized void heard(byte[] payload) {
    JsonNode heard = Json.decode(payload);
    boolean online = heard.path("online").asBoolean();
    if (!heard.path("instance").asText().equals(status.instance())) {
      twinHeard = online ? clock.instant() : Instant.MIN;
      overwritten = true;
    } else if (!online) {
      overwritten = true;
    }
  }

  synchronized boolean hasTwin() {
    return twinHeard.plus(TWIN_SILENCE).isAfter(clock.instant());
  }

  synchronized void announce() {
    if (overwritten) {
      overwritten = false;
      outbox.add(Topic.STATUS, status);
    }
  }
}
