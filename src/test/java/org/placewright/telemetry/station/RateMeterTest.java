package org.placewright.telemetry.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.api.Test;

class RateMeterTest {
  private final RateMeter meter = new RateMeter();

  @Test
  void theRateForgetsAllButTheLastMinute() {
    for (int second = 0; second <= 300; second++) {
      meter.read(second, 2L * second);
    }
    assertThat(meter.partsPerHour()).as("two parts a second").isEqualTo(7200);
    for (int second = 301; second <= 330; second++) {
      meter.read(second, 600);
    }
    assertThat(meter.partsPerHour()).as("standing for half the minute").isEqualTo(3600);
    meter.read(10, 5);
    assertThat(meter.partsPerHour()).as("a new batch").isEqualTo(1800);
  }

  @Test
  void theHistoryKeepsTenMinutes() {
    Instant start = Instant.parse("2026-01-05T08:00:00Z");
    for (int second = 0; second < 3600; second++) {
      meter.sample(start.plusSeconds(second));
    }
    assertThat(meter.history().samples()).hasSize(120);
    assertThat(meter.history().samples().get(0).time()).isEqualTo("2026-01-05T08:50:00Z");
  }
}
