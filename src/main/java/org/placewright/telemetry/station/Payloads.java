package org.placewright.telemetry.station;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.placewright.report.Scene;
import org.placewright.telemetry.command.Verb;

/** What goes on each topic, as docs/mqtt.md describes it. Other systems rely on every name. */
final class Payloads {
  private Payloads() {}

  record Status(
      boolean online,
      String instance,
      String machine,
      String rig,
      double timeScale,
      @Nullable String line,
      @Nullable Integer lineIndex) {
    Status offline() {
      return new Status(false, instance, machine, rig, timeScale, line, lineIndex);
    }
  }

  record StateReport(
      String time,
      String state,
      @Nullable String job,
      List<Verb> accepts,
      boolean unfinished,
      int board,
      int boards,
      long placed,
      long skipped,
      long discarded,
      long total,
      double elapsed,
      double timeLeft,
      double partsPerHour,
      double speed,
      @Nullable Effectiveness oee,
      @Nullable Question question,
      long dropped) {
    static StateReport withoutJob(String time, String state, List<Verb> accepts, long dropped) {
      return new StateReport(
          time, state, null, accepts, false, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, null, null, dropped);
    }
  }

  record Effectiveness(double overall, double availability, double performance, double quality) {}

  record Question(String ref, String text) {}

  record Job(
      @Nullable String name,
      String machine,
      @Nullable String side,
      int placements,
      double cycleTime,
      List<String> nozzles,
      List<Loading> loading,
      List<String> notes) {}

  record Loading(
      String feeder,
      String bank,
      int slot,
      String value,
      @JsonProperty("package") String packageName,
      double tapeWidth,
      int perBoard) {}

  record View(@Nullable Scene scene) {}

  record Parts(int board, List<String> refs, String status, List<String> lifted) {}

  record Feeders(List<Stock> feeders, @Nullable Refill nextRefill) {}

  record Stock(
      String feeder,
      String bank,
      int slot,
      String value,
      @JsonProperty("package") String packageName,
      @Nullable Integer stock,
      int perBoard,
      boolean empty,
      @Nullable Double runsOutIn) {}

  record Refill(
      String feeder,
      String value,
      @JsonProperty("package") String packageName,
      double dueIn,
      int turn) {}

  record Alarms(List<Notice> alarms) {}

  record Notice(
      String code,
      String severity,
      String time,
      String message,
      String remedy,
      @Nullable String feeder) {}

  record Throughput(List<Sample> samples) {}

  record Sample(String time, double partsPerHour) {}

  record Placement(String time, long sequence, int board, String ref, String outcome) {}

  record Position(
      String action,
      int spindle,
      double seconds,
      List<Double> gantry,
      List<Double> table,
      Map<String, Double> banks,
      List<String> holding) {}

  static String time(Instant instant) {
    return instant.truncatedTo(ChronoUnit.MILLIS).toString();
  }
}
