package org.placewright.telemetry.station;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.placewright.execution.FeederStatus;
import org.placewright.line.refill.RefillOrder;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.simulation.Line;
import org.placewright.support.Decimals;

/**
 * The order in which one operator should refill the feeders of a station, or of a line of them. The
 * operator is taken to stand at the feeder that was refilled last.
 */
public final class RefillRound {
  private static final double REEL_CHANGE_SECONDS = 45;

  /** Later ones will not be next, and leaving them out keeps the ordering quick. */
  private static final int FEEDERS_A_STATION = 8;

  private record Call(Feeder feeder, RefillOrder.Need need) {}

  /** One station's side of the round. */
  public final class Member {
    private final int index;
    private final Machine machine;
    private final double origin;

    private Member(int index, Machine machine, double origin) {
      this.index = index;
      this.machine = machine;
      this.origin = origin;
    }

    /** Takes the feeders that give out during the batch, soonest first. */
    Optional<Payloads.Refill> next(List<FeederStatus> due) {
      return update(index, due.stream().limit(FEEDERS_A_STATION).map(this::call).toList());
    }

    void refilled(Feeder feeder) {
      operator = position(feeder);
    }

    private Call call(FeederStatus status) {
      double at = position(status.feeder());
      double dueIn = FeederReports.dueIn(status);
      return new Call(status.feeder(), new RefillOrder.Need(index, at, dueIn, REEL_CHANGE_SECONDS));
    }

    private double position(Feeder feeder) {
      return origin + machine.pickPoint(feeder.bank(), feeder.slot()).x();
    }
  }

  private final List<Call> calls = new ArrayList<>();
  private volatile double operator;

  private RefillRound() {}

  /** One member for each station, with the machines side by side as the simulator sets them. */
  public static List<Member> of(List<StationSpec> stations) {
    List<Plan> plans =
        stations.stream().flatMap(one -> one.job().stream()).map(LoadedJob::plan).toList();
    List<Double> origins =
        plans.size() > 1 && plans.size() == stations.size()
            ? Line.of(plans, Collections.nCopies(plans.size() - 1, 0)).positions()
            : Collections.nCopies(stations.size(), 0.0);
    RefillRound round = new RefillRound();
    return IntStream.range(0, stations.size())
        .mapToObj(i -> round.new Member(i, stations.get(i).loader().machine(), origins.get(i)))
        .toList();
  }

  private Optional<Payloads.Refill> update(int station, List<Call> own) {
    List<Call> all = replace(station, own);
    if (own.isEmpty()) {
      return Optional.empty();
    }
    List<Call> round =
        RefillOrder.best(
                all.stream().map(Call::need).toList(),
                new RefillOrder.Operator(operator, RefillOrder.WALKING_SPEED))
            .order()
            .stream()
            .map(all::get)
            .toList();
    return round.stream()
        .filter(own::contains)
        .findFirst()
        .map(first -> refill(first, round.indexOf(first) + 1));
  }

  private synchronized List<Call> replace(int station, List<Call> own) {
    calls.removeIf(call -> call.need().machine() == station);
    calls.addAll(own);
    // Every member must order the same list, whichever reported last.
    calls.sort(Comparator.comparingInt(call -> call.need().machine()));
    return List.copyOf(calls);
  }

  private static Payloads.Refill refill(Call call, int turn) {
    Feeder feeder = call.feeder();
    return new Payloads.Refill(
        feeder.position(),
        feeder.part().value(),
        feeder.part().packageName(),
        Decimals.round(call.need().dueIn(), 0),
        turn);
  }
}
