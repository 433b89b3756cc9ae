package org.placewright.routing;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.placewright.support.Budget;

/** Short closed tours through one site of each group. */
public final class GeneralizedTours {
  private static final int MOST_REMOVED = 25;
  private static final int ITERATIONS_PER_GROUP = 80;
  private static final double BLINK = 0.02;

  /** The first and last temperature of a cycle, as shares of the mean edge. */
  private static final double HOT = 0.6;

  private static final double COLD = 0.02;

  private final Costs costs;
  private final Groups groups;
  private final SplittableRandom random;
  private final int[] trial;
  private final int[] removed;
  private int size;

  private GeneralizedTours(Costs costs, Groups groups, SplittableRandom random) {
    this.costs = costs;
    this.groups = groups;
    this.random = random;
    trial = new int[groups.count()];
    removed = new int[groups.count()];
  }

  /** A tour of one site from each group, then the best sites for that order of groups. */
  public static int[] quick(Sites sites, Groups groups) {
    List<Integer> firsts =
        IntStream.range(0, groups.count()).mapToObj(group -> groups.sites(group)[0]).toList();
    int[] tour = Indices.array(Tours.through(sites, firsts));
    return firsts.isEmpty() ? tour : new SiteChoice(sites, groups).best(tour);
  }

  /** Removes and reinserts groups, annealing in repeated cycles. An iteration is one removal. */
  public static int[] search(Sites sites, Groups groups, Effort effort) {
    int[] start = quick(sites, groups);
    if (start.length < 4) {
      return start;
    }
    CostTable costs = new CostTable(sites);
    return effort.best(
        random -> new GeneralizedTours(costs, groups, random).run(start, effort.budget()),
        sites::around);
  }

  private int[] run(int[] start, Budget budget) {
    SiteChoice choice = new SiteChoice(costs, groups);
    int[] best = start.clone();
    int[] current = start.clone();
    double length = costs.around(start);
    double bestLength = length;
    long cycle = (long) ITERATIONS_PER_GROUP * start.length;
    double cycleBegan = 0;
    for (long done = 0; !budget.isSpent(done); done++) {
      double progress = budget.progress(done);
      if (done > 0 && done % cycle == 0) {
        cycleBegan = progress;
        current = afresh();
        length = costs.around(current);
      }
      double cooled =
          Math.max((double) (done % cycle) / cycle, (progress - cycleBegan) / (1 - cycleBegan));
      double temperature = HOT * Math.pow(COLD / HOT, cooled) * bestLength / start.length;
      rebuild(current);
      double trialLength = choice.improve(trial);
      if (trialLength < length - temperature * Math.log(1 - random.nextDouble())) {
        System.arraycopy(trial, 0, current, 0, trial.length);
        length = trialLength;
        if (length < bestLength) {
          best = current.clone();
          bestLength = length;
        }
      }
    }
    return choice.best(best);
  }

  /** Inserts all groups in a random order, since reheating tends to lead back to the same tour. */
  private int[] afresh() {
    Arrays.setAll(removed, group -> group);
    Indices.shuffle(removed, removed.length, random);
    trial[0] = groups.sites(removed[0])[0];
    size = 1;
    while (size < trial.length) {
      insert(removed[size]);
    }
    return trial.clone();
  }

  private void rebuild(int[] current) {
    size = current.length;
    int first = random.nextInt(size);
    System.arraycopy(current, first, trial, 0, size - first);
    System.arraycopy(current, 0, trial, size - first, first);
    int count = 1 + random.nextInt(Math.min(MOST_REMOVED, size - 2));
    int centre = trial[0];
    if (random.nextInt(4) == 0) {
      // Insertions alone hardly ever turn a long stretch round.
      int[] near = groups.near(groups.of(centre));
      Indices.reverse(trial, 1, positionOf(near[random.nextInt(near.length)]));
    }
    int[] near = groups.near(groups.of(centre));
    boolean stretch = random.nextBoolean();
    for (int i = 0; i < count; i++) {
      int at = stretch || i == 0 ? 0 : positionOf(near[i - 1]);
      removed[i] = groups.of(trial[at]);
      size--;
      System.arraycopy(trial, at + 1, trial, at, size - at);
    }
    Indices.shuffle(removed, count, random);
    for (int i = 0; i < count; i++) {
      insert(removed[i]);
    }
  }

  private int positionOf(int group) {
    int at = 0;
    while (groups.of(trial[at]) != group) {
      at++;
    }
    return at;
  }

  private void insert(int group) {
    double least = Double.POSITIVE_INFINITY;
    int bestSite = groups.sites(group)[0];
    int bestAt = 0;
    for (int site : groups.sites(group)) {
      int before = trial[size - 1];
      double in = costs.between(site, before);
      for (int at = 0; at < size; at++) {
        double out = costs.between(site, trial[at]);
        double extra = in + out - costs.between(before, trial[at]);
        if (extra < least && random.nextDouble() > BLINK) {
          least = extra;
          bestSite = site;
          bestAt = at;
        }
        in = out;
        before = trial[at];
      }
    }
    System.arraycopy(trial, bestAt, trial, bestAt + 1, size++ - bestAt);
    trial[bestAt] = bestSite;
  }
}
