package org.placewright.telemetry.station;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.placewright.support.Decimals;

/** Parts per hour over the last minute of machine time, and its recent history. */
final class RateMeter {
  private static final double WINDOW_SECONDS = 60;
  private static final Duration SAMPLE_PERIOD = Duration.ofSeconds(5);
  private static final int SAMPLES = 120;

  private record Reading(double elapsed, long placed) {}

  private final Deque<Reading> window = new ArrayDeque<>(List.of(new Reading(0, 0)));
  private final Deque<Payloads.Sample> samples = new ArrayDeque<>();
  private Instant sampled = Instant.EPOCH;
  private double rate;

  /** Takes the batch's running totals; smaller ones than before mean a new batch. */
  void read(double elapsed, long placed) {
    if (elapsed < window.getLast().elapsed() || placed < window.getLast().placed()) {
      window.clear();
      window.add(new Reading(0, 0));
    }
    while (window.size() > 1 && window.getFirst().elapsed() < elapsed - WINDOW_SECONDS) {
      window.removeFirst();
    }
    Reading first = window.getFirst();
    if (elapsed > first.elapsed() || elapsed == 0) {
      rate = elapsed == 0 ? 0 : (placed - first.placed()) * 3600 / (elapsed - first.elapsed());
    }
    if (elapsed >= window.getLast().elapsed() + 1) {
      window.addLast(new Reading(elapsed, placed));
    }
  }

  double partsPerHour() {
    return Decimals.round(rate, 0);
  }

  /** Adds the present rate to the history, when a sample is due. */
  void sample(Instant now) {
    if (Duration.between(sampled, now).abs().compareTo(SAMPLE_PERIOD) >= 0) {
      sampled = now;
      samples.addLast(new Payloads.Sample(Payloads.time(now), partsPerHour()));
      if (samples.size() > SAMPLES) {
        samples.removeFirst();
      }
    }
  }

  Payloads.Throughput history() {
    return new Payloads.Throughput(List.copyOf(samples));
  }
}
