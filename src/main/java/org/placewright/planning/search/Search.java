package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Tune;
import org.placewright.support.Budget;

/**
 * The anytime search: nozzle plans race each other through one annealing run, and the losers drop
 * out.
 */
public final class Search {
  private final double hotShare = Tune.get("hot", 0.2);
  private final double coldShare = Tune.get("cold", 0.01);

  private final Crew crew;
  private final Dice dice;
  private final Vicinity vicinity;
  private final DoubleConsumer bestSoFar;
  private final double loss;
  private Draft best;

  private record Entry(Draft draft, Dice dice) {}

  private Search(Draft start, Crew crew, long seed, DoubleConsumer bestSoFar) {
    this.crew = crew;
    this.bestSoFar = bestSoFar;
    dice = new Dice(seed);
    vicinity = new Vicinity(start.job);
    best = start;
    Draft sample = start.copy();
    Annealer annealer = new Annealer(sample, vicinity, dice);
    annealer.hold(0, Math.min(20_000, 20 * start.job.placements));
    loss = annealer.typicalLoss();
  }

  /** Never returns a draft that is worse than the start. */
  public static Draft improve(
      Draft start, Budget budget, long seed, int threads, DoubleConsumer bestSoFar) {
    if (budget.isSpent(0)) {
      return start;
    }
    try (Crew crew = new Crew(threads)) {
      return new Search(start, crew, seed, bestSoFar).run(budget);
    }
  }

  /** Improves a good draft on the calling thread, without shaking it up. */
  public static Draft polish(Draft start, Budget budget, long seed) {
    if (budget.isSpent(0)) {
      return start;
    }
    Draft draft = start.copy();
    Annealer annealer = new Annealer(draft, new Vicinity(start.job), new Dice(seed));
    double loss = annealer.typicalLoss();
    annealer.cool(0.02 * loss, 0.005 * loss, budget);
    return draft.ticks() < start.ticks() ? draft : start;
  }

  private Draft run(Budget budget) {
    Job job = best.job;
    List<Draft> field = new ArrayList<>();
    for (NozzlePlan plan : NozzlePlans.propose(job, (int) Tune.get("field", 4), dice)) {
      if (Stats.LOG) {
        System.out.println(plan);
      }
      Refit.of(best, plan).ifPresent(field::add);
    }
    if (field.isEmpty()) {
      field.add(best.copy());
    }
    double race = Tune.get("race", 0.25);
    List<Draft> raced = heat(field, hotShare, coldShare, budget.share(race));
    if (Stats.LOG) {
      System.out.println(
          "loss "
              + loss * job.legs.scale.seconds()
              + " "
              + raced.stream().map(Draft::seconds).toList());
    }
    Stats.print();
    List<Draft> finals =
        heat(
            IntStream.range(0, crew.size).mapToObj(i -> best.copy()).toList(),
            hotShare,
            coldShare,
            budget.share(budget.countsIterations() ? 1 - race : 1));
    if (Stats.LOG) {
      System.out.println(finals.stream().map(Draft::seconds).toList());
    }
    Stats.print();
    return best;
  }

  private List<Draft> heat(List<Draft> field, double hot, double cold, Budget budget) {
    List<Entry> entries = field.stream().map(draft -> new Entry(draft, dice.split())).toList();
    int waves = (entries.size() + crew.size - 1) / crew.size;
    for (int wave = 0; wave < waves; wave++) {
      Budget share = budget.share(1.0 / (budget.countsIterations() ? waves : waves - wave));
      crew.map(
          entries.subList(wave * crew.size, Math.min(entries.size(), (wave + 1) * crew.size)),
          entry ->
              new Annealer(entry.draft(), vicinity, entry.dice())
                  .cool(hot * loss, cold * loss, share));
    }
    for (Draft draft : field) {
      if (draft.ticks() < best.ticks()) {
        best = draft.copy();
      }
    }
    bestSoFar.accept(best.seconds());
    return field;
  }
}
