package org.placewright.planning.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.placewright.board.Point;
import org.placewright.machine.Machine;
import org.placewright.machine.Station;
import org.placewright.planning.trips.Job;

/**
 * Proposes nozzle plans. For a given number of trips, each nozzle gets the spindles that it can
 * fill alone; the remainders are packed at random onto the other spindles, which then have to
 * change.
 */
final class NozzlePlans {
  private static final int PACKINGS = 12;
  private static final int TRIP_COUNTS = 24;
  private static final int TIDY_VARIANTS = 8;

  /** A plan with more than this times the least overhead is not raced. */
  private static final double WORTH_RACING = 1.15;

  private final Job job;
  private final Dice dice;
  private final double tripSeconds;
  private final double detourSeconds;

  /** A nozzle worn by one spindle up to, but not including, a trip. */
  private record Spell(int nozzle, int until) {}

  private NozzlePlans(Job job, Dice dice) {
    this.job = job;
    this.dice = dice;
    Machine machine = job.task.machine();
    Point site = job.points.boardCentre();
    double crossing =
        machine.banks().stream()
            .mapToDouble(bank -> machine.gantryTime(0, site.y() - bank.firstSlot().y(), 1))
            .min()
            .orElseGet(() -> machine.gantryTime(machine.gantry().home(), site, 1));
    // Less than two crossings: a further trip saves a hop among the feeders and one on the board.
    tripSeconds = 1.6 * Math.max(0.01, crossing - machine.head().indexTime());
    detourSeconds =
        1.5
            * machine
                .changer()
                .map(changer -> machine.gantryTime(site, changer.at(), 1))
                .orElse(0.0);
  }

  /** Different plans within stock, the likeliest first. */
  static List<NozzlePlan> propose(Job job, int count, Dice dice) {
    NozzlePlans plans = new NozzlePlans(job, dice);
    Map<List<Integer>, List<NozzlePlan>> byShape = new LinkedHashMap<>();
    double least = Double.POSITIVE_INFINITY;
    for (int trips : plans.tripCounts()) {
      for (int packing = 0;
          packing < PACKINGS && trips * plans.tripSeconds <= least * WORTH_RACING;
          packing++) {
        Optional<NozzlePlan> packed = plans.pack(trips).filter(plans::isPossible);
        if (packed.isPresent()) {
          NozzlePlan plan = packed.get();
          byShape.computeIfAbsent(plan.shape(), shape -> new ArrayList<>()).add(plan);
          least = Math.min(least, plans.overhead(plan));
        }
      }
    }
    List<NozzlePlan> all = byShape.values().stream().map(alike -> alike.get(0)).toList();
    List<NozzlePlan> best =
        new ArrayList<>(
            all.stream()
                .filter(plan -> all.stream().noneMatch(rival -> outdoes(rival, plan)))
                .sorted(Comparator.comparingDouble(plans::overhead))
                .limit(count)
                .toList());
    double limit = least * WORTH_RACING;
    best.removeIf(plan -> plans.overhead(plan) > limit);
    int shapes = best.size();
    for (int index = 0; shapes > 0 && best.size() < count; index++) {
      List<NozzlePlan> alike =
          byShape.getOrDefault(best.get(index % 2 == 0 ? 0 : index / 2 % shapes).shape(), best);
      best.add(plans.vary(alike.get(dice.below(alike.size())), index));
    }
    return best;
  }

  private static boolean outdoes(NozzlePlan plan, NozzlePlan other) {
    return !plan.equals(other)
        && plan.trips() <= other.trips()
        && plan.changes() <= other.changes()
        && plan.changerVisits() <= other.changerVisits();
  }

  /** Another arrangement of the same shape: other spindles, or another stage first. */
  private NozzlePlan vary(NozzlePlan plan, int variants) {
    List<Integer> roles = new ArrayList<>(IntStream.range(0, job.spindles).boxed().toList());
    // Like nozzles side by side suit most boards, so only a large field tries other orders.
    Collections.rotate(roles, dice.below(job.revolver ? job.spindles : 2));
    if (dice.flip()) {
      Collections.reverse(roles);
    }
    for (int swaps = dice.below(1 + variants / TIDY_VARIANTS); swaps > 0; swaps--) {
      Collections.swap(roles, dice.below(job.spindles), dice.below(job.spindles));
    }
    List<NozzlePlan.Stage> stages = new ArrayList<>(plan.permuted(roles).stages());
    if (job.spindles == 1) {
      dice.shuffle(stages);
    } else {
      Collections.rotate(stages, dice.below(stages.size()));
    }
    return new NozzlePlan(stages);
  }

  /**
   * The least number of trips, those just above it, and those at which a nozzle needs one spindle
   * fewer.
   */
  private Set<Integer> tripCounts() {
    int least = ceiling(job.placements, job.spindles);
    for (int nozzle = 0; nozzle < job.nozzlesNeeded(); nozzle++) {
      least = Math.max(least, ceiling(demand(nozzle), job.stock(nozzle)));
    }
    TreeSet<Integer> counts = new TreeSet<>();
    for (int nozzle = 0; nozzle < job.nozzlesNeeded(); nozzle++) {
      for (int spindles = 1; spindles <= job.spindles; spindles++) {
        counts.add(ceiling(demand(nozzle), spindles));
        for (int other = 0; other < nozzle; other++) {
          counts.add(ceiling(demand(nozzle) + demand(other), spindles));
        }
      }
    }
    IntStream.range(least, least + 3).forEach(counts::add);
    TreeSet<Integer> chosen =
        counts.tailSet(least).stream()
            .limit(TRIP_COUNTS)
            .collect(Collectors.toCollection(TreeSet::new));
    chosen.add(counts.last());
    return chosen;
  }

