package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.planning.trips.Draft;
import org.placewright.planning.trips.Job;
import org.placewright.support.Budget;
import org.placewright.support.Portions;

/**
 * The anytime search. Drafts with different nozzle plans and feeder layouts race each other in
 * rounds of annealing, most dropping out each time; the winner gets the rest of the budget.
 */
public final class Search {
  /** Only for sharing out a time limit: about how many moves one thread makes in a second. */
  public static final double MOVES_A_SECOND = 2e6;

  private static final int ONE_IN_SURVIVES = 3;

  /** With this many moves a placement, two finalists gain more than one annealed twice as long. */
  private static final double EFFORT_TO_WORK_ALONE = 100_000;

  private static final int MOST_SCANS = 20_000;

  /** A scan costs some eighty moves, so this spends about a tenth of the budget. */
  private static final double SCANS_A_MOVE = 0.0012;

  private final Job job;
  private final Crew crew;
  private final Dice dice;
  private final Vicinity vicinity;
  private final DoubleConsumer bestSoFar;
  private final double typicalLoss;

  /** The moves that the whole budget affords for each placement. */
  private final double effort;

  private Draft best;

  private record Entrant(Draft draft, NozzlePlan plan, Dice dice) {}

  private Search(Draft start, Budget budget, Crew crew, long seed, DoubleConsumer bestSoFar) {
    this.crew = crew;
    this.bestSoFar = bestSoFar;
    job = start.job;
    dice = new Dice(seed);
    vicinity = new Vicinity(job);
    effort = movesAPlacement(budget, job) * crew.size;
    best = start;
    Draft settled = start.copy();
    Annealer annealer = annealer(settled);
    annealer.hold(0, Math.min(2000, 20 * job.placements));
    typicalLoss = annealer.typicalLoss();
    offer(settled);
  }

  /** Never returns a draft that is worse than the start. */
  public static Draft improve(
      Draft start, Budget budget, long seed, int threads, DoubleConsumer bestSoFar) {
    if (budget.isSpent(0)) {
      return start;
    }
    try (Crew crew = new Crew(threads)) {
      return new Search(start, budget, crew, seed, bestSoFar).run(new Portions(budget));
    }
  }

  /** Improves a good draft on the calling thread, shaking it no more than the budget can mend. */
  public static Draft polish(Draft start, Budget budget, long seed) {
    if (budget.isSpent(0)) {
      return start;
    }
    Draft draft = start.copy();
    Annealer annealer =
        new Annealer(
            draft, new Vicinity(start.job), Move.deck(start.job, move -> true), new Dice(seed));
    annealer.cool(
        Cooling.forPolish(annealer.typicalLoss(), movesAPlacement(budget, start.job)), budget);
    return draft.ticks() < start.ticks() && draft.isPossible() ? draft : start;
  }

  private Draft run(Portions portions) {
    Race race = Race.of(job, effort, crew.size);
    List<Draft> field = entrants(race.entrants());
    int rounds = Math.max(1, (int) Math.round(Math.log(field.size()) / Math.log(ONE_IN_SURVIVES)));
    for (int round = 0; round < rounds && field.size() > 1; round++) {
      heat(field, portions.next(race.share() / rounds));
      field.sort(Comparator.comparingLong(Draft::ticks));
      field.subList(Math.max(2, field.size() / ONE_IN_SURVIVES), field.size()).clear();
    }
    if (effort < EFFORT_TO_WORK_ALONE && Teamwork.suits(job, crew)) {
      Budget rest = portions.rest();
      new Teamwork(field.get(0), vicinity, crew, dice)
          .cool(Cooling.forSearch(job, typicalLoss, movesAPlacement(rest, job) * crew.size), rest);
      offer(field.get(0));
    } else {
      heat(
          IntStream.range(0, crew.size)
              .mapToObj(thread -> field.get(thread % field.size()).copy())
              .toList(),
          portions.rest());
    }
    Draft result = best.copy();
    SpareReels.dropUnprofitable(result);
    return result;
  }

  private List<Draft> entrants(int count) {
    List<Entrant> entrants = new ArrayList<>();
    for (NozzlePlan plan : NozzlePlans.propose(job, count, dice)) {
      Refit.of(best, plan).ifPresent(draft -> entrants.add(new Entrant(draft, plan, dice.split())));
    }
    if (!entrants.isEmpty()) {
      int scans =
          (int)
              Math.min(
                  MOST_SCANS, SCANS_A_MOVE * effort * job.placements / Math.max(crew.size, count));
      crew.forEach(
          entrants,
          entrant -> FeederStart.arrange(entrant.draft(), entrant.plan(), scans, entrant.dice()));
    }
    List<Draft> field =
        entrants.stream().map(Entrant::draft).collect(Collectors.toCollection(ArrayList::new));
    // Nozzle plans know nothing of order rules or reach, so the start may be the better shape.
    if (field.isEmpty() || job.rules.any || job.stops.someOutOfReach) {
      field.add(best.copy());
    }
    return field;
  }

  /** Anneals each draft from hot to cold, as many at a time as there are threads. */
  private void heat(List<Draft> field, Budget budget) {
    int waves = (field.size() + crew.size - 1) / crew.size;
    Portions portions = new Portions(budget);
    for (int wave = 0; wave < waves; wave++) {
      List<Draft> drafts =
          field.subList(wave * crew.size, Math.min(field.size(), (wave + 1) * crew.size));
      List<Annealer> annealers = drafts.stream().map(this::annealer).toList();
      Budget share = portions.next(1.0 / waves);
      Cooling cooling = Cooling.forSearch(job, typicalLoss, movesAPlacement(share, job));
      crew.forEach(annealers, annealer -> annealer.cool(cooling, share));
      drafts.forEach(this::offer);
    }
  }

  private void offer(Draft draft) {
    if (draft.ticks() < best.ticks() && draft.isPossible()) {
      best = draft.copy();
      bestSoFar.accept(best.seconds());
    }
  }

  private static double movesAPlacement(Budget budget, Job job) {
    return budget.expectedIterations(MOVES_A_SECOND) / job.placements;
  }

  private Annealer annealer(Draft draft) {
    return new Annealer(draft, vicinity, Move.deck(job, move -> true), dice.split());
  }
}
