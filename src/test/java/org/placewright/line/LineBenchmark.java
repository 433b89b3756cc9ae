package org.placewright.line;

import java.util.List;
import java.util.Locale;
import org.placewright.board.Board;
import org.placewright.formats.profile.MachineProfiles;
import org.placewright.formats.scenario.ScenarioFile;
import org.placewright.line.balance.Balance;
import org.placewright.line.balance.LineBalancer;
import org.placewright.machine.Machine;
import org.placewright.planning.PlanOptions;
import org.placewright.planning.Planner;
import org.placewright.simulation.BatchOptions;
import org.placewright.simulation.Line;
import org.placewright.simulation.LineResult;
import org.placewright.simulation.LineRun;
import org.placewright.simulation.Scenario;
import org.placewright.simulation.Spread;
import org.placewright.support.Budget;
import org.placewright.testing.RandomJobs;

/**
 * Balances a generated board over three like machines, and compares the refill order with first
 * come, first served on that line. The argument is the planning time in seconds.
 */
public final class LineBenchmark {
  private LineBenchmark() {}

  public static void main(String[] args) {
    double seconds = args.length > 0 ? Double.parseDouble(args[0]) : 10;
    Board board = RandomJobs.board(1, 900, 60);
    Machine machine = MachineProfiles.bundled("revolver-12");
    LineLayout layout = LineLayout.of(List.of(machine, machine, machine));
    Balance balance =
        LineBalancer.balance(
            board, layout.machines(), PlanOptions.search(Budget.ofSeconds(seconds), 1));
    double alone =
        Planner.plan(board, machine, PlanOptions.search(Budget.ofSeconds(seconds), 1))
            .plan()
            .cycleTime();
    System.out.printf(
        Locale.ROOT,
        "slowest %.2f s, %.1f%% over the mean, %.3f of one machine's %.2f s, gap %.1f%%%n",
        balance.cycleTime(),
        100 * balance.imbalance(),
        balance.cycleTime() / alone,
        alone,
        100 * balance.gap());

    Line line = LineRun.line(layout, balance.plans());
    BatchOptions batch = BatchOptions.of(50, 100, 1);
    for (String name : List.of("typical", "short-reels", "workshop")) {
      Scenario scenario = ScenarioFile.load(name);
      print(name + ", refill order", LineRun.of(line, scenario, batch).result());
      print(name + ", first come", LineRun.firstComeFirstServed(line, scenario, batch).result());
    }
  }

  private static void print(String label, LineResult result) {
    Spread time = result.batchTime();
    System.out.printf(
        Locale.ROOT,
        "%-26s machines wait %6.0f s, batch %6.0f s +- %.0f%n",
        label,
        result.lostToFeeders(),
        time.mean(),
        time.meanHigh() - time.mean());
  }
}
