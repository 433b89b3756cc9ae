package org.placewright.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.placewright.board.Board;
import org.placewright.board.Part;
import org.placewright.board.Placement;
import org.placewright.board.Point;
import org.placewright.machine.Feeder;
import org.placewright.machine.Machine;
import org.placewright.machine.Tray;
import org.placewright.motion.Plan;
import org.placewright.motion.PlanValidator;
import org.placewright.motion.Scheduler;
import org.placewright.motion.Sequence;
import org.placewright.planning.start.Baseline;
import org.placewright.report.Report;
import org.placewright.simulation.Simulator;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

class LoosePartsTest {
  private static final Part LED = Part.plain("white", "2835", "small", 8);
  private static final Budget BUDGET = Budget.ofIterations(20_000);

  /** A long row of LEDs, with a cut strip of them beside it. */
  private static RandomJobs.Job strip(RandomJobs.Kind kind, boolean camera) {
    Machine machine = RandomJobs.machine(kind);
    List<Placement> sites = new ArrayList<>();
    List<Point> pockets = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      sites.add(new Placement("D" + i, LED, new Point(6 * i, 10), 0));
      pockets.add(machine.table().origin().plus(new Point(6 * i, 4)));
    }
    pockets.add(machine.table().origin().plus(new Point(0, 80)));
    sites.add(new Placement("R1", Part.plain("10k", "0603", "small", 8), new Point(20, 40), 0));
    return new RandomJobs.Job(
        Board.of("strip", sites),
        machine.toBuilder()
            .camera(camera ? machine.camera() : Optional.empty())
            .trays(List.of(new Tray("strip", pockets)))
            .feeders(List.of(new Feeder(LED.id(), "strip", 1, 8)))
            .build());
  }

  @Test
  void aStripBesideItsSitesIsWorkedOffWithPicksAndPlacesInterleaved() {
    RandomJobs.Job job = strip(RandomJobs.Kind.REVOLVER, false);
    Sequence trips = Baseline.sequence(job.board(), job.machine());
    Sequence loose =
        LooseParts.interleave(job.board(), job.machine(), trips, BUDGET, 1).orElseThrow();
    Plan plan = Scheduler.greedy(job.machine(), job.board(), loose);
    PlanValidator.check(plan);
    assertThat(plan.cycleTime())
        .isLessThan(Scheduler.greedy(job.machine(), job.board(), trips).cycleTime());
    assertThat(Simulator.cycleTime(plan)).isCloseTo(plan.cycleTime(), within(1e-6));

    LooseParts.Use use = LooseParts.uses(plan).get(0);
    assertThat(use.placements()).isEqualTo(30);
    assertThat(use.mostHeld()).isBetween(1, 6);
    assertThat(use.approximation().orElseThrow())
        .isGreaterThanOrEqualTo(use.lowerBound().orElseThrow());
    assertThat(Report.of(plan).html()).contains("Loose parts");
  }

  @Test
  void everyOrderThatIsReturnedIsValidAndShorter() {
    List<RandomJobs.Job> jobs = new ArrayList<>();
    for (RandomJobs.Kind kind : RandomJobs.Kind.values()) {
      jobs.add(strip(kind, true));
    }
    IntStream.range(0, 30).forEach(seed -> jobs.add(RandomJobs.extended(seed, 40)));
    int improved = 0;
    for (RandomJobs.Job job : jobs) {
      Plan start = job.plan(1);
      Optional<Sequence> loose =
          LooseParts.interleave(job.board(), job.machine(), start.sequence(), BUDGET, 1);
      if (loose.isPresent()) {
        Plan plan = Scheduler.greedy(job.machine(), job.board(), loose.get());
        PlanValidator.check(plan);
        assertThat(plan.cycleTime()).isLessThan(start.cycleTime());
        improved++;
      }
    }
    assertThat(improved).isPositive();
  }

  @Test
  void reelsAloneLeaveNothingToInterleave() {
    RandomJobs.Job job = RandomJobs.plain(1, RandomJobs.Kind.REVOLVER, 30);
    assertThat(LooseParts.interleave(job.board(), job.machine(), job.sequence(1), BUDGET, 1))
        .isEmpty();
  }
}