  private Optional<NozzlePlan> pack(int trips) {
    List<List<Spell>> spindles = new ArrayList<>();
    List<int[]> remainders = new ArrayList<>();
    for (int nozzle = 0; nozzle < job.nozzlesNeeded(); nozzle++) {
      spindles.addAll(
          Collections.nCopies(demand(nozzle) / trips, List.of(new Spell(nozzle, trips))));
      if (demand(nozzle) % trips > 0) {
        remainders.add(new int[] {nozzle, demand(nozzle) % trips});
      }
    }
    dice.shuffle(remainders);
    int slack = trips * job.spindles - job.placements;
    for (int[] remainder : List.copyOf(remainders)) {
      if (trips - remainder[1] <= slack && dice.below(5) > 0) {
        slack -= trips - remainder[1];
        spindles.add(List.of(new Spell(remainder[0], trips)));
        remainders.remove(remainder);
      }
    }
    share(remainders, trips, slack, spindles);
    while (spindles.size() < job.spindles) {
      spindles.add(List.of(new Spell(spareNozzle(spindles), trips)));
    }
    spindles.sort(
        Comparator.comparingDouble(
            spells ->
                spells.stream().mapToInt(spell -> -demand(spell.nozzle())).average().orElse(0)));
    return spindles.size() > job.spindles ? Optional.empty() : Optional.of(inStages(spindles));
  }

  /**
   * Lays the remainders end to end along the spindles, spending slack to save changes and to line
   * them up.
   */
  private void share(List<int[]> remainders, int trips, int spare, List<List<Spell>> spindles) {
    int slack = spare;
    TreeSet<Integer> cuts = new TreeSet<>(Set.of(trips));
    List<Spell> spells = new ArrayList<>();
    int filled = 0;
    for (int index = 0; index < remainders.size(); index++) {
      int nozzle = remainders.get(index)[0];
      filled += remainders.get(index)[1];
      if (filled > trips) {
        spells.add(new Spell(nozzle, trips));
        spindles.add(spells);
        spells = new ArrayList<>();
        filled -= trips;
      }
      int cut = cuts.tailSet(filled).first();
      if (index == remainders.size() - 1) {
        filled = trips;
      } else if (cut - filled <= slack && dice.below(4) > 0) {
        slack -= cut - filled;
        filled = cut;
      } else if (filled + 1 < cut && slack > 0) {
        // Some room for the search to move parts between trips.
        int room = dice.below(Math.min(slack, cut - filled - 1) / 2 + 1);
        slack -= room;
        filled += room;
      }
      spells.add(new Spell(nozzle, filled));
      cuts.add(filled);
      if (filled == trips) {
        spindles.add(spells);
        spells = new ArrayList<>();
        filled = 0;
      }
    }
  }

  /** A nozzle of which one is left over, more often a much needed one; else none. */
  private int spareNozzle(List<List<Spell>> spindles) {
    int[] lots =
        IntStream.range(0, job.nozzlesNeeded())
            .map(nozzle -> dice.below(1 + demand(nozzle)))
            .toArray();
    return IntStream.range(0, job.nozzlesNeeded())
        .boxed()
        .filter(
            nozzle ->
                spindles.stream()
                        .flatMap(List::stream)
                        .filter(spell -> spell.nozzle() == nozzle)
                        .count()
                    < job.stock(nozzle))
        .max(Comparator.comparingInt(nozzle -> lots[nozzle]))
        .orElse(job.bareNozzle());
  }

  private static NozzlePlan inStages(List<List<Spell>> spindles) {
    List<NozzlePlan.Stage> stages = new ArrayList<>();
    int from = 0;
    for (int until :
        spindles.stream()
            .flatMap(List::stream)
            .mapToInt(Spell::until)
            .distinct()
            .sorted()
            .toArray()) {
      stages.add(
          new NozzlePlan.Stage(
              spindles.stream()
                  .map(
                      spells ->
                          spells.stream()
                              .filter(spell -> spell.until() >= until)
                              .findFirst()
                              .orElseThrow()
                              .nozzle())
                  .toList(),
              until - from));
      from = until;
    }
    return new NozzlePlan(stages);
  }

  private boolean isPossible(NozzlePlan plan) {
    return (plan.changes() == 0 || job.task.machine().changer().isPresent())
        && plan.stages().stream()
            .map(NozzlePlan.Stage::nozzles)
            .allMatch(
                worn ->
                    worn.stream()
                        .allMatch(
                            nozzle -> Collections.frequency(worn, nozzle) <= job.stock(nozzle)));
  }

  /** Rough seconds spent on crossing between feeders and board, and at the changer. */
  private double overhead(NozzlePlan plan) {
    return plan.trips() * tripSeconds
        + plan.changes() * job.task.machine().changer().map(Station::time).orElse(0.0)
        + plan.changerVisits() * detourSeconds;
  }

  private int demand(int nozzle) {
    return nozzle < job.nozzlesNeeded() ? job.placementsNeeding(nozzle).length : 0;
  }

  private static int ceiling(int amount, int share) {
    return (amount + share - 1) / share;
  }
}
