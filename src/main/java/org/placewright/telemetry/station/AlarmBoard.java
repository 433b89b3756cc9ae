package org.placewright.telemetry.station;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.execution.FeederStatus;
import org.placewright.execution.JobStatus;
import org.placewright.execution.event.Alarm;
import org.placewright.machine.Feeder;
import org.placewright.support.Spelling;

/** The runner's alarms and the station's own, each with the time when it first stood. */
final class AlarmBoard {
  private static final double LOW_SECONDS = 120;

  private record Trouble(
      String code, String severity, String message, String remedy, @Nullable String feeder) {}

  private final Map<Trouble, String> since = new HashMap<>();

  Payloads.Alarms update(Situation situation, Instant now) {
    List<Trouble> standing = new ArrayList<>();
    if (situation.hasTwin()) {
      standing.add(
          new Trouble(
              "same-name",
              "error",
              "Another station on this broker has the same name, so a command would reach both.",
              "End one of them, and start it with another --station.",
              null));
    }
    situation.status().ifPresent(status -> standing.addAll(troubles(status)));
    since.keySet().retainAll(standing);
    return new Payloads.Alarms(standing.stream().map(one -> notice(one, now)).toList());
  }

  private Payloads.Notice notice(Trouble trouble, Instant now) {
    return new Payloads.Notice(
        trouble.code(),
        trouble.severity(),
        since.computeIfAbsent(trouble, added -> Payloads.time(now)),
        trouble.message(),
        trouble.remedy(),
        trouble.feeder());
  }

  private static List<Trouble> troubles(JobStatus status) {
    List<Trouble> troubles = new ArrayList<>();
    for (Alarm alarm : status.alarms()) {
      String code = Spelling.of(alarm.kind());
      String feeder = alarm.feeder().map(Feeder::position).orElse(null);
      troubles.add(new Trouble(code, "error", alarm.message(), alarm.remedy(), feeder));
    }
    for (FeederStatus one : status.feeders()) {
      if (one.available()
          && FeederReports.isDue(one, status)
          && one.secondsToEmpty().orElseThrow() < LOW_SECONDS) {
        troubles.add(
            new Trouble(
                "feeder-low",
                "warning",
                "The feeder at %s slot %s (%s) runs out within two minutes of work."
                    .formatted(
                        one.feeder().bank(),
                        String.valueOf(one.feeder().slot()),
                        one.feeder().part()),
                "Have a new reel ready.",
                one.feeder().position()));
      }
    }
    return troubles;
  }
}
