package org.placewright.telemetry.station;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.placewright.execution.FeederStatus;
import org.placewright.machine.Feeder;
import org.placewright.motion.Plan;
import org.placewright.simulation.Scenario;
import org.placewright.telemetry.SmallBoard;
import org.placewright.telemetry.TestStation;

/** Three machines in a line. */
class RefillRoundTest {
  private static final Plan PLAN = SmallBoard.plan();
  private static final Feeder FEEDER = PLAN.setup().feeders().get(0);
  private static final List<FeederStatus> EMPTY = List.of(runningOutIn(0));

  private final List<RefillRound.Member> line =
      RefillRound.of(
          Collections.nCopies(
              3, TestStation.spec("smt", PLAN, TestStation.simulated(Scenario.FAULTLESS, 1))));

  @Test
  void ofMachinesThatStandTheNearestToTheLastRefillComesFirst() {
    line.forEach(station -> station.next(EMPTY));
    assertThat(turns()).containsExactly(1, 2, 3);
    line.get(2).refilled(FEEDER);
    assertThat(turns()).containsExactly(3, 2, 1);
  }

  @Test
  void aMachineThatStandsGoesBeforeANearerOneThatStillRuns() {
    line.get(2).next(EMPTY);
    assertThat(line.get(0).next(List.of(runningOutIn(600))).orElseThrow().turn()).isEqualTo(2);
    assertThat(line.get(2).next(List.of())).isEmpty();
    assertThat(line.get(0).next(List.of(runningOutIn(600))).orElseThrow().turn()).isEqualTo(1);
  }

  private List<Integer> turns() {
    return line.stream().map(station -> station.next(EMPTY).orElseThrow().turn()).toList();
  }

  private static FeederStatus runningOutIn(int seconds) {
    return new FeederStatus(
        FEEDER, OptionalInt.of(seconds), 1, 0, 0, 0, seconds > 0, OptionalDouble.of(seconds));
  }
}
