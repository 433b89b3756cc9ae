package org.placewright.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.placewright.execution.Loss;
import org.placewright.machine.Tray;
import org.placewright.motion.Plan;
import org.placewright.testing.RandomJobs;
import org.placewright.testing.SpareFeeders;

class BatchTest {
  private static final int PARTS = 40;

  private final Plan plan = RandomJobs.plain(2, RandomJobs.Kind.DESKTOP, PARTS).plan(2);

  private static Scenario with(PartTraits traits) {
    return Scenario.FAULTLESS.withParts(part -> traits);
  }

  private static Scenario eventful() {
    return new Scenario(
        "eventful",
        4,
        1,
        0.1,
        1,
        new Scenario.Operator(true, 30, 50, 0.3),
        part -> new PartTraits(0.03, 0.02, 0.002, 60, PartTraits.PARTLY_USED));
  }

  @ParameterizedTest
  @EnumSource
  void retriesMatchTheirClosedForm(RandomJobs.Kind kind) {
    double chance = 0.2;
    Plan job = RandomJobs.plain(2, kind, PARTS).plan(2);

    BatchResult batch =
        Simulator.run(
            job,
            with(new PartTraits(chance, 0, 0, PartTraits.ENDLESS, PartTraits.FULL)),
            BatchOptions.of(100, 5, 1));

    // The failures before a success are geometric: mean p/(1-p), variance p/(1-p)².
    double parts = 100.0 * PARTS;
    double standardError = Math.sqrt(parts * chance / batch.runs()) / (1 - chance);
    assertThat(batch.retries()).isCloseTo(parts * chance / (1 - chance), within(4 * standardError));
    assertThat(batch.reels().stream().mapToDouble(ReelUse::wasted).sum())
        .isCloseTo(batch.retries(), within(1e-6));
  }

  @Test
  void aRetryCostsOneFeederAdvanceAndOnePick() {
    BatchResult batch =
        Simulator.run(
            plan,
            with(new PartTraits(0.1, 0, 0, PartTraits.ENDLESS, PartTraits.FULL)),
            BatchOptions.of(20, 1, 1));

    double each = plan.machine().banks().get(0).advanceTime() + plan.machine().head().pickTime();
    assertThat(batch.retries()).isPositive();
    assertThat(batch.lost().get(Loss.MISPICKS)).isCloseTo(batch.retries() * each, within(1e-6));
  }

  @Test
  void rejectsWasteTheirShareOfParts() {
    BatchResult batch =
        Simulator.run(
            plan,
            with(new PartTraits(0, 0.1, 0, PartTraits.ENDLESS, PartTraits.FULL)),
            BatchOptions.of(100, 5, 1));

    double parts = 100.0 * PARTS;
    assertThat(batch.reels().stream().mapToDouble(ReelUse::wasted).sum())
        .isCloseTo(parts * 0.1 / 0.9, within(4 * Math.sqrt(parts * 0.1 / 5) / 0.9));
  }

  @Test
  void theResultDependsOnTheSeedAndNotOnTheThreads() {
    Plan spares = SpareFeeders.add(plan, 3);
    BatchResult one = Simulator.run(spares, eventful(), BatchOptions.of(10, 12, 7).withThreads(1));

    assertThat(Simulator.run(spares, eventful(), BatchOptions.of(10, 12, 7).withThreads(5)))
        .isEqualTo(one);
    assertThat(Simulator.run(spares, eventful(), BatchOptions.of(10, 12, 8)).runTimes())
        .doesNotContainAnyElementsOf(one.runTimes());
  }

  @Test
  void workAndLossesAddUpToTheBatchTime() {
    BatchResult batch = Simulator.run(plan, eventful(), BatchOptions.of(30, 10, 1));

    double work = 30 * plan.cycleTime();
    double mean = batch.batchTime().mean();
    assertThat(work + batch.lost().values().stream().mapToDouble(Double::doubleValue).sum())
        .isCloseTo(mean, within(1e-6));
    assertThat(batch.lost().get(Loss.TRANSFER)).isCloseTo(120, within(1e-6));
    assertThat(batch.lost().get(Loss.FIDUCIALS)).isCloseTo(30, within(1e-6));
    assertThat(
            Stream.of(Loss.MISPICKS, Loss.REJECTS, Loss.REFILLS, Loss.JAMS).map(batch.lost()::get))
        .allMatch(seconds -> seconds > 0);
    assertThat(batch.oee().overall()).isCloseTo(work / mean, within(1e-9));
  }

  @Test
  void aReelRunsOutWhenItsCountSaysSo() {
    Scenario scenario =
        with(new PartTraits(0, 0, 0, 50, 20)).withOperator(new Scenario.Operator(true, 30, 30, 0));

    BatchResult batch = Simulator.run(plan, scenario, BatchOptions.of(10, 3, 1));

    for (ReelUse reel : batch.reels()) {
      int used = (int) reel.used();
      int perBoard = used / 10;
      assertThat(reel.runOut().map(ReelUse.RunOut::board))
          .isEqualTo(used > 20 ? Optional.of((20 + perBoard - 1) / perBoard) : Optional.empty());
      assertThat(reel.refills()).isEqualTo(Math.ceil(Math.max(0, used - 20) / 50.0));
    }
    assertThat(batch.lost().get(Loss.REFILLS)).isPositive();
  }

  @Test
  void withNobodyThereWhatRunsOutIsSkipped() {
    Scenario scenario =
        with(new PartTraits(0, 0, 0, 50, 5)).withOperator(new Scenario.Operator(false, 0, 0, 0));

    BatchResult batch = Simulator.run(plan, scenario, BatchOptions.of(10, 1, 1));

    assertThat(batch.placed()).isEqualTo(5.0 * batch.reels().size());
    assertThat(batch.skipped()).isEqualTo(10 * PARTS - batch.placed());
  }

  @Test
  void aTrayIsUsedUpPocketByPocketAcrossBoards() {
    Plan withTray =
        IntStream.range(0, 50)
            .mapToObj(seed -> RandomJobs.extended(seed, RandomJobs.Kind.REVOLVER, PARTS))
            .filter(job -> !job.machine().trays().isEmpty())
            .findFirst()
            .orElseThrow()
            .plan(1);
    Tray tray = withTray.machine().trays().get(0);

    BatchResult batch = Simulator.run(withTray, Scenario.FAULTLESS, BatchOptions.of(25, 1, 1));

    ReelUse use =
        batch.reels().stream()
            .filter(reel -> reel.feeder().bank().equals(tray.name()))
            .findFirst()
            .orElseThrow();
    assertThat(use.refills())
        .isPositive()
        .isEqualTo(Math.ceil(use.used() / tray.pockets().size()) - 1);
    assertThat(use.wasted()).isZero();
  }

  @Test
  void theSpreadMatchesAWorkedExample() {
    Spread spread = Spread.of(10, 20, 30, 40, 50);

    assertThat(List.of(spread.p5(), spread.median(), spread.p95()))
        .containsExactly(12.0, 30.0, 48.0);
    // Student's t for 4 degrees of freedom is 2.776, and the standard error is sqrt(250 / 5).
    assertThat(spread.meanHigh()).isCloseTo(30 + 2.776 * Math.sqrt(50), within(0.01));
    assertThat(Spread.of(7)).isEqualTo(new Spread(7, 7, 7, 7, 7, 7));
  }
}
