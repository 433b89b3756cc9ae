package org.placewright.telemetry.station;

import java.util.Comparator;
import java.util.List;
import org.placewright.execution.FeederStatus;
import org.placewright.execution.JobStatus;
import org.placewright.machine.Feeder;
import org.placewright.support.Decimals;

/** Stock, run-out and the next refill. */
final class FeederReports {
  private FeederReports() {}

  static Payloads.Feeders of(JobStatus status, RefillRound.Member round) {
    List<FeederStatus> soonestFirst =
        status.feeders().stream().sorted(Comparator.comparing(FeederReports::dueIn)).toList();
    return new Payloads.Feeders(
        soonestFirst.stream().map(FeederReports::stock).toList(),
        round.next(soonestFirst.stream().filter(one -> isDue(one, status)).toList()).orElse(null));
  }

  /** Whether the feeder gives out before the batch ends. */
  static boolean isDue(FeederStatus feeder, JobStatus status) {
    long wanted = (long) feeder.perBoard() * status.boards() - feeder.used();
    return wanted > 0
        && status.boardsDone() < status.boards()
        && (!feeder.available() || feeder.left().orElse(Integer.MAX_VALUE) < wanted)
        && dueIn(feeder) < status.secondsLeft();
  }

  static double dueIn(FeederStatus feeder) {
    return feeder.available() ? feeder.secondsToEmpty().orElse(Double.POSITIVE_INFINITY) : 0;
  }

  private static Payloads.Stock stock(FeederStatus status) {
    Feeder feeder = status.feeder();
    return new Payloads.Stock(
        feeder.position(),
        feeder.bank(),
        feeder.slot(),
        feeder.part().value(),
        feeder.part().packageName(),
        status.left().isPresent() ? status.left().getAsInt() : null,
        status.perBoard(),
        !status.available(),
        Double.isFinite(dueIn(status)) ? Decimals.round(dueIn(status), 0) : null);
  }
}
