package org.placewright.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.placewright.execution.FeederStatus;
import org.placewright.execution.Job;
import org.placewright.execution.Loss;
import org.placewright.machine.Feeder;

/** Adds up runs. */
final class Totals {
  private final Scenario scenario;
  private final BatchOptions options;
  private final int operators;
  private final List<MachineTotals> machines;
  private final List<Double> runTimes = new ArrayList<>();
  private double operatorSeconds;
  private double refillWait;

  Totals(Line line, List<Job> jobs, Scenario scenario, BatchOptions options) {
    this.scenario = scenario;
    this.options = options;
    operators = line.crew().operators();
    machines = jobs.stream().map(job -> new MachineTotals(job)).toList();
  }

  void add(RunResult run) {
    runTimes.add(run.time());
    operatorSeconds += run.operatorSeconds();
    refillWait += run.refillWait();
    for (int i = 0; i < machines.size(); i++) {
      machines.get(i).add(run.machines().get(i));
    }
  }

  LineResult result() {
    double crewSeconds = operators * runTimes.stream().mapToDouble(Double::doubleValue).sum();
    return new LineResult(
        runTimes,
        machines.stream().map(MachineTotals::result).toList(),
        crewSeconds == 0 ? 0 : Math.min(1, operatorSeconds / crewSeconds),
        mean(refillWait));
  }

  private double mean(double total) {
    return total / runTimes.size();
  }

  private final class MachineTotals {
    private final double cycleTime;
    private final List<ReelTotals> reels;
    private final List<Double> times = new ArrayList<>();
    private final Map<Loss, Double> lost = new EnumMap<>(Loss.class);
    private double placed;
    private double skipped;
    private double retries;
    private double starved;
    private double blocked;

    MachineTotals(Job job) {
      cycleTime = job.cycleTime();
      reels = job.plan().setup().feeders().stream().map(feeder -> new ReelTotals(feeder)).toList();
    }

    void add(RunResult.Share run) {
      times.add(run.elapsed());
      run.lost()
          .forEach((cause, seconds) -> lost.merge(cause, seconds / options.runs(), Double::sum));
      placed += (double) run.placed();
      skipped += (double) run.skipped();
      retries += (double) run.retries();
      starved += run.starved();
      blocked += run.blocked();
      for (int i = 0; i < reels.size(); i++) {
        reels.get(i).add(run.feeders().get(i), run.runOuts());
      }
    }

    LineResult.MachineResult result() {
      BatchResult batch =
          new BatchResult(
              scenario.name(),
              options.boards(),
              options.seed(),
              cycleTime,
              times,
              mean(placed),
              mean(skipped),
              mean(retries),
              lost,
              reels.stream().map(ReelTotals::result).toList());
      return new LineResult.MachineResult(batch, mean(starved), mean(blocked));
    }
  }

  private final class ReelTotals {
    private final Feeder feeder;
    private final List<ReelUse.RunOut> runOuts = new ArrayList<>();
    private double used;
    private double wasted;
    private double refills;

    ReelTotals(Feeder feeder) {
      this.feeder = feeder;
    }

    void add(FeederStatus status, Map<Feeder, ReelUse.RunOut> firstRunOuts) {
      used += (double) status.used();
      wasted += (double) status.wasted();
      refills += status.refills();
      Optional.ofNullable(firstRunOuts.get(feeder)).ifPresent(runOuts::add);
    }

    ReelUse result() {
      Optional<ReelUse.RunOut> median =
          runOuts.stream()
              .sorted(Comparator.comparingDouble(ReelUse.RunOut::seconds))
              .skip(runOuts.size() / 2)
              .findFirst()
              .map(
                  middle ->
                      new ReelUse.RunOut(middle.seconds(), middle.board(), mean(runOuts.size())));
      return new ReelUse(feeder, mean(used), mean(wasted), mean(refills), median);
    }
  }
}
