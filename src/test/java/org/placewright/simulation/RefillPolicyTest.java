package org.placewright.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.placewright.line.LineLayout;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.motion.Plan;
import org.placewright.testing.RandomJobs;

class RefillPolicyTest {
  private static Line line(int buffer) {
    List<Plan> plans =
        IntStream.range(0, 3)
            .mapToObj(seed -> RandomJobs.plain(seed, RandomJobs.Kind.REVOLVER, 40).plan(1))
            .toList();
    List<Machine> machines = plans.stream().map(Plan::machine).toList();
    return LineRun.line(
        new LineLayout("l", machines, List.of(buffer, buffer), List.of(), 1, 1000), plans);
  }

  private static Scenario reelsOf(int parts, double refillTime) {
    return Scenario.FAULTLESS
        .withParts(part -> new PartTraits(0, 0, 0, parts, PartTraits.PARTLY_USED))
        .withOperator(new Scenario.Operator(true, refillTime, refillTime, 0));
  }

  @Test
  void theRefillOrderLosesNoMoreThanFirstComeFirstServed() {
    for (int buffer : new int[] {0, 3}) {
      for (Scenario scenario : List.of(reelsOf(25, 30), reelsOf(60, 5))) {
        BatchOptions batch = BatchOptions.of(20, 20, 1);
        LineResult ordered = LineRun.of(line(buffer), scenario, batch).result();
        LineResult firstCome = LineRun.firstComeFirstServed(line(buffer), scenario, batch).result();
        assertThat(ordered.lostToFeeders())
            .isPositive()
            .isLessThanOrEqualTo(firstCome.lostToFeeders());
      }
    }
  }

  @Test
  void theLongestStandingMachineGoesFirstUnlessAnotherSavesMoreThanAFewSteps() {
    Feeder feeder = line(0).plans().get(0).setup().feeders().get(0);
    RefillPolicy.Call far = new RefillPolicy.Call(0, feeder, 5000, 0, 40, true);
    RefillPolicy.Call near = new RefillPolicy.Call(1, feeder, 0, 1, 40, true);
    RefillPolicy.Call farToo = new RefillPolicy.Call(0, feeder, 5010, 0, 40, true);
    RefillPolicy policy = new LeastLostTime(1000);
    assertThat(policy.next(0, 2, List.of(far, near))).isEqualTo(far);
    assertThat(policy.next(0, 2, List.of(far, farToo, near))).isEqualTo(near);
  }

  @Test
  void aCountedReelRunsOutAtTheLinesPaceAndTheOthersCountAsFull() {
    Line line = line(1);
    RefillOutlook.Place place = RefillOutlook.places(line).get(0);
    long perBoard =
        line.plans().get(0).board().placements().stream()
            .filter(site -> site.part().id().equals(place.feeder().part()))
            .count();
    RefillOutlook.Moment moment =
        new RefillOutlook.Moment(Map.of(place, (int) (3 * perBoard)), OptionalDouble.empty(), 900);
    RefillOutlook outlook = RefillOutlook.of(line, reelsOf(100_000, 30), moment, 1);
    double slowest = line.plans().stream().mapToDouble(Plan::cycleTime).max().orElseThrow();
    assertThat(outlook.waiting()).hasSize(1);
    assertThat(outlook.waiting().get(0).runsOutIn()).isCloseTo(3 * slowest, within(1e-9));
    assertThat(outlook.rounds().rounds()).hasSize(1);
    assertThat(outlook.stockDrawn()).isFalse();
  }
}
