package org.placewright.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.placewright.execution.Loss;
import org.placewright.motion.Plan;
import org.placewright.testing.RandomJobs;

class LineTest {
  private static final int BOARDS = 20;

  private final Plan quick = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 20).plan(1);
  private final Plan slow = RandomJobs.plain(2, RandomJobs.Kind.REVOLVER, 70).plan(2);

  private static LineResult faultless(List<Plan> plans, Integer... buffers) {
    return Simulator.run(
        Line.of(plans, List.of(buffers)), Scenario.FAULTLESS, BatchOptions.of(BOARDS, 1, 1));
  }

  private static Scenario reelsOf(int size, int stock) {
    return Scenario.FAULTLESS
        .withParts(part -> new PartTraits(0, 0, 0, size, stock))
        .withOperator(new Scenario.Operator(true, 20, 20, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5})
  void theSlowestMachineSetsThePace(int buffer) {
    LineResult line = faultless(List.of(quick, slow, quick), buffer, buffer);

    assertThat(line.batchTime().mean())
        .isCloseTo(2 * quick.cycleTime() + BOARDS * slow.cycleTime(), within(1e-6));
    assertThat(line.machines().get(1).starved()).isCloseTo(quick.cycleTime(), within(1e-6));
    assertThat(line.machines().get(1).blocked()).isZero();
    assertThat(line.machines().get(2).starved())
        .isCloseTo(line.batchTime().mean() - BOARDS * quick.cycleTime(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5})
  void aMachineAheadOfASlowOneIsBlockedOnceTheBufferIsFull(int buffer) {
    LineResult line = faultless(List.of(quick, slow), buffer);

    // Its last board finds room when the slow machine has only a buffer and a board to go.
    double lastLeaves = quick.cycleTime() + (BOARDS - 1 - buffer) * slow.cycleTime();
    assertThat(line.machines().get(0).blocked())
        .isCloseTo(lastLeaves - BOARDS * quick.cycleTime(), within(1e-6));
    assertThat(line.machines().get(0).starved()).isZero();
  }

  @Test
  void buffersAbsorbStops() {
    Scenario scenario = reelsOf(400, PartTraits.PARTLY_USED);
    BatchOptions options = BatchOptions.of(60, 6, 1);

    LineResult tight = Simulator.run(Line.of(List.of(slow, slow), List.of(0)), scenario, options);
    LineResult roomy = Simulator.run(Line.of(List.of(slow, slow), List.of(10)), scenario, options);

    assertThat(roomy.batchTime().mean()).isLessThan(tight.batchTime().mean());
  }

  @Test
  void aRefillTakesTheWalkAndTheWork() {
    Plan oneReel =
        new RandomJobs.Job(RandomJobs.board(1, 4, 1), RandomJobs.machine(RandomJobs.Kind.REVOLVER))
            .plan(1);
    Line line =
        new Line(
            List.of(oneReel, oneReel),
            List.of(1),
            List.of(0.0, 6000.0),
            new Crew(1, 1000, RefillPolicy.FIRST_COME_FIRST_SERVED));

    LineResult result = Simulator.run(line, reelsOf(100, 0), BatchOptions.of(1, 1, 1));

    // From the middle it is 3 m to the first machine, and then 6 m to the second.
    assertThat(result.machines().get(0).batch().lost().get(Loss.REFILLS))
        .isCloseTo(23, within(1e-6));
    assertThat(result.machines().get(1).batch().lost().get(Loss.REFILLS))
        .isCloseTo(26, within(1e-6));
    assertThat(result.refillWait()).isCloseTo(24.5, within(1e-6));
  }

  @Test
  void thePolicyAndTheCrewsSizeDecideTheWait() {
    RefillPolicy urgentFirst =
        (position, now, waiting) ->
            waiting.stream()
                .filter(RefillPolicy.Call::stopsMachine)
                .findFirst()
                .orElse(waiting.get(0));
    Line line = Line.of(List.of(slow, slow, slow), List.of(2, 2));
    Function<Crew, Double> lost =
        crew ->
            Simulator.run(
                    line.withCrew(crew),
                    reelsOf(60, PartTraits.PARTLY_USED),
                    BatchOptions.of(30, 6, 1))
                .lostToFeeders();

    double inTurn = lost.apply(new Crew(1, 1000, RefillPolicy.FIRST_COME_FIRST_SERVED));

    assertThat(lost.apply(new Crew(1, 1000, urgentFirst))).isNotEqualTo(inTurn);
    assertThat(lost.apply(new Crew(3, 1000, RefillPolicy.FIRST_COME_FIRST_SERVED)))
        .isLessThan(inTurn);
  }
}
