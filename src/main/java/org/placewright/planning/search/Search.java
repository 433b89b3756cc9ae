package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.planning.trips.Tune;
import org.placewright.support.Budget;
import org.placewright.support.Portions;

/**
 * The anytime search. Nozzle plans race each other in rounds of annealing, and the slower half
 * drops out each time; the winner gets the rest of the budget.
 */
public final class Search {
  /** Only for sizing the race: about how many moves one thread makes in a second. */
  private static final double MOVES_A_SECOND = 2.5e6;

  /** Temperatures, as shares of what a typical bad move costs. */
  private final double hot = Tune.get("hot", 0.25);

  private final double cold = Tune.get("cold", 0.02);

  private final Job job;
  private final Crew crew;
  private final Dice dice;
  private final Vicinity vicinity;
  private final DoubleConsumer bestSoFar;
  private final Cooling cooling;
  private Draft best;

  private Search(Draft start, Crew crew, long seed, DoubleConsumer bestSoFar) {
    this.crew = crew;
    this.bestSoFar = bestSoFar;
    job = start.job;
    dice = new Dice(seed);
    vicinity = new Vicinity(job);
    best = start.copy();
    Annealer annealer = annealer(best);
    annealer.hold(0, Math.min(10_000, 20 * job.placements));
    double loss = annealer.typicalLoss();
    cooling = new Cooling(hot * loss, cold * loss);
    if (Stats.LOG) {
      System.out.println("loss " + loss);
    }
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
    Annealer annealer =
        new Annealer(
            draft, new Vicinity(start.job), Move.deck(start.job, move -> true), new Dice(seed));
    double loss = annealer.typicalLoss();
    annealer.cool(new Cooling(0.02 * loss, 0.005 * loss), budget);
    return draft.ticks() < start.ticks() && draft.isPossible() ? draft : start;
  }

  private Draft run(Budget budget) {
    Portions portions = new Portions(budget);
    double effort = budget.expectedIterations(MOVES_A_SECOND) * crew.size / job.placements;
    int entrants =
        (int)
            Tune.get("field", Math.max(2, Math.min(32, Math.sqrt(effort / Tune.get("fdiv", 600)))));
    List<Draft> field = new ArrayList<>();
    for (NozzlePlan plan : NozzlePlans.propose(job, entrants, dice)) {
      if (Stats.LOG) {
        System.out.println(plan.stages().stream().map(s -> s.nozzles() + "x" + s.trips()).toList());
      }
      Refit.of(best, plan)
          .ifPresent(
              draft -> {
                field.add(draft);
                if (job.stops.gangPick && Tune.get("combs", 4) > 0) {
                  Combs.arrange(draft, plan);
                  new Annealer(draft, vicinity, Move.deck(job, move -> move.local), dice.split())
                      .hold(cooling.hot() / 2, 100 * job.placements);
                }
              });
    }
    if (field.isEmpty() || job.rules.any || job.stops.someOutOfReach) {
      field.add(best.copy());
    }
    double raceShare = Tune.get("race", Math.max(0.15, Math.min(0.7, effort / 500_000)));
    int rounds = Math.max(1, (int) Math.round(Math.log(field.size()) / Math.log(3)));
    for (int round = 0; round < rounds; round++) {
      heat(field, portions.next(raceShare / rounds));
      field.sort(Comparator.comparingLong(Draft::ticks));
      field
          .subList(Math.min(field.size(), Math.max(2, (field.size() + 2) / 3)), field.size())
          .clear();
    }

    finish(field, portions.rest(), effort);
    SpareReels.dropUnprofitable(best);
    return best;
  }

  private void finish(List<Draft> field, Budget budget, double effort) {
    if (crew.size > 1
        && effort < Tune.get("team", 200_000)
        && job.placements >= 8 * crew.size * job.spindles
        && job.spindles > 1) {
      new Teamwork(field.get(0), vicinity, crew, dice).cool(cooling, budget);
      offer(field.get(0));
    } else {
      heat(
          IntStream.range(0, crew.size)
              .mapToObj(thread -> field.get(thread % field.size()).copy())
              .toList(),
          budget);
    }
  }

  /** Anneals each draft from hot to cold, as many at a time as there are threads. */
  private void heat(List<Draft> field, Budget budget) {
    List<Annealer> annealers = field.stream().map(this::annealer).toList();
    int waves = (field.size() + crew.size - 1) / crew.size;
    Portions portions = new Portions(budget);
    for (int wave = 0; wave < waves; wave++) {
      Budget share = portions.next(1.0 / waves);
      crew.forEach(
          annealers.subList(wave * crew.size, Math.min(field.size(), (wave + 1) * crew.size)),
          annealer -> annealer.cool(cooling, share));
    }
    if (Stats.LOG) {
      System.out.println(
          field.stream().map(d -> String.format(Locale.ROOT, "%.2f", d.seconds())).toList());
    }
    field.forEach(this::offer);
  }

  private void offer(Draft draft) {
    if (draft.ticks() < best.ticks() && draft.isPossible()) {
      best = draft.copy();
      bestSoFar.accept(best.seconds());
    }
  }

  private Annealer annealer(Draft draft) {
    return new Annealer(draft, vicinity, Move.deck(job, move -> true), dice.split());
  }
}
